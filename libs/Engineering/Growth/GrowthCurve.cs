using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>A known site's depth h0 and measure f0, from which it grows.</summary>
/// <param name="DepthMm">From the original surface.</param>
/// <param name="Measure">As measured, so already doubled at an edge.</param>
/// <param name="EverBlended">Whether it has a crater, in whose bare floor corrosion can start afresh.</param>
internal readonly record struct GrowingSite(double DepthMm, double Measure, bool EverBlended);

/// <summary>One quantile of a growth law: the curve of size against time that Timofeev (4.8) calls for.</summary>
internal sealed record GrowthCurve(double DepthAtOneYearMm, double Exponent, double WidthToDepth)
{
    /// <summary>h(E).</summary>
    public double DepthMm(double exposure) => DepthAtOneYearMm * Math.Pow(exposure, Exponent);

    /// <summary>E(h).</summary>
    public double Exposure(double depthMm) => Math.Pow(depthMm / DepthAtOneYearMm, 1 / Exponent);

    /// <summary>h = h(E(h0) + ΔE), or after a blend-out the larger of that and h0 + h(ΔE).</summary>
    public double Deepen(double fromDepthMm, double exposure, bool everBlended)
    {
        if (exposure <= 0)
        {
            return fromDepthMm;
        }

        var continued = DepthMm(Exposure(fromDepthMm) + exposure);
        return everBlended ? Math.Max(continued, fromDepthMm + DepthMm(exposure)) : continued;
    }

    /// <summary>The ΔE that <see cref="Deepen"/> needs to reach a depth; 0 if it is there already.</summary>
    public double ExposureBetween(double fromDepthMm, double toDepthMm, bool everBlended)
    {
        if (toDepthMm <= fromDepthMm)
        {
            return 0;
        }

        var continued = Exposure(toDepthMm) - Exposure(fromDepthMm);
        return everBlended ? Math.Min(continued, Exposure(toDepthMm - fromDepthMm)) : continued;
    }

    /// <summary>The depth at which new damage has a measure: the inverse of f = (π/4)·widthToDepth·(h/t)².</summary>
    public double NewDamageDepthMm(double measure, Section section) => Math.Sqrt(measure / Widening(section));

    /// <summary>f = f0·h/h0 + (π/4)·widthToDepth·h·(h − h0)/t².</summary>
    public double MeasureAtDepth(GrowingSite site, double depthMm, Section section) =>
        (site.Measure * depthMm / site.DepthMm) + (Widening(section) * depthMm * (depthMm - site.DepthMm));

    /// <summary>The inverse of <see cref="MeasureAtDepth"/>: the positive root of c·h² + (f0/h0 − c·h0)·h − f = 0.</summary>
    public double DepthAtMeasure(GrowingSite site, double measure, Section section)
    {
        var c = Widening(section);
        var b = (site.Measure / site.DepthMm) - (c * site.DepthMm);
        var root = Math.Sqrt((b * b) + (4 * c * measure));

        // Each form avoids the cancellation of the other.
        return b > 0 ? 2 * measure / (b + root) : (root - b) / (2 * c);
    }

    private double Widening(Section section) =>
        DamageSize.EllipseFill * WidthToDepth / (section.MeasureThicknessMm * section.MeasureThicknessMm);
}
