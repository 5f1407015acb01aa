using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>Corrosion depth against exposure E, in years at severity 1: a power law with log-normal scatter (ours).</summary>
/// <param name="DepthAtOneYearMm">A, the median depth at E = 1.</param>
/// <param name="Exponent">n.</param>
/// <param name="LogSd">σ, the standard deviation of lg depth.</param>
/// <param name="WidthToDepth">The width of growing damage over its depth.</param>
internal sealed record GrowthLaw(double DepthAtOneYearMm, double Exponent, double LogSd, double WidthToDepth)
{
    public const double DefaultExceedance = 0.01;

    /// <summary>A and n come from three airliner pit depths that Timofeev quotes. σ and the width are assumptions.</summary>
    public static GrowthLaw Starter { get; } = new(DepthAtOneYearMm: 0.141, Exponent: 0.83, LogSd: 0.15, WidthToDepth: 5);

    /// <summary>The curve that corrosion exceeds with probability pf: h = A·10^(z(1 − pf)·σ)·E^n.</summary>
    public GrowthCurve At(double exceedance) =>
        new(DepthAtOneYearMm * Math.Pow(10, -Gauss.Z(exceedance) * LogSd), Exponent, WidthToDepth);
}
