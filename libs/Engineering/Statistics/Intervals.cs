using FleetCorrosion.Engineering.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace FleetCorrosion.Engineering.Statistics;

/// <summary>A figure and its confidence interval.</summary>
internal readonly record struct Interval(double Value, double Lower, double Upper);

/// <summary>Two-sided 95% intervals, and the exact binomial test.</summary>
internal static class Intervals
{
    private const double Tail = 0.025;

    /// <summary>The probability of at least so many events.</summary>
    public static double AtLeast(long events, long trials, double probability) =>
        events <= 0 ? 1 : events > trials ? 0 : SpecialFunctions.BetaRegularized(events, trials - events + 1, probability);

    /// <summary>Clopper and Pearson's exact interval.</summary>
    public static Interval OfShare(long events, long trials) => trials == 0 ? new(0, 0, 1) : new(
        (double)events / trials,
        events == 0 ? 0 : Root.OfRising(share => AtLeast(events, trials, share) - Tail, 0, 1),
        events == trials ? 1 : Root.OfRising(share => AtLeast(events + 1, trials, share) - (1 - Tail), 0, 1));

    /// <summary>Student's interval for the mean of at least two independent values.</summary>
    public static Interval OfMean(IReadOnlyList<double> values)
    {
        var mean = values.Average();
        var error = Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (values.Count - 1) / values.Count);
        var half = error * (values.Count > 1000 ? Gauss.Z(1 - Tail) : StudentT.InvCDF(0, 1, values.Count - 1, 1 - Tail));
        return new(mean, mean - half, mean + half);
    }
}
