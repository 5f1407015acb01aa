using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Fleet;

/// <summary>Sets an element's status and its next inspection: Timofeev, figure 4.36.</summary>
internal sealed partial class Scheduler
{
    private readonly ElementModel model;
    private readonly Judgement judgement;
    private readonly CrackJudgement? crack;
    private readonly double cyclesPerDay;
    private readonly Forecast forecast;
    private readonly double retirementDay;
    private readonly double withdrawnDay;
    private readonly bool withdrawalContradicted;
    private readonly Counters lastCounter;
    private readonly int lastLegDay;

    private Scheduler(ElementModel model, Airframe airframe, Usage usage, Judgement judgement, Ramp cycles, Counters lastCounter)
    {
        (this.model, this.judgement, this.lastCounter) = (model, judgement.WithoutCracks, lastCounter);
        (crack, cyclesPerDay) = (judgement.Crack, airframe.CyclesPerDay);
        forecast = new Forecast(model, airframe, cycles);
        lastLegDay = usage.FlyingDays.Count > 0 ? usage.FlyingDays[^1].Day : 0;

        // Only the latest records decide this, so a reader that skips the flying before the last inspection agrees.
        var recordedDay = usage.WithdrawnOn?.DayNumber ?? double.PositiveInfinity;
        withdrawalContradicted = Math.Max(lastCounter.Day, lastLegDay) > recordedDay;
        withdrawnDay = withdrawalContradicted ? double.PositiveInfinity : recordedDay;
        retirementDay = Math.Min(
            Math.Min(forecast.DayAtCycles(airframe.AssignedLifeCycles), airframe.ServiceLifeEndDay), withdrawnDay);
    }

    private ElementState State => judgement.State;

    public static Schedule Plan(ElementModel model, Airframe airframe, Usage usage, Judgement judgement)
    {
        var state = judgement.State;
        var counters = state.LaterCounters.Count == 0 ? usage.Readings : [.. usage.Readings.Concat(state.LaterCounters).Order()];
        var last = counters.Count > 0 ? Counters.Later(counters[^1], state.Start) : state.Start;
        Schedule Along(Ramp cycles) => new Scheduler(model, airframe, usage, judgement, usage.Onward(cycles), last).Decide();

        var schedule = Along(CycleTrack.Through(state.Start, counters, airframe.CyclesPerDay));

        // Legs bring retirement forward too, but they are too weak a record to excuse an inspection by it.
        return usage.FlyingDays.Count > 0
            && CycleTrack.WithLegs(state.Start, counters, airframe.CyclesPerDay, usage.FlyingDays) is { } flown
            ? Along(flown).NoLaxerThan(schedule) with { AheadByLegs = true }
            : schedule;
    }

    private Schedule Decide()
    {
        var schedule = WithCrack(ByMethod());
        schedule = WithinPartLife(State.Approval is { IsVoid: false } approval ? ByApproval(approval.Terms, schedule) : schedule);
        return withdrawalContradicted ? schedule with { WithdrawalContradicted = true } : schedule;
    }

    private Schedule ByMethod()
    {
        if (judgement.Verdict is VerdictKind.OutOfScope or VerdictKind.Inadmissible)
        {
            return Undated(judgement.Verdict == VerdictKind.OutOfScope ? PlanStatus.Review : PlanStatus.Ground);
        }

        // An undefined element that is not out of scope has no damage, and so nothing to plan.
        if (retirementDay <= State.Start.Day || !model.IsDefined)
        {
            return Undated(PlanStatus.Expired);
        }

        Moment? safeUntil = model.Risk is { } risk && judgement.LimitCycles is { } limitCycles
            ? forecast.SafeUntil(risk, State, limitCycles)
            : null;
        var (siteGrowth, leadingSite) = SiteGrowth(safeUntil);
        var drivers = new Drivers(NewDamage(), siteGrowth, Ceiling(), leadingSite);

        var due = drivers.Earliest;
        Driver? tooSoon = due.At.Day < State.Start.Day + 1 ? due.Driver
            : siteGrowth?.Day < State.LastSeen.Day + 1 ? Driver.SiteGrowth
            : null;
        if (tooSoon is not null)
        {
            return Undated(PlanStatus.Review) with { Drivers = drivers, TooSoon = tooSoon };
        }

        var schedule = Dated(due);
        var needsRepair = judgement.Verdict == VerdictKind.LifeLimited && Binds(safeUntil!.Value, marginDays: 0);
        var status = needsRepair ? PlanStatus.Repair : schedule.Status;
        return schedule with { Status = status, SafeUntil = safeUntil, Drivers = drivers };
    }

    private Moment NewDamage() =>
        forecast.At(forecast.DayNewDamageReaches(judgement.AdmissibleMeasure ?? model.Section.MaxMeasure, State));

    private Moment Ceiling() => forecast.At(State.Start.Day + (model.CeilingYears * Moment.DaysPerYear));

    private (Moment? At, string? LeadingSite) SiteGrowth(Moment? safeUntil)
    {
        if (judgement.Verdict == VerdictKind.LifeLimited)
        {
            // Measuring one site again earns the others no time.
            var lookedDay = Math.Max(State.Start.Day, State.Sites.Min(site => site.Last.At.Day));
            var safeDay = safeUntil!.Value.Day;
            return (forecast.At(Math.Min(safeDay, (lookedDay + safeDay) / 2)), null);
        }

        (Moment? At, string? LeadingSite) first = (safeUntil, null);
        foreach (var (site, admissibleMeasure, _) in judgement.Sites)
        {
            var day = forecast.DaySiteReaches(admissibleMeasure ?? model.Section.MaxMeasure, site);
            first = day > first.At?.Day ? first : (forecast.At(day), site.Id);
        }

        return first;
    }

    /// <summary>The approved interval restarts at each later inspection. It lifts a bar, but relaxes no plain date.</summary>
    private Schedule ByApproval(Approval approval, Schedule unapproved)
    {
        var from = Counters.Later(approval.At, State.Start);
        var end = forecast.At(from.Day + (double)approval.IntervalDays);
        if ((double)from.Cycles + approval.IntervalCycles is { } lastCycle && lastCycle < end.Cycles)
        {
            end = new Moment(forecast.DayAtCycles(lastCycle), lastCycle);
        }

        var approved = new Due(end, Driver.Approval);
        return unapproved.Status switch
        {
            PlanStatus.Expired => unapproved,
            PlanStatus.Inspect or PlanStatus.RunOut => unapproved.NoLaxerThan(Dated(approved)),
            _ => (retirementDay <= from.Day ? Undated(PlanStatus.Expired) : Dated(OrRoutine(approved))) with
            {
                Unapproved = unapproved,
            },
        };
    }

    /// <summary>An approval covers its sites, not the rest of the element, unless no inspection could protect that.</summary>
    private Due OrRoutine(Due approved)
    {
        Due[] routine = model.IsDefined ? [new(NewDamage(), Driver.NewDamage), new(Ceiling(), Driver.Ceiling)] : [];
        return routine.Where(due => due.At.Day >= State.Start.Day + 1).Append(approved).MinBy(due => due.At.Day);
    }

    private Schedule Undated(PlanStatus status) => new(status, forecast, retirementDay);

    private Schedule Dated(Due due)
    {
        var binds = Binds(due.At, marginDays: 1);
        return new Schedule(binds ? PlanStatus.Inspect : PlanStatus.RunOut, forecast, retirementDay)
        {
            Due = due.At.Day < withdrawnDay ? due : null,
            RetiresFirst = !binds,
            FlownPastRetirement = binds && due.At.Day >= retirementDay - 1,
        };
    }

    /// <summary>Whether a limit comes before retirement, or the tail has been seen to fly past it all the same.</summary>
    private bool Binds(Moment limit, int marginDays) =>
        limit.Day < retirementDay - marginDays
        || (limit.Day < withdrawnDay && (lastCounter.Cycles > Math.Ceiling(limit.Cycles) || lastLegDay > limit.Day + 1));
}
