using FleetCorrosion.Contracts;
using FleetCorrosion.Fleet;

namespace FleetCorrosion.Binding;

/// <summary>Counts an element's work from today to retirement, with everything done on its last day.</summary>
internal static class WorkForecast
{
    public static Workload None { get; } = new();

    /// <summary>Each piece of work with its day. What is overdue is done today.</summary>
    public static IEnumerable<(DateOnly Day, Workload Work)> Of(Outlook outlook, DateOnly today)
    {
        var inspection = new Workload { Inspections = 1, LabourHours = outlook.LabourHours };
        var (day, firstFree) = (today, today);
        while (!outlook.NeedsDecision && outlook.FirstLimit is { } limit)
        {
            day = limit.Date > firstFree ? limit.Date : firstFree;
            if (day.DayNumber >= outlook.Schedule.RetirementDay || day == DateOnly.MaxValue)
            {
                yield break;
            }

            // Left in place, a part near the end of its life would be inspected at ever shorter intervals.
            var replace = outlook.RepairBy is { } end
                && (end.Day <= limit.Day || outlook.Schedule.Next?.Driver == Driver.SiteGrowth);
            yield return (day, replace ? new Workload { Replacements = 1 } : inspection);
            outlook = replace ? outlook.Replaced(day, outlook.CyclesOn(day)) : outlook.Inspected(day, outlook.CyclesOn(day));
            firstFree = day.AddDays(1);
        }

        if (outlook.NeedsDecision)
        {
            yield return (day, new Workload { Undecided = 1 });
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
}
