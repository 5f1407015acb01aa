using CsCheck;
using FleetCorrosion.Engineering.Fatigue;
using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Tests.Fatigue;

public class CrackRiskTests
{
    private static readonly CriticalLocation SparCap = new(5.079, Math.Sqrt(0.0261));

    [Theory]
    [InlineData(98, 5.079, 0.0261, 1.2192, 0.139)]
    [InlineData(132, 4.620, 0.0152, 1.0504, 0.106)]
    [InlineData(176, 4.157, 0.00788, 0.3604, 0.076)]
    public void The_spar_cap_gives_the_check_values(double stress, double m0, double variance, double measure, double lostPct)
    {
        var critical = new CriticalLocation(m0, Math.Sqrt(variance));
        var risk = new CrackRisk(critical, BuiltInMaterials.V95pchT2.At(stress), 0.01, 0.01);

        Assert.Equal(measure, risk.AdmissibleMeasure(default), 5e-5);
        Assert.Equal(lostPct, 100 * (1 - (risk.Horizon.Count / risk.SoundLife.Count)), 5e-4);
    }

    [Fact]
    public void A_late_onset_subtracts_cycles_and_does_not_divide_them() =>
        Assert.Equal(1.25, Risk(BuiltInMaterials.V95pchT2).AdmissibleMeasure(new LoadCycles(1000)), 5e-3);

    [Fact]
    public void The_scatter_of_five_batches_about_halves_the_admissible_measure() => Assert.Equal(
        0.5,
        Risk(BuiltInMaterials.V95pchT2Pooled).AdmissibleMeasure(default)
            / Risk(BuiltInMaterials.V95pchT2).AdmissibleMeasure(default),
        0.01);

    [Fact]
    public void The_admissible_measure_is_the_edge_of_condition_1_and_its_limit_is_the_horizon()
    {
        var risk = Risk(BuiltInMaterials.V95pchT2);
        var onset = new LoadCycles(12_000);
        var measure = risk.AdmissibleMeasure(onset);

        Assert.True(risk.CostsNoLife([new Notch(measure * 0.9999, onset)]));
        Assert.False(risk.CostsNoLife([new Notch(measure * 1.0001, onset)]));
        Assert.False(risk.CostsNoLife([new Notch(measure * 0.95, onset), new Notch(measure * 0.95, onset)]));
        Near.Relative(risk.Horizon.Count, risk.Limit([new Notch(measure, onset)]).Count, 1e-7);
    }

    [Fact]
    public void Damage_that_begins_after_the_horizon_has_no_fatigue_limit()
    {
        var risk = Risk(BuiltInMaterials.V95pchT2);

        Assert.Equal(double.PositiveInfinity, risk.AdmissibleMeasure(risk.Horizon));
        Assert.Equal(0, risk.OfDamage([new Notch(5, risk.Horizon)], risk.Horizon));
    }

    [Fact]
    public void The_equal_probability_rule_nearly_doubles_the_risk()
    {
        var risk = Risk(BuiltInMaterials.V95pchT2);

        Near.Relative(0.0199, risk.OfElement([new Notch(risk.EqualProbabilityMeasure(default), default)], risk.SoundLife), 1e-6);
    }

    [Fact]
    public void Far_tails_keep_their_relative_accuracy()
    {
        var life = BuiltInMaterials.V95pchT2.At(98);
        var tenSigmasEarly = life.Quantile(1, z: -10);

        var twoSites = Risk(BuiltInMaterials.V95pchT2).OfDamage([new Notch(1, default), new Notch(1, default)], tenSigmasEarly);
        Near.Relative(2 * 7.619853024160527e-24, twoSites, 1e-6);
    }

    [Fact]
    public void A_measure_below_the_tests_counts_as_the_smallest_tested()
    {
        var life = BuiltInMaterials.V95pchT2.At(132);

        Assert.Equal(life.LogMean(0.046), life.LogMean(0.001));
    }

    [Fact]
    public void Between_levels_every_quantile_follows_a_power_law()
    {
        static double Lg(double stress) => BuiltInMaterials.V95pchT2.At(stress).Quantile(0.7, Gauss.Z(0.001)).Lg;

        Assert.Equal((Lg(132) + Lg(176)) / 2, Lg(Math.Sqrt(132.0 * 176)), 1e-12);
        Assert.Equal(Lg(98), Lg(60));
        Assert.Throws<ArgumentOutOfRangeException>(() => Lg(177));
    }

    [Fact]
    public void At_the_limit_the_crack_probability_is_the_permitted_one()
    {
        var notches = Gen.Select(Gen.Double[0.01, 5.4], Gen.Double[0, 45_000], (f, onset) => new Notch(f, new LoadCycles(onset)));
        Gen.Select(notches.Array[1, 6], Gen.Double[60, 176], Gen.Double[1e-5, 0.05]).ForAll(
            sample =>
            {
                var (sites, stress, permitted) = sample;
                var risk = new CrackRisk(SparCap, BuiltInMaterials.V95pchT2.At(stress), permitted, 0.01);
                Near.Relative(permitted, risk.OfElement(sites, risk.Limit(sites)), 1e-7);
            },
            count: 2000);
    }

    private static CrackRisk Risk(FatigueMaterial material) => new(SparCap, material.At(98), 0.01, 0.01);
}
