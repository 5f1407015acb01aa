using FleetCorrosion.Engineering.Growth;
using FleetCorrosion.Engineering.Statistics;
using MathNet.Numerics.Distributions;

namespace FleetCorrosion.Engineering.Tests;

public class GrowthEstimateTests
{
    private const double UnseenMm = 0.1;
    private const double Rate = 0.022;

    /// <summary>Intervals of 1 to 8 years, in a tenth of which damage passes the unseen depth at a uniform time.</summary>
    private static List<PartSample> NewDamage(
        int intervals, double depthMm, double exponent, int seed = 1, double foundFromMm = UnseenMm)
    {
        var random = new Random(seed);
        Look Later(Look? look, double years) =>
            new(look, (look?.Exposure ?? 0) + years, (look?.AgeYears ?? 0) + years, foundFromMm);
        List<PartSample> samples = [];
        while (samples.Count < intervals)
        {
            var exposure = 1 + (7 * random.NextDouble());
            var curve = new GrowthCurve(depthMm * Math.Pow(10, Normal.Sample(random, 0, 0.15)), exponent, 5);
            var look = Later(samples.Count % 25 == 0 ? Later(Later(null, 25), 5) : samples[^1].Look, exposure);
            samples.Add(new(
                look,
                random.NextDouble() < Rate * exposure
                    ? [new DepthReading(curve.Deepen(foundFromMm, exposure * random.NextDouble(), false))]
                    : []));
        }

        return samples;
    }

    // One sample's exponent is good only to about 0.07, so a bias shows in the mean of several.
    private static List<OnsetParameters> Fits(Func<int, List<PartSample>> samples) =>
        [.. Enumerable.Range(1, 6).Select(seed => GrowthEstimate.Starter.Given(samples(seed)).Best)];

    [Theory]
    [InlineData(0.07, 0.83)]
    [InlineData(0.28, 0.83)]
    [InlineData(0.2, 0.5)]
    public void The_law_is_recovered_although_onset_is_unseen_and_most_intervals_are_clean(double depthMm, double exponent)
    {
        var fits = Fits(seed => NewDamage(10_000, depthMm, exponent, seed)).ConvertAll(fit => fit.Law);

        Assert.InRange(fits.Average(fit => fit.DepthAtOneYearMm) / depthMm, 0.85, 1.15);
        Assert.InRange(fits.Average(fit => fit.Exponent) - exponent, -0.07, 0.07);
        Assert.InRange(fits.Average(fit => fit.PaceLogSd), 0.12, 0.18);
        Assert.InRange(fits.Average(fit => fit.RatePerExposure) / Rate, 0.95, 1.05);
    }

    [Fact]
    public void Damage_that_a_coarse_method_misses_does_not_bias_the_law()
    {
        var truth = new GrowthParameters(Math.Log10(0.141), 0.83, 0.15, 1);

        var fits = Fits(seed => NewDamage(10_000, 0.141, 0.83, seed, foundFromMm: 0.3)).ConvertAll(fit => fit.Growth);

        Assert.InRange(fits.Average(fit => fit.Exponent), 0.75, 0.91);
        Assert.InRange(fits.Average(fit => fit.LgQuantile(0.01)) - truth.LgQuantile(0.01), -0.06, 0.06);
    }

    [Fact]
    public void The_margin_shrinks_as_findings_come_in_and_a_subgroup_is_less_certain_than_its_parent()
    {
        static double Margin(GrowthEstimate estimate) => estimate.OfNewDamage(0.01, lateness: 1, usualExposure: 5).LogMargin;
        var (few, many) = (GrowthEstimate.Starter.Given(NewDamage(250, 0.141, 0.83)), GrowthEstimate.Starter.Given(
            NewDamage(10_000, 0.141, 0.83)));

        Assert.True(Margin(GrowthEstimate.Starter) > Margin(few) && Margin(few) > 5 * Margin(many) && Margin(many) > 0);
        Assert.True(Margin(many.ForSubgroup()) > 5 * Margin(many));
    }

    [Fact]
    public void Small_fleets_keep_the_exceedance_on_average_because_of_the_margin()
    {
        var later = NewDamage(40_000, 0.28, 0.83, seed: 99)
            .SelectMany(sample => sample.Sightings, (sample, depth) =>
                (Exposure: sample.Look.Exposure - (sample.Look.Previous?.Exposure ?? 0), DepthMm: depth.Mm)).ToList();
        double Exceedance(GrowthCurve curve) =>
            later.Average(found => found.DepthMm > curve.Deepen(UnseenMm, found.Exposure, false) ? 1.0 : 0);
        var fits = Enumerable.Range(1, 40)
            .Select(seed => GrowthEstimate.Starter.Given(NewDamage(250, 0.28, 0.83, seed)))
            .Select(estimate => estimate.OfNewDamage(0.01, lateness: 1, usualExposure: 5)).ToList();

        Assert.InRange(fits.Average(fit => Exceedance(fit.Law.Curve(0.01, fit.LogMargin, 5))), 0.001, 0.013);
        Assert.True(fits.Average(fit => Exceedance(fit.Law.Curve(0.01, logMargin: 0, 5))) > 0.013);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.4)]
    [InlineData(1)]
    public void The_planning_quantile_agrees_with_sampling(double lateness)
    {
        var (random, law) = (new Random(3), new GrowthParameters(-0.7, 0.8, 0.2, lateness));
        var limit = law.LgQuantile(0.05);

        var share = Enumerable.Range(0, 100_000).Average(_ =>
            Normal.Sample(random, -0.7, 0.2) + (0.8 * lateness * Math.Log10(random.NextDouble())) > limit ? 1.0 : 0);

        Assert.InRange(share, 0.047, 0.053);
    }

    [Fact]
    public void A_detection_curve_goes_through_its_two_points()
    {
        var curve = DetectionCurve.Through(0.2, 0.5);

        Assert.Equal(0.5, curve.Probability(0.2), 12);
        Assert.Equal(0.9, curve.Probability(0.5), 12);
        Assert.Equal(0.2 * Math.Pow(2.5, 2.326348 / 1.281552), curve.DepthMissed(0.01), 5);
    }

    [Fact]
    public void Intervals_agree_with_the_tables()
    {
        Assert.Equal(1 - Math.Pow(0.025, 0.1), Intervals.OfShare(0, 10).Upper, 9);
        Assert.Equal(
            (0.1871, 0.8129), (Math.Round(Intervals.OfShare(5, 10).Lower, 4), Math.Round(Intervals.OfShare(5, 10).Upper, 4)));
        Assert.Equal(2 + (4.302653 / Math.Sqrt(3)), Intervals.OfMean([1, 2, 3]).Upper, 4);
    }
}
