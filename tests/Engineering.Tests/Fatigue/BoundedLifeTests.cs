using FleetCorrosion.Engineering.Fatigue;
using FleetCorrosion.Engineering.Numerics;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Tests.Fatigue;

public class BoundedLifeTests
{
    private static readonly LifeLine Low = new(100, 5.2, -0.75, 0, 0.12) { Specimens = 20, Sxx = 6 };
    private static readonly LifeLine High = new(200, 4.2, -0.5, -0.1, 0.15) { Specimens = 8, Sxx = 2 };

    [Theory]
    [InlineData(0.05, 1e-5)]
    [InlineData(1, 1e-3)]
    [InlineData(4, 0.01)]
    public void Its_quantile_is_the_fitted_lines_lower_bound_and_its_other_members_invert_that(double measure, double probability)
    {
        var life = At(100, Low, High);
        var cycles = life.Quantile(measure, Gauss.Z(probability));

        Assert.Equal(
            new FittedLine(5.2, -0.75, 0, 0.12, 20, 6).LowerBound(Math.Log10(measure), probability, 0.95), cycles.Lg, 1e-9);
        Near.Relative(probability, life.CrackProbability(measure, cycles), 1e-7);
        Near.Relative(measure, life.MeasureAt(cycles, Gauss.Z(probability)), 1e-7);
    }

    [Fact]
    public void Between_levels_it_is_no_longer_than_the_power_law_through_their_bounds()
    {
        double Lg(double stressMpa) => At(stressMpa, Low, High).Quantile(1, -3).Lg;

        Assert.InRange(Lg(100 * Math.Sqrt(2)), Lg(200), (Lg(100) + Lg(200)) / 2);
    }

    [Fact]
    public void On_a_weak_slope_larger_damage_never_lives_longer()
    {
        var life = At(100, Low with { B = -0.02, Specimens = 4, Sxx = 0.05 });
        var lives = Enumerable.Range(0, 20).Select(step => life.Quantile(0.05 * Math.Pow(1.3, step), -3).Count).ToList();

        Assert.Equal(lives.OrderDescending(), lives);
        Assert.InRange(life.MeasureAt(new LoadCycles(1.01 * lives[0]), -3), 0, 0.0499);
    }

    [Fact]
    public void A_very_large_sample_leaves_the_best_estimate()
    {
        var life = At(100, Low with { Specimens = 1_000_000, Sxx = 3e5 });

        Assert.Equal(5.2 - (3 * 0.12), life.Quantile(1, -3).Lg, 1e-3);
    }

    [Fact]
    public void The_scantiest_sample_and_the_farthest_tail_give_a_bound_no_longer_than_the_estimate() => Assert.All(
        from specimens in (int[])[3, 4, 1_000_000]
        from sxx in (double[])[1e-6, 1e9]
        from confidence in (double[])[0.6, 0.9999]
        from z in (double[])[-10, -1]
        select (Material: new FatigueMaterial("own", [Low with { Specimens = specimens, Sxx = sxx }], 0.05, 5, 4), confidence, z),
        each =>
        {
            var (bounded, best) = (new BoundedLife(each.Material, 100, each.confidence), each.Material.At(100));

            Assert.InRange(bounded.Quantile(2, each.z).Count, 0, best.Quantile(2, each.z).Count);
            Assert.InRange(bounded.MeasureAt(new(5e4), each.z), 0, best.MeasureAt(new(5e4), each.z));
            Assert.InRange(bounded.CrackProbability(2, new(1)), best.CrackProbability(2, new(1)), 1);
            Assert.InRange(bounded.CrackProbability(2, new(1e12)), 0.5, 1);
        });

    private static BoundedLife At(double stressMpa, params LifeLine[] lines) =>
        new(new("own", lines, 0.05, 5, 4), stressMpa, 0.95);
}
