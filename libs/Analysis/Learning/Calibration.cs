using FleetCorrosion.Engineering.Growth;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Analysis;

/// <summary>An interval, and where in the fleet it was.</summary>
/// <param name="Interval">What was seen.</param>
/// <param name="Place">Whose it is.</param>
/// <param name="Base">The base at which it was wholly spent, if there is one.</param>
internal sealed record Evidence(GrowthInterval Interval, EvidencePlace Place, string? Base = null);

/// <summary>One element of one tail, and the curves in force for it.</summary>
internal sealed record EvidencePlace(string Tail, string Element, string? Material, string? Zone, GrowthForecasts InForce);

/// <summary>The law of one material, kind, zone and stage. A null zone stands for all that have none of their own.</summary>
internal sealed record GroupLaw(string? Material, FindingKind Kind, string? Zone, GrowthStage Stage, GrowthParameters Best)
{
    public required double WidthToDepth { get; init; }

    /// <summary>The part of the fitted lateness that the plan takes credit for.</summary>
    public required double PlanningLateness { get; init; }

    public required double LogMargin { get; init; }

    public required int Findings { get; init; }

    public required int CleanIntervals { get; init; }
}

/// <summary>Fits growth laws down the tree starter, material, kind, zone. Each parent is its children's prior.</summary>
internal sealed class Calibration
{
    /// <summary>The measured findings that a material needs before one of its two laws leaves the starter.</summary>
    public const int FewestFindings = 20;

    /// <summary>The share of the findings that counts as recent.</summary>
    public const double RecentShare = 0.3;

    // The number of findings that the parent's width counts for.
    private const double ParentWidthWeight = 5;

    private readonly double exceedance;
    private readonly GrowthStage stage;
    private readonly List<Evidence> all;
    private readonly double mostLateness;

    private Calibration(IEnumerable<Evidence> evidence, GrowthStage stage, double exceedance)
    {
        (this.exceedance, this.stage, all) = (exceedance, stage, [.. evidence.Where(each => each.Interval.Stage == stage)]);

        // A late onset earns credit only where it was seen, and never more than a uniform one: that would be a coating's.
        mostLateness = all.Count(each => each.Interval is { IsLive: false, Sample.Censored: false }) >= FewestFindings ? 1 : 0;
    }

    /// <summary>The laws by material, stage, kind and zone. Evidence in the same order gives the same laws.</summary>
    public static List<GroupLaw> Fit(IEnumerable<Evidence> evidence, double exceedance)
    {
        List<GroupLaw> laws = [];
        foreach (var material in evidence.GroupBy(each => each.Place.Material)
            .OrderBy(group => group.Key, StringComparer.Ordinal))
        {
            var fresh = new Calibration(material, GrowthStage.NewDamage, exceedance).Fit(material.Key);

            // A crater's width is the tool's, so known sites widen as new damage of their kind does.
            laws.AddRange(fresh);
            laws.AddRange(new Calibration(material, GrowthStage.KnownSites, exceedance).Fit(material.Key).Select(law => law with
            {
                WidthToDepth = (fresh.Find(other => other.Kind == law.Kind && other.Zone == law.Zone)
                    ?? fresh.Find(other => other.Kind == law.Kind))?.WidthToDepth ?? law.WidthToDepth,
            }));
        }

        return laws;
    }

    /// <summary>The most of so many findings that would beat a true curve at least one time in twenty.</summary>
    public static int MostByChance(int findings, double exceedance) =>
        Enumerable.Range(1, findings).TakeWhile(count => Intervals.AtLeast(count, findings, exceedance) >= 0.05).Count();

    /// <summary>How many of n findings may lie above a curve. With k above it, the next beats it k + 1 times in n + 1.</summary>
    public static int MostAbove(int findings, double exceedance) => Math.Max(0, (int)(((findings + 1) * exceedance) + 1e-9) - 1);

    /// <summary>As a fit for one kind sees it: a finding of another kind showed none of this one.</summary>
    public static GrowthInterval AsKind(GrowthInterval interval, FindingKind kind) =>
        interval.Kind is null || interval.Kind == kind ? interval : interval with
        {
            FoundMm = null,
            WidthToDepth = null,
            Sample = interval.Sample with
            {
                Censored = true,
                ToMm = Math.Min(interval.Sample.ToMm, Math.Max(interval.FromMm, ElementModel.DefaultDetectableDepthMm)),
            },
        };

    private List<GroupLaw> Fit(string? material)
    {
        List<GroupLaw> laws = [];
        if (all.Count(each => !each.Interval.Sample.Censored) < FewestFindings)
        {
            return laws;
        }

        var starter = new Node(GrowthEstimate.Starter, GrowthLaw.Starter.WidthToDepth, Margin: 0, Lift: 0, Findings: 0);
        var root = Refine(starter, starter.Estimate, all.ConvertAll(each => each.Interval));
        foreach (var kind in all.Where(each => each.Interval.FoundMm is not null).Select(each => each.Interval.Kind!.Value)
            .Distinct().OrderBy(Rankings.Gravity))
        {
            var zones = all.Where(each => stage == GrowthStage.NewDamage || each.Interval.Kind == kind)
                .ToLookup(each => each.Place.Zone, each => AsKind(each.Interval, kind));
            var ofKind = zones.SelectMany(zone => zone).ToList();
            var parent = ofKind.Count(each => each.FoundMm is not null) == root.Findings
                ? root
                : Refine(root, root.Estimate.ForSubgroup(), ofKind);
            foreach (var zone in zones.Select(zone => zone.Key).Append(null).Distinct().Order(StringComparer.Ordinal))
            {
                var own = zones[zone].ToList();
                var node = own.Count == ofKind.Count ? parent : Refine(parent, parent.Estimate.ForSubgroup(), own);
                laws.Add(new GroupLaw(material, kind, zone, stage, node.Estimate.Best)
                {
                    WidthToDepth = node.WidthToDepth,
                    PlanningLateness = Math.Min(node.Estimate.Best.Lateness, mostLateness),
                    LogMargin = node.Margin + node.Lift,
                    Findings = node.Findings,
                    CleanIntervals = own.Count - node.Findings,
                });
            }
        }

        return laws;
    }

    private Node Refine(Node parent, GrowthEstimate prior, List<GrowthInterval> intervals)
    {
        var findings = intervals.Where(each => each.FoundMm is not null).OrderBy(each => each.End).ToList();
        var estimate = findings.Count == 0 ? prior : prior.Given(intervals.Select(each => each.Sample));
        var (law, margin) = estimate.ForPlanning(exceedance, mostLateness);
        var (started, startedMargin) =
            stage == GrowthStage.KnownSites ? estimate.ForPlanning(exceedance, mostLateness: 0) : (law, margin);
        margin = Math.Max(margin, startedMargin);
        var (curve, live) =
            (law.Curve(exceedance, margin, widthToDepth: 1), started.Curve(exceedance, margin, widthToDepth: 1));

        // The model may be wrong, and growth may have quickened, so the findings themselves have the last word.
        var shortfalls = findings.ConvertAll(each => each.Shortfall(each.IsLive ? live : curve));
        var recent = shortfalls[(int)(shortfalls.Count * (1 - RecentShare))..];
        var lift = Math.Max(
            Lift(shortfalls, MostAbove(shortfalls.Count, exceedance)),
            Lift(recent, MostByChance(recent.Count, exceedance)));

        // A group too thin to show such a tail keeps the one that its parent showed.
        var isThin = findings.Count * exceedance < 1;
        return new Node(estimate, Width(parent, findings), margin, isThin ? Math.Max(lift, parent.Lift) : lift, findings.Count);
    }

    /// <summary>What must be added to lg h to leave no more than so many findings above the curve.</summary>
    private static double Lift(List<double> shortfalls, int allowed) =>
        Math.Log10(Math.Max(1, shortfalls.OrderDescending().ElementAtOrDefault(allowed)));

    /// <summary>The mean ratio, pooled toward the parent's, plus its standard error.</summary>
    private static double Width(Node parent, List<GrowthInterval> findings)
    {
        var ratios = findings.Select(each => each.WidthToDepth).OfType<double>().ToList();
        var weight = ratios.Count + ParentWidthWeight;
        var mean = (ratios.Sum() + (ParentWidthWeight * parent.WidthToDepth)) / weight;
        return Math.Clamp(mean + (Math.Sqrt(ratios.Sum(ratio => (ratio - mean) * (ratio - mean))) / weight), 0.01, 1000);
    }

    private sealed record Node(GrowthEstimate Estimate, double WidthToDepth, double Margin, double Lift, int Findings);
}
