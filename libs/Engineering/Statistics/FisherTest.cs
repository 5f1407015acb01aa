using MathNet.Numerics.Distributions;

namespace FleetCorrosion.Engineering.Statistics;

internal static class FisherTest
{
    /// <summary>The chance that a part of some trials holds so few of their events, if all trials are alike.</summary>
    public static double AsFewAs(int events, int trials, int allEvents, int allTrials) =>
        Hypergeometric.CDF(allTrials, allEvents, trials, events);
}
