using System.Globalization;

namespace FleetCorrosion.Contracts;

/// <summary>
/// The values of one property that any metal can have, drawn wide. A value outside them is nearly always in another unit.
/// </summary>
/// <param name="Unit">The unit that is wanted.</param>
/// <param name="Min">The least.</param>
/// <param name="Max">The greatest.</param>
/// <param name="Slips">The units that are written by mistake, each with its size in the wanted one; the likeliest first.</param>
internal sealed record MetalRange(string Unit, double Min, double Max, params (string Name, double Size)[] Slips)
{
    /// <summary>The strongest steels break at about 3,000 MPa.</summary>
    public static MetalRange Stress { get; } = new("MPa", 1, 3500, ("psi or kPa", 0.00689), ("pascals", 1e-6), ("GPa", 1e3));

    /// <summary>One turning point of a history, which may be near zero or in compression.</summary>
    public static MetalRange SignedStress { get; } = Stress with { Min = -Stress.Max };

    public static MetalRange Modulus { get; } = new("MPa", 5000, 700_000, ("GPa", 1e3), ("psi", 0.00689), ("pascals", 1e-6));

    public static MetalRange Toughness { get; } = new("MPa√m", 1, 500, ("MPa√mm", 0.0316), ("psi√in", 0.0011), ("Pa√m", 1e-6));

    public static MetalRange StressIntensity { get; } = Toughness with { Min = 0.01 };

    public static MetalRange GrowthRate { get; } = new("m a cycle", 1e-15, 1e-2, ("mm a cycle", 1e-3), ("µm a cycle", 1e-6));

    /// <summary>A Paris law's two constants are judged together, by the rate that they give at 10 MPa√m.</summary>
    public static MetalRange RateAtTen { get; } = new("m a cycle at 10 MPa√m", 1e-13, 2e-5, ("mm a cycle", 1e-3));

    public static MetalRange ParisExponent { get; } = new("", 1, 12);

    public static MetalRange FatigueExponent { get; } = new("", 1, 100);

    public static MetalRange Life { get; } = new("cycles", 0.25, 1e12);

    public static MetalRange Thickness { get; } = new("mm", 0.01, 500, ("µm", 1e-3), ("metres", 1e3));

    public static MetalRange CrackLength { get; } = new("mm", 0.001, 1e6, ("metres", 1e3));

    public static MetalRange Expansion { get; } = new("per °C", 1e-7, 1e-4, ("millionths", 1e-6));

    public static MetalRange TemperatureAmplitude { get; } = new("°C", 0, 1500);

    public static MetalRange Decrement { get; } = new("", 1e-7, 1, ("per cent", 0.01));

    /// <summary>Why the value cannot be right, and what it may be instead. Null if it can be.</summary>
    public string? Objection(double value)
    {
        if (Holds(value))
        {
            return null;
        }

        var unit = Unit.Length == 0 ? "" : $" {Unit}";
        var slip = Slips.Where(each => Holds(value * each.Size)).Select(each => each.Name).FirstOrDefault();
        return string.Create(
            CultureInfo.InvariantCulture, $"{value:G9}{unit} is outside what any metal has, {Min:G6} to {Max:G6}. ")
            + (slip is null ? "Check the value and its unit." : $"Is it in {slip}? Convert it.");
    }

    private bool Holds(double value) => value >= Min && value <= Max;
}
