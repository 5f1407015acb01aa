using FleetCorrosion.Engineering.Damping;

namespace FleetCorrosion.Engineering.Tests.Damping;

public class DampingLawTests
{
    private static readonly DampingLaw Law = new(0.0184, 0.0388);

    [Theory]
    [InlineData(0.0184, 0.0388, 2, 0.0202, 11.80)]
    [InlineData(0.0184, 0.0388, 4, 0.0225, 11.54)]
    [InlineData(0.0184, 0.0388, 8, 0.0311, 10.30)]
    [InlineData(0.0184, 0.0388, 10, 0.0388, 10.00)]
    [InlineData(0.0207, 0.0385, 1, 0.0225, 5.84)]
    [InlineData(0.0207, 0.0385, 2, 0.0247, 5.76)]
    [InlineData(0.0207, 0.0385, 3, 0.0275, 5.64)]
    [InlineData(0.0207, 0.0385, 4, 0.0316, 5.45)]
    [InlineData(0.0207, 0.0385, 5, 0.0385, 5.00)]
    public void Nine_printed_forecasts_are_met_within_two_percent(
        double initial, double limit, double cycles, double value, double printed) =>
        Near.Relative(printed, new DampingLaw(initial, limit).TotalCycles(new(cycles, value), 6), 0.02);

    [Fact]
    public void The_tenth_is_11_00_where_11_45_is_printed() => Assert.Equal(11.00, Law.TotalCycles(new(6, 0.0258), 6), 0.005);

    [Theory]
    [InlineData(2.01)]
    [InlineData(6)]
    [InlineData(20)]
    public void Two_readings_give_back_the_exponent_and_the_life(double exponent)
    {
        var q = (exponent - 2) / 4;
        Decrement At(double cycles) =>
            new(cycles, 0.0184 / Math.Pow(1 - (cycles / 1e5 * (1 - Math.Pow(0.0184 / 0.0388, q))), 1 / q));

        Assert.Equal(exponent, Law.Exponent(At(2e4), At(5e4)), 1e-8);
        Near.Relative(1e5, Law.TotalCycles(At(5e4), exponent), 1e-10);
        Assert.True(Law.TotalCycles(At(5e4), DampingLaw.LowestExponent) > 1e5);
    }

    [Theory]
    [InlineData(0.0225, 0.0202)]
    [InlineData(0.0180, 0.0202)]
    [InlineData(0.0225, 0.0230)]
    public void Readings_with_no_root_are_refused(double first, double second) =>
        Assert.Contains(
            "no root", Assert.Throws<UnusableInputException>(() => Law.Exponent(new(2e4, first), new(4e4, second))).Reason);

    [Fact]
    public void A_cracks_energy_follows_from_its_critical_length()
    {
        // lc = (30/300)²/π = 3.1831 mm, and Wd = (1e8)²·π·0.002/7e10 · lc²/2.
        var releasedJ = CrackEnergy.ReleasedJ(100, 2, 70_000, 30, 300, 1);

        Near.Relative(4.54728e-3, releasedJ, 1e-5);
        Near.Relative(4.54728e-3, CrackEnergy.CrackDecrement(releasedJ, 0.5), 1e-5);
    }

    [Fact]
    public void Tests_at_two_stresses_give_back_the_harmless_loss()
    {
        var truth = new HarmlessLoss(0.01, 0.5);
        var found = HarmlessLoss.From([new(0.04, 0.005, 0.01), new(0.16, 0.006, 0.008)]);

        Assert.Equal(0.01, truth.DecrementRise(0.005, 0.04), 1e-15);
        Assert.Equal(truth.Beta, found.Beta, 1e-12);
        Assert.Equal(truth.FatigueLimitLossJ, found.FatigueLimitLossJ, 1e-12);
        Assert.Throws<UnusableInputException>(() => truth.DecrementRise(0.005, 0.009));
        Assert.Throws<UnusableInputException>(() => HarmlessLoss.From([new(0.16, 0.005, 0.01), new(0.04, 0.006, 0.008)]));
    }
}
