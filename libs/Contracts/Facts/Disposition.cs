namespace FleetCorrosion.Contracts;

/// <summary>An engineer's decision on an element that is in review, grounded or awaiting repair.</summary>
public sealed record Disposition : Fact
{
    /// <summary>The sender's own id. Sending the same disposition again is harmless.</summary>
    public required string DispositionId { get; init; }

    /// <summary>The element's id.</summary>
    public required string Element { get; init; }

    /// <summary>The day on which the decision took effect.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The aircraft's total flight cycles on that day.</summary>
    public required int FlightCycles { get; init; }

    /// <summary>What was decided.</summary>
    public required DispositionKind Kind { get; init; }

    /// <summary>Why.</summary>
    public required string Reason { get; init; }

    /// <summary>For a re-measurement: the sites' true kinds and sizes, which supersede earlier readings.</summary>
    public IReadOnlyList<Finding>? Findings { get; init; }

    /// <summary>For a reinforcement or acceptance: the approved data that allows it.</summary>
    public string? ApprovalReference { get; init; }

    /// <summary>For a reinforcement or acceptance: the approved inspection interval.</summary>
    public int? IntervalDays { get; init; }

    /// <summary>The approved interval in flight cycles, if it has one. Whichever comes first applies.</summary>
    public int? IntervalCycles { get; init; }

    /// <summary>
    /// For a reinforcement or acceptance: the damage that was approved, by default the sites that were open on its date,
    /// as known when it is stored. Other or larger damage voids the approval.
    /// </summary>
    public IReadOnlyList<ApprovedSite>? Covers { get; init; }

    internal override FactKey Key => new(FactTypes.Disposition, DispositionId);

    internal override IEnumerable<string> Elements => [Element];

    internal override StatedCounters? Counters => new(Date, FlightCycles, null);
}

/// <summary>How an engineer closed an item.</summary>
public enum DispositionKind
{
    /// <summary>The damage was measured again, and the method judges the new sizes.</summary>
    Remeasured,

    /// <summary>The part was replaced.</summary>
    Replaced,

    /// <summary>The part was reinforced under approved data.</summary>
    Reinforced,

    /// <summary>The damage was accepted as it is under approved data.</summary>
    Accepted,
}

/// <summary>A damage site as it was when it was approved.</summary>
public sealed record ApprovedSite
{
    /// <summary>The site's name.</summary>
    public required string Site { get; init; }

    /// <summary>Its kind.</summary>
    public required FindingKind Kind { get; init; }

    /// <summary>Its largest depth, if it was sized.</summary>
    public double? DepthMm { get; init; }

    /// <summary>Its largest damage measure, if it was sized.</summary>
    public double? Measure { get; init; }
}
