using FleetCorrosion.Engineering.Holes;

namespace FleetCorrosion.Engineering.Tests.Holes;

public class HoleDetailTests
{
    [Theory]
    [InlineData("oneHole", 107_900, 53_700)]
    [InlineData("threeHoles", 180_200, 83_700)]
    [InlineData("rolled0.2", 324_000, 191_000)]
    [InlineData("rolled0.6", 328_000, 173_000)]
    [InlineData("mandrelled2", 379_000, 158_000)]
    [InlineData("dimpled0.3", 700_000, 335_000)]
    public void The_stress_form_gives_the_listed_lives(string detail, double at130, double at150)
    {
        Near.Relative(at130, HoleDetail.Named(detail).CyclesAtStress(130), 1e-3);
        Near.Relative(at150, HoleDetail.Named(detail).CyclesAtStress(150), 1e-3);
    }

    [Theory]
    [InlineData("oneHole", 1.77, 77_100, 1.81, 61_100)]
    [InlineData("threeHoles", 1.71, 140_700, 1.77, 100_900)]
    [InlineData("rolled0.2", 1.70, 324_000, 1.76, 191_000)]
    [InlineData("rolled0.6", 1.48, 328_000, 1.72, 173_000)]
    [InlineData("mandrelled2", 0.47, 379_000, 0.72, 158_000)]
    [InlineData("dimpled0.3", 1.28, 700_000, 1.36, 335_000)]
    public void The_energy_form_gives_the_listed_lives(string detail, double low, double atLow, double high, double atHigh)
    {
        Near.Relative(atLow, HoleDetail.Named(detail).CyclesAtEnergy(low), 1e-3);
        Near.Relative(atHigh, HoleDetail.Named(detail).CyclesAtEnergy(high), 1e-3);
    }

    [Fact]
    public void A_gain_is_counted_from_one_open_hole() =>
        Near.Relative(700.0 / 107.9, HoleDetail.Named("dimpled0.3").Gain(130), 1e-3);

    [Fact]
    public void Treated_holes_have_a_narrower_range_than_open_ones()
    {
        Assert.True(HoleDetail.Named("oneHole").CyclesAtStress(114) > 107_900);
        Assert.Throws<UnusableInputException>(() => HoleDetail.Named("rolled0.2").CyclesAtStress(129));
        Assert.Throws<UnusableInputException>(() => HoleDetail.Named("oneHole").CyclesAtStress(151));
        Assert.Throws<UnusableInputException>(() => HoleDetail.Named("dimpled0.3").CyclesAtEnergy(1));
    }
}
