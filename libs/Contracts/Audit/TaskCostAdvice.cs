namespace FleetCorrosion.Contracts;

/// <summary>The least-cost threshold and repeat for one task in one climate. It is advice, and changes no date.</summary>
/// <remarks>It is worked out as if these aircraft were new, and each spent its life at its present base.</remarks>
public sealed record TaskCostAdvice
{
    /// <summary>The aircraft type.</summary>
    public required string Type { get; init; }

    /// <summary>The task's id.</summary>
    public required string Task { get; init; }

    /// <summary>The ISO 9223 category of the bases.</summary>
    public required string Climate { get; init; }

    /// <summary>The aircraft in service that are at those bases today.</summary>
    public required int Aircraft { get; init; }

    /// <summary>What the figures come to, or why there are none, in a sentence.</summary>
    public required string Reason { get; init; }

    /// <summary>The age at the first inspection. Null if none pays before retirement, or if there are no figures.</summary>
    public double? ThresholdYears { get; init; }

    /// <summary>The interval after that. Null if no second inspection pays.</summary>
    public double? RepeatYears { get; init; }

    /// <summary>The labour of inspections and heavy repairs over an average aircraft's life, under the approved task.</summary>
    public double? ApprovedHours { get; init; }

    /// <summary>The same under this threshold and repeat.</summary>
    public double? LeastCostHours { get; init; }

    /// <summary>What the change would save over that life. Negative if it would cost more.</summary>
    public double? HoursSaved { get; init; }

    /// <summary>The same in an average year, on all these aircraft.</summary>
    public double? FleetHoursSavedPerYear { get; init; }
}
