namespace FleetCorrosion.Intake;

/// <summary>A unit, and how its values become those of the contracts' unit.</summary>
internal sealed record Unit(string Name, double Scale, string Spellings, double Zero = 0)
{
    // Rounding drops the binary noise of the product, so that .027 in is exactly the 0.6858 mm that a person would type.
    // A crack's growth in a cycle is too small to be rounded.
    public double ToBase(double value) =>
        Scale == 1 && Zero == 0 ? value
        : (value - Zero) * Scale is var converted && converted is > 0 and < 1e-5 ? converted
        : Math.Round(converted, 12);
}

/// <summary>What a numeric column measures, and the units that it may come in. The first is the contracts' own.</summary>
internal sealed class Quantity
{
    public static readonly Unit Percent = new(
        "%", 1, "pct percent percentage проц процентов pctoft pctofthickness pctofnominal pctofwall pctloss pctrh pctтолщины");
    public static readonly Unit Minutes = new("minutes", 1 / 60.0, "min mins minute мин минут минуты");
    public static readonly Unit Celsius = new("C", 1, "degc celsius degreesc degreescelsius с градс");
    public static readonly Unit Fahrenheit = new("F", 5 / 9.0, "degf fahrenheit degreesf degreesfahrenheit", Zero: 32);

    private const double DaysInYear = 365.25;

    private static readonly Unit[] Lengths =
    [
        new("mm", 1, "millimetre millimetres millimeter millimeters мм"),
        new("in", 25.4, "inch inches дюйм дюйма дюймы дюймов дюймах"),
        new("mil", 0.0254, "mils thou thousandthsofaninch thousandthsofinch мил"),
        new("cm", 10, "см"),
        new("µm", 0.001, "μm um micron microns micrometres micrometers мкм"),
        new("m", 1000, "metres meters м"),
        new("ft", 304.8, "feet"),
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
    public static Quantity Plain { get; } = new(null, new Unit("", 1, ""));

    /// <summary>A load, of which only the shape of the history matters.</summary>
    public static Quantity Load { get; } = new(null, new Unit("", 1, "n kn lbf kip mpa ksi psi g")) { TakesAnyUnit = true };

    /// <summary>A whole number.</summary>
    public static Quantity Count { get; } =
        new(null, new Unit("", 1, "fc cycles cycle cyc flightcycles циклов циклы ц")) { IsLarge = true };

    /// <summary>A task's limit, whose column or cell names its measure.</summary>
    public static Quantity Limit { get; } = new(null, new Unit("", 1, "")) { IsLarge = true };

    /// <summary>Load cycles. Not a count, which would take 812.345 for thousands: a computed life may have a fraction.</summary>
    public static Quantity Cycles { get; } =
        new(null, new("cycles", 1, "cycle cyc циклов циклы ц"), new("reversals", 0.5, "")) { IsLarge = true };

    public static Quantity Years { get; } = new(
        null,
        new("years", 1, "year yr yrs y лет года годы"),
        new("months", 1 / 12.0, "month mo mos мес месяцев"),
        new("days", 1 / DaysInYear, "day dy дней"));

    public static Quantity CyclesPerYear { get; } = new(null, Yearly("fc cycles")) { IsLarge = true };

    public static Quantity HoursPerYear { get; } = new(null, Yearly("fh h hrs hours ч")) { IsLarge = true };

    public static Quantity LabourHours { get; } =
        new(null, new("hours", 1, "h hr hrs hour mh mhrs manhours ч челч"), Minutes) { IsLarge = true };

    public static Quantity Deposition { get; } = new(null, [.. Depositions()]);

    public static Quantity StressIntensity { get; } = new(
        null,
        new("MPa√m", 1, "mpasqrtm mpam05 mpam12"),
        new("ksi√in", 1.098843, "ksisqrtin ksiin05 ksiin12"),
        new("MPa√mm", Math.Sqrt(0.001), "mpasqrtmm mpamm05 mpamm12 nmm32 nmm15"));

    public static Quantity GrowthRate { get; } = new(
        null,
        new("m/cycle", 1, "mcyc mpercycle"),
        new("mm/cycle", 1e-3, "mmcyc mmpercycle"),
        new("in/cycle", 0.0254, "incyc inchcycle inpercycle"),
        new("µm/cycle", 1e-6, "μmcycle umcycle"),
        new("nm/cycle", 1e-9, ""));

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
        new("ksi", 6.894757293168, "kpsi"),
        new("psi", 0.006894757293168, "lbin2 lbfin2"),
        new("kgf/mm2", 9.80665, "kgmm2 кгсмм2"),
        new("Pa", 1e-6, "nm2 pascals па"),
        new("kPa", 1e-3, "кпа"),
        new("GPa", 1e3, "гпа"),
        new("daN/mm2", 10, "hbar"))
    { IsLarge = true };

    /// <summary>Hours, where the column's name already says so.</summary>
    public static Quantity Hours { get; } =
        new(null, new("hours", 1, "h hr hrs hour fh ч час часы часов"), Minutes) { IsLarge = true };

    public static Quantity Duration { get; } = new("time-unit", [.. Hours.Units]) { IsLarge = true };

    public static Quantity Temperature { get; } = new(
        "temperature-unit", Celsius, Fahrenheit, new("K", 1, "kelvin", Zero: 273.15));

    /// <summary>The setting that names the unit where a file does not. Without one, a bare number is in the first unit.</summary>
    public string? Setting { get; }

    public IReadOnlyList<Unit> Units { get; }

    public string[] Choices => [.. Names.Take(3)];

    public IEnumerable<string> Names => Units.Select(unit => unit.Name).Where(name => name.Length > 0);

    /// <summary>Whether people shorten it by writing it in thousands. Anything else they write in thousandths.</summary>
    public bool IsLarge { get; private init; }

    public bool TakesAnyUnit { get; private init; }

    /// <summary>Whether this is a size or a stress, which nobody writes in thousands.</summary>
    public bool IsSize => Setting is "length-unit" or "stress-unit";

    /// <summary>Like <see cref="Intake.Names.Key"/>, but signs that stand for units are kept, as words.</summary>
    public static string Key(string text) => Intake.Names.Key(text
        .Replace("%", "pct", StringComparison.Ordinal)
        .Replace("²", "2", StringComparison.Ordinal)
        .Replace("℃", "c", StringComparison.Ordinal)
        .Replace("℉", "f", StringComparison.Ordinal)
        .Replace("''", "\"", StringComparison.Ordinal)
        .Replace('″', '"')
        .Replace('”', '"')
        .Replace("\"", "in", StringComparison.Ordinal));

    public Unit? Find(string spelling) => bySpelling.GetValueOrDefault(spelling) ?? bySpelling.GetValueOrDefault(Key(spelling));

    private static IEnumerable<Unit> Depositions()
    {
        Unit[] masses =
        [
            new("mg/m2", 1, "mgm2 мгм2"), new("g/m2", 1000, "gm2 гм2"), new("mg/dm2", 100, "mgdm2 mg100cm2"),
            new("µg/cm2", 10, "µgcm2 μgcm2 ugcm2"),
        ];
        Unit[] times = [new("day", 1, "day d d1 day1 сут"), new("year", DaysInYear, "year yr y a a1 год")];
        return times.SelectMany(
            _ => masses,
            (time, mass) => new Unit($"{mass.Name}/{time.Name}", mass.Scale / time.Scale, Per(mass.Spellings, time)));
    }

    // The name of what is counted may stand alone, as in "Annual hours (FH)", or be left out, as in "(per month)".
    private static Unit[] Yearly(string counted)
    {
        Unit[] periods = [new("year", 1, "year yr annum"), new("month", 12, "month mo"), new("day", DaysInYear, "day")];
        return [.. periods.Select(period => new Unit(
            $"per-{period.Name}", period.Scale, $"{Per($"{counted} ", period)} {(period.Scale == 1 ? counted : "")}"))];
    }

    private static string Per(string amounts, Unit time) => string.Join(
        ' ', from amount in amounts.Split(' ') from per in time.Spellings.Split(' ') select $"{amount}{per} {amount}per{per}");
}
