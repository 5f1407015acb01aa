namespace FleetCorrosion.Contracts;

/// <summary>
/// When a task was last done on all of its elements, by an earlier operator's records. It credits the task, and says nothing of
/// what was found. There is one for a tail, task and date.
/// </summary>
public sealed record TaskRecord : Fact
{
    /// <summary>The task's id.</summary>
    public required string Task { get; init; }

    /// <summary>The day on which it was done.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The aircraft's total flight cycles then. Required if the task repeats by cycles or hours.</summary>
    public int? FlightCycles { get; init; }

    /// <summary>Its total flight hours then. Required if the task repeats by hours.</summary>
    public double? FlightHours { get; init; }

    internal override FactKey Key => KeyOf($"{Tail}@{Date:O}@{Task}");

    internal override StatedCounters? Counters => FlightCycles is { } cycles ? new(Date, cycles, FlightHours) : null;
}

/// <summary>An engineer's one-off extension of a task on one aircraft. It ends when the task is next done.</summary>
public sealed record TaskExtension : Fact
{
    /// <summary>The task's id.</summary>
    public required string Task { get; init; }

    /// <summary>The day on which it was granted.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The approval that allows it.</summary>
    public required string Reference { get; init; }

    /// <summary>The new last day. A limit that is not stated stays as it is.</summary>
    public DateOnly? UntilDate { get; init; }

    /// <summary>The new last total of flight cycles.</summary>
    public int? UntilCycles { get; init; }

    /// <summary>The new last total of flight hours.</summary>
    public double? UntilHours { get; init; }

    internal override FactKey Key => KeyOf($"{Tail}@{Date:O}@{Task}");
}
