namespace FleetCorrosion.Contracts;

/// <summary>Where one approved task stands on one element.</summary>
public sealed record PlannedTask
{
    /// <summary>The task's id.</summary>
    public required string Task { get; init; }

    /// <summary>Where the approved programme states it.</summary>
    public string? Reference { get; init; }

    /// <summary>The day on which it was last done. Null if it never was.</summary>
    public DateOnly? LastDone { get; init; }

    /// <summary>When the first of its limits is expected. Null once a task with no repeat is done.</summary>
    public DateOnly? DueDate { get; init; }

    /// <summary>The last total of flight cycles, if it has a limit in cycles.</summary>
    public long? DueCycles { get; init; }

    /// <summary>The last total of flight hours, if it has a limit in hours.</summary>
    public double? DueHours { get; init; }

    /// <summary>The reference of the extension that applies, if one does.</summary>
    public string? ExtendedBy { get; init; }

    /// <summary>Each time that it was done late. Null if it never was.</summary>
    public IReadOnlyList<TaskOverrun>? Overruns { get; init; }
}

/// <summary>A task that was done after one of its limits. A limit that it kept is null.</summary>
public sealed record TaskOverrun
{
    /// <summary>The day on which it was done.</summary>
    public required DateOnly DoneOn { get; init; }

    /// <summary>The days by which it was late.</summary>
    public int? Days { get; init; }

    /// <summary>The flight cycles by which it was late.</summary>
    public long? Cycles { get; init; }

    /// <summary>The flight hours by which it was late.</summary>
    public double? Hours { get; init; }
}
