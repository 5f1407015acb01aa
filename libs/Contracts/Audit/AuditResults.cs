namespace FleetCorrosion.Contracts;

/// <summary>One revision of the types, bases, materials and policy.</summary>
public sealed record FleetRevision
{
    /// <summary>Its number, as results and histories name it.</summary>
    public required long Revision { get; init; }

    /// <summary>When it was stored.</summary>
    public required DateTimeOffset At { get; init; }

    /// <summary>Who sent it.</summary>
    public required string By { get; init; }

    /// <summary>What it added or replaced, such as <c>type 'A320'</c>.</summary>
    public required IReadOnlyList<string> Changed { get; init; }

    /// <summary>The tails that were planned again.</summary>
    public required IReadOnlyList<string> AffectedTails { get; init; }
}

/// <summary>Whether a tail's stored results follow from their recorded inputs.</summary>
public sealed record ReplayReport
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>The stored assessments and plan entries that were computed again.</summary>
    public required int Results { get; init; }

    /// <summary>Those among them that another version of the method made, and that this one does not reproduce.</summary>
    public required int ByOtherMethod { get; init; }

    /// <summary>Whether the plan that is served now was checked too. It is not while facts are pending.</summary>
    public required bool PresentPlanChecked { get; init; }

    /// <summary>The results that do not follow. There should be none.</summary>
    public required IReadOnlyList<ReplayDifference> Differences { get; init; }
}

/// <summary>A stored result that does not follow from its inputs.</summary>
public sealed record ReplayDifference
{
    /// <summary>What it is: <c>assessment</c>, <c>schedule</c> or <c>presentPlan</c>.</summary>
    public required string Result { get; init; }

    /// <summary>The element's id.</summary>
    public required string Element { get; init; }

    /// <summary>The version of the tail's facts that it rests on.</summary>
    public required long FactsVersion { get; init; }

    /// <summary>The path of the first field that differs. It is empty if the whole result is missing on one side.</summary>
    public required string Field { get; init; }

    /// <summary>The stored value, as JSON.</summary>
    public required string Stored { get; init; }

    /// <summary>The value that follows from the inputs, as JSON.</summary>
    public required string Recomputed { get; init; }
}

/// <summary>What an import of an archive, or a rebuild, took in.</summary>
public sealed record ArchiveReceipt
{
    /// <summary>The number of events.</summary>
    public required long Events { get; init; }

    /// <summary>For one tail: the definitions that it needed, and that were added to the fleet.</summary>
    public IReadOnlyList<string>? AddedDefinitions { get; init; }

    /// <summary>For one tail: the definitions that are different here, and that apply to it from now on.</summary>
    public IReadOnlyList<string>? DifferingDefinitions { get; init; }
}
