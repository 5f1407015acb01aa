using FleetCorrosion.Engineering.Numerics;
using MathNet.Numerics.RootFinding;

namespace FleetCorrosion.Engineering.Statistics;

/// <summary>How well a normal population is known, and the exact one-sided bounds on its quantiles (T 4.1).</summary>
/// <param name="EffectiveSize">The variance of one specimen over the variance of the estimated mean, <c>n_e</c>.</param>
/// <param name="DegreesOfFreedom">Those of the estimated standard deviation, <c>ν</c>.</param>
internal readonly record struct Sample(double EffectiveSize, double DegreesOfFreedom)
{
    // Forty standard deviations is beyond any probability that a double can hold.
    private const double FarTail = 40;

    /// <summary>Like specimens at one condition.</summary>
    public static Sample OfSize(int count) => new(count, count - 1);

    /// <summary>A fitted line, at some distance from its centre.</summary>
    public static Sample OfLine(int count, double sxx, double offset) =>
        new(1 / ((1.0 / count) + (offset * offset / sxx)), count - 2);

    /// <summary>The confidence with which <c>Y − K·s</c> lies below the true quantile at the normal deviate <c>z</c>.</summary>
    public double Confidence(double factor, double z) =>
        NoncentralT.Cdf(factor * Math.Sqrt(EffectiveSize), DegreesOfFreedom, -z * Math.Sqrt(EffectiveSize));

    /// <summary><c>K = t′(confidence; ν, −z(p)·√n_e) / √n_e</c>: the quantile's lower bound is <c>Y − K·s</c>.</summary>
    public double Factor(double probability, double confidence)
    {
        Require.Probability(confidence);
        var (sample, z) = (this, Gauss.Z(Require.Probability(probability)));
        return RootOfRising(factor => sample.Confidence(factor, z) - confidence, -z, double.MaxValue);
    }

    /// <summary>The inverse of <see cref="Factor"/>: the upper confidence bound on the share below <c>Y − K·s</c>.</summary>
    public double Probability(double factor, double confidence)
    {
        var (sample, start) = (this, Math.Clamp(-factor, -FarTail, FarTail));
        return Gauss.Phi(RootOfRising(z => sample.Confidence(factor, z) - confidence, start, FarTail));
    }

    private static double RootOfRising(Func<double, double> excess, double start, double limit)
    {
        var direction = excess(start) < 0 ? 1 : -1;
        var (near, far) = (start, start + direction);
        for (var reach = 2.0; direction * excess(far) < 0; reach *= 2)
        {
            if (direction * far >= limit)
            {
                return far;
            }

            (near, far) = (far, start + (direction * reach));
        }

        return Brent.FindRoot(excess, Math.Min(near, far), Math.Max(near, far), accuracy: 1e-11, maxIterations: 200);
    }
}
