using FleetCorrosion.Engineering.Numerics;
using MathNet.Numerics.Statistics;

namespace FleetCorrosion.Engineering.Statistics;

/// <summary>The Anderson-Darling test, which weighs the tails, with the mean and scatter estimated from the sample.</summary>
/// <param name="Statistic">The statistic A², before its correction for the sample's size.</param>
/// <param name="PValue">The chance of so poor a fit from a normal population.</param>
public sealed record NormalityCheck(double Statistic, double PValue)
{
    private const int MinimumCount = 8;

    /// <summary>Whether normality stands at the 5% level.</summary>
    public bool Passes => PValue >= 0.05;

    /// <summary>The test, or null for a sample that is too small or has no scatter.</summary>
    internal static NormalityCheck? Of(IReadOnlyList<double> values)
    {
        var (n, (mean, sd)) = (values.Count, values.MeanStandardDeviation());
        if (n < MinimumCount || !(sd > 1e-12))
        {
            return null;
        }

        var z = values.Select(value => (value - mean) / sd).Order().ToArray();
        var statistic =
            -n - Enumerable.Range(0, n).Average(i => ((2 * i) + 1) * (Gauss.LogPhi(z[i]) + Gauss.LogPhi(-z[n - 1 - i])));
        return new NormalityCheck(statistic, PValueOf(statistic * (1 + (0.75 / n) + (2.25 / n / n))));
    }

    // D'Agostino and Stephens' approximation. Its last branch turns upward far beyond any level of interest.
    private static double PValueOf(double a) => a switch
    {
        < 0.2 => 1 - Math.Exp(-13.436 + (101.14 * a) - (223.73 * a * a)),
        < 0.34 => 1 - Math.Exp(-8.318 + (42.796 * a) - (59.938 * a * a)),
        < 0.6 => Math.Exp(0.9177 - (4.279 * a) - (1.38 * a * a)),
        < 100 => Math.Exp(1.2937 - (5.709 * a) + (0.0186 * a * a)),
        _ => 0,
    };
}
