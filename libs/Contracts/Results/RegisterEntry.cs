namespace FleetCorrosion.Contracts;

/// <summary>One approval, at one of its sites.</summary>
public sealed record RegisterEntry
{
    /// <summary>The id of its disposition.</summary>
    public required string DispositionId { get; init; }

    /// <summary>Reinforced or accepted.</summary>
    public required DispositionKind Kind { get; init; }

    /// <summary>The approved data.</summary>
    public required string ApprovalReference { get; init; }

    /// <summary>The day on which it took effect.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The site and its approved sizes. Null for an approved interval on an element with no damage.</summary>
    public ApprovedSite? Site { get; init; }

    /// <summary>Whether it still applies.</summary>
    public required ApprovalState State { get; init; }

    /// <summary>The approved interval.</summary>
    public required int IntervalDays { get; init; }

    /// <summary>The same in flight cycles, if it has one.</summary>
    public int? IntervalCycles { get; init; }

    /// <summary>The day from which the present interval runs.</summary>
    public required DateOnly IntervalFrom { get; init; }

    /// <summary>The detection method that it calls for.</summary>
    public string? Method { get; init; }

    /// <summary>Its last day, if it is time-limited.</summary>
    public DateOnly? ExpiresOn { get; init; }

    /// <summary>Its last total of flight cycles, if it has one.</summary>
    public int? ExpiresAtCycles { get; init; }
}

/// <summary>Where an approval stands on the records. Its expiry may have passed since the last of them.</summary>
public enum ApprovalState
{
    /// <summary>The site is within it.</summary>
    Standing,

    /// <summary>The site is larger than it allows, or of another kind.</summary>
    Exceeded,

    /// <summary>The element has a record from after its expiry.</summary>
    Expired,

    /// <summary>A later approval took its place.</summary>
    Superseded,
}

/// <summary>A site that needs an engineer's decision.</summary>
public sealed record Referral
{
    /// <summary>The site's name.</summary>
    public required string Site { get; init; }

    /// <summary>Why, in plain words.</summary>
    public required string Why { get; init; }

    /// <summary>
    /// For corrosion beyond the manual limit on an element with crack data: the flight cycles that it would last as a
    /// through crack, from when it was measured. It is information for the engineer, and no limit.
    /// </summary>
    public long? ThroughCrackLifeCycles { get; init; }
}
