using System.Globalization;

namespace FleetCorrosion.Documents;

/// <summary>A unit in which people read one kind of quantity. Every value that it is given is metric.</summary>
/// <param name="Symbol">As it is written after a number.</param>
/// <param name="MetricPerUnit">Its size in the metric unit of its kind.</param>
/// <param name="Decimals">The decimals that it is read to. A metric unit has none, and keeps four significant digits.</param>
internal sealed record DisplayUnit(string Symbol, double MetricPerUnit = 1, int? Decimals = null)
{
    private const int MetricDigits = 4;
    private const int FewestDigits = 2;
    private const int MostExtraDigits = 8;

    public static DisplayUnit Millimetre { get; } = new("mm");

    public static DisplayUnit Inch { get; } = new("in", 25.4, Decimals: 4);

    public static DisplayUnit SquareMillimetre { get; } = new("mm²");

    public static DisplayUnit SquareInch { get; } = new("in²", 645.16, Decimals: 6);

    public static DisplayUnit Megapascal { get; } = new("MPa");

    public static DisplayUnit Ksi { get; } = new("ksi", 6.894757293168, Decimals: 2);

    public static DisplayUnit MegapascalRootMetre { get; } = new("MPa√m");

    public static DisplayUnit KsiRootInch { get; } = new("ksi√in", Ksi.MetricPerUnit * Math.Sqrt(0.0254), Decimals: 2);

    public bool IsMetric => Decimals is null;

    private int ExtraDigits { get; init; }

    /// <summary>The value in this unit, not rounded: for a chart, or a sheet's cell.</summary>
    public double From(double metric) => metric / MetricPerUnit;

    /// <summary>"Depth, in".</summary>
    public string Heading(string name) => $"{name}, {Symbol}";

    /// <summary>"0.012", to stand under a <see cref="Heading"/>.</summary>
    public string Number(double? metric) => metric is { } known ? Written(From(known)) : Show.Nothing;

    /// <summary>"0.012 in".</summary>
    public string Of(double? metric) => metric is null ? Show.Nothing : $"{Number(metric)} {Symbol}";

    /// <summary>The number of a size that must not be exceeded, which is therefore never rounded up.</summary>
    public string NumberAtMost(double metric)
    {
        var value = From(metric);
        var steps = Math.Pow(10, DecimalsOf(value));
        return Written(Math.Floor(value * steps * (1 + 1e-13)) / steps);
    }

    /// <summary>
    /// This unit with as many more digits as it takes for values that differ to look different. Damage and its limits
    /// are written with it, so that damage over a limit never looks equal to it.
    /// </summary>
    public DisplayUnit TellingApart(params IEnumerable<double?> metric)
    {
        List<double> rising = [.. metric.OfType<double>().Order()];
        var different = rising.Zip(rising.Skip(1), (lower, higher) => (lower, higher))
            .Where(pair => Figures.IsOver(pair.higher, pair.lower)).ToList();
        var unit = this;
        while (unit.ExtraDigits < MostExtraDigits
            && different.Exists(pair => unit.Number(pair.lower) == unit.Number(pair.higher)))
        {
            unit = unit with { ExtraDigits = unit.ExtraDigits + 1 };
        }

        return unit;
    }

    private string Written(double value)
    {
        if (value == 0 || !double.IsFinite(value) || (IsMetric && ExtraDigits == 0))
        {
            return Figures.Of(value);
        }

        return value.ToString($"#,0.{new string('#', DecimalsOf(value))}", CultureInfo.InvariantCulture).Replace('-', '−');
    }

    // However small a size is, it never shows as nothing.
    private int DecimalsOf(double value)
    {
        var size = Math.Max(Math.Abs(value), Decimals is { } usual ? Math.Round(Math.Abs(value), usual) : 0);
        var leadingPlace = size == 0 ? 0 : (int)Math.Floor(Math.Log10(size));
        return Math.Max(Decimals ?? 0, (IsMetric ? MetricDigits : FewestDigits) - 1 - leadingPlace) + ExtraDigits;
    }
}
