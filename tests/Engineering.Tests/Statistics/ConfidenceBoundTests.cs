using FleetCorrosion.Engineering.Statistics;
using MathNet.Numerics.Distributions;

namespace FleetCorrosion.Engineering.Tests.Statistics;

public class ConfidenceBoundTests
{
    [Theory]
    [InlineData(0.1, 2.355)]
    [InlineData(0.01, 3.981)]
    public void Ten_specimens_give_the_tabulated_factors(double probability, double factor) =>
        Assert.Equal(factor, Sample.OfSize(10).Factor(probability, 0.95), 5e-4);

    // From Simpson's rule on the chi density, with 400,000 steps.
    [Theory]
    [InlineData(7.5, 9, 4.05, 0.9521462814771572)]
    [InlineData(50, 1, 7, 0.8886821066941158)]
    [InlineData(-2, 3, 1.5, 0.002880830072061073)]
    [InlineData(140, 1998, 138, 0.7925202864104935)]
    [InlineData(12, 2, 9, 0.5702438619779173)]
    public void The_noncentral_t_matches_direct_integration(double t, double freedom, double noncentrality, double expected) =>
        Assert.Equal(expected, NoncentralT.Cdf(t, freedom, noncentrality), 1e-9);

    [Theory]
    [InlineData(1, 6.3)]
    [InlineData(4, -2.1)]
    [InlineData(200, 1.7)]
    public void With_no_shift_it_is_Students_t(double freedom, double t) =>
        Assert.Equal(StudentT.CDF(0, 1, freedom, t), NoncentralT.Cdf(t, freedom, 0), 1e-10);

    [Theory]
    [InlineData(3, 1e-3)]
    [InlineData(12, 1e-7)]
    [InlineData(12, 0.9)]
    [InlineData(500, 1e-5)]
    public void The_bound_on_a_probability_inverts_the_bound_on_a_quantile(int specimens, double probability)
    {
        var sample = Sample.OfLine(specimens, sxx: 2, offset: 0.4);
        Near.Relative(probability, sample.Probability(sample.Factor(probability, 0.95), 0.95), 1e-7);
    }

    [Fact]
    public void The_upper_bound_mirrors_the_lower()
    {
        var line = new FittedLine(5, -0.7, 0.1, 0.15, 12, 3);
        Assert.Equal(line.Mean(0.5) - line.LowerBound(0.5, 0.01, 0.95), line.UpperBound(0.5, 0.99, 0.95) - line.Mean(0.5), 1e-9);
    }

    [Theory]
    [InlineData(6, 0.1, 0.0)]
    [InlineData(12, 0.01, 0.7)]
    [InlineData(30, 1e-5, -1.0)]
    public void A_95_percent_bound_covers_the_true_quantile_94_to_96_percent_of_the_time(
        int specimens, double probability, double x) =>
        Assert.InRange(Coverage(specimens, probability, x, runOutAt: double.PositiveInfinity, trials: 6000), 0.94, 0.96);

    [Fact]
    public void With_a_quarter_of_run_outs_the_bound_errs_on_the_safe_side() =>
        Assert.InRange(Coverage(20, 0.01, 0.3, runOutAt: 5.4, trials: 2000), 0.94, 0.99);

    private static double Coverage(int specimens, double probability, double x, double runOutAt, int trials)
    {
        var truth = new FittedLine(5, -0.7, 0, 0.15, 0, 0);
        var scatter = new Normal(0, truth.Sd, new Random(specimens));
        var covered = Enumerable.Range(0, trials).Count(_ =>
        {
            var tests = Enumerable.Range(0, specimens)
                .Select(i => -1 + (1.7 * i / (specimens - 1)))
                .Select(size => (Size: size, Life: truth.Mean(size) + scatter.Sample()))
                .Select(test => new LinePoint(test.Size, Math.Min(test.Life, runOutAt), test.Life > runOutAt));
            return FittedLine.Fit([.. tests])!.LowerBound(x, probability, 0.95) <= truth.Quantile(x, probability);
        });
        TestContext.Current.TestOutputHelper?.WriteLine($"covered {covered} of {trials}");
        return covered / (double)trials;
    }
}
