using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Domain;

/// <summary>Sets an element's status and its dates: by the method, and then by its approvals, tasks and life limits.</summary>
internal static class Scheduler
{
    public static Schedule Plan(ElementModel model, Airframe airframe, Usage usage, Judgement judgement)
    {
        var state = judgement.State;
        var counters = state.LaterCounters.Count == 0 ? usage.Readings : [.. usage.Readings.Concat(state.LaterCounters).Order()];
        var last = counters.Count > 0 ? Counters.Later(counters[^1], state.Start) : state.Start;

        Schedule Along(Ramp cycles)
        {
            var calendar = new TailCalendar(model, airframe, usage, state, usage.Onward(cycles), last);
            var byMethod = new MethodSchedule(model, judgement, calendar).Decide();
            var approved = state.Register.Lines.IsEmpty ? byMethod : new ApprovedSchedule(model, state, calendar).Over(byMethod);

            // Approved damage says nothing of the programme's limits, or of the part's own, so they come last.
            var limited = model.PartLimits.Aggregate(
                WithinTasks(approved, calendar), (schedule, limit) => WithinPartLife(schedule, limit, state, calendar));
            return calendar.Tasks is [] ? limited : limited with { Tasks = calendar.Tasks };
        }

        var schedule = Along(CycleTrack.Through(state.Start, counters, airframe.CyclesPerDay));

        // Legs bring retirement forward too, but they are too weak a record to excuse an inspection by it.
        if (usage.FlyingDays.Count > 0
            && CycleTrack.WithLegs(state.Start, counters, airframe.CyclesPerDay, usage.FlyingDays) is { } flown)
        {
            schedule = Along(flown).NoBetterThan(schedule) with { AheadByLegs = true };
        }

        schedule = NotingTasksAlone(schedule, judgement);
        return usage.WithdrawalContradicted ? schedule with { WithdrawalContradicted = true } : schedule;
    }

    /// <summary>No date and no count of cycles is ever later than a task's, whichever rule set it.</summary>
    private static Schedule WithinTasks(Schedule schedule, TailCalendar calendar)
    {
        if (schedule.IsUndated || calendar.FirstTask is not { } task)
        {
            return schedule;
        }

        var byTask = calendar.Dated(task) with { Drivers = schedule.Drivers, Unapproved = schedule.Unapproved };
        var limited = schedule.NoBetterThan(byTask);
        return limited.Due is { } due && due.At.Cycles > task.At.Cycles
            ? limited with { Due = due with { At = due.At with { Cycles = task.At.Cycles } } }
            : limited;
    }

    /// <summary>More flying brings a task in years no nearer, unless damage sets a limit too.</summary>
    private static Schedule NotingTasksAlone(Schedule schedule, Judgement judgement)
    {
        var isByProgramme = schedule is { Advice: not null, SafeUntil: null };
        var hasOtherLimits = judgement.Crack is not null || !judgement.State.Register.Lines.IsEmpty;
        return isByProgramme && !hasOtherLimits && schedule.Due is { Driver: DueDriver.Task } due
            ? schedule with { Due = due with { TasksAlone = new(schedule.Tasks.Min(task => task.LastCycles)) } }
            : schedule;
    }

    private static Schedule WithinPartLife(Schedule schedule, PartLimit limit, ElementState state, TailCalendar calendar)
    {
        var end = calendar.AtCycles(limit.Cycles);
        foreach (var seen in limit.Seen)
        {
            end = end with { Day = Math.Min(end.Day, seen.Day + ((limit.Cycles - seen.Cycles) / calendar.CyclesPerDay)) };
        }

        var groundAfter = LifeEnd.Earlier(schedule.GroundAfter, new LifeEnd(end, DeadlineCause.PartLife));
        if (schedule.IsUndated)
        {
            return schedule with { GroundAfter = groundAfter };
        }

        var isSpent = limit.Seen.Append(state.LastSeen).Any(seen => seen.Cycles >= end.WholeCycles);
        var limited = isSpent
            ? calendar.Undated(ElementStatus.Review) with { PartLimit = limit }
            : calendar.Until(end, schedule) with { PartLimit = schedule.PartLimit ?? (calendar.Binds(end) ? limit : null) };
        return limited with { GroundAfter = groundAfter };
    }
}
