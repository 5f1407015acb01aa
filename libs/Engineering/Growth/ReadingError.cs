using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>The error of a depth reading: a part that is the same at any depth, and a part that grows with it.</summary>
/// <param name="Mm">The first part.</param>
/// <param name="Lg">The second, as the error of lg depth.</param>
internal readonly record struct ReadingError(double Mm, double Lg)
{
    public double AtDepthMm(double depthMm) => double.Hypot(Mm, Math.Log(10) * Lg * depthMm);

    public ReadingError Times(double factor) => new(factor * Mm, factor * Lg);

    /// <summary>From a standard deviation, the rise that the errors of two readings exceed with this probability.</summary>
    public ReadingError Tolerance(double exceedance) => Times(Math.Sqrt(2) * Math.Max(0, -Gauss.Z(exceedance)));
}
