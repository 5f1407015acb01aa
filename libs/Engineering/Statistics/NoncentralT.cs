using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Statistics;

/// <summary>The distribution of <c>(Z + δ) / S</c>, where <c>ν·S²</c> is chi-squared on <c>ν</c> degrees of freedom.</summary>
internal static class NoncentralT
{
    private const double NegligibleWeight = 1e-17;

    /// <summary>The mean of <c>Φ(t·S − δ)</c> over <c>S</c>.</summary>
    /// <remarks>
    /// The trapezoid rule in <c>ln S</c> converges exponentially once its step resolves both the density and the rise of Φ.
    /// Unlike the usual series, it does not underflow when a large sample makes <c>δ</c> large.
    /// </remarks>
    public static double Cdf(double t, double degreesOfFreedom, double noncentrality)
    {
        var step = 0.6 / Math.Sqrt(25 + (2 * degreesOfFreedom) + (noncentrality * noncentrality));
        var (sum, weights) = (Gauss.Phi(t - noncentrality), 1.0);
        foreach (var direction in (ReadOnlySpan<int>)[-1, 1])
        {
            for (var (node, weight) = (1, 1.0); weight > NegligibleWeight; node++)
            {
                var logS = direction * node * step;
                var s = Math.Exp(logS);
                weight = Math.Exp(degreesOfFreedom * (logS - (((s * s) - 1) / 2)));
                sum += weight * Gauss.Phi((t * s) - noncentrality);
                weights += weight;
            }
        }

        return sum / weights;
    }
}
