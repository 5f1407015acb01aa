using FleetCorrosion.Engineering.Numerics;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>A growth law, and how late in an interval corrosion tends to start (ours).</summary>
/// <param name="LgDepth">lg A.</param>
/// <param name="Exponent">n.</param>
/// <param name="LogSd">σ.</param>
/// <param name="Lateness">θ. Damage grows for the share U^θ of its interval: all of it at 0, and a uniform share at 1.</param>
internal readonly record struct GrowthParameters(double LgDepth, double Exponent, double LogSd, double Lateness)
{
    /// <summary>lg of the depth at E = 1 that this share of findings exceeds. With θ = 0 it is lg A + z(1 − pf)·σ.</summary>
    public double LgQuantile(double exceedance)
    {
        var (z, ratio) = (-Gauss.Z(exceedance), LogSd * Math.Log(10) / (Exponent * Lateness));
        return LgDepth + (LogSd * (ratio is > 1e-3 and < 1e3
            ? Root.OfRising(t => exceedance - Gauss.Phi(-t) + Math.Exp(LogOnsetDiscount(t, ratio)), z - 10 - (30 / ratio), z)
            : z));
    }

    /// <summary>The σ of the log-normal that falls off as findings do at that quantile. A random onset makes it larger.</summary>
    public double TailLogSd(double exceedance) =>
        (LgQuantile(0.9 * exceedance) - LgQuantile(exceedance)) / (Gauss.Z(exceedance) - Gauss.Z(0.9 * exceedance));

    /// <summary>The planning curve, raised by a margin on lg h.</summary>
    public GrowthCurve Curve(double exceedance, double logMargin, double widthToDepth) =>
        new(Math.Pow(10, LgQuantile(exceedance) + logMargin), Exponent, widthToDepth);

    /// <summary>ln of what a random onset takes off the exceedance Φ(−t): exp(t·r + r²/2)·Φ(−t − r), r = σ·ln 10/(n·θ).</summary>
    private static double LogOnsetDiscount(double t, double ratio) =>
        (t * ratio) + (ratio * ratio / 2) + Gauss.LogPhi(-t - ratio);
}
