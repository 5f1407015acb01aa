using FleetCorrosion.Engineering.Numerics;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>What is known of corrosion in one group of elements. Every law that is proposed is read from it (ours).</summary>
/// <remarks>The likelihood has two factors that share no unknown, so each keeps a belief of its own.</remarks>
internal sealed class GrowthEstimate
{
    // A heavy repair comes from a site about this many standard deviations faster than the median.
    private const double FastSiteZ = 2;

    // Depths that are all alike, as rounded or copied ones are, read as growth that has stopped. No curve may rest on that.
    private const double FlattestCurve = 0.5;

    // The depths between which a plan's limits usually lie.
    private static readonly (double FromMm, double ToMm)[] PlannedGrowth = [(0, 0.3), (0, 2)];

    private readonly NormalBelief onset;
    private readonly NormalBelief repeats;

    private GrowthEstimate(NormalBelief onset, NormalBelief repeats) => (this.onset, this.repeats) = (onset, repeats);

    public static GrowthEstimate Starter { get; } = new(OnsetParameters.Prior, RepeatParameters.Prior);

    public OnsetParameters Best => OnsetParameters.At(onset.Mean);

    /// <summary>The standard deviation of a reading.</summary>
    public ReadingError Error => RepeatParameters.At(repeats.Mean).Error;

    /// <summary>What this says of one of its subgroups, before that group's own data.</summary>
    public GrowthEstimate ForSubgroup() =>
        new(onset.Widened(OnsetParameters.BetweenGroups), repeats.Widened(RepeatParameters.BetweenGroups));

    public GrowthEstimate Given(IReadOnlyCollection<GrowthSample> samples)
    {
        var (looks, pairs) = (new OnsetLikelihood(samples), samples.OfType<RepeatSample>().ToList());
        return new(
            onset.Given(point => looks.At(OnsetParameters.At(point))),
            repeats.Given(point => RepeatLikelihood.Of(pairs, RepeatParameters.At(point))));
    }

    /// <summary>The onset law with its standard errors. The error of readings is taken out of its pace, up to half.</summary>
    /// <param name="longestExposure">Where the error of the depth is judged.</param>
    /// <param name="oldestYears">Where that of the rate is. A young fleet knows its rate better than the final one.</param>
    public OnsetLaw Onset(double longestExposure, double oldestYears)
    {
        var (law, error) = (Best.Law, Error);
        double LgFastDepth(OnsetLaw other) => Math.Log10(other.MedianDepthMm(longestExposure)) + (FastSiteZ * other.PaceLogSd);

        return law with
        {
            PaceLogSd = Math.Sqrt(Math.Pow(law.PaceLogSd, 2) - Math.Pow(Math.Min(error.Lg, law.PaceLogSd / 2), 2)),
            MeasurementLogSd = error.Lg,
            MeasurementSdMm = error.Mm,
            LongestExposure = longestExposure,
            RateLogError = onset.Error(point => Math.Log10(OnsetParameters.At(point).Law.Rate(oldestYears) + 1e-12)),
            DepthLogError = onset.Error(point => LgFastDepth(OnsetParameters.At(point).Law)),
        };
    }

    /// <summary>The growth of new damage, and what its uncertainty adds to lg h.</summary>
    /// <param name="exceedance">pf.</param>
    /// <param name="lateness">The credit for a late onset: 1 for a uniform one, and 0 for damage that has started.</param>
    /// <param name="usualExposure">ΔE of the usual interval, about which a curve that is too flat is turned.</param>
    public (GrowthParameters Law, double LogMargin) OfNewDamage(double exceedance, double lateness, double usualExposure)
    {
        var steeper = Math.Max(1, FlattestCurve / Best.Law.Exponent);
        GrowthParameters Turned(GrowthParameters law) => law with
        {
            LgDepth = Math.Clamp(law.LgDepth - ((steeper - 1) * law.Exponent * Math.Log10(usualExposure)), -5, 2),
            Exponent = steeper * law.Exponent,
            Lateness = lateness,
        };

        return ForPlanning(onset, point => Turned(OnsetParameters.At(point).Growth), exceedance, PlannedGrowth);
    }

    /// <summary>The true growth of sites that are left in place, and what its uncertainty at some depths adds to lg h.</summary>
    public (GrowthParameters Law, double LogMargin) OfSitesLeft(double exceedance, double lateness, double[] depthsMm) =>
        ForPlanning(
            repeats,
            point => RepeatParameters.At(point).Growth with { Lateness = lateness },
            exceedance,
            Array.ConvertAll(depthsMm, depthMm => (depthMm, 1.2 * depthMm)));

    /// <summary>The factor on exposure that best fits the depths in some samples, with its 99% interval.</summary>
    /// <remarks>The rate has a factor of its own, so that the number of findings says nothing.</remarks>
    public static Interval ExposureFactor(IReadOnlyList<(OnsetParameters Best, OnsetLikelihood Samples)> groups)
    {
        static OnsetLaw Scaled(OnsetLaw law, double[] lgFactors) => law with
        {
            DepthAtOneYearMm = law.MedianDepthMm(Math.Pow(10, lgFactors[0])),
            RatePerExposure = law.RatePerExposure * Math.Pow(10, lgFactors[1]),
        };

        var lgFactor = new NormalBelief([0, 0], [1, 1]).Given(point =>
        {
            var terms = groups.Select(each => each.Samples.At(each.Best with { Law = Scaled(each.Best.Law, point) })).ToList();
            return new([.. terms.SelectMany(each => each.Events)], terms.Sum(each => each.Rest));
        });
        var (best, half) = (lgFactor.Mean[0], Gauss.Z(0.995) * lgFactor.Error(point => point[0]));
        return new(Math.Pow(10, best), Math.Pow(10, best - half), Math.Pow(10, best + half));
    }

    /// <summary>The predictive quantile adds z·(√(σ² + v) − σ), where v is the variance of the fitted quantile.</summary>
    private static (GrowthParameters Law, double LogMargin) ForPlanning(
        NormalBelief belief, Func<double[], GrowthParameters> lawAt, double exceedance, (double FromMm, double ToMm)[] spans)
    {
        var law = lawAt(belief.Mean);
        var error = spans.Max(span => law.Exponent * belief.Error(point => Math.Log10(lawAt(point)
            .Curve(exceedance, logMargin: 0, widthToDepth: 1).ExposureBetween(span.FromMm, span.ToMm, everBlended: false))));
        var (z, spread) = (-Gauss.Z(exceedance), law.TailLogSd(exceedance));
        return (law, Math.Max(0, z) * (double.Hypot(spread, error) - spread));
    }
}
