namespace FleetCorrosion.Application;

/// <summary>What binds of a planned inspection. It has no cycles where tasks that go by the calendar alone set it.</summary>
internal sealed record InspectionLimit(DateOnly DueDate, long? DueCycles, DueDriver Driver, string? Task)
{
    public static InspectionLimit? Of(NextInspection? next) => next is null
        ? null
        : new(next.DueDate, next.TasksAlone is { } tasks ? tasks.Cycles : next.DueCycles, next.Driver, next.Task);
}

/// <summary>The few parts of an element's plan from which its standing follows.</summary>
internal sealed record PlanLimits(string Tail, string Element, ElementStatus Status, Verdict Verdict)
{
    public DateOnly? LastInspectionDate { get; init; }

    /// <summary>The next inspection, also where it binds only a tail that flies on past its planned retirement.</summary>
    public InspectionLimit? Inspection { get; init; }

    public Deadline? GroundAfter { get; init; }

    public Deadline? ReviewAfter { get; init; }

    public static PlanLimits Of(ElementPlan plan) => new(plan.Tail, plan.Element, plan.Status, plan.Verdict)
    {
        LastInspectionDate = plan.LastInspectionDate,
        Inspection = InspectionLimit.Of(plan.NextInspection ?? plan.IfStillInService),
        GroundAfter = plan.GroundAfter ?? EndOfLifeInFirstFormat(plan),
        ReviewAfter = plan.ReviewAfter,
    };

    /// <summary>A plan stored by 1.0.0 has no deadlines and no register, and gives the end of a life as its safeUntil.</summary>
    private static Deadline? EndOfLifeInFirstFormat(ElementPlan plan)
    {
        var hasLimitedLife = plan.Status == ElementStatus.Repair || plan.Verdict == Verdict.LifeLimited
            || plan.LifeLimits is not null;
        if (!hasLimitedLife || plan is not { SafeUntil: { } end, Approvals: null })
        {
            return null;
        }

        var isCracked = plan.Sites.Any(
            site => site.Kind is FindingKind.Crack or FindingKind.Intergranular or FindingKind.StressCorrosion);
        var cause = plan.LifeLimits is [var first, ..] && first.Cycles <= end.DueCycles ? DeadlineCause.PartLife
            : isCracked ? DeadlineCause.CrackLife
            : DeadlineCause.DamageLife;
        return new Deadline { DueDate = end.DueDate, DueCycles = end.DueCycles, Cause = cause };
    }
}
