using FleetCorrosion.Engineering.Statistics;
using MathNet.Numerics.RootFinding;

namespace FleetCorrosion.Engineering.Numerics;

/// <summary>Finds where a rising probability reaches its limit.</summary>
internal static class Crossing
{
    private const double Accuracy = 1e-11;
    private const int MaxSteps = 100;

    /// <summary>The last point of a bracket at which the probability is within the limit, or the lower end if none is.</summary>
    public static double LastWithin(Func<double, double> probability, double limit, double lower, double upper)
    {
        // A tail probability spans many decades, and its logarithm is nearly straight.
        double Excess(double x) => Math.Log(Math.Max(probability(x), 1e-300) / limit);

        if (upper <= lower || Excess(lower) >= 0)
        {
            return lower;
        }

        if (Excess(upper) <= 0)
        {
            return upper;
        }

        // Brent's method can give up on a step, such as two counter readings on one day. Halving cannot.
        return Brent.TryFindRoot(Excess, lower, upper, Accuracy, MaxSteps, out var root)
            ? root
            : Root.OfRising(Excess, lower, upper);
    }
}
