using FleetCorrosion.Engineering.Growth;
using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Analysis;

/// <summary>Reads one stage's planning curves from a material's fit, and raises them until its findings bear them out.</summary>
internal sealed class QuantileCurves
{
    // The number of findings that the parent's width counts for.
    private const double ParentWidthWeight = 5;

    private readonly FittedGroup material;
    private readonly GrowthStage stage;
    private readonly double exceedance;
    private readonly double lateness;
    private readonly double usualExposure;
    private readonly double[]? depthsReadAgainMm;

    public QuantileCurves(FittedGroup material, GrowthStage stage, double exceedance)
    {
        (this.material, this.stage, this.exceedance) = (material, stage, exceedance);
        var telling = Own(material).Where(each => each.IsTelling).ToList();
        usualExposure = telling.Select(each => each.Exposure).Order().ElementAt(telling.Count / 2);

        // A late onset earns credit only where it was seen.
        lateness = telling.Count(each => !each.IsLive) >= Calibration.FewestFindings ? 1 : 0;

        // Known sites have a pace of their own once enough have been read again. Until then it is that of new damage.
        var depths = telling.Where(each => each.IsLive).Select(each => each.FromMm).Order().ToList();
        depthsReadAgainMm =
            depths.Count >= Calibration.FewestFindings ? [depths[depths.Count / 10], depths[^(1 + (depths.Count / 10))]] : null;
    }

    public List<GroupLaw> Laws(string? materialId)
    {
        var root = Read(material, parent: null);
        return
        [
            .. from kind in Findings(material).Select(each => each.Kind!.Value).Distinct().OrderBy(Rankings.Gravity)
               let ofKind = material.OfKind(kind)
               let parent = Read(ofKind, root)
               from zone in ofKind.Zones(stage)
               let curve = Read(ofKind.InZone(zone), parent)
               select new GroupLaw(materialId, kind, zone, stage, curve.Law)
               {
                   WidthToDepth = curve.WidthToDepth,
                   LogMargin = curve.Margin + curve.Lift,
                   Findings = curve.Findings,
                   CleanIntervals = Own(curve.Group).Count() - curve.Findings,
                   Error = ErrorIn(curve.Group),
               },
        ];
    }

    /// <summary>What must be added to lg h to leave no more than so many findings above the curve.</summary>
    /// <remarks>
    /// Scrapped parts lie beyond their limit by an unknown amount. The curve must clear what their share of the findings
    /// implies at the starter's scatter, or a fleet that scrapped a third of its parts would plan as if none had passed it.
    /// </remarks>
    private static double Lift(List<Shortfall> shortfalls, int allowed)
    {
        double Z(int rank) => -Gauss.Z((rank + 1.0) / (shortfalls.Count + 1));

        return shortfalls.OrderByDescending(each => each.Factor).Index().Skip(allowed)
            .Select(each => Math.Log10(each.Item.Factor)
                + (each.Item.IsLowerBound ? GrowthLaw.Starter.LogSd * (Z(allowed) - Z(each.Index)) : 0))
            .Append(0).Max();
    }

    /// <summary>The mean ratio, pooled toward the parent's, plus its standard error.</summary>
    private static double Width(double parentWidth, List<GrowthInterval> findings)
    {
        var ratios = findings.Select(each => each.WidthToDepth).OfType<double>().ToList();
        var weight = ratios.Count + ParentWidthWeight;
        var mean = (ratios.Sum() + (ParentWidthWeight * parentWidth)) / weight;
        return Math.Clamp(mean + (Math.Sqrt(ratios.Sum(ratio => (ratio - mean) * (ratio - mean))) / weight), 0.01, 1000);
    }

    private IEnumerable<GrowthInterval> Own(FittedGroup group) => group.Intervals.Where(each => each.Stage == stage);

    private List<GrowthInterval> Findings(FittedGroup group) =>
        [.. Own(group).Where(each => each.FoundMm is not null).OrderBy(each => each.End)];

    private ReadingError? ErrorIn(FittedGroup group) => depthsReadAgainMm is null ? null : group.Estimate.Error;

    private (GrowthParameters Law, double Margin) LawOf(FittedGroup group, double credit) => depthsReadAgainMm is null
        ? group.Estimate.OfNewDamage(exceedance, credit, usualExposure)
        : group.Estimate.OfSitesLeft(exceedance, credit, depthsReadAgainMm);

    private Curve Read(FittedGroup group, Curve? parent)
    {
        if (group == parent?.Group)
        {
            return parent;
        }

        var (law, margin) = LawOf(group, lateness);
        var (started, startedMargin) = stage == GrowthStage.KnownSites ? LawOf(group, credit: 0) : (law, margin);
        margin = Math.Max(margin, startedMargin);
        var (curve, live) = (law.Curve(exceedance, margin, widthToDepth: 1), started.Curve(exceedance, margin, widthToDepth: 1));

        // The model may be wrong, and growth may have quickened, so the findings themselves have the last word.
        var (findings, tolerance) = (Findings(group), ErrorIn(group)?.Tolerance(exceedance) ?? default);
        var shortfalls = findings.ConvertAll(each =>
            new Shortfall(each.Shortfall(each.IsLive ? live : curve, tolerance), each.Found is { IsLowerBound: true }));
        var recent = shortfalls[(int)(shortfalls.Count * (1 - Calibration.RecentShare))..];
        var lift = Math.Max(
            Lift(shortfalls, Calibration.MostAbove(shortfalls.Count, exceedance)),
            Lift(recent, Calibration.MostByChance(recent.Count, exceedance)));

        // A group too thin to show such a tail keeps the one that its parent showed.
        var isThin = findings.Count * exceedance < 1;
        var width = Width(parent?.WidthToDepth ?? GrowthLaw.Starter.WidthToDepth, findings);
        return new Curve(group, law, width, margin, isThin ? Math.Max(lift, parent?.Lift ?? 0) : lift, findings.Count);
    }

    private readonly record struct Shortfall(double Factor, bool IsLowerBound);

    private sealed record Curve(
        FittedGroup Group, GrowthParameters Law, double WidthToDepth, double Margin, double Lift, int Findings);
}
