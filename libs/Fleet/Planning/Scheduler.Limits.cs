namespace FleetCorrosion.Fleet;

// What a crack and the part's own life add to the schedule for corrosion. Each can only make it stricter.
internal sealed partial class Scheduler
{
    private Schedule WithCrack(Schedule schedule)
    {
        if (crack is null || judgement.Verdict == VerdictKind.OutOfScope)
        {
            return schedule;
        }

        if (crack.IsSpent)
        {
            return Undated(PlanStatus.Ground);
        }

        if (schedule.Status is PlanStatus.Review or PlanStatus.Ground or PlanStatus.Expired)
        {
            return schedule;
        }

        var (repeat, end) = (AtCycles(crack.RepeatCycles), AtCycles(crack.LimitCycles));
        if (repeat.Day < State.LastSeen.Day + 1)
        {
            return Undated(PlanStatus.Review) with { Drivers = schedule.Drivers, TooSoon = Driver.CrackGrowth };
        }

        var byCrack = Dated(new Due(repeat, Driver.CrackGrowth)) with { Drivers = schedule.Drivers };
        return Until(end, schedule.NoLaxerThan(byCrack));
    }

    /// <summary>It comes after any approval, because approved damage says nothing of these limits.</summary>
    private Schedule WithinPartLife(Schedule schedule)
    {
        foreach (var limit in model.PartLimits)
        {
            if (schedule.Status is PlanStatus.Review or PlanStatus.Ground or PlanStatus.Expired)
            {
                break;
            }

            var end = AtCycles(limit.Cycles);
            foreach (var seen in limit.Seen)
            {
                end = end with { Day = Math.Min(end.Day, seen.Day + ((limit.Cycles - seen.Cycles) / cyclesPerDay)) };
            }

            schedule = limit.Seen.Append(State.LastSeen).Any(seen => seen.Cycles >= end.WholeCycles)
                ? Undated(PlanStatus.Review) with { PartLimit = limit }
                : Until(end, schedule) with { PartLimit = schedule.PartLimit ?? (Binds(end, marginDays: 0) ? limit : null) };
        }

        return schedule;
    }

    private Moment AtCycles(double cycles) => new(forecast.DayAtCycles(cycles), cycles);

    private Schedule Until(Moment end, Schedule schedule) => schedule with
    {
        Status = Binds(end, marginDays: 0) ? PlanStatus.Repair : schedule.Status,
        SafeUntil = schedule.SafeUntil is { } safe
            ? new Moment(Math.Min(safe.Day, end.Day), Math.Min(safe.Cycles, end.Cycles))
            : end,
    };
}
