namespace FleetCorrosion.Application;

/// <summary>The life that an element has left from today. Nothing is left once a limit has passed.</summary>
/// <param name="Days">Until the expected end of its life.</param>
/// <param name="Cycles">The same in flight cycles, from those that the tail is expected to have today.</param>
/// <param name="CyclesAtPresentSize">Until the crack probability reaches its limit, if corrosion grew no further.</param>
internal sealed record RemainingLife(int? Days, long? Cycles, long? CyclesAtPresentSize);

/// <summary>
/// The one rule for where an element stands today. A plan depends on the facts alone; this adds the day and the tail's
/// latest counter. Every list, page, document and notice asks it.
/// </summary>
/// <param name="Tail">The state of the element's tail.</param>
/// <param name="Today">The day from which time left is counted.</param>
/// <param name="NoticeDays">How near a limit must be to be due soon.</param>
internal sealed record StandingRule(TailState Tail, DateOnly Today, int NoticeDays)
{
    private const int DefaultNoticeDays = 30;

    public static int NoticeDaysOf(Catalogue catalogue) => catalogue.Policy.Value.DueSoonDays ?? DefaultNoticeDays;

    public Standing Of(ElementPlan plan) => Of(PlanLimits.Of(plan));

    public Standing Of(PlanLimits plan)
    {
        var standing = Tail.IsInServiceOn(Today) ? WithLimits(plan) : new Standing(plan, Tail);
        var (urgency, limit) = Grounded(standing) ?? InReview(standing) ?? Dated(standing) ?? default;
        return standing with { Urgency = urgency, Limit = limit };
    }

    /// <summary>The rule as it will be once the inspection behind a previewed plan is on record.</summary>
    public StandingRule After(ElementPlan previewed) =>
        previewed is { LastInspectionDate: { } date, LastInspectionCycles: { } cycles }
            ? this with { Tail = Tail with { Latest = Counters.Later(Tail.Latest ?? Tail.Airframe.Entry, new(date, cycles)) } }
            : this;

    public RemainingLife LifeOf(ElementPlan plan)
    {
        var limits = PlanLimits.Of(plan);
        var end = Expected(limits.GroundAfter, limits)
            ?? (plan.SafeUntil is { } safe ? Expected(safe.DueDate, safe.DueCycles, plan.LastInspectionDate) : null);
        var cyclesToday = Tail.CyclesOn(Tail.IsInServiceOn(Today) ? Today : Tail.RetiredOn!.Value);
        long? CyclesTo(long? total) => total is { } last ? Math.Max(0, last - cyclesToday) : null;
        return end is { HasPassed: true }
            ? new(0, 0, CyclesTo(plan.LimitCycles))
            : new(end?.DaysLeft, CyclesTo(end?.Cycles), CyclesTo(plan.LimitCycles));
    }

    public bool HasExpired(RegisterEntry approval) =>
        approval.ExpiresOn < Today
        || (Tail.IsInServiceOn(Today) && approval.ExpiresAtCycles is { } last
            && Expected(approval.ExpiresOn ?? DateOnly.MaxValue, last, inspectedOn: null).HasPassed);

    /// <summary>Step 1. Inadmissible damage grounds the aircraft. So does a passed deadline, whatever the status.</summary>
    private static (Urgency?, ExpectedLimit?)? Grounded(Standing standing) =>
        standing.Plan.Status == ElementStatus.Ground ? (Urgency.Ground, null)
        : standing.GroundAfter is { HasPassed: true } passed ? (Urgency.Ground, passed)
        : null;

    /// <summary>Step 2. An engineer decides what the method cannot clear, and what no plan or approval covers any more.</summary>
    private (Urgency?, ExpectedLimit?)? InReview(Standing standing) =>
        standing.Plan.Status == ElementStatus.Review || FliesUnplanned(standing.Plan) ? (Urgency.Review, null)
        : standing.ReviewAfter is { HasPassed: true } passed ? (Urgency.Review, passed)
        : null;

    /// <summary>Step 3. Otherwise its earliest limit counts. One that retirement makes needless is listed once near.</summary>
    private (Urgency?, ExpectedLimit?)? Dated(Standing standing) =>
        standing.Earliest is not { } first ? null
        : first.HasPassed ? (Urgency.Overdue, first)
        : first.DaysLeft <= NoticeDays ? (Urgency.DueSoon, first)
        : IsLeftToRetirement(standing.Plan) ? null
        : (Urgency.Later, first);

    // Life-limited damage stays listed, since the lesser damage that it grew from may have been.
    private bool IsLeftToRetirement(PlanLimits plan) =>
        plan.Status == ElementStatus.RunOut && plan.Verdict != Verdict.LifeLimited && !Tail.IsSeenPastLife;

    /// <summary>Whether the plan has no inspection because it counts on a retirement that has not happened.</summary>
    private bool FliesUnplanned(PlanLimits plan) => Tail.IsInServiceOn(Today) && plan.Status switch
    {
        ElementStatus.Expired => true,
        ElementStatus.RunOut => plan.Inspection is null && (Tail.IsSeenPastLife || Tail.HasFlownSinceRetirement),
        _ => false,
    };

    private Standing WithLimits(PlanLimits plan) => new(plan, Tail)
    {
        Inspection = plan.Inspection is { } next
            ? Expected(next.DueDate, next.DueCycles, plan.LastInspectionDate) with { Driver = next.Driver, Task = next.Task }
            : null,
        GroundAfter = Expected(plan.GroundAfter, plan),
        ReviewAfter = Expected(plan.ReviewAfter, plan),
    };

    private ExpectedLimit? Expected(Deadline? deadline, PlanLimits plan) => deadline is null
        ? null
        : Expected(deadline.DueDate, deadline.DueCycles, plan.LastInspectionDate) with { Cause = deadline.Cause };

    /// <summary>The plan's date, or the day on which the tail reaches the limit's cycles if that comes first.</summary>
    private ExpectedLimit Expected(DateOnly planned, long? cycles, DateOnly? inspectedOn)
    {
        var (date, cyclesLeft) = (planned, cycles - Tail.Latest?.Cycles);
        if (cycles is { } limit && Tail.CyclesOn(planned) > limit)
        {
            // Counted back from a counter far ahead of the plan, the day could fall before the inspection that set the limit.
            var reached = Math.Max(Tail.DayAtCycles(limit), (inspectedOn ?? Tail.Airframe.InService).DayNumber);

            // Cycles that are already flown have passed, even on a counter of today.
            var latest = cyclesLeft < 0 ? Math.Min(planned.DayNumber, Today.DayNumber - 1) : planned.DayNumber;
            date = Moment.DateOf(Math.Min(reached, latest));
        }

        return new(date, cycles, date.DayNumber - Today.DayNumber, cyclesLeft);
    }
}
