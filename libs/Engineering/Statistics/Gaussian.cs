using MathNet.Numerics;

namespace FleetCorrosion.Engineering.Statistics;

/// <summary>The standard normal distribution, with its relative accuracy kept in the lower tail.</summary>
internal static class Gaussian
{
    public static double Cdf(double z) => 0.5 * SpecialFunctions.Erfc(-z / Constants.Sqrt2);

    public static double Quantile(double probability) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * probability);

    public static double LogDensity(double z) => (-0.5 * z * z) - Constants.LogSqrt2Pi;

    // Below −30 the distribution function nears underflow, and its asymptotic series is good to ten digits.
    public static double LogCdf(double z) =>
        z > -30
            ? Math.Log(Cdf(z))
            : LogDensity(z) - Math.Log(-z) + Math.Log(1 - (1 / (z * z)) + (3 / Math.Pow(z, 4)) - (15 / Math.Pow(z, 6)));
}
