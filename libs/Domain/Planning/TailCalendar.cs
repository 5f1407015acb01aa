using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Domain;

/// <summary>One forecast of a tail's flying, with its retirement and its tasks. It turns a moment into a schedule.</summary>
internal sealed class TailCalendar
{
    private readonly double withdrawnDay;
    private readonly Counters lastCounter;
    private readonly int lastLegDay;

    public TailCalendar(
        ElementModel model, Airframe airframe, Usage usage, ElementState state, Ramp cycles, Counters lastCounter)
    {
        Forecast = new Forecast(model, airframe, cycles);
        (CyclesPerDay, this.lastCounter) = (airframe.CyclesPerDay, lastCounter);
        lastLegDay = usage.FlyingDays.Count > 0 ? usage.FlyingDays[^1].Day : 0;
        withdrawnDay = usage.WithdrawnOn?.DayNumber ?? double.PositiveInfinity;
        RetirementDay = Math.Min(
            Math.Min(Forecast.DayAtCycles(airframe.AssignedLifeCycles), airframe.ServiceLifeEndDay), withdrawnDay);
        Tasks = model.Tasks is [] ? [] : [.. model.Tasks.Select(new TaskSchedule(model, airframe, usage, state, Forecast).Of)];
        DateOnly?[] phaseIns = [model.PhaseInFrom, airframe.PhaseInFrom];
        PhaseInFrom = phaseIns.Max();
        ShortestRepeatDays = model.Tasks is [] ? null : TaskCredits.ShortestRepeatDays(model, airframe);
    }

    public IReadOnlyList<TaskStanding> Tasks { get; }

    /// <summary>The task that is due first. Its cycles are the fewest that any task allows.</summary>
    public Due? FirstTask => Tasks.Where(task => task.Due is not null).MinBy(task => task.Due!.Value.Day) is { Due: { } at } first
        ? new Due(at with { Cycles = Tasks.Min(task => task.Due?.Cycles)!.Value }, DueDriver.Task, first.Task.Id)
        : null;

    /// <summary>The day from which an element that was never inspected has one interval.</summary>
    public DateOnly? PhaseInFrom { get; }

    /// <summary>
    /// That day, or a task on an earlier operator's records, which was a look though nothing says what it found.
    /// </summary>
    public DateOnly? PresumedLookOn => Tasks.Select(task => task.LastDone).Append(PhaseInFrom).Max();

    /// <summary>At the planned flying. Null if no task repeats.</summary>
    public double? ShortestRepeatDays { get; }

    public Forecast Forecast { get; }

    public double CyclesPerDay { get; }

    /// <summary>The assigned life, the service life or the withdrawal, whichever comes first.</summary>
    public double RetirementDay { get; }

    public Moment AtCycles(double cycles) => new(Forecast.DayAtCycles(cycles), cycles);

    public Schedule Undated(ElementStatus status) => new(status, this);

    public Schedule Dated(Due due)
    {
        var binds = Binds(due.At, marginDays: 1);
        return new Schedule(binds ? ElementStatus.Inspect : ElementStatus.RunOut, this)
        {
            Due = due.At.Day < withdrawnDay ? due : null,
            RetiresFirst = !binds,
            FlownPastRetirement = binds && due.At.Day >= RetirementDay - 1,
        };
    }

    /// <summary>A schedule whose part must be repaired by a moment, unless the tail retires first.</summary>
    public Schedule Until(Moment end, Schedule schedule) => schedule with
    {
        Status = Binds(end) ? ElementStatus.Repair : schedule.Status,
        SafeUntil = schedule.SafeUntil is { } safe
            ? new Moment(Math.Min(safe.Day, end.Day), Math.Min(safe.Cycles, end.Cycles))
            : end,
    };

    /// <summary>Whether a limit comes before retirement, or the tail has been seen to fly past it all the same.</summary>
    public bool Binds(Moment limit, int marginDays = 0)
    {
        var wasFlownPast = lastCounter.Cycles > Math.Ceiling(limit.Cycles) || lastLegDay > limit.Day + 1;
        return limit.Day < RetirementDay - marginDays || (limit.Day < withdrawnDay && wasFlownPast);
    }
}
