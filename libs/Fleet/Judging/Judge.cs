using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Fleet;

/// <summary>Gives the verdict on an element's open sites at today's sizes.</summary>
internal static class Judge
{
    public static Judgement Assess(ElementModel model, ElementState state)
    {
        if (CrackJudge.Assess(model, state) is { } cracked)
        {
            return cracked;
        }

        var sites = new JudgedSite[state.Sites.Count];
        var (breaches, summedMeasure) = (ScopeBreach.None, 0.0);
        for (var index = 0; index < sites.Length; index++)
        {
            var site = state.Sites[index];
            sites[index] = new JudgedSite(site, model.AdmissibleMeasure(site.OnsetCycles), Breach(model, site));
            breaches |= sites[index].Breach;
            summedMeasure += site.Measure ?? 0;
        }

        var sectionExceeded = Limits.Exceeds(summedMeasure, model.Section.StaticMeasureLimit);
        var verdict = sites.Length == 0 ? VerdictKind.Clean
            : breaches != ScopeBreach.None || sectionExceeded ? VerdictKind.OutOfScope
            : VerdictKind.Admissible;

        Notch[] notches = [];
        long? limitCycles = null;
        if (verdict == VerdictKind.Admissible && model.Risk is { } risk)
        {
            notches = Array.ConvertAll(sites, site => new Notch(site.Site.Growing.Measure, model.Load(site.Site.OnsetCycles)));

            // Any damage puts the limit strictly below the sound life, even where the difference is lost in rounding.
            limitCycles = (long)(model.Flights(risk.Limit(notches)) * (1 - 1e-14));
            verdict = risk.CostsNoLife(notches) ? VerdictKind.Admissible
                : limitCycles > Math.Max(state.Start.Cycles, state.LastSeen.Cycles) ? VerdictKind.LifeLimited
                : VerdictKind.Inadmissible;
        }

        return new Judgement(verdict, state, sites)
        {
            AdmissibleMeasure = model.AdmissibleMeasure(state.Unseen?.OnsetCycles ?? state.Start.Cycles),
            LimitCycles = limitCycles,
            SectionExceeded = sectionExceeded,
            Notches = notches,
        };
    }

    private static ScopeBreach Breach(ElementModel model, Site site) => !model.IsDefined
        ? ScopeBreach.UndefinedElement
        : When(site.Kind >= DamageKind.Unspecified, ScopeBreach.Kind)
            | When(site.AtHoleEdge && !model.StressIsLocal, ScopeBreach.HoleEdge)
            | When(site.UnsizedOn is not null, ScopeBreach.Unsized)
            | When(Limits.Exceeds(site.DepthMm, model.Section.DepthLimitMm), ScopeBreach.TooDeep)
            | When(Limits.Exceeds(site.Measure, model.Section.MaxMeasure), ScopeBreach.TooLarge);

    private static ScopeBreach When(bool condition, ScopeBreach breach) => condition ? breach : ScopeBreach.None;
}
