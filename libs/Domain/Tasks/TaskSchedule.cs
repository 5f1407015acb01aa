namespace FleetCorrosion.Domain;

/// <summary>What is recorded for a whole tail that bears on its tasks.</summary>
/// <param name="Records">When tasks were done, by earlier operators' records.</param>
/// <param name="Extensions">One-off extensions.</param>
/// <param name="Hours">The counters that state flight hours.</param>
internal sealed record TailTasks(
    IReadOnlyList<TaskRecord> Records, IReadOnlyList<TaskExtension> Extensions, IReadOnlyList<StatedCounters> Hours)
{
    public static TailTasks None { get; } = new([], [], []);

    /// <summary>The hours that each day's legs state, in date order.</summary>
    public IReadOnlyList<(DateOnly Date, double Hours)> LegHours { get; init; } = [];
}

/// <summary>Where a task stands on an element.</summary>
/// <param name="Task">The task.</param>
/// <param name="LastDone">Null if it never was.</param>
/// <param name="Due">Null once a task with no repeat is done.</param>
internal sealed record TaskStanding(TaskDefinition Task, DateOnly? LastDone, Moment? Due)
{
    public double? DueCycles { get; init; }

    public double? DueHours { get; init; }

    /// <summary>The last total of cycles, with a limit in hours allowed for. Null if it goes by the calendar.</summary>
    public double? LastCycles { get; init; }

    /// <summary>Whether it has a limit in hours, on a tail whose hours nothing gives.</summary>
    public bool AssumesHours { get; init; }

    public TaskExtension? Extension { get; init; }

    /// <summary>Further extensions since it was last done, which do not count.</summary>
    public IReadOnlyList<TaskExtension> SurplusExtensions { get; init; } = [];

    /// <summary>Whether a phase-in day puts off its first date.</summary>
    public bool IsPhasedIn { get; init; }

    public IReadOnlyList<TaskOverrun> Overruns { get; init; } = [];
}

/// <summary>When each of an element's approved tasks is due.</summary>
internal sealed class TaskSchedule(ElementModel model, Airframe airframe, Usage usage, ElementState state, Forecast forecast)
{
    private readonly TaskClock clock = new(airframe, usage, state, forecast);

    public TaskStanding Of(TaskDefinition task)
    {
        var threshold = new TaskLimits(airframe.InService.DayNumber, 0, 0).Plus(TaskLimits.ThresholdOf(task));
        var limits = PhasedIn(threshold, task, onTailSince: airframe.InService);
        var isPhasedIn = limits != threshold;
        DateOnly? lastDone = null;
        List<TaskOverrun> overruns = [];
        foreach (var (date, at, isOwn) in TimesDone(task))
        {
            // An earlier operator's record says when the task was last done, and nothing of the times before.
            if (isOwn && Overrun(task, WithPart(limits, task, lastDone, date), lastDone, date, at) is { } overrun)
            {
                overruns.Add(overrun);
            }

            (limits, lastDone) = (at.Plus(TaskLimits.RepeatOf(task)), date);
        }

        limits = WithPart(limits, task, lastDone, DateOnly.MaxValue);
        var extensions = ExtensionsOf(task, lastDone, DateOnly.MaxValue);
        var next = Extended(limits, extensions.FirstOrDefault());
        return new(task, lastDone, clock.FirstOf(next))
        {
            DueCycles = next.Cycles,
            LastCycles = clock.LastCycles(next),
            DueHours = clock.AssumesHours && lastDone is not null ? null : next.Hours,
            AssumesHours = clock.AssumesHours && next.Hours is not null,
            Extension = next == limits ? null : extensions[0],
            SurplusExtensions = [.. extensions.Skip(1)],
            IsPhasedIn = isPhasedIn && lastDone is null,
            Overruns = overruns,
        };
    }

    // An extension moves only the limits that it states, and none of them forward.
    private static TaskLimits Extended(TaskLimits limits, TaskExtension? extension)
    {
        static double? Later(double? limit, double? until) => until > limit ? until : limit;

        return new(
            Later(limits.Days, extension?.UntilDate?.DayNumber),
            Later(limits.Cycles, extension?.UntilCycles),
            Later(limits.Hours, extension?.UntilHours));
    }

    private TaskOverrun? Overrun(TaskDefinition task, TaskLimits due, DateOnly? lastDone, DateOnly date, TaskLimits at)
    {
        static double? Over(double? done, double? limit) => done - limit is >= 1 and var over ? over : null;

        // An extension that was granted after the limit had passed does not undo the overrun.
        var extension = ExtensionsOf(task, lastDone, date).FirstOrDefault();
        var limits = Extended(due, extension?.Date > clock.FirstOf(due)?.Date ? null : extension);
        var overrun = new TaskOverrun
        {
            DoneOn = date,

            // Due dates are rounded down. Rounding up here keeps a task that is done on its anniversary in time.
            Days = (int?)Over(at.Days, limits.Days is { } day ? Math.Ceiling(day) : null),
            Cycles = (long?)Over(at.Cycles, limits.Cycles),
            Hours = !clock.AssumesHours && Over(at.Hours, limits.Hours) is { } hours ? Math.Round(hours, 1) : null,
        };
        return overrun is { Days: null, Cycles: null, Hours: null } ? null : overrun;
    }

    /// <summary>A part that is fitted between two times that a task is done has a threshold of its own, by its own age.</summary>
    private TaskLimits WithPart(TaskLimits limits, TaskDefinition task, DateOnly? lastDone, DateOnly nextDone)
    {
        // What is done on the day of a fitting was done on the old part.
        if (state.PartFitted is not { } fitted || fitted.Date < lastDone || fitted.Date >= nextDone)
        {
            return limits;
        }

        var atFitting = clock.At(fitted.Day, fitted.Cycles);
        var hoursOnPart = (fitted.Cycles - state.PartOrigin.Cycles) * airframe.HoursPerCycle;
        var whenNew = new TaskLimits(state.PartOrigin.Day, state.PartOrigin.Cycles, atFitting.Hours - hoursOnPart);
        var threshold = whenNew.Plus(TaskLimits.ThresholdOf(task)).NotBefore(atFitting);
        return limits.FirstWith(PhasedIn(threshold, task, onTailSince: fitted.Date));
    }

    /// <summary>What was on the tail, and past its threshold, by the phase-in day has one repeat from that day.</summary>
    private TaskLimits PhasedIn(TaskLimits threshold, TaskDefinition task, DateOnly onTailSince)
    {
        DateOnly?[] phaseIns = [task.PhaseInFrom, model.PhaseInFrom, airframe.PhaseInFrom];
        if (phaseIns.Max() is not { } from || from < onTailSince || !(clock.FirstOf(threshold)?.Date <= from))
        {
            return threshold;
        }

        var repeat = TaskLimits.RepeatOf(task);
        return clock.At(from.DayNumber).Plus(repeat == default ? new(Days: 0, null, null) : repeat);
    }

    private IEnumerable<(DateOnly Date, TaskLimits At, bool IsOwn)> TimesDone(TaskDefinition task)
    {
        var own = from done in state.Inspections
                  where TaskCredits.Of(done, model, airframe).Contains(task)
                  select (done.At.Date, At: clock.At(done.At.Day, done.FewestCycles, done.Hours), IsOwn: true);

        // A record with no cycles, on a task that has since gained a limit in them, earns none.
        var recorded = from done in usage.Tasks.Records
                       where done.Task == task.Id
                       let at = clock.At(done.Date.DayNumber, done.FlightCycles ?? 0, done.FlightHours)
                       select (done.Date, At: at, IsOwn: false);
        return own.Concat(recorded).DistinctBy(done => done.Date).OrderBy(done => done.Date);
    }

    /// <summary>Those granted between two times that the task was done, in date order. Only the first counts.</summary>
    private List<TaskExtension> ExtensionsOf(TaskDefinition task, DateOnly? after, DateOnly until) =>
    [
        .. usage.Tasks.Extensions
            .Where(extension => extension.Task == task.Id && !(extension.Date <= after) && extension.Date <= until)
            .OrderBy(extension => extension.Date),
    ];
}
