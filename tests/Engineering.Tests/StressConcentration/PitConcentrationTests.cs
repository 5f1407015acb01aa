using System.Globalization;
using FleetCorrosion.Engineering.StressConcentration;

namespace FleetCorrosion.Engineering.Tests.StressConcentration;

public class PitConcentrationTests
{
    [Fact]
    public void Every_one_of_the_121_models_is_reproduced_and_the_largest_factor_is_4_40()
    {
        var table =
            Path.Combine(RepositoryPaths.Root, "libs", "Engineering", "StressConcentration", "pit-stress-concentration.csv");
        static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
        var peaks = File.ReadLines(table).Skip(1).Select(line => line.Split(',')).Select(cells =>
        {
            var found = PitConcentration.Of(
                Enum.Parse<PitShape>(cells[3], true), cells[0] == "edge", Number(cells[1]), Number(cells[2]))!;
            Assert.Equal(cells[4..].Select(Number), found.Profile);
            return found.Peak;
        }).ToList();

        Assert.Equal((121, 4.40), (peaks.Count, peaks.Max()));
    }

    [Fact]
    public void The_middle_of_four_models_is_their_mean() => Assert.Equal(
        (1.82 + 1.61 + 2.06 + 2.0) / 4,
        PitConcentration.Of(PitShape.Spheroid, false, 0.3, 0.3 * Math.Sqrt(8))!.Profile[0],
        1e-12);

    [Theory]
    [InlineData(PitShape.Spheroid, false, 0.04, 0.1)]
    [InlineData(PitShape.Spheroid, false, 0.81, 1.6)]
    [InlineData(PitShape.Spheroid, false, 0.2, 0.1)]
    [InlineData(PitShape.Spheroid, false, 0.07, 0.84)]
    [InlineData(PitShape.Spheroid, true, 0.2, 0.8)]
    [InlineData(PitShape.Paraboloid, true, 0.7, 2.8)]
    public void Nothing_is_extrapolated(PitShape shape, bool atEdge, double depthRatio, double halfWidthRatio) =>
        Assert.Null(PitConcentration.Of(shape, atEdge, depthRatio, halfWidthRatio));
}
