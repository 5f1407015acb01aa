using FleetCorrosion.Engineering.Cracks;
using MathNet.Numerics.Distributions;

namespace FleetCorrosion.Engineering.Tests.Cracks;

public class CrackGrowthTests
{
    private static readonly CrackRateLaw Paris = CrackRateLaw.Paris(1e-10, 3);
    private static readonly CrackedStrip Strip = new(CrackPosition.Centre, 100, 100);

    [Theory]
    [InlineData(CrackPosition.Centre, 2)]
    [InlineData(CrackPosition.Centre, 3)]
    [InlineData(CrackPosition.Centre, 4.5)]
    [InlineData(CrackPosition.Edge, 3)]
    public void A_wide_plate_gives_the_closed_form(CrackPosition position, double m)
    {
        var (from, to, factor) = (0.0001, 0.02, position == CrackPosition.Centre ? Math.Sqrt(Math.PI) : 1.99);
        var integral = m == 2 ? Math.Log(to / from) : (Math.Pow(to, 1 - (m / 2)) - Math.Pow(from, 1 - (m / 2))) / (1 - (m / 2));
        var life = CrackGrowth.Life(new(position, 1e11, 100), CrackRateLaw.Paris(1e-10, m), from * 1000, new(ToMm: to * 1000));

        Near.Relative(integral / (1e-10 * Math.Pow(100 * factor, m)), life.Cycles, 1e-9);
    }

    // Tada's handbook gives 1.187 for a centre crack across half the strip, and 2.83 for an edge crack.
    [Theory]
    [InlineData(CrackPosition.Centre, 25, 1.187)]
    [InlineData(CrackPosition.Edge, 50, 2.83)]
    public void A_narrow_strip_has_the_handbook_factor(CrackPosition position, double lengthMm, double factor) =>
        Near.Relative(
            factor, new CrackedStrip(position, 100, 1).StressIntensity(lengthMm) / Math.Sqrt(Math.PI * lengthMm / 1000), 2e-3);

    [Fact]
    public void The_first_limit_ends_the_growth()
    {
        var brittle = CrackGrowth.Life(Strip, Paris, 1, new(40, 20, 400));
        var ductile = CrackGrowth.Life(Strip, Paris, 1, new(40, 90, 250));

        Assert.Equal(CrackEnd.Toughness, brittle.End);
        Assert.Equal(20, Strip.StressIntensity(brittle.EndMm), 1e-9);
        Assert.Equal((CrackEnd.NetSection, 25), (ductile.End, ductile.EndMm));
        Assert.Equal(0, CrackGrowth.Life(Strip, Paris, 30, new(YieldMpa: 250)).Cycles);
        Assert.Equal(CrackEnd.Geometry, CrackGrowth.Life(new(CrackPosition.Edge, 100, 10), Paris, 1, new(YieldMpa: 400)).End);
    }

    [Fact]
    public void A_table_follows_its_points_and_earns_no_life_beyond_them()
    {
        var table = CrackRateLaw.Table([new(20, 8e-7), new(5, 1.25e-8), new(10, 1e-7)]);

        Near.Relative(
            CrackGrowth.Life(Strip, Paris, 1, new(10)).Cycles, CrackGrowth.Life(Strip, table, 1, new(10)).Cycles, 1e-10);
        Assert.Equal(CrackEnd.RateData, CrackGrowth.Life(Strip, table, 1, new(40)).End);
        Near.Relative(0.0002 / 1.25e-8, CrackGrowth.Life(Strip, table, 0.1, new(0.3)).Cycles, 1e-10);
    }

    [Theory]
    [InlineData(CrackPosition.Edge, 1, 61, "toMm")]
    [InlineData(CrackPosition.Centre, 1, 50, "toMm")]
    [InlineData(CrackPosition.Centre, 5, 4, "toMm")]
    [InlineData(CrackPosition.Centre, 0, 4, "fromMm")]
    public void Impossible_lengths_are_refused(CrackPosition position, double fromMm, double toMm, string input) =>
        Assert.Equal(input, Refusal(() => CrackGrowth.Life(new(position, 100, 100), Paris, fromMm, new(toMm))).ParamName);

    [Theory]
    [InlineData(40)]
    [InlineData(450)]
    public void A_noisy_record_gives_back_its_law(int readings)
    {
        var noise = new Normal(0, 0.03, new Random(9));
        var record = CrackRecord.Of(Strip, [.. Enumerable.Range(1, readings)
            .Select(i => 3 + (20.0 * i / readings))
            .Select(lengthMm => (CrackGrowth.Life(Strip, Paris, 3, new(lengthMm)).Cycles, lengthMm + noise.Sample()))]);

        Assert.Equal(3, record.ParisM, 0.1);
        Assert.All(record.Rates, point =>
            Near.Relative(Paris.MetresPerCycle(point.Rate.StressIntensity), point.Rate.MetresPerCycle, 0.12));
        Near.Relative(
            CrackGrowth.Life(Strip, Paris, 4, new(20)).Cycles,
            CrackGrowth.Life(Strip, CrackRateLaw.Paris(record.ParisC, record.ParisM), 4, new(20)).Cycles,
            0.02);
    }

    [Fact]
    public void A_crack_that_does_not_grow_has_no_rate() => Assert.Contains(
        "does not grow", Refusal(() => CrackRecord.Of(Strip, [.. Enumerable.Range(0, 6).Select(i => (i * 1e3, 5.0))])).Reason);

    private static UnusableInputException Refusal(Func<object> call) => Assert.Throws<UnusableInputException>(call);
}
