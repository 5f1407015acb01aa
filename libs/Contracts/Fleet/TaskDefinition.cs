namespace FleetCorrosion.Contracts;

/// <summary>
/// A task of the operator's approved programme. Of several limits the first to be reached binds, and no date is later than it.
/// </summary>
public sealed record TaskDefinition
{
    /// <summary>The name that findings refer to.</summary>
    public required string Id { get; init; }

    /// <summary>The ids of the elements that it covers.</summary>
    public required IReadOnlyList<string> Elements { get; init; }

    /// <summary>Where the approved programme states it.</summary>
    public string? Reference { get; init; }

    /// <summary>The name shown to people.</summary>
    public string? Name { get; init; }

    /// <summary>The aircraft's age at which it is first due. With no threshold at all, the repeat interval serves.</summary>
    public double? ThresholdYears { get; init; }

    /// <summary>The same in total flight cycles.</summary>
    public int? ThresholdCycles { get; init; }

    /// <summary>The same in total flight hours.</summary>
    public double? ThresholdHours { get; init; }

    /// <summary>The interval from when it was last done. With no repeat at all, it is done once.</summary>
    public double? RepeatYears { get; init; }

    /// <summary>The same in flight cycles.</summary>
    public int? RepeatCycles { get; init; }

    /// <summary>The same in flight hours.</summary>
    public double? RepeatHours { get; init; }

    /// <summary>For a new task: the day from which an aircraft past the threshold has one repeat interval to do it.</summary>
    public DateOnly? PhaseInFrom { get; init; }
}
