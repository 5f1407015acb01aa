using MathNet.Numerics.Distributions;

namespace FleetCorrosion.Engineering.Numerics;

/// <summary>The standard normal distribution, and sums of small probabilities that keep their relative accuracy.</summary>
internal static class Gauss
{
    /// <summary>Φ(z). It goes through erfc, so it is accurate far into the lower tail.</summary>
    public static double Phi(double z) => Normal.CDF(0, 1, z);

    /// <summary>ln Φ(z). Where Φ underflows, its asymptotic series takes over.</summary>
    public static double LogPhi(double z) =>
        z > -30 ? Math.Log(Phi(z)) : (-z * z / 2) - Math.Log(-z * Math.Sqrt(2 * Math.PI)) - (1 / (z * z));

    /// <summary>z(p), the inverse of Φ.</summary>
    public static double Z(double probability) => Normal.InvCDF(0, 1, probability);

    /// <summary>1 − (1 − p)(1 − q), without subtracting from 1.</summary>
    public static double Either(double p, double q) => p + q - (p * q);
}
