using FleetCorrosion.Engineering.Climate;

namespace FleetCorrosion.Analysis;

/// <summary>One inspection of a task on one aircraft, with all that was found on its elements since the one before.</summary>
/// <param name="Task">The task's id.</param>
/// <param name="Date">The first day of the visit.</param>
/// <param name="Climate">The category of the interval that it ends.</param>
/// <param name="Findings">The new ones.</param>
internal sealed record TaskPass(string Task, DateOnly Date, string Climate, IReadOnlyList<ProgrammeLevel> Findings)
{
    /// <summary>False for the interval that is still running, whose date is that of its latest finding.</summary>
    public bool IsDone { get; init; }

    public bool CoversEveryElement { get; init; }

    public bool IsOverrun { get; init; }

    /// <summary>Null if nothing says when the task was done before.</summary>
    public double? FlownYears { get; init; }

    /// <summary>By whichever of the approved limits was most used.</summary>
    public double? ShareOfRepeat { get; init; }

    /// <summary>Whether one of its elements had level 2 or worse in the interval before.</summary>
    public bool FollowsSerious { get; init; }

    /// <summary>Whether such an element has it again.</summary>
    public bool Recurs { get; init; }

    public bool IsSerious => Findings.Any(found => found.Level >= 2);
}

/// <summary>Gathers one task's looks at its elements on one aircraft into visits, and gives each its findings.</summary>
/// <remarks>Elements that are opened together corrode together, so it is the visits that are counted as independent.</remarks>
internal sealed class TaskPasses(TaskDefinition task, Airframe airframe)
{
    private const double LongestVisitDays = 30;

    public IEnumerable<TaskPass> Of(IEnumerable<TaskLook> looks, IEnumerable<TaskFinding> findings)
    {
        var waiting = findings.ToList();
        HashSet<string> lastSerious = [];
        var lastDone = airframe.InService;
        foreach (var visit in Visits(looks))
        {
            var (date, elements) = (visit[0].Date, visit.Select(look => look.Element).ToHashSet());
            bool Belongs(TaskFinding found) => elements.Contains(found.Level.Element) && IsWithinVisit(date, found.Date);
            var found = waiting.FindAll(Belongs).ConvertAll(each => each.Level);
            waiting.RemoveAll(Belongs);

            // The middle one, since a damaged element is looked at more often than its task asks.
            var firsts = visit.DistinctBy(look => look.Element).OrderBy(look => look.Flown?.Days).ToList();
            var typical = firsts[firsts.Count / 2];
            var from = typical.Flown?.Days is { } days ? typical.Date.AddDays(-(int)days) : airframe.InService;
            yield return new(task.Id, date, Climate(from, date), found)
            {
                IsDone = true,
                CoversEveryElement = elements.IsSupersetOf(task.Elements),
                IsOverrun = visit.Exists(look => look.IsOverrun),
                FlownYears = typical.Flown?.Days / Moment.DaysPerYear,
                ShareOfRepeat = typical.Flown is { } flown ? ShareOfRepeat(flown) : null,
                FollowsSerious = lastSerious.Overlaps(elements),
                Recurs = lastSerious.Overlaps(Serious(found)),
            };
            lastSerious.ExceptWith(elements);
            lastSerious.UnionWith(Serious(found));
            lastDone = date;
        }

        if (waiting.Count > 0)
        {
            var (date, found) = (waiting.Max(each => each.Date), waiting.ConvertAll(each => each.Level));
            yield return new(task.Id, date, Climate(lastDone, date), found)
            {
                FollowsSerious = lastSerious.Count > 0,
                Recurs = lastSerious.Overlaps(Serious(found)),
            };
        }
    }

    private static IEnumerable<string> Serious(List<ProgrammeLevel> findings) =>
        findings.Where(found => found.Level >= 2).Select(found => found.Element);

    private List<List<TaskLook>> Visits(IEnumerable<TaskLook> looks)
    {
        List<List<TaskLook>> visits = [];
        foreach (var look in looks.OrderBy(look => look.Date))
        {
            if (visits.Count == 0 || !IsWithinVisit(visits[^1][0].Date, look.Date))
            {
                visits.Add([]);
            }

            visits[^1].Add(look);
        }

        return visits;
    }

    private bool IsWithinVisit(DateOnly start, DateOnly day)
    {
        var days = day.DayNumber - start.DayNumber;
        var cycles = days * airframe.CyclesPerDay;
        var isNextRepeat = ShareOfRepeat(new(days, cycles, cycles * airframe.KnownHoursPerCycle)) > 0.5;
        return days <= LongestVisitDays && !isNextRepeat;
    }

    private double? ShareOfRepeat(TaskLimits flown)
    {
        var repeat = TaskLimits.RepeatOf(task);
        double?[] shares = [flown.Days / repeat.Days, flown.Cycles / repeat.Cycles, flown.Hours / repeat.Hours];
        return shares.Max();
    }

    private string Climate(DateOnly from, DateOnly to)
    {
        var first = Math.Max(from.DayNumber, airframe.InService.DayNumber);
        var last = Math.Max(to.DayNumber, first + 1);
        var severityYears = airframe.SeverityYears.At(last) - airframe.SeverityYears.At(first);
        return SiteClimate.CategoryOf(severityYears * Moment.DaysPerYear / (last - first));
    }
}
