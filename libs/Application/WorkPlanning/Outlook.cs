namespace FleetCorrosion.Application;

/// <summary>
/// An element's plan, rolled forward by the product's own decisions. A supposed inspection finds nothing new, and finds
/// known damage no larger than it was.
/// </summary>
internal sealed class Outlook
{
    public const double DefaultInspectionHours = Prices.DefaultInspectionHours;

    private readonly TailFacts tail;
    private readonly StandingRule rule;
    private readonly Replacement? renewal;
    private readonly IReadOnlyList<Inspection> looks;

    // With no new damage, only each task's latest look and the latest new part matter. So no step costs more than another.
    private Outlook(
        TailFacts tail, StandingRule rule, string element, Replacement? renewal, IReadOnlyList<Inspection> looks,
        Func<ElementWorking, PlanLimits> limits)
    {
        (this.tail, this.rule, Element, this.renewal, this.looks) = (tail, rule, element, renewal, looks);
        Working = tail.Decisions.Working(element, tail.Of(element), renewal is null ? looks : [renewal, .. looks]);
        Standing = rule.Of(limits(Working));
    }

    public string Element { get; }

    public ElementWorking Working { get; }

    /// <summary>Seen from today. Before anything is supposed, it is the standing that the due list gives.</summary>
    public Standing Standing { get; }

    public Schedule Schedule => Working.Schedule;

    /// <summary>Null where findings name an element that the type does not define.</summary>
    public ElementDefinition? Definition => Working.Element.Definition;

    public double LabourHours => Definition?.InspectionHours ?? DefaultInspectionHours;

    /// <summary>Every element that the tail's plan lists, as it stands.</summary>
    public static List<Outlook> Of(TailFacts tail, StandingRule rule) =>
    [
        .. tail.Plans()
            .Select(plan => new Outlook(tail, rule, plan.Element, renewal: null, looks: [], _ => PlanLimits.Of(plan))),
    ];

    /// <summary>An element's plan does not see the counters in other elements' reports, which may show more flying.</summary>
    public long CyclesOn(DateOnly day) => Math.Max(Schedule.Forecast.At(day.DayNumber).WholeCycles, rule.Tail.CyclesOn(day));

    /// <summary>The task that sets the next inspection's date, and any others that are due before a day.</summary>
    public List<string> TasksDueBefore(DateOnly day) =>
    [
        .. Schedule.Tasks.Where(task => task.Task.Id == Schedule.Due?.Task || IsDueBefore(task, day))
            .Select(task => task.Task.Id),
    ];

    /// <param name="day">When it is done.</param>
    /// <param name="tasks">What it does. With none, it counts as a report that names none.</param>
    public Outlook Inspected(DateOnly day, IReadOnlyList<string> tasks)
    {
        var unchanged = looks is [.., var last] && !(renewal?.At.Day >= last.At.Day)
            ? last.Damage
            : SupposedFindings.Unchanged(Working.Judgement.State);
        var look = new Inspection(At(day)) { Damage = unchanged, TasksDone = tasks is [] ? [null] : [.. tasks] };
        var earlier = looks.Select(old => old with { TasksDone = [.. old.TasksDone.Except(look.TasksDone)] })
            .Where(old => old.TasksDone.Count > 0);
        return new(tail, rule, Element, renewal, [.. earlier, look], working => KeepingCrackEnd(LimitsOf(working, day)));
    }

    public Outlook Replaced(DateOnly day) =>
        new(tail, rule, Element, new Replacement(At(day)), looks, working => LimitsOf(working, day));

    private bool IsDueBefore(TaskStanding task, DateOnly day) => task.Due?.Date < day || task.LastCycles < CyclesOn(day);

    private Counters At(DateOnly day) => new(day, (int)Math.Min(CyclesOn(day), int.MaxValue));

    private PlanLimits LimitsOf(ElementWorking working, DateOnly doneOn)
    {
        var schedule = working.Schedule;
        return new(Standing.Plan.Tail, Element, schedule.Status, working.Judgement.Verdict)
        {
            LastInspectionDate = doneOn,
            Inspection = InspectionLimit.Of(ElementResult.Inspection(schedule.Due)),
            GroundAfter = ElementResult.Deadline(schedule.GroundAfter),
            ReviewAfter = ElementResult.Deadline(schedule.ReviewAfter),
        };
    }

    /// <summary>A supposed look does not put off a crack's critical length, or a crack would last for ever.</summary>
    private PlanLimits KeepingCrackEnd(PlanLimits next)
    {
        var before = Standing.Plan;
        if (before.GroundAfter is not { Cause: DeadlineCause.CrackLife } crackEnd || next.GroundAfter?.DueDate < crackEnd.DueDate)
        {
            return next;
        }

        var stillNeedsRepair =
            (before.Status, next.Status) is (ElementStatus.Repair, ElementStatus.Inspect or ElementStatus.RunOut);
        return next with { GroundAfter = crackEnd, Status = stillNeedsRepair ? ElementStatus.Repair : next.Status };
    }
}
