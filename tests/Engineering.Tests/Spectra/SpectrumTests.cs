using System.Globalization;
using FleetCorrosion.Engineering.Spectra;

namespace FleetCorrosion.Engineering.Tests.Spectra;

public class SpectrumTests
{
    private static readonly double[] E1049 = [-2, 1, -3, 5, -1, 3, -4, 4, -2];

    [Fact]
    public void Rainflow_gives_the_counts_of_E1049() =>
        Assert.Equal([(3, 0.5), (4, 1.5), (6, 0.5), (8, 1), (9, 0.5)], ByRange(Rainflow.Count(E1049)));

    [Fact]
    public void A_repeating_history_closes_every_cycle() =>
        Assert.Equal([(3, 1), (4, 1), (7, 1), (9, 1)], ByRange(Rainflow.CountRepeating(E1049)));

    [Fact]
    public void Plateaus_and_points_on_a_slope_are_not_reversals()
    {
        Assert.Equal(Rainflow.Count(E1049), Rainflow.Count([-2, -2, 0, 1, 1, -3, 0, 0, 2, 5, -1, 3, 2, -4, 4, -2, -2]));
        Assert.Empty(Rainflow.CountRepeating([3, 3]));
        Assert.Empty(Rainflow.CountRepeating([]));
    }

    [Fact]
    public void One_more_pass_of_any_history_adds_the_damage_of_its_repeating_count()
    {
        var random = new Random(1049);
        for (var trial = 0; trial < 200; trial++)
        {
            double[] pass = [.. Enumerable.Range(0, random.Next(2, 30)).Select(_ => (double)random.Next(-5, 12))];
            static double Damage(IEnumerable<LoadCycle> cycles) => MeanStressRule.Oding.EquivalentCycles(cycles, 10, 4);
            Assert.Equal(
                Damage(Rainflow.Count([.. pass, .. pass, .. pass])) - Damage(Rainflow.Count([.. pass, .. pass])),
                Damage(Rainflow.CountRepeating(pass)),
                1e-9);
        }
    }

    [Fact]
    public void A_laboratory_sequence_has_one_cycle_for_each_two_reversals()
    {
        var cycles = Rainflow.CountRepeating(File.ReadLines(RepositoryPaths.PublicData("statistics/rainflow-seq2.txt"))
            .Select(line => double.Parse(line, CultureInfo.InvariantCulture)));

        Assert.Equal(670, cycles.Sum(cycle => cycle.Count));
        Assert.Equal((0, 1), (cycles[^1].Min, cycles[^1].Max));
    }

    [Theory]
    [InlineData(328, 706)]
    [InlineData(264, 568)]
    [InlineData(230, 495)]
    public void VT6_amplitudes_give_the_printed_equivalent_stresses(double amplitudeMpa, double expectedMpa)
    {
        var maxMpa = 2 * amplitudeMpa / 0.9;
        Assert.Equal(expectedMpa, MeanStressRule.Vt6.EquivalentStressMpa(0.1 * maxMpa, maxMpa), 0.5);
    }

    [Fact]
    public void VT6_has_its_own_exponent_in_reversed_cycles_and_none_beyond_its_tests()
    {
        Assert.Equal(200 / Math.Pow(2, 0.57), MeanStressRule.Vt6.EquivalentStressMpa(-100, 100), 1e-9);
        Assert.Throws<UnusableInputException>(() => MeanStressRule.Vt6.EquivalentStressMpa(60, 100));
        Assert.Throws<UnusableInputException>(() => MeanStressRule.Vt6.EquivalentStressMpa(-101, 100));
    }

    [Fact]
    public void Miners_sum_weighs_each_cycle_by_its_equivalent_stress()
    {
        // By Oding, 60 to 80 MPa equals 0 to √(20·80) = 40 MPa. Compression does nothing.
        LoadCycle[] flight = [new(0, 100, 1), new(60, 80, 50), new(-90, -10, 1000)];
        Assert.Equal(1 + (50 * Math.Pow(0.4, 4)), MeanStressRule.Oding.EquivalentCycles(flight, 100, 4), 1e-12);
    }

    private static List<(double, double)> ByRange(IEnumerable<LoadCycle> cycles) =>
        [.. cycles.GroupBy(cycle => cycle.Range).Select(range => (range.Key, range.Sum(cycle => cycle.Count)))];
}
