using FleetCorrosion.Engineering.Economics;
using FleetCorrosion.Engineering.Growth;
using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Tests.Economics;

public class EconomicsTests
{
    [Fact]
    public void The_path_is_the_cheapest_of_all_that_keep_the_limits()
    {
        var random = new Random(15);
        for (var round = 0; round < 200; round++)
        {
            const int Last = 10;
            var (lookCost, loss) = (random.NextDouble(), new double[Last + 1, Last + 1]);
            int[] furthest = [.. Enumerable.Range(0, Last).Select(from => random.Next(from + 1, Last + 1))];
            for (var from = 0; from < Last; from++)
            {
                for (var to = from + 1; to <= Last; to++)
                {
                    loss[from, to] = loss[from, to - 1] + (random.NextDouble() * random.NextDouble());
                }
            }

            double Cheapest(int from) => Enumerable.Range(from + 1, furthest[from] - from)
                .Min(to => loss[from, to] + (to == Last ? 0 : lookCost + Cheapest(to)));

            Assert.Equal(Cheapest(0), new CheapestPath(furthest, lookCost, (from, to) => loss[from, to]).Cost, 1e-9);
        }
    }

    [Fact]
    public void Of_two_paths_that_cost_the_same_the_later_is_taken() =>
        Assert.Equal(3, new CheapestPath([3, 4, 5, 5, 5], lookCost: 1, (_, _) => 0).After(0));

    [Theory]
    [InlineData(4, 1.0)]
    [InlineData(8, 1.0)]
    [InlineData(1, 0.2)]
    [InlineData(20, 0.2)]
    public void The_late_sites_are_those_of_a_direct_draw_of_onset_pace_and_detection(double exposure, double limitMm)
    {
        var law = new OnsetLaw
        {
            RatePerExposure = 1,
            DepthAtOneYearMm = 0.14,
            Exponent = 0.8,
            PaceLogSd = 0.2,
            WidthToDepth = 5,
            RecurrenceShare = 0,
            RecurrenceMeanExposure = 1,
            OverlookedShare = 0.02,
            LongestExposure = 10,
        };

        // Looks come at -u, 0 and u. A site counts at the first look that is too late for it.
        const int Draws = 400_000;
        var (random, span, late) = (new Random(3), (2 * exposure) + 10, 0);
        for (var draw = 0; draw < Draws; draw++)
        {
            var (onset, pace) = (exposure - (span * random.NextDouble()), Math.Pow(10, 0.2 * Gauss.Z(random.NextDouble())));
            double DepthMm(double at) => pace * law.MedianDepthMm(at - onset);
            bool IsSeen(double at) => at > onset && random.NextDouble() < law.Seen(DepthMm(at), detectableDepthMm: 0.1);

            var wasSeen = Enumerable.Range(0, (int)(span / exposure) + 1).Any(back => IsSeen(-back * exposure));
            late += !wasSeen && DepthMm(exposure) > limitMm && IsSeen(exposure) ? 1 : 0;
        }

        var delay = new DelayTime(law);
        var (chance, part, overlooked) = delay.Late(exposure, delay.Window(detectableMm: 0.1, limitMm));

        Assert.InRange(((chance * part) + overlooked) * exposure / (span * late / Draws), 0.85, 1.25);
    }
}
