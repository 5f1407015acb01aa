namespace FleetCorrosion.Domain;

/// <summary>What the method alone makes of a judgement: Timofeev, figure 4.36, and then what a crack adds.</summary>
internal sealed class MethodSchedule(ElementModel model, Judgement judgement, TailCalendar calendar)
{
    private readonly Judgement corrosion = judgement.WithoutCracks;
    private readonly Forecast forecast = calendar.Forecast;

    private ElementState State => corrosion.State;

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

        Moment? safeUntil = model.Risk is { } risk && corrosion.LimitCycles is { } limitCycles
            ? forecast.SafeUntil(risk, State, limitCycles)
            : null;
        var (siteGrowth, leadingSite) = SiteGrowth(safeUntil);
        var drivers = new Drivers(NewDamage(), siteGrowth, Ceiling(), leadingSite);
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

    private Moment NewDamage() =>
        forecast.At(forecast.DayNewDamageReaches(corrosion.AdmissibleMeasure ?? model.Section.MaxMeasure, State));

    private Moment Ceiling() => forecast.At(State.Start.Day + (model.CeilingYears * Moment.DaysPerYear));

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
