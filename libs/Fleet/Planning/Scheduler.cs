using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Fleet;

/// <summary>Sets an element's status and its next inspection: Timofeev, figure 4.36.</summary>
internal sealed partial class Scheduler
{
    private readonly ElementModel _model;
    private readonly Judgement _judgement;
    private readonly CrackJudgement? _crack;
    private readonly double _cyclesPerDay;
    private readonly Forecast _forecast;
    private readonly double _retirementDay;
    private readonly double _withdrawnDay;
    private readonly Counters _lastCounter;
    private readonly int _lastLegDay;

    private Scheduler(ElementModel model, Airframe airframe, Usage usage, Judgement judgement, Ramp cycles, Counters lastCounter)
    {
        (_model, _judgement, _lastCounter) = (model, judgement.WithoutCracks, lastCounter);
        (_crack, _cyclesPerDay) = (judgement.Crack, airframe.CyclesPerDay);
        _forecast = new Forecast(model, airframe, cycles);
        _withdrawnDay = usage.WithdrawnOn?.DayNumber ?? double.PositiveInfinity;
        _lastLegDay = usage.FlyingDays.Count > 0 ? usage.FlyingDays[^1].Day : 0;
        _retirementDay = Math.Min(
            Math.Min(_forecast.DayAtCycles(airframe.AssignedLifeCycles), airframe.ServiceLifeEndDay), _withdrawnDay);
    }

    private ElementState State => _judgement.State;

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
        return WithinPartLife(State.Approval is { IsVoid: false } approval ? ByApproval(approval.Terms, schedule) : schedule);
    }

    private Schedule ByMethod()
    {
        if (_judgement.Verdict is VerdictKind.OutOfScope or VerdictKind.Inadmissible)
        {
            return Undated(_judgement.Verdict == VerdictKind.OutOfScope ? PlanStatus.Review : PlanStatus.Ground);
        }

        // An undefined element that is not out of scope has no damage, and so nothing to plan.
        if (_retirementDay <= State.Start.Day || !_model.IsDefined)
        {
            return Undated(PlanStatus.Expired);
        }

        Moment? safeUntil = _model.Risk is { } risk && _judgement.LimitCycles is { } limitCycles
            ? _forecast.SafeUntil(risk, State, limitCycles)
            : null;
        var (siteGrowth, leadingSite) = SiteGrowth(safeUntil);
        var drivers = new Drivers(
            _forecast.At(_forecast.DayNewDamageReaches(_judgement.AdmissibleMeasure ?? _model.Section.MaxMeasure, State)),
            siteGrowth,
            _forecast.At(State.Start.Day + (_model.CeilingYears * Moment.DaysPerYear)),
            leadingSite);

        var due = drivers.Earliest;
        Driver? tooSoon = due.At.Day < State.Start.Day + 1 ? due.Driver
            : siteGrowth?.Day < State.LastSeen.Day + 1 ? Driver.SiteGrowth
            : null;
        if (tooSoon is not null)
        {
            return Undated(PlanStatus.Review) with { Drivers = drivers, TooSoon = tooSoon };
        }

        var schedule = Dated(due);
        var needsRepair = _judgement.Verdict == VerdictKind.LifeLimited && Binds(safeUntil!.Value, marginDays: 0);
        var status = needsRepair ? PlanStatus.Repair : schedule.Status;
        return schedule with { Status = status, SafeUntil = safeUntil, Drivers = drivers };
    }

    private (Moment? At, string? LeadingSite) SiteGrowth(Moment? safeUntil)
    {
        if (_judgement.Verdict == VerdictKind.LifeLimited)
        {
            var safeDay = safeUntil!.Value.Day;
            return (_forecast.At(Math.Min(safeDay, (State.LastSeen.Day + safeDay) / 2)), null);
        }

        (Moment? At, string? LeadingSite) first = (safeUntil, null);
        foreach (var (site, admissibleMeasure, _) in _judgement.Sites)
        {
            var day = _forecast.DaySiteReaches(admissibleMeasure ?? _model.Section.MaxMeasure, site);
            first = day > first.At?.Day ? first : (_forecast.At(day), site.Id);
        }

        return first;
    }

    /// <summary>The approved interval restarts at each later inspection. It lifts a bar, but relaxes no plain date.</summary>
    private Schedule ByApproval(Approval approval, Schedule unapproved)
    {
        var from = Counters.Later(approval.At, State.Start);
        var end = _forecast.At(from.Day + (double)approval.IntervalDays);
        if ((double)from.Cycles + approval.IntervalCycles is { } lastCycle && lastCycle < end.Cycles)
        {
            end = new Moment(_forecast.DayAtCycles(lastCycle), lastCycle);
        }

        var approved = Dated(new Due(end, Driver.Approval));
        return unapproved.Status switch
        {
            PlanStatus.Expired => unapproved,
            PlanStatus.Inspect or PlanStatus.RunOut => unapproved.NoLaxerThan(approved),
            _ => (_retirementDay <= from.Day ? Undated(PlanStatus.Expired) : approved) with { Unapproved = unapproved },
        };
    }

    private Schedule Undated(PlanStatus status) => new(status, _forecast, _retirementDay);

    private Schedule Dated(Due due)
    {
        var binds = Binds(due.At, marginDays: 1);
        return new Schedule(binds ? PlanStatus.Inspect : PlanStatus.RunOut, _forecast, _retirementDay)
        {
            Due = due.At.Day < _withdrawnDay ? due : null,
            RetiresFirst = !binds,
            FlownPastRetirement = binds && due.At.Day >= _retirementDay - 1,
        };
    }

    /// <summary>Whether a limit comes before retirement, or the tail has been seen to fly past it all the same.</summary>
    private bool Binds(Moment limit, int marginDays) =>
        limit.Day < _retirementDay - marginDays
        || (limit.Day < _withdrawnDay && (_lastCounter.Cycles > Math.Ceiling(limit.Cycles) || _lastLegDay > limit.Day + 1));
}
