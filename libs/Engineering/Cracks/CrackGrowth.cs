using FleetCorrosion.Engineering.Statistics;
using MathNet.Numerics.Integration;

namespace FleetCorrosion.Engineering.Cracks;

/// <summary>What ends a crack's growth life. The first to be reached counts, and at least one is needed.</summary>
/// <param name="ToMm">A stated length <c>l</c>.</param>
/// <param name="ToughnessMpaSqrtM">The cyclic fracture toughness.</param>
/// <param name="YieldMpa">The yield stress, of which the net section may carry 0.8.</param>
public sealed record CrackLimits(double? ToMm = null, double? ToughnessMpaSqrtM = null, double? YieldMpa = null);

/// <summary>The limit that a crack reached first.</summary>
public enum CrackEnd
{
    /// <summary>The stated length.</summary>
    Length,

    /// <summary>The cyclic toughness.</summary>
    Toughness,

    /// <summary>A net stress of 0.8 of yield.</summary>
    NetSection,

    /// <summary>The end of the rate table, or of the growth law's range.</summary>
    RateData,

    /// <summary>The end of the stress intensity formula's range.</summary>
    Geometry,
}

/// <summary>A crack's growth life in load cycles, which is 0 if it starts at or past its limit, and the limit's length.</summary>
public sealed record CrackLife(double Cycles, double EndMm, CrackEnd End);

/// <summary>The life of a through crack, <c>N = ∫ dl / v(K)</c> (T 2.1).</summary>
public static class CrackGrowth
{
    private const double NetShareOfYield = 0.8;
    private const int Panels = 64;
    private const int NodesPerPanel = 6;

    /// <summary>The life from a length <c>l</c> to the first limit.</summary>
    /// <exception cref="UnusableInputException">A length is outside the strip's range, or no limit is given.</exception>
    public static CrackLife Life(CrackedStrip strip, CrackRateLaw law, double fromMm, CrackLimits limits)
    {
        strip.Covered(fromMm, nameof(fromMm));
        Require.That(
            limits != new CrackLimits(), "toMm", "state a final length, a toughness or a yield stress to end the growth.");
        Require.That(!(limits.ToMm <= fromMm), "toMm", $"must exceed the starting length, {fromMm:G6} mm.");
        var (endMm, end) = Ends(strip, law, limits).MinBy(each => each.LengthMm);
        return new CrackLife(endMm > fromMm ? Cycles(strip, law, fromMm, endMm) : 0, endMm, end);
    }

    // In ln l the integrand of a power law is an exponential, which few nodes resolve however small the crack starts.
    internal static double Cycles(CrackedStrip strip, CrackRateLaw law, double fromMm, double toMm)
    {
        var (start, width) = (Math.Log(fromMm), Math.Log(toMm / fromMm) / Panels);
        return Enumerable.Range(0, Panels).Sum(panel =>
            GaussLegendreRule.Integrate(CyclesPerLog, start + (panel * width), start + ((panel + 1) * width), NodesPerPanel));

        double CyclesPerLog(double logLength)
        {
            var lengthMm = Math.Min(Math.Exp(logLength), toMm);
            return lengthMm / 1000 / law.MetresPerCycle(strip.StressIntensity(lengthMm));
        }
    }

    private static IEnumerable<(double LengthMm, CrackEnd End)> Ends(CrackedStrip strip, CrackRateLaw law, CrackLimits limits)
    {
        if (limits.ToMm is { } toMm)
        {
            yield return (strip.Covered(toMm, nameof(toMm)), CrackEnd.Length);
        }

        if (limits.ToughnessMpaSqrtM is { } toughnessMpaSqrtM)
        {
            yield return (LengthAt(strip, Require.Positive(toughnessMpaSqrtM)), CrackEnd.Toughness);
        }

        if (limits.YieldMpa is { } yieldMpa)
        {
            yield return (strip.LengthAtNetStress(NetShareOfYield * Require.Positive(yieldMpa)), CrackEnd.NetSection);
        }

        yield return (LengthAt(strip, law.HighestIntensity), CrackEnd.RateData);
        yield return (strip.LongestMm, CrackEnd.Geometry);
    }

    private static double LengthAt(CrackedStrip strip, double intensity) =>
        strip.StressIntensity(strip.LongestMm) < intensity
            ? double.PositiveInfinity
            : Root.OfRising(lengthMm => strip.StressIntensity(lengthMm) - intensity, 0, strip.LongestMm);
}
