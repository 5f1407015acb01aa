using FleetCorrosion.Engineering.Numerics;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>What is known of a growth law: a belief about lg A, ln n, ln σ and ln θ (ours).</summary>
internal sealed class GrowthEstimate
{
    private const double Probe = 1e-4;

    // The depths between which a plan's limits usually lie.
    private static readonly double[] PlannedDepthsMm = [0.3, 2];

    // Assumed: the starter's depth is good to a factor of two, and a group's to about a quarter of its parent's.
    private static readonly double[] StarterDoubt = [0.3, 0.3, 0.4, 0.5];
    private static readonly double[] BetweenGroups = [0.1, 0.1, 0.2, 0.2];

    private readonly NormalBelief belief;

    private GrowthEstimate(NormalBelief belief) => (this.belief, Best) = (belief, Parameters(belief.Mean));

    public static GrowthEstimate Starter { get; } = new(new NormalBelief(
        [
            Math.Log10(GrowthLaw.Starter.DepthAtOneYearMm), Math.Log(GrowthLaw.Starter.Exponent),
            Math.Log(GrowthLaw.Starter.LogSd), 0,
        ],
        StarterDoubt));

    public GrowthParameters Best { get; }

    /// <summary>What this says of one of its subgroups, before that group's own data.</summary>
    public GrowthEstimate ForSubgroup() => new(belief.Widened(BetweenGroups));

    public GrowthEstimate Given(IEnumerable<GrowthSample> samples)
    {
        var likelihood = new GrowthLikelihood(samples);
        return new(belief.Given(point => likelihood.At(Parameters(point))));
    }

    /// <summary>The law to plan by, and what its uncertainty adds to lg h.</summary>
    /// <remarks>The predictive quantile adds z·(√(σ² + v) − σ), where v is the variance of the fitted quantile.</remarks>
    /// <param name="exceedance">pf.</param>
    /// <param name="mostLateness">The most credit that a late onset may earn; 0 for damage that has started.</param>
    public (GrowthParameters Law, double LogMargin) ForPlanning(double exceedance, double mostLateness)
    {
        var (mean, lateness) = (belief.Mean, Math.Min(Best.Lateness, mostLateness));
        var law = Best with { Lateness = lateness };
        var lgQuantile = law.LgQuantile(exceedance);
        double Slope(int parameter)
        {
            var moved = Parameters([.. mean.Select((value, index) => index == parameter ? value + Probe : value)]);
            moved = moved with { Lateness = lateness * moved.Lateness / Best.Lateness };
            return (moved.LgQuantile(exceedance) - lgQuantile) / Probe;
        }

        var (byExponent, bySd, byLateness) = (Slope(1), Slope(2), Slope(3));
        var variance =
            PlannedDepthsMm.Max(depth => belief.Variance(1, byExponent + Math.Log10(depth) - lgQuantile, bySd, byLateness));
        return (law, Math.Max(0, -Gauss.Z(exceedance)) * (Math.Sqrt((law.LogSd * law.LogSd) + variance) - law.LogSd));
    }

    /// <summary>The factor on exposure that best fits some samples under their own laws, with its 99% interval.</summary>
    public static Interval ExposureFactor(IReadOnlyList<(GrowthParameters Law, GrowthLikelihood Samples)> groups)
    {
        var lgFactor = new NormalBelief([0], [1]).Given(point => groups.Sum(group =>
            group.Samples.At(group.Law with { LgDepth = group.Law.LgDepth + (group.Law.Exponent * point[0]) })));
        var (best, half) = (lgFactor.Mean[0], Gauss.Z(0.995) * Math.Sqrt(lgFactor.Variance(1)));
        return new(Math.Pow(10, best), Math.Pow(10, best - half), Math.Pow(10, best + half));
    }

    // Data with no scatter would otherwise drive σ to nothing. The bounds lie within those that a fleet file may state.
    private static GrowthParameters Parameters(double[] point) => new(
        Math.Clamp(point[0], -4, 1.5),
        Math.Clamp(Math.Exp(point[1]), 0.15, 4),
        Math.Clamp(Math.Exp(point[2]), 0.04, 1.5),
        Math.Clamp(Math.Exp(point[3]), 0.02, 20));
}
