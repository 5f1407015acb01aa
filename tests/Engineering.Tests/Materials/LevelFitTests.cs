using FleetCorrosion.Engineering.Materials;
using MathNet.Numerics.Distributions;

namespace FleetCorrosion.Engineering.Tests.Materials;

public class LevelFitTests
{
    [Fact]
    public void Run_outs_do_not_bias_the_line()
    {
        var specimens =
            Synthetic(2000, _ => 0.12).Select(each => each.Cycles > 4e5 ? new Specimen(each.Measure, 4e5, true) : each).ToList();
        var line = LevelFit.Of(specimens).Line;

        Assert.InRange(line.Count, 1000, 1700);
        Assert.Equal(5.2, line.Mean(0), 0.01);
        Assert.Equal(-0.78, line.B, 0.02);
        Assert.Equal(0.12, line.Sd, 0.006);
    }

    [Fact]
    public void Scatter_that_grows_with_the_damage_shows_in_the_intervals()
    {
        var fit = LevelFit.Of(Synthetic(400, measure => measure < 0.5 ? 0.05 : 0.3));

        Assert.Equal([100, 100, 100, 100], fit.Scatter.Select(interval => interval.Specimens));
        Assert.Equal(0.05, fit.Scatter[0].LogSd, 0.015);
        Assert.Equal(0.3, fit.Scatter[3].LogSd, 0.06);
        Assert.False(fit.Normality!.Passes);
    }

    [Fact]
    public void The_measure_that_drives_the_life_correlates_best()
    {
        var aspect = new LogNormal(0, 0.8, new Random(2));
        var fit = LevelFit.Of(
            [.. Synthetic(60, _ => 0.1).Select(each => each with { DepthRatio = Math.Sqrt(each.Measure) * aspect.Sample() })]);

        Assert.InRange(fit.MeasureCorrelation!.Value, -1, -0.95);
        Assert.InRange(fit.DepthCorrelation!.Value, -0.8, -0.3);
        Assert.Null(fit.WidthCorrelation);
    }

    [Fact]
    public void Scant_tests_are_refused_with_the_cause()
    {
        Assert.Contains("too few specimens", Refusal(new(1, 1e5), new(2, 5e4), new(0.1, 1e6, Censored: true)));
        Assert.Contains("same damage size", Refusal(new(1, 1e5), new(1, 5e4), new(1, 7e4)));
        Assert.Contains("positive", Refusal(new(1, 1e5), new(0, 5e4), new(2, 7e4)));
    }

    [Fact]
    public void An_SN_curve_recovers_its_constants()
    {
        (double, double, bool) Test(double stressMpa, double factor) =>
            (stressMpa, factor * 1e14 / Math.Pow(stressMpa, 4), false);
        var curve = SnCurve.Fit([Test(100, 2), Test(100, 0.5), Test(200, 2), Test(200, 0.5)]);

        Assert.Equal(4, curve.Exponent, 1e-12);
        Assert.Equal(14, curve.LogConstant, 1e-12);
        Assert.Equal(Math.Log10(2) * Math.Sqrt(2), curve.Line.Sd, 1e-12);
    }

    private static string Refusal(params Specimen[] specimens) =>
        Assert.Throws<UnusableInputException>(() => LevelFit.Of(specimens)).Reason;

    private static List<Specimen> Synthetic(int count, Func<double, double> logSd)
    {
        var scatter = new Normal(new Random(1));
        return [.. Enumerable.Range(0, count)
            .Select(i => 0.05 * Math.Pow(100, i / (count - 1.0)))
            .Select(measure =>
                new Specimen(measure, Math.Pow(10, 5.2 - (0.78 * Math.Log10(measure)) + (logSd(measure) * scatter.Sample()))))];
    }
}
