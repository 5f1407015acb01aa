using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Domain;

/// <summary>What the method alone makes of a judgement: Timofeev, figure 4.36, and then what a crack adds.</summary>
internal sealed class MethodSchedule(ElementModel model, Judgement judgement, TailCalendar calendar)
{
    private readonly Judgement corrosion = judgement.WithoutCracks;
    private readonly Forecast forecast = calendar.Forecast;

    private ElementState State => corrosion.State;

    /// <summary>Whether it is clean, or has only craters within the manual limit from which all corrosion was removed.</summary>
    private bool IsRoutine => corrosion.HasOnlyCraters && State.Sites.All(site =>
        !Limits.Exceeds(site.Last.FoundDepthMm, site.Last.CraterDepthMm) && !model.Section.BeyondManualLimit(site.DepthMm));

    /// <param name="standIn">An approved date, which stands in for a routine one that no inspection could keep.</param>
    public Schedule Decide(Due? standIn = null)
    {
        if (judgement.Grounds)
        {
            return calendar.Undated(ElementStatus.Ground);
        }

        var schedule = judgement.Verdict == Verdict.OutOfScope
            ? calendar.Undated(ElementStatus.Review)
            : WithCrack(ForCorrosion(standIn));
        return GroundAfter() is { } end ? schedule with { GroundAfter = end } : schedule;
    }

    /// <summary>When life-limited damage has no life left. Damage that is out of scope has no more than at best.</summary>
    private LifeEnd? GroundAfter()
    {
        var (plain, crack) = judgement.AtBest is { } best ? (best.Corrosion, best.Crack) : (corrosion, judgement.Crack);
        LifeEnd? byCorrosion = plain is { Verdict: Verdict.LifeLimited, LimitCycles: { } limitCycles }
            ? new LifeEnd(forecast.EndOfLife(model.Risk!, plain.State, limitCycles), DeadlineCause.DamageLife)
            : null;
        LifeEnd? byCrack = crack is null ? null : new LifeEnd(calendar.AtCycles(crack.LimitCycles), DeadlineCause.CrackLife);
        return LifeEnd.Earlier(byCorrosion, byCrack);
    }

    private Schedule ForCorrosion(Due? standIn)
    {
        // An undefined element that is not out of scope has no damage, and so nothing to plan.
        if (calendar.RetirementDay <= State.Start.Day || !model.IsDefined)
        {
            return calendar.Undated(ElementStatus.Expired);
        }

        if (model.Intervals == IntervalRule.LeastCost && LeastCostOutlook.Of(model, corrosion, calendar) is { } outlook)
        {
            return ByLeastCost(outlook, standIn);
        }

        return IsRoutine && model.Intervals != IntervalRule.Quantile && calendar.FirstTask is { } task
            ? ByProgramme(task)
            : ByQuantile(standIn);
    }

    /// <summary>The first date of the cheapest path within the limits. Craters are safe until the safety bound.</summary>
    private Schedule ByLeastCost(LeastCostOutlook outlook, Due? standIn)
    {
        var (limit, safety, hasCraters) = (outlook.Limits.First, outlook.Limits.Safety, State.Sites.Count > 0);
        Due[] limits = [new(safety, hasCraters ? DueDriver.SiteGrowth : DueDriver.NewDamage), limit.Due];
        if (Array.FindAll(limits, IsTooSoon) is [var tooSoon, ..])
        {
            return standIn is { } approved && tooSoon.Driver != DueDriver.SiteGrowth && !IsTooSoon(approved)
                ? calendar.Dated(approved)
                : calendar.Undated(ElementStatus.Review) with { TooSoon = tooSoon.Driver };
        }

        // A task that the last look did not do may be due already, which leaves nothing to choose.
        var choice = limit.Day < outlook.StartDay + 1 ? null : outlook.Choice();
        var due = choice is { BoundBy: DateBound.Cost }
            ? new Due(forecast.At(outlook.StartDay + choice.Best.DaysAfter), DueDriver.LeastCost)
            : limit.Due;
        return calendar.Dated(due) with
        {
            SafeUntil = hasCraters && model.Risk is not null ? safety : null,
            Cost = choice is null ? null : new CostedDay(due.At.Day, outlook.StartDay, choice),
        };
    }

    /// <summary>The task sets the date, and the forecast is advice. With fatigue data, craters keep the safety bound.</summary>
    private Schedule ByProgramme(Due task)
    {
        Moment? bound = State.Sites.Count > 0 && model.Risk is not null ? SafetyBound.Of(model, State, forecast) : null;
        var due = bound is { } safe && safe.Day < task.At.Day ? new Due(safe, DueDriver.SiteGrowth) : task;
        return IsTooSoon(due)
            ? calendar.Undated(ElementStatus.Review) with { TooSoon = due.Driver }
            : calendar.Dated(due) with { SafeUntil = bound, Advice = Advice() };
    }

    private Due Advice()
    {
        var (byNewDamage, bySites) = (NewDamage(calendar.PresumedLookOn), SiteGrowth(SafeUntil()).At);
        return bySites is { } at && at.Day < byNewDamage.Day
            ? new(at, DueDriver.SiteGrowth)
            : new(byNewDamage, DueDriver.NewDamage);
    }

    private Moment? SafeUntil() => model.Risk is { } risk && corrosion.LimitCycles is { } limitCycles
        ? forecast.SafeUntil(risk, State, limitCycles)
        : null;

    private Schedule ByQuantile(Due? standIn)
    {
        var safeUntil = SafeUntil();
        var (siteGrowth, leadingSite) = SiteGrowth(safeUntil);
        var drivers = new Drivers(NewDamage(calendar.PhaseInFrom), siteGrowth, Ceiling(), leadingSite);
        var candidates = drivers.All.Select(due => IsTooSoon(due) && due.Driver != DueDriver.SiteGrowth ? standIn ?? due : due);
        var ordered = candidates.OrderBy(due => due.At.Day).ToList();
        if (ordered.FindAll(IsTooSoon) is [var tooSoon, ..])
        {
            return calendar.Undated(ElementStatus.Review) with { Drivers = drivers, TooSoon = tooSoon.Driver };
        }

        var schedule = calendar.Dated(ordered[0]) with { SafeUntil = safeUntil, Drivers = drivers };
        return corrosion.Verdict == Verdict.LifeLimited ? calendar.Until(safeUntil!.Value, schedule) : schedule;
    }

    private Schedule WithCrack(Schedule schedule)
    {
        if (judgement.Crack is not { } crack || schedule.IsUndated)
        {
            return schedule;
        }

        var repeat = new Due(calendar.AtCycles(crack.RepeatCycles), DueDriver.CrackGrowth);
        if (IsTooSoon(repeat))
        {
            return calendar.Undated(ElementStatus.Review) with { Drivers = schedule.Drivers, TooSoon = repeat.Driver };
        }

        var byCrack = calendar.Dated(repeat) with { Drivers = schedule.Drivers };
        return calendar.Until(calendar.AtCycles(crack.LimitCycles), schedule.NoBetterThan(byCrack));
    }

    /// <summary>Whether it is under a day from the look that it counts from, so that no inspection can keep it.</summary>
    private bool IsTooSoon(Due due) => due.Driver switch
    {
        DueDriver.NewDamage or DueDriver.Ceiling => due.At.Day < State.Start.Day + 1,
        DueDriver.SiteGrowth or DueDriver.CrackGrowth => due.At.Day < Math.Max(State.Start.Day, State.LastSeen.Day) + 1,
        _ => false,
    };

    private Moment NewDamage(DateOnly? phaseInFrom)
    {
        double DayFrom(ElementState state) =>
            forecast.DayNewDamageReaches(corrosion.AdmissibleMeasure ?? model.Section.MaxMeasure, state);

        return forecast.At(Math.Max(DayFrom(State), DayFrom(State.CountedFrom(phaseInFrom) ?? State)));
    }

    private Moment Ceiling() =>
        forecast.At((State.CountedFrom(calendar.PhaseInFrom) ?? State).Start.Day + (model.CeilingYears * Moment.DaysPerYear));

    private (Moment? At, string? LeadingSite) SiteGrowth(Moment? safeUntil)
    {
        if (corrosion.Verdict == Verdict.LifeLimited)
        {
            // Measuring one site again earns the others no time.
            var lookedDay = Math.Max(State.Start.Day, State.Sites.Min(site => site.Last.At.Day));
            var safeDay = safeUntil!.Value.Day;
            return (forecast.At(Math.Min(safeDay, (lookedDay + safeDay) / 2)), null);
        }

        (Moment? At, string? LeadingSite) first = (safeUntil, null);
        foreach (var (site, admissibleMeasure, _) in corrosion.Sites)
        {
            var day = forecast.DaySiteReaches(admissibleMeasure ?? model.Section.MaxMeasure, site);
            first = day > first.At?.Day ? first : (forecast.At(day), site.Id);
        }

        return first;
    }
}
