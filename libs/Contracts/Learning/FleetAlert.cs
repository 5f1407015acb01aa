namespace FleetCorrosion.Contracts;

/// <summary>Something in the fleet's findings that an engineer should look at. It changes no plan.</summary>
public sealed record FleetAlert
{
    /// <summary>The same for the same cause, which is raised once.</summary>
    public required string Id { get; init; }

    /// <summary>What it is about.</summary>
    public required AlertKind Kind { get; init; }

    /// <summary>When it was raised.</summary>
    public required DateTimeOffset RaisedAt { get; init; }

    /// <summary>What was seen and what to do, in plain words.</summary>
    public required string Message { get; init; }

    /// <summary>The findings that caused it.</summary>
    public required IReadOnlyList<AlertFinding> Findings { get; init; }

    /// <summary>The tails on which to look at the same element, the most exposed first.</summary>
    public required IReadOnlyList<SisterTail> SisterTails { get; init; }

    /// <summary>Null until an engineer has dealt with it.</summary>
    public AlertAcknowledgement? Acknowledgement { get; init; }
}

/// <summary>An engineer's record of having dealt with an alert.</summary>
public sealed record AlertAcknowledgement
{
    /// <summary>Who.</summary>
    public required string By { get; init; }

    /// <summary>When.</summary>
    public required DateTimeOffset At { get; init; }

    /// <summary>What was decided, and why. It may name any tail, so a key that is limited to some gets null.</summary>
    public string? Reason { get; init; }
}

/// <summary>What an alert is about.</summary>
public enum AlertKind
{
    /// <summary>Findings beat the forecast more often than the policy allows.</summary>
    ForecastExceeded,

    /// <summary>A serious finding suggests looking at the same element on tails with like exposure.</summary>
    SisterTails,
}

/// <summary>A finding behind an alert.</summary>
public sealed record AlertFinding
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>The element's id.</summary>
    public required string Element { get; init; }

    /// <summary>The day of the inspection.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The depth found. Null if none was measured.</summary>
    public double? DepthMm { get; init; }

    /// <summary>The depth that the law in force forecasts.</summary>
    public double? ForecastMm { get; init; }
}

/// <summary>A tail whose element has seen as much exposure as the one with the finding, or nearly.</summary>
public sealed record SisterTail
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>Its part's exposure over that of the part with the finding.</summary>
    public required double ExposureRatio { get; init; }

    /// <summary>The element's last inspection.</summary>
    public DateOnly? LastInspectionDate { get; init; }

    /// <summary>Its next inspection, when the alert was raised.</summary>
    public DateOnly? DueDate { get; init; }
}

/// <summary>An alert was raised.</summary>
public sealed record AlertRaised
{
    /// <summary>The alert. A repeated message has the same id.</summary>
    public required FleetAlert Alert { get; init; }
}
