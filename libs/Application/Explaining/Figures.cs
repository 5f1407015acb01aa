using System.Globalization;
using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Application;

/// <summary>Numbers as an engineer writes them.</summary>
internal static class Figures
{
    private const int Digits = 4;

    /// <summary>Four significant digits, whole numbers in full, and a power of ten for what is very small.</summary>
    public static string Of(double value) => (Math.Abs(value) switch
    {
        0 => "0",
        double.PositiveInfinity => "∞",
        >= 1000 => $"{value:N0}",
        >= 1e-4 => $"{Math.Round(value, Digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)))):0.########}",
        _ => Scientific(value),
    }).Replace('-', '−');

    /// <summary>Whether the decisions take one value to be over the other, so that the two must not look alike.</summary>
    public static bool IsOver(double value, double limit) => Limits.Exceeds(value, limit);

    /// <summary>A size and its limit to a thousandth, or as much finer as it takes to show that the size is over it.</summary>
    public static (string Size, string Limit) Against(double? size, double limit)
    {
        var format = "0.###";
        string Written(double? value) => value?.ToString(format, CultureInfo.InvariantCulture) ?? "";
        while (Limits.Exceeds(size, limit) && Written(size) == Written(limit))
        {
            format += "#";
        }

        return (Written(size), Written(limit));
    }

    public static string PowerOfTen(int exponent) =>
        "10" + string.Concat($"{exponent}".Select(sign => sign == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[sign - '0']));

    private static string Scientific(double value) => $"{value:0.##e0}".Split('e') is [var mantissa, var exponent]
        ? $"{mantissa}·{PowerOfTen(int.Parse(exponent, CultureInfo.InvariantCulture))}"
        : $"{value}";
}
