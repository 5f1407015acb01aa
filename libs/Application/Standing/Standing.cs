namespace FleetCorrosion.Application;

/// <summary>One of a plan's limits, seen from today. It has a driver if it is an inspection, and otherwise a cause.</summary>
/// <param name="Date">The last day that is expected to be within it. It is never later than the plan's date.</param>
/// <param name="Cycles">The last total of flight cycles, if it has one.</param>
/// <param name="DaysLeft">From today to that day.</param>
/// <param name="CyclesLeft">From the tail's latest counter.</param>
internal sealed record ExpectedLimit(DateOnly Date, long? Cycles, int DaysLeft, long? CyclesLeft)
{
    public DueDriver? Driver { get; init; }

    public string? Task { get; init; }

    public DeadlineCause? Cause { get; init; }

    public bool HasPassed => DaysLeft < 0;

    /// <summary>On a tie it is the first.</summary>
    public static ExpectedLimit? Earlier(ExpectedLimit? first, ExpectedLimit? second) =>
        first is null || second?.Date < first.Date ? second : first;
}

/// <summary>An element's standing on one day, as <see cref="StandingRule"/> gives it.</summary>
/// <param name="Plan">The limits that it follows from.</param>
/// <param name="Tail">The state of its tail.</param>
internal sealed record Standing(PlanLimits Plan, TailState Tail)
{
    /// <summary>Null where nothing is due, so that it is not on the due list.</summary>
    public Urgency? Urgency { get; init; }

    /// <summary>The limit under which it is listed. Null where it needs action now whatever the date.</summary>
    public ExpectedLimit? Limit { get; init; }

    /// <summary>Each of its limits, if the tail is in service.</summary>
    public ExpectedLimit? Inspection { get; init; }

    /// <inheritdoc cref="Inspection"/>
    public ExpectedLimit? GroundAfter { get; init; }

    /// <inheritdoc cref="Inspection"/>
    public ExpectedLimit? ReviewAfter { get; init; }

    /// <summary>On a tie it is the inspection.</summary>
    public ExpectedLimit? Earliest => ExpectedLimit.Earlier(ExpectedLimit.Earlier(Inspection, GroundAfter), ReviewAfter);

    public bool IsListed => Urgency is not null;

    public bool NeedsEngineer => Urgency is Contracts.Urgency.Ground or Contracts.Urgency.Review;

    public bool NeedsActionNow => NeedsEngineer || Urgency is Contracts.Urgency.Overdue;

    /// <summary>The due list's order. What has no date needs action now, and so comes first.</summary>
    public static IComparer<Standing> MostUrgentFirst { get; } = Comparer<Standing>.Create((one, other) =>
        Nullable.Compare((int?)one.Urgency, (int?)other.Urgency) is not 0 and var byUrgency ? byUrgency
        : Nullable.Compare(one.Limit?.Date, other.Limit?.Date) is not 0 and var byDate ? byDate
        : string.CompareOrdinal(one.Plan.Tail, other.Plan.Tail) is not 0 and var byTail ? byTail
        : string.CompareOrdinal(one.Plan.Element, other.Plan.Element));

    /// <summary>Its entry on the due list, without the words and names that a notice leaves out.</summary>
    public DueItem? ToNotice() => Urgency is not { } urgency ? null : new()
    {
        Tail = Plan.Tail,
        Element = Plan.Element,
        Urgency = urgency,
        Status = Plan.Status,
        Verdict = Plan.Verdict,
        DueDate = Limit?.Date,
        DueCycles = Limit?.Cycles,
        Driver = Limit?.Driver,
        Task = Limit?.Task,
        Cause = Limit?.Cause,
        DaysLeft = Limit?.DaysLeft,
        CyclesLeft = Limit?.CyclesLeft,
    };

    /// <summary>Its entry on the due list, or null if it has none.</summary>
    /// <param name="type">The tail's type.</param>
    /// <param name="place">The tail's base today.</param>
    public DueItem? ToItem(ResolvedType type, string place) => ToNotice() is not { } item ? null : item with
    {
        Reason = StandingWording.Reason(this),
        LastInspectionDate = Plan.LastInspectionDate,
        ElementName = type[Plan.Element].Definition?.Name,
        Zone = type[Plan.Element].Definition?.Zone,
        Type = type.Definition.Id,
        Base = place,
    };
}
