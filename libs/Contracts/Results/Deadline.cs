namespace FleetCorrosion.Contracts;

/// <summary>The end of the time for which an element may fly as it is. The first of its date and cycles applies.</summary>
public sealed record Deadline
{
    /// <summary>The last day.</summary>
    public required DateOnly DueDate { get; init; }

    /// <summary>The last total of flight cycles. Null where only the date counts.</summary>
    public long? DueCycles { get; init; }

    /// <summary>What ends then.</summary>
    public required DeadlineCause Cause { get; init; }
}

/// <summary>What sets a deadline.</summary>
public enum DeadlineCause
{
    /// <summary>The calendar life of life-limited corrosion ends.</summary>
    DamageLife,

    /// <summary>A crack reaches its critical length.</summary>
    CrackLife,

    /// <summary>The part reaches a life limit.</summary>
    PartLife,

    /// <summary>A time-limited approval expires.</summary>
    ApprovalExpiry,

    /// <summary>Accepted damage has missed its approved measurement, and has no life left by the method.</summary>
    MissedMeasurement,
}
