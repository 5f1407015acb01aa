using System.Security.Cryptography;
using System.Text;

namespace FleetCorrosion.Contracts;

/// <summary>A fact about one stored finding, which it names as the list of levels does.</summary>
public abstract record FindingStatement : Fact
{
    private protected FindingStatement()
    {
    }

    /// <summary>The id of the finding's report, or of the disposition that re-measured it.</summary>
    public required string ReportId { get; init; }

    /// <summary>The finding's element.</summary>
    public required string Element { get; init; }

    /// <summary>The finding's site.</summary>
    public required string Site { get; init; }

    /// <summary>The day on which the level was decided, the report filed, the action taken or the follow-up closed.</summary>
    public required DateOnly Date { get; init; }

    internal override IEnumerable<string> Elements => [Element];

    // A digest, since the names together can be too long for an index and hold any separator.
    private protected string IdFor(string subject) => Convert.ToHexStringLower(
        SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', Tail, ReportId, Element, Site, subject))).AsSpan(0, 12));
}

/// <summary>An engineer's decision on a finding's corrosion-programme level. The one of the latest date stands.</summary>
public sealed record LevelDetermination : FindingStatement
{
    /// <summary>1 to 3.</summary>
    public required int Level { get; init; }

    /// <summary>Why.</summary>
    public required string Reason { get; init; }

    /// <summary>Whether it came from an untypical event, such as a spill, which the reason names. Its level must be 1.</summary>
    public bool? Untypical { get; init; }

    internal override FactKey Key => KeyOf(IdFor($"{Date:O}"));
}

/// <summary>The record that a finding's defect report was filed, or its level 3 action taken. It stops that clock.</summary>
public sealed record Filing : FindingStatement
{
    /// <summary>What was done.</summary>
    public required ReportingDuty Duty { get; init; }

    /// <summary>The number of the report, or of the document that records the action.</summary>
    public required string Reference { get; init; }

    internal override FactKey Key => KeyOf(IdFor($"{Duty}"));
}

/// <summary>An engineer's record of what a level 2 or 3 finding means for the programme. It closes the follow-up.</summary>
public sealed record FollowUpClosure : FindingStatement
{
    /// <summary>The level that the engineer considered, 2 or 3. If the finding rises above it, the follow-up reopens.</summary>
    public required int Level { get; init; }

    /// <summary>What was decided.</summary>
    public required FollowUpOutcome Outcome { get; init; }

    /// <summary>What was changed, or why no change is needed.</summary>
    public required string Reason { get; init; }

    /// <summary>The revision or approval that makes the change. A change requires it.</summary>
    public string? Reference { get; init; }

    internal override FactKey Key => KeyOf(IdFor($"{Level}"));
}

/// <summary>How a follow-up ended.</summary>
public enum FollowUpOutcome
{
    /// <summary>The programme was changed.</summary>
    ProgrammeChanged,

    /// <summary>The programme needs no change.</summary>
    NoChangeNeeded,
}

/// <summary>What a finding's level obliges the operator to do.</summary>
public enum ReportingDuty
{
    /// <summary>File a defect report, for level 2 or 3.</summary>
    DefectReport,

    /// <summary>Act for the rest of the fleet, for level 3.</summary>
    Level3Action,
}
