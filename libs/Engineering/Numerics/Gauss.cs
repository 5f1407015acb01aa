using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace FleetCorrosion.Engineering.Numerics;

/// <summary>The standard normal distribution, and sums of small probabilities that keep their relative accuracy.</summary>
internal static class Gauss
{
    /// <summary>Φ(z). It goes through erfc, so it is accurate far into the lower tail.</summary>
    public static double Phi(double z) => Normal.CDF(0, 1, z);

    public static double LogDensity(double z) => (-0.5 * z * z) - Constants.LogSqrt2Pi;

    /// <summary>ln Φ(z). Below −30, Φ nears underflow, and its asymptotic series is good to nine digits.</summary>
    public static double LogPhi(double z) => z > -30
        ? Math.Log(Phi(z))
        : LogDensity(z) - Math.Log(-z) + Math.Log(1 - (1 / (z * z)) + (3 / Math.Pow(z, 4)) - (15 / Math.Pow(z, 6)));

    /// <summary>z(p), the inverse of Φ.</summary>
    public static double Z(double probability) => Normal.InvCDF(0, 1, probability);

    /// <summary>1 − (1 − p)(1 − q), without subtracting from 1.</summary>
    public static double Either(double p, double q) => p + q - (p * q);
}
