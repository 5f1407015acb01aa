using FleetCorrosion.Engineering.Numerics;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>What is known of a growth law: a belief about lg A, ln n, ln σ and ln θ (ours).</summary>
internal sealed class GrowthEstimate
{
    // The depths between which a plan's limits usually lie.
    private static readonly double[] PlannedDepthsMm = [0.3, 2];

    // Assumed: the starter's depth is good to a factor of two, and a group's to about a quarter of its parent's.
    private static readonly double[] StarterDoubt = [0.3, 0.3, 0.4, 0.5];
    private static readonly double[] BetweenGroups = [0.1, 0.1, 0.2, 0.2];

    private readonly NormalBelief _belief;

    private GrowthEstimate(NormalBelief belief) => (_belief, Best) = (belief, Parameters(belief.Mean));

    public static GrowthEstimate Starter { get; } = new(new NormalBelief(
        [Math.Log10(GrowthLaw.Starter.DepthAtOneYearMm), Math.Log(GrowthLaw.Starter.Exponent), Math.Log(GrowthLaw.Starter.LogSd), 0],
        StarterDoubt));

    public GrowthParameters Best { get; }

    /// <summary>What this says of one of its subgroups, before that group's own data.</summary>
    public GrowthEstimate ForSubgroup() => new(_belief.Widened(BetweenGroups));

    public GrowthEstimate Given(IEnumerable<GrowthSample> samples)
    {
        var likelihood = new GrowthLikelihood(samples);
        return new(_belief.Given(point => likelihood.At(Parameters(point))));
    }

    /// <summary>What the predictive quantile adds to lg h: z·(√(σ² + v) − σ), where v is the variance of the fitted one.</summary>
    public double LogMargin(double exceedance)
    {
        var (z, sd) = (Math.Max(0, -Gauss.Z(exceedance)), Best.LogSd);
        var variance = PlannedDepthsMm.Max(depth => _belief.Variance(1, Math.Log10(depth) - Best.LgDepth - (z * sd), z * sd, 0));
        return z * (Math.Sqrt((sd * sd) + variance) - sd);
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
