using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>A probability of detection that is log-normal in depth: POD = Φ((lg h − lg h50) / s).</summary>
internal readonly record struct DetectionCurve(double MedianMm, double LogSd)
{
    private static readonly double Z90 = Gauss.Z(0.9);

    public static DetectionCurve Through(double depth50Mm, double depth90Mm) =>
        new(depth50Mm, Math.Log10(depth90Mm / depth50Mm) / Z90);

    /// <summary>Assumed where only a detectable depth is known: found nine times in ten, and half of it one in two.</summary>
    public static DetectionCurve Of(double detectableDepthMm) => Through(detectableDepthMm / 2, detectableDepthMm);

    public double Probability(double depthMm) => Gauss.Phi(Math.Log10(depthMm / MedianMm) / LogSd);

    /// <summary>The depth that is missed with this probability.</summary>
    public double DepthMissed(double probability) => MedianMm * Math.Pow(10, -Gauss.Z(probability) * LogSd);
}
