namespace FleetCorrosion.Intake;

/// <summary>A unit, and how its values become those of the contracts' unit.</summary>
internal sealed record Unit(string Name, double Scale, string Spellings, double Zero = 0)
{
    // Rounding drops the binary noise of the product, so that .027 in is exactly the 0.6858 mm that a person would type.
    public double ToBase(double value) => Scale == 1 && Zero == 0 ? value : Math.Round((value - Zero) * Scale, 12);
}

/// <summary>What a numeric column measures, and the units that it may come in. The first is the contracts' own.</summary>
internal sealed class Quantity
{
    public static readonly Unit Percent = new("%", 1, "pct percent percentage проц процентов pctoft pctofthickness pctтолщины");
    public static readonly Unit Minutes = new("minutes", 1 / 60.0, "min mins minute мин минут минуты");
    public static readonly Unit Celsius = new("C", 1, "degc celsius degreesc degreescelsius с градс");
    public static readonly Unit Fahrenheit = new("F", 5 / 9.0, "degf fahrenheit degreesf degreesfahrenheit", Zero: 32);

    private static readonly Unit[] Lengths =
    [
        new("mm", 1, "millimetre millimetres millimeter millimeters мм"),
        new("in", 25.4, "inch inches дюйм дюйма дюймы дюймов дюймах"),
        new("mil", 0.0254, "mils thou мил"),
        new("cm", 10, "см"),
        new("µm", 0.001, "μm um micron microns мкм"),
    ];

    private readonly Dictionary<string, Unit> bySpelling;

    private Quantity(string? setting, params Unit[] units)
    {
        (Setting, Units) = (setting, units);
        bySpelling = units
            .SelectMany(unit => $"{unit.Name} {unit.Spellings}".Split(' ').Select(spelling => (Key: Key(spelling), unit)))
            .Where(entry => entry.Key.Length > 0)
            .DistinctBy(entry => entry.Key)
            .ToDictionary(entry => entry.Key, entry => entry.unit);
    }

    /// <summary>A number with no unit to convert.</summary>
    public static Quantity Plain { get; } = new(null, new Unit("", 1, "years year yr лет года годы mgm2day mgm2d мгм2сут"));

    /// <summary>A whole number.</summary>
    public static Quantity Count { get; } = new(null, new Unit("", 1, "fc cycles cyc циклов циклы ц"));

    /// <summary>A share of 1, which may be written as a percentage.</summary>
    public static Quantity Share { get; } = new(null, new Unit("", 1, ""), Percent with { Scale = 0.01 });

    /// <summary>A share of the thickness, which a repair manual often gives as a depth.</summary>
    public static Quantity ShareOrDepth { get; } = new(null, [.. Share.Units, .. Lengths]);

    public static Quantity Percentage { get; } = new(null, Percent);

    public static Quantity Length { get; } = new("length-unit", Lengths);

    /// <summary>A length, or a percentage of the thickness.</summary>
    public static Quantity Depth { get; } = new("length-unit", [.. Lengths, Percent]);

    public static Quantity Area { get; } = new(
        "length-unit",
        new("mm2", 1, "mm sqmm мм2 квмм"),
        new("in2", 645.16, "in sqin дюйм2"),
        new("mil2", 0.00064516, "mil sqmil"),
        new("cm2", 100, "cm sqcm см2"));

    public static Quantity Stress { get; } = new(
        "stress-unit",
        new("MPa", 1, "nmm2 мпа нмм2"),
        new("ksi", 6.894757293168, ""),
        new("psi", 0.006894757293168, ""),
        new("kgf/mm2", 9.80665, "кгсмм2"));

    /// <summary>Hours, where the column's name already says so.</summary>
    public static Quantity Hours { get; } = new(null, new("hours", 1, "h hr hrs hour fh ч час часы часов"), Minutes);

    public static Quantity Duration { get; } = new("time-unit", [.. Hours.Units]);

    public static Quantity Temperature { get; } = new(
        "temperature-unit", Celsius, Fahrenheit, new("K", 1, "kelvin", Zero: 273.15));

    /// <summary>The setting that names the unit where a file does not. Without one, a bare number is in the first unit.</summary>
    public string? Setting { get; }

    public IReadOnlyList<Unit> Units { get; }

    public string[] Choices => [.. Units.Take(3).Select(unit => unit.Name)];

    /// <summary>Whether this is a size or a stress, which nobody writes in thousands.</summary>
    public bool IsSize => Setting is "length-unit" or "stress-unit";

    /// <summary>Like <see cref="Names.Key"/>, but signs that stand for units are kept, as words.</summary>
    public static string Key(string text) => Names.Key(text
        .Replace("%", "pct", StringComparison.Ordinal)
        .Replace("²", "2", StringComparison.Ordinal)
        .Replace("℃", "c", StringComparison.Ordinal)
        .Replace("℉", "f", StringComparison.Ordinal)
        .Replace("''", "\"", StringComparison.Ordinal)
        .Replace('″', '"')
        .Replace('”', '"')
        .Replace("\"", "in", StringComparison.Ordinal));

    /// <summary>Whether the text is a unit of something else, where a bare number would be taken in this one's own.</summary>
    public bool IsForeign(string text) =>
        Setting is null
        && Find(text) is null
        && (Key(text) is "months" or "mo" or "weeks" or "days"
            || (Length.Find(text) ?? Stress.Find(text)) is not null
            || (this == Count && Hours.Find(text) is not null));

    public Unit? Find(string spelling) => bySpelling.GetValueOrDefault(spelling) ?? bySpelling.GetValueOrDefault(Key(spelling));
}
