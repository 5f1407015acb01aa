namespace FleetCorrosion.Application;

/// <summary>One piece of work and its day. A replacement comes with the outlook of the part that it fits.</summary>
internal sealed record PlannedWork(DateOnly Day, Workload Work, Outlook? NewPart = null);

/// <summary>Counts an element's work from today to retirement, with everything done on its last day.</summary>
internal static class WorkForecast
{
    public static Workload None { get; } = new();

    /// <summary>Each piece of work with its day. What is overdue is done today.</summary>
    public static IEnumerable<PlannedWork> Of(Outlook outlook, DateOnly today)
    {
        var inspection = new Workload { Inspections = 1, LabourHours = outlook.LabourHours };
        var (day, firstFree) = (today, today);
        var undecided = new Workload { Undecided = 1 };
        while (outlook.Standing is { Limit: { } limit, Plan.Status: not ElementStatus.Review } standing)
        {
            var next = limit.Date > firstFree ? limit.Date : firstFree;
            if (HasRetiredBy(next, outlook))
            {
                break;
            }

            day = next;
            if (limit == standing.ReviewAfter && limit != standing.GroundAfter)
            {
                yield return new(day, undecided);
                yield break;
            }

            // Left in place, a part near the end of its life would be inspected at ever shorter intervals.
            var damageSetsDate = limit.Driver is DueDriver.SiteGrowth or DueDriver.CrackGrowth;
            var endsItsLife = limit == standing.GroundAfter && limit.Cause != DeadlineCause.MissedMeasurement;
            var replace = endsItsLife || (standing.Plan.Status == ElementStatus.Repair && damageSetsDate);
            outlook = replace ? outlook.Replaced(day) : outlook.Inspected(day, outlook.TasksDueBefore(day.AddDays(1)));
            yield return replace ? new(day, new Workload { Replacements = 1 }, NewPart: outlook) : new(day, inspection);
            firstFree = day.AddDays(1);
        }

        if (outlook.Standing.NeedsEngineer)
        {
            yield return new(day, undecided);
        }
    }

    public static Workload Plus(this Workload one, Workload other) => new()
    {
        Inspections = one.Inspections + other.Inspections,
        LabourHours = Math.Round(one.LabourHours + other.LabourHours, 6),
        Replacements = one.Replacements + other.Replacements,
        Undecided = one.Undecided + other.Undecided,
    };

    public static SideBySide<Workload> Sum(this IEnumerable<SideBySide<Workload>> parts) => parts.Aggregate(
        new SideBySide<Workload>(None, None),
        (sum, part) => new(sum.Baseline.Plus(part.Baseline), sum.Scenario.Plus(part.Scenario)));

    private static bool HasRetiredBy(DateOnly day, Outlook outlook) =>
        day == DateOnly.MaxValue
        || day.DayNumber >= outlook.Schedule.RetirementDay
        || outlook.CyclesOn(day) >= outlook.Working.Airframe.AssignedLifeCycles;
}
