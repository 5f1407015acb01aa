using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Domain;

/// <summary>Gives the verdict on an element's open sites at today's sizes.</summary>
internal static class Judge
{
    public static Judgement Assess(ElementModel model, ElementState state)
    {
        var crack = CrackJudge.Life(model, state);
        var judgement = crack is not null && CrackJudge.IsInScope(model, state)
            ? WithCrack(model, state, crack)
            : AsCorrosion(model, state);
        return judgement.Verdict == Verdict.OutOfScope
            ? judgement with { AtBest = new BestCase(AsPlainCorrosion(model, state), crack) }
            : judgement;
    }

    private static Judgement WithCrack(ElementModel model, ElementState state, CrackJudgement crack)
    {
        var rest = AsCorrosion(model, state with { Sites = CrackJudge.Corrosion(state) });
        var sites = state.Sites.Select(site => site.Kind.IsCrackLike()
            ? new JudgedSite(site, null, ScopeBreach.None)
            : rest.Sites.First(judged => judged.Site.Id == site.Id));
        return rest with
        {
            Verdict = Rankings.Worse(rest.Verdict, crack.IsSpent ? Verdict.Inadmissible : Verdict.LifeLimited),
            State = state,
            Sites = [.. sites],
            LimitCycles = rest.Verdict == Verdict.OutOfScope
                ? null
                : Math.Min((long)crack.LimitCycles, rest.LimitCycles ?? long.MaxValue),
            Crack = crack,
            Corrosion = rest,
        };
    }

    private static Judgement AsCorrosion(ElementModel model, ElementState state)
    {
        var sites = new JudgedSite[state.Sites.Count];
        var (breaches, summedMeasure) = (ScopeBreach.None, 0.0);
        for (var index = 0; index < sites.Length; index++)
        {
            var site = state.Sites[index];
            sites[index] = new JudgedSite(site, model.AdmissibleMeasure(site.OnsetCycles), Breach(model, site));
            breaches |= sites[index].Breach;
            summedMeasure += site.Measure ?? 0;
        }

        var judgement = new Judgement(Verdict.Clean, state, sites)
        {
            AdmissibleMeasure = model.AdmissibleMeasure(state.UnseenOnsetCycles),
            SectionExceeded = Limits.Exceeds(summedMeasure, model.Section.StaticMeasureLimit),
        };
        if (sites.Length == 0)
        {
            return judgement;
        }

        var isInScope = breaches == ScopeBreach.None && !judgement.SectionExceeded;
        return isInScope ? ByFatigue(model, judgement) : judgement with { Verdict = Verdict.OutOfScope };
    }

    /// <summary>The sized sites as if they were in scope, each measure capped at the largest tested.</summary>
    private static Judgement? AsPlainCorrosion(ElementModel model, ElementState state)
    {
        // A crack's readings may be later, or slower, than those of the corrosion in which it lies.
        Site Plain(Site site)
        {
            var lost = site.LostMetal ?? site;
            return site with
            {
                Measure = Math.Min(site.Measure!.Value, model.Section.LargestTestedMeasure),
                OnsetCycles = Math.Min(site.OnsetCycles, lost.OnsetCycles),
                ClockExposure = Math.Min(site.ClockExposure, lost.ClockExposure),
                Pace = Math.Max(site.Pace, lost.Pace),
            };
        }

        List<Site> sized = [.. state.Sites.Where(site => site.Measure is not null).Select(Plain)];
        return sized.Count == 0 ? null : ByFatigue(model, new Judgement(Verdict.Clean, state with { Sites = sized }, []));
    }

    /// <summary>Conditions 1 and 2. With no fatigue data, damage that is in scope is admissible.</summary>
    private static Judgement ByFatigue(ElementModel model, Judgement judgement)
    {
        if (model.Risk is not { } risk)
        {
            return judgement with { Verdict = Verdict.Admissible };
        }

        var state = judgement.State;
        Notch[] notches = [.. state.Sites.Select(site => new Notch(site.Growing.Measure, model.Load(site.OnsetCycles)))];

        // Any damage puts the limit strictly below the sound life, even where the difference is lost in rounding.
        var limitCycles = (long)(model.Flights(risk.Limit(notches)) * (1 - 1e-14));
        var verdict = risk.CostsNoLife(notches) ? Verdict.Admissible
            : limitCycles > state.CyclesFlown ? Verdict.LifeLimited
            : Verdict.Inadmissible;
        return judgement with { Verdict = verdict, LimitCycles = limitCycles, Notches = notches };
    }

    private static ScopeBreach Breach(ElementModel model, Site site) => !model.IsDefined
        ? ScopeBreach.UndefinedElement
        : When(!site.Kind.IsPlainCorrosion(), ScopeBreach.Kind)
            | When(site.Position == DamagePosition.HoleEdge && !model.StressIsLocal, ScopeBreach.HoleEdge)
            | When(site.UnsizedOn is not null, ScopeBreach.Unsized)
            | When(Limits.Exceeds(site.DepthMm, model.Section.DepthLimitMm), ScopeBreach.TooDeep)
            | When(Limits.Exceeds(site.Measure, model.Section.MaxMeasure), ScopeBreach.TooLarge);

    private static ScopeBreach When(bool condition, ScopeBreach breach) => condition ? breach : ScopeBreach.None;
}
