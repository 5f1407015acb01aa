namespace FleetCorrosion.Contracts;

/// <summary>A tail's facts were assessed up to a version.</summary>
public sealed record InspectionAssessed
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>
    /// Rises with each change on the tail, and is shared by the parts of a large one. For each element, keep the highest.
    /// </summary>
    public required long Version { get; init; }

    /// <summary>The version of the tail's facts that was assessed.</summary>
    public required long FactsVersion { get; init; }

    /// <summary>The assessments that changed, which may be none.</summary>
    public required IReadOnlyList<ElementAssessment> Elements { get; init; }

    /// <summary>The elements that the tail no longer has.</summary>
    public required IReadOnlyList<string> RemovedElements { get; init; }
}

/// <summary>The plan changed for some of a tail's elements.</summary>
public sealed record InspectionScheduled
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>
    /// Rises with each change on the tail, and is shared by the parts of a large one. For each element, keep the highest.
    /// </summary>
    public required long Version { get; init; }

    /// <summary>The version of the tail's facts that was planned.</summary>
    public required long FactsVersion { get; init; }

    /// <summary>The plan entries that changed.</summary>
    public required IReadOnlyList<ElementPlan> Elements { get; init; }

    /// <summary>The elements that the tail no longer has.</summary>
    public required IReadOnlyList<string> RemovedElements { get; init; }
}

/// <summary>An element's date is near.</summary>
public sealed record InspectionDueSoon
{
    /// <summary>The entry of the due list, as it stood at the sweep.</summary>
    public required DueItem Item { get; init; }
}

/// <summary>An element's date or cycle limit has passed.</summary>
public sealed record InspectionOverdue
{
    /// <summary>The entry of the due list, as it stood at the sweep.</summary>
    public required DueItem Item { get; init; }
}

/// <summary>A reporting clock has run out, and nothing is recorded that stops it.</summary>
public sealed record ReportingClockOverdue
{
    /// <summary>The clock, as it stood at the sweep.</summary>
    public required ReportingClock Clock { get; init; }
}
