namespace FleetCorrosion.Contracts;

/// <summary>A limit that no inspection alone puts off. Whichever of its date and cycles comes first applies.</summary>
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
}
