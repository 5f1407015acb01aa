using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Tests.Numerics;

public class RampTests
{
    private static readonly Ramp Parked = new([10, 20, 30], [100, 200, 200], finalSlope: 2);

    [Theory]
    [InlineData(0, 100)]
    [InlineData(15, 150)]
    [InlineData(25, 200)]
    [InlineData(40, 220)]
    public void It_is_straight_between_knots(double x, double y) => Assert.Equal(y, Parked.At(x));

    [Theory]
    [InlineData(50, 10)]
    [InlineData(150, 15)]
    [InlineData(200, 20)]
    [InlineData(202, 31)]
    public void A_total_is_reached_at_the_start_of_a_flat_stretch(double y, double x) => Assert.Equal(x, Parked.FirstReaching(y));

    [Fact]
    public void A_sum_bends_at_the_knots_of_both()
    {
        var sum = Ramp.Sum(2, Parked, 3, new Ramp([25], [0], finalSlope: 1));

        Assert.Equal([300, 400, 406, 485], new double[] { 15, 25, 27, 40 }.Select(sum.At));
    }

    [Fact]
    public void A_crossing_is_found_on_a_step() =>
        Assert.Equal(3, Crossing.LastWithin(x => x < 3 ? 1e-9 : 0.5, 0.01, 0, 10), 1e-9);
}
