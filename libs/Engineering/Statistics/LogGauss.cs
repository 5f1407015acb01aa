using FleetCorrosion.Engineering.Numerics;
using MathNet.Numerics;

namespace FleetCorrosion.Engineering.Statistics;

/// <summary>The natural logarithms of the standard normal density and of Φ, which likelihoods are sums of.</summary>
internal static class LogGauss
{
    public static double Density(double z) => (-0.5 * z * z) - Constants.LogSqrt2Pi;

    // Below −30, Φ nears underflow, and its asymptotic series is good to nine digits.
    public static double Phi(double z) => z > -30
        ? Math.Log(Gauss.Phi(z))
        : Density(z) - Math.Log(-z) + Math.Log(1 - (1 / (z * z)) + (3 / Math.Pow(z, 4)) - (15 / Math.Pow(z, 6)));
}
