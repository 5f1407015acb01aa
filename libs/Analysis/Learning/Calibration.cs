using FleetCorrosion.Engineering.Growth;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Analysis;

/// <summary>Fits one likelihood down the tree starter, material, kind, zone. Each parent is its children's prior.</summary>
internal static class Calibration
{
    /// <summary>The telling findings that a material needs before one of its two laws leaves the starter.</summary>
    public const int FewestFindings = 20;

    /// <summary>The share of the findings that counts as recent.</summary>
    public const double RecentShare = 0.3;

    /// <summary>The laws by material, stage, kind and zone. Evidence in the same order gives the same laws.</summary>
    public static List<GroupLaw> Fit(IEnumerable<Evidence> evidence, double exceedance) =>
    [
        .. evidence.GroupBy(each => each.Place.Material).OrderBy(material => material.Key, StringComparer.Ordinal)
            .SelectMany(material => Fit(material.Key, [.. material], exceedance)),
    ];

    /// <summary>The most of so many findings that would beat a true curve at least one time in twenty.</summary>
    public static int MostByChance(int findings, double exceedance) =>
        Enumerable.Range(1, findings).TakeWhile(count => Intervals.AtLeast(count, findings, exceedance) >= 0.05).Count();

    /// <summary>How many of n findings may lie above a curve. With k above it, the next beats it k + 1 times in n + 1.</summary>
    public static int MostAbove(int findings, double exceedance) => Math.Max(0, (int)(((findings + 1) * exceedance) + 1e-9) - 1);

    /// <summary>The laws that have enough telling findings to be fitted.</summary>
    public static IEnumerable<(string? Material, GrowthStage Stage)> Fittable(IEnumerable<Evidence> evidence) => evidence
        .Where(each => each.Interval.IsTelling).CountBy(each => (each.Place.Material, each.Interval.Stage))
        .Where(law => law.Value >= FewestFindings).Select(law => law.Key);

    private static List<GroupLaw> Fit(string? material, List<Evidence> evidence, double exceedance)
    {
        var stages = Fittable(evidence).Select(law => law.Stage).ToHashSet();
        if (stages.Count == 0)
        {
            return [];
        }

        var root = FittedGroup.Of(evidence);
        List<GroupLaw> LawsOf(GrowthStage stage) =>
            stages.Contains(stage) ? new QuantileCurves(root, stage, exceedance).Laws(material) : [];
        var fresh = LawsOf(GrowthStage.NewDamage);

        // A crater's width is the tool's, so known sites widen as new damage of their kind does.
        double? FreshWidth(GroupLaw law) =>
            (fresh.Find(other => other.Kind == law.Kind && other.Zone == law.Zone)
                ?? fresh.Find(other => other.Kind == law.Kind))?.WidthToDepth;
        return
        [
            .. fresh.Select(law => law.Kind == fresh[0].Kind ? law with { AllKinds = AllKinds(root, law.Zone, fresh) } : law),
            .. LawsOf(GrowthStage.KnownSites).Select(law => law with { WidthToDepth = FreshWidth(law) ?? law.WidthToDepth }),
        ];
    }

    private static ZoneFit AllKinds(FittedGroup material, string? zone, List<GroupLaw> fresh)
    {
        // Each kind's width counts by its findings in the material, as a thin zone's own would be mostly chance.
        var findings = fresh.ToLookup(law => law.Kind, law => law.Findings);
        var width = fresh.Where(law => law.Zone == zone).Sum(law => law.WidthToDepth * findings[law.Kind].Sum())
            / fresh.Sum(law => law.Findings);
        var group = material.InZone(zone);
        var oldestYears = NearlyMost(material.Intervals.Select(each => each.Sample).OfType<PartSample>()
            .Where(part => part.Sightings.Count > 0).Select(part => part.Look.AgeYears));
        var onset = group.Estimate.Onset(LongestExposure(material), oldestYears) with
        {
            WidthToDepth = width,
            Findings = group.Intervals.Select(each => each.Sample).OfType<PartSample>().Sum(part => part.Sightings.Count),
        };
        return new(onset, group.Estimate.Best);
    }

    // A part's first interval says little of long ones: its coating held for some of it, or its early records are missing.
    private static double LongestExposure(FittedGroup material)
    {
        var intervals = material.Intervals.Where(each => each.Sample is PartSample).ToList();
        var later = intervals.FindAll(each => each.Sample is PartSample { Look.Previous: not null });
        return NearlyMost((later.Count >= FewestFindings ? later : intervals).Select(each => each.Exposure));
    }

    // A few stray records must not pass for experience.
    private static double NearlyMost(IEnumerable<double> values)
    {
        var ordered = values.Order().ToList();
        return ordered[(int)(0.95 * (ordered.Count - 1))];
    }
}
