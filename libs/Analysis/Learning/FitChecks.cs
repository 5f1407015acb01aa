using FleetCorrosion.Engineering.Growth;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Analysis;

/// <summary>Puts a calibration to the test.</summary>
internal static class FitChecks
{
    private const int FewestAtBase = 5;

    public static Estimate ToContract(this Interval interval) => new(interval.Value, interval.Lower, interval.Upper);

    /// <summary>Calibrates on the earlier findings, from the starter, and counts the later ones that beat the result.</summary>
    public static BackTest? BackTest(FleetEvidence fleet, double exceedance)
    {
        var evidence = fleet.Learning;
        var findings = evidence.Where(each => each.Interval.FoundMm is not null).OrderBy(each => each.Interval.End).ToList();
        var until = findings[(int)((findings.Count - 1) * (1 - Calibration.RecentShare))].Interval.End;
        var groups = Calibration.Fit(evidence.Where(each => each.Interval.End <= until), exceedance);
        var fitted = groups.Select(group => (group.Material, group.Stage)).ToHashSet();
        var later =
            findings.FindAll(each => each.Interval.End > until && fitted.Contains((each.Place.Material, each.Interval.Stage)));
        if (later.Count == 0)
        {
            return null;
        }

        var laws = GrowthFitting.Laws(groups, []);
        var exceeded = later.GroupBy(each => (each.Place.Material, each.Place.Zone)).Sum(zone =>
        {
            var forecasts = LearnedModels.Forecasts(LearnedModels.Applicable(laws, zone.Key.Material, zone.Key.Zone), exceedance);
            return zone.Count(each => each.Interval.Beats(forecasts));
        });
        return new BackTest
        {
            FittedUntil = until,
            LaterFindings = later.Count,
            Exceeded = exceeded,
            ExceededInForce = later.Count(each => each.Interval.Beats(each.Place.InForce)),
            Rate = Intervals.OfShare(exceeded, later.Count).ToContract(),
            Passed = exceeded <= Calibration.MostByChance(later.Count, exceedance),
            UntestedLaws = Untested(fleet, until).Count(),
        };
    }

    /// <summary>The fitted laws that a back-test from some day could not fit, or had no later finding to judge by.</summary>
    public static IEnumerable<(string? Material, GrowthStage Stage)> Untested(FleetEvidence evidence, DateOnly until)
    {
        var later = evidence.Learning.Where(each => each.Interval.End > until && each.Interval.Found is not null)
            .Select(each => (each.Place.Material, each.Interval.Stage));
        var tested = Calibration.Fittable(evidence.Learning.Where(each => each.Interval.End <= until)).Intersect(later);
        return Calibration.Fittable(evidence.Learning).Except(tested).OrderBy(law => law.Material, StringComparer.Ordinal)
            .ThenBy(law => law.Stage);
    }

    /// <summary>For each base, the factor on its exposure that best fits the new damage found there.</summary>
    public static List<SeverityCheck> Severities(Catalogue catalogue, IReadOnlyList<Evidence> evidence, List<GroupLaw> groups)
    {
        var laws = groups.Where(group => group.AllKinds is not null)
            .ToLookup(group => (group.Material, group.Zone), group => group.AllKinds!.Best);
        List<SeverityCheck> checks = [];
        foreach (var place in evidence.Where(each => each is { Base: not null, Interval.Stage: GrowthStage.NewDamage })
            .GroupBy(each => each.Base!).OrderBy(place => place.Key, StringComparer.Ordinal))
        {
            var zones = (
                from zone in place.GroupBy(each => (each.Place.Material, each.Place.Zone), each => each.Interval)
                from best in laws[zone.Key]
                select (Best: best, Intervals: zone.ToList())).ToList();
            var factor = zones.Sum(zone => zone.Intervals.Count(each => each.IsTelling)) < FewestAtBase
                ? null
                : GrowthEstimate.ExposureFactor(
                    zones.ConvertAll(zone => (zone.Best, new OnsetLikelihood(zone.Intervals.ConvertAll(each => each.Sample)))))
                    .ToContract();
            var findings = place.Count(each => each.Interval.FoundMm is not null);
            checks.Add(new SeverityCheck
            {
                Base = place.Key,
                Severity = Airframes.Severity(catalogue.Bases[place.Key].Value),
                Findings = findings,
                FindingsPer100Years = 100 * findings / place.Sum(each => each.Interval.Exposure),
                Factor = factor,
                Agrees = factor is null ? null : factor.Lower <= 1 && factor.Upper >= 1,
            });
        }

        return checks;
    }
}
