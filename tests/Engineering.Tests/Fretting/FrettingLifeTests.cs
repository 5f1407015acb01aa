using FleetCorrosion.Engineering.Fretting;

namespace FleetCorrosion.Engineering.Tests.Fretting;

public class FrettingLifeTests
{
    [Theory]
    [InlineData("VT3-1", 13.74, 31.2, 78.3)]
    [InlineData("30KhGSA", 9.27, 21, 52.7)]
    [InlineData("D16AT", 7.64, 17.2, 43)]
    public void The_curves_meet_the_printed_life_ratios_within_two_percent(
        string partner, double at500, double at450, double at400)
    {
        Near.Relative(at500, FrettingLife.Of(partner, 106, 500).LifeRatio, 0.02);
        Near.Relative(at450, FrettingLife.Of(partner, 106, 450).LifeRatio, 0.02);
        Near.Relative(at400, FrettingLife.Of(partner, 106, 400).LifeRatio, 0.02);
    }

    [Fact]
    public void Each_curves_segments_cross_at_its_printed_knee() => Assert.All(
        FrettingCurve.All.Zip([4.0e5, 4.0e5, 6.8e5, 2.6e5, 2.9e5, 3.2e5]),
        pair =>
        {
            var (curve, knee) = pair;
            Near.Relative(knee, curve.Cycles(Math.Pow(curve.C2 / curve.C1, 1 / (curve.M2 - curve.M1))), 0.03);
            Near.Relative(1e6, curve.C2 / Math.Pow(curve.StrengthMpa(1e6), curve.M2), 1e-9);
        });

    [Fact]
    public void The_smooth_curve_agrees_with_its_regression() =>
        Assert.Equal(32.704 - (9.912 * Math.Log10(600)), Math.Log10(SmoothVt6.Cycles(600)), 0.01);

    [Theory]
    [InlineData(60, 20.8, 0.052, 0.48, 60)]
    [InlineData(90, 2594, 0.0481, -0.6176, 90)]
    [InlineData(200, 2594, 0.0481, -0.6176, 106)]
    public void An_untested_pressure_uses_the_formula(double pressureMpa, double constant, double nPower, double qPower, double q)
    {
        var smoothMpa = 1993 * Math.Pow(5e5, -0.101);
        var stressMpa = smoothMpa - (constant * Math.Pow(5e5, nPower * 0.92) * Math.Pow(q, qPower));
        var life = FrettingLife.Of("D16AT", pressureMpa, stressMpa);

        Assert.False(life.FromTestedCurve);
        Near.Relative(5e5, life.Cycles, 1e-9);
        Near.Relative(smoothMpa / stressMpa, life.StrengthRatio, 1e-9);
    }

    [Fact]
    public void The_formula_falls_about_30_percent_short_of_the_VT3_curve_at_two_million_cycles() =>
        Assert.Equal(0.7, FrettingLife.FormulaStrengthMpa(1.14, 106, 2e6) / FrettingCurve.All[3].StrengthMpa(2e6), 0.03);

    [Fact]
    public void A_tested_pair_uses_its_curve_and_shows_the_formula()
    {
        var life = FrettingLife.Of("VT3-1", 106, 240, slipBaseMm: 65);

        Near.Relative(8.23396e23 / Math.Pow(240, 7.66871), life.Cycles, 1e-12);
        Assert.Equal(240, FrettingLife.FormulaStrengthMpa(1.14, 106, life.FormulaCycles!.Value), 1e-9);
    }

    [Theory]
    [InlineData("D16AT", 106, 200, null)]
    [InlineData("D16AT", 106, 700, null)]
    [InlineData("D16AT", 60, 450, null)]
    [InlineData("VT3-1", 106, 300, 40.0)]
    [InlineData("steel", 106, 300, null)]
    public void Outside_the_tests_there_is_no_life(string partner, double pressureMpa, double stressMpa, double? slipBaseMm) =>
        Assert.Throws<UnusableInputException>(() => FrettingLife.Of(partner, pressureMpa, stressMpa, slipBaseMm));
}
