using CsCheck;
using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Engineering.Tests.Growth;

public class GrowthCurveTests
{
    [Theory]
    [InlineData(11, 0.35)]
    [InlineData(15, 0.7)]
    [InlineData(20, 1.1)]
    public void The_starter_meets_its_three_depths_after_eight_years_of_coating(double years, double depthMm) =>
        Near.Relative(depthMm, GrowthLaw.Starter.At(0.5).DepthMm(years - 8), 0.02);

    [Fact]
    public void The_planning_curve_lies_above_the_median() =>
        Near.Relative(0.141 * Math.Pow(10, 2.326348 * 0.15), GrowthLaw.Starter.At(0.01).DepthMm(1), 1e-6);

    [Fact]
    public void A_crater_corrodes_afresh_where_that_is_faster()
    {
        var slowing = new GrowthCurve(DepthAtOneYearMm: 0.1, Exponent: 0.5, WidthToDepth: 5);
        var quickening = slowing with { Exponent = 2 };

        Assert.Equal(0.5, slowing.Deepen(0.3, 16, everBlended: false), 1e-12);
        Assert.Equal(0.7, slowing.Deepen(0.3, 16, everBlended: true), 1e-12);
        Assert.Equal(0.9, quickening.Deepen(0.4, 1, everBlended: true), 1e-12);
    }

    [Fact]
    public void The_closed_forms_invert_the_growth_of_depth_and_measure() =>
        Gen.Select(Gen.Double[0.05, 2], Gen.Double[0.001, 5], Gen.Bool, Gen.Double[0.4, 1.5], Gen.Double[0.01, 30]).ForAll(
            sample =>
            {
                var (fromMm, measure, blended, exponent, exposure) = sample;
                var (curve, section) = (new GrowthCurve(0.2, exponent, 5), new Section(4, material: null));
                var site = new GrowingSite(fromMm, measure, blended);
                var depthMm = curve.Deepen(fromMm, exposure, blended);

                Near.Relative(exposure, curve.ExposureBetween(fromMm, depthMm, blended), 1e-8);
                Near.Relative(depthMm, curve.DepthAtMeasure(site, curve.MeasureAtDepth(site, depthMm, section), section), 1e-10);
            },
            count: 1000);
}
