using FleetCorrosion.Engineering.Thermal;

namespace FleetCorrosion.Engineering.Tests.Thermal;

public class ThermalMaterialTests
{
    private static readonly ThermalMaterial Linear =
        ThermalMaterial.FromCurves(2e-5, [(0, 70_000, 0.3), (400, 70_000, 0.3)], [(100, 1e7), (300, 1e3)]);

    [Fact]
    public void At_150_degrees_the_equations_give_the_check_stresses()
    {
        var life = ThermalMaterial.Amg6.Life(150);

        Assert.Equal(185.8, life.Surface.StressMpa, 0.05);
        Assert.Equal(275.2, life.Volume.StressMpa, 0.05);
        Assert.Equal(life.Volume.Cycles, life.Cycles);
    }

    [Fact]
    public void The_printed_stresses_give_the_printed_lives_whose_mean_is_an_eighth_below_service()
    {
        var (surface, volume) = (ThermalMaterial.Amg6.CyclesAt(190), ThermalMaterial.Amg6.CyclesAt(287));

        Near.Relative(1.89e5, surface, 0.005);
        Near.Relative(2.09e4, volume, 0.01);
        Assert.Equal(0.125, 1 - ((surface + volume) / 2 / 1.2e5), 0.003);
    }

    [Fact]
    public void The_elastic_root_is_taken_where_there_is_also_a_plastic_one()
    {
        var stressMpa = ThermalMaterial.Amg6.Life(20).Volume.StressMpa;

        Assert.InRange(stressMpa, 60, 75);
        Assert.Equal(22.2e-6 * 20 * ((0.1898 * stressMpa * stressMpa) - (272.25 * stressMpa) + 74563), stressMpa * 0.36, 1e-9);
    }

    [Fact]
    public void A_users_elastic_curves_give_Hookes_law()
    {
        var life = Linear.Life(60);

        Assert.Equal(84 / 0.7, life.Surface.StressMpa, 1e-9);
        Assert.Equal(84 / 0.4, life.Volume.StressMpa, 1e-9);
        Near.Relative(Math.Pow(10, 4.8), life.Cycles, 1e-9);
        Near.Relative(1000 * 0.01 / Math.PI, life.Volume.CriticalCrackMm(21), 1e-9);
    }

    [Theory]
    [InlineData(10, "fatigue")]
    [InlineData(100, "fatigue")]
    [InlineData(300, "amplitudeC")]
    public void Nothing_is_extrapolated(double amplitudeC, string input) =>
        Assert.Equal(input, Assert.Throws<UnusableInputException>(() => Linear.Life(amplitudeC)).ParamName);
}
