namespace FleetCorrosion.Engineering.Cracks;

/// <summary>Where a through crack lies in a strip.</summary>
public enum CrackPosition
{
    /// <summary>In the middle. The length <c>l</c> is half the crack.</summary>
    Centre,

    /// <summary>At one edge. The length <c>l</c> is the whole crack.</summary>
    Edge,
}

/// <summary>A strip with a through crack, under a zero-to-maximum gross stress (T 2.1).</summary>
public sealed class CrackedStrip
{
    private const double LongestEdgeCrackShare = 0.6;

    /// <summary>A strip of the given full width. Both numbers are positive.</summary>
    public CrackedStrip(CrackPosition position, double widthMm, double stressMpa) =>
        (Position, WidthMm, StressMpa) = (position, Require.Positive(widthMm), Require.Positive(stressMpa));

    /// <summary>Where the crack lies.</summary>
    public CrackPosition Position { get; }

    /// <summary>The strip's full width, <c>B</c>.</summary>
    public double WidthMm { get; }

    /// <summary>The gross stress.</summary>
    public double StressMpa { get; }

    /// <summary>The longest <c>l</c> for which the stress intensity is known.</summary>
    public double LongestMm => WidthMm * (Position == CrackPosition.Centre ? 0.5 * (1 - 1e-9) : LongestEdgeCrackShare);

    /// <summary>The stress intensity <c>K</c> in MPa√m, for a length up to <see cref="LongestMm"/>.</summary>
    public double StressIntensity(double lengthMm)
    {
        var (metres, u) = (Covered(lengthMm) / 1000, lengthMm / WidthMm);
        return Position == CrackPosition.Centre
            ? StressMpa * Math.Sqrt(Math.PI * metres / Math.Cos(Math.PI * u))
                * (1 - (0.025 * Math.Pow(2 * u, 2)) + (0.06 * Math.Pow(2 * u, 4)))
            : StressMpa * Math.Sqrt(metres)
                * (1.99 - (0.41 * u) + (18.7 * u * u) - (38.48 * Math.Pow(u, 3)) + (53.85 * Math.Pow(u, 4)));
    }

    /// <summary>The length at which the remaining section carries the given stress.</summary>
    internal double LengthAtNetStress(double netStressMpa) =>
        Math.Max(0, WidthMm * (1 - (StressMpa / netStressMpa)) / (Position == CrackPosition.Centre ? 2 : 1));

    internal double Covered(double lengthMm, string input = "lengthMm") =>
        Require.Positive(lengthMm, input) <= LongestMm
            ? lengthMm
            : throw new UnusableInputException(
                input, $"{lengthMm:G6} mm is outside the formula's range, which ends at {LongestMm:G6} mm in this strip.");
}
