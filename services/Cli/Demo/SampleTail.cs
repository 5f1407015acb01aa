using static FleetCorrosion.Cli.Demo.SampleCatalogue;
using static FleetCorrosion.Contracts.FindingKind;

namespace FleetCorrosion.Cli.Demo;

/// <summary>A synthetic aircraft. Its dates count back from today, so that the sample tells the same story on any day.</summary>
internal sealed record SampleTail(
    string Tail, TypeDefinition Type, BaseDefinition Base, double AgeYears, int CyclesPerYear, int DaysSinceCheck)
{
    public const double DaysPerYear = 365.25;
    private const int DaysBetweenChecks = 350;

    // Aircraft fly a little less than planned.
    private const double Utilisation = 0.98;

    public static IReadOnlyList<SampleTail> All { get; } =
    [
        new("ZZ-NBA", Jet, Desert, 30.4, 1380, 40), // Past its service life, and just retired.
        new("ZZ-NBB", Jet, Inland, 28.6, 1450, 120), // Much of it will retire before it needs another look.
        new("ZZ-NBC", Jet, Tropics, 22.3, 1500, 130)
        {
            LatestFinding = Damage("galley-floor-beam", Exfoliation, 0.6, 18),
            Approval = "Repair approval RA-0412",
        },
        new("ZZ-NBD", Jet, NorthSea, 19.1, 1520, 275),
        new("ZZ-NBE", Jet, Tropics, 17.5, 1400, 2) { LatestFinding = Damage("keel-beam", Intergranular, 0.9, 12) },
        new("ZZ-NBF", Jet, Desert, 16.8, 1560, 386), // Its check is late.
        new("ZZ-NBG", Jet, Inland, 14.2, 1480, 210) { Move = (-6.5, Tropics) },
        new("ZZ-NBH", Jet, NorthSea, 21.6, 1500, 165),
        new("ZZ-NBJ", Jet, Inland, 12.9, 1540, 392) { Extension = "Short-term escalation STE-031" },
        new("ZZ-NBK", Jet, Tropics, 24.7, 1420, 75),
        new("ZZ-NBL", Jet, Desert, 18.9, 1480, 290) { ChecksSinceBought = 2 },
        new("ZZ-NBM", Jet, NorthSea, 6.1, 1500, 250),
        new("ZZ-NBN", Jet, Inland, 4.4, 1550, 140) { Move = (0.4, Tropics) },
        new("ZZ-NBP", Jet, Tropics, 2.2, 1450, 95),
        new("ZZ-TFA", Turboprop, Inland, 33.1, 780, 185),
        new("ZZ-TFB", Turboprop, NorthSea, 26.4, 820, 48) { LatestFinding = Damage("bilge-frame", Exfoliation, 1.7, 19) },
        new("ZZ-TFC", Turboprop, Desert, 23.7, 760, 230) { Move = (-9, NorthSea) },
        new("ZZ-TFD", Turboprop, Inland, 27.5, 800, 3) { LatestFinding = Damage("wing-attach-frame", Exfoliation, 2.6, 44) },
        new("ZZ-TFE", Turboprop, Inland, 18.2, 840, 300),
        new("ZZ-TFF", Turboprop, NorthSea, 25.6, 790, 345) { LatestFinding = Damage("lower-skin-left", Exfoliation, 1.8, 30) },
        new("ZZ-TFG", Turboprop, Tropics, 12.9, 810, 200) { Move = (-4.5, Inland) },
        new("ZZ-TFH", Turboprop, Desert, 10.3, 750, 310),
        new("ZZ-TFJ", Turboprop, NorthSea, 6.8, 830, 60),
        new("ZZ-TFK", Turboprop, Inland, 3.5, 800, 155),
    ];

    /// <summary>A change of base, in years from today.</summary>
    public (double InYears, BaseDefinition To)? Move { get; init; }

    /// <summary>Damage found at the latest check.</summary>
    public Finding? LatestFinding { get; init; }

    /// <summary>The approved data under which that damage was reinforced. Without it, the damage is not yet dealt with.</summary>
    public string? Approval { get; init; }

    /// <summary>The approval that extends the tasks which a late check has left undone.</summary>
    public string? Extension { get; init; }

    /// <summary>For a second-hand aircraft: the checks that this airline has done.</summary>
    public int? ChecksSinceBought { get; init; }

    public bool IsRetired => AgeYears > Type.ServiceLifeYears;

    private int AgeDays => (int)(AgeYears * DaysPerYear);

    public AircraftDefinition Definition(DateOnly today) => new()
    {
        Tail = Tail,
        Type = Type.Id,
        InServiceDate = today.AddDays(-AgeDays),
        Base = Base.Id,
        CyclesPerYear = CyclesPerYear,
        Moves = Move is var (years, to) ? [new Move { Date = today.AddDays((int)(years * DaysPerYear)), Base = to.Id }] : null,
    };

    public BaseDefinition BaseOn(DateOnly date, DateOnly today) =>
        Move is var (years, to) && date.DayNumber - today.DayNumber >= years * DaysPerYear ? to : Base;

    /// <summary>The yearly checks, earliest first, each with the day on which the next was expected.</summary>
    public IEnumerable<(DateOnly Date, DateOnly Next)> Checks(DateOnly today) =>
        Enumerable.Range(0, ChecksSinceBought ?? (AgeDays - DaysSinceCheck - 30) / DaysBetweenChecks + 1).Reverse()
            .Select(before => today.AddDays(-DaysSinceCheck - before * DaysBetweenChecks))
            .Select(date => (date, date.AddDays(DaysBetweenChecks)));

    public CounterReading Reading(DateOnly date, DateOnly today)
    {
        var daysFlown = Math.Min(AgeDays - (today.DayNumber - date.DayNumber), Type.ServiceLifeYears * DaysPerYear);
        var cycles = (int)(daysFlown / DaysPerYear * CyclesPerYear * Utilisation);
        return new CounterReading { Tail = Tail, Date = date, FlightCycles = cycles, FlightHours = Math.Round(cycles * 1.7, 1) };
    }

    private static Finding Damage(string element, FindingKind kind, double depthMm, double widthMm) =>
        new() { Element = element, Kind = kind, Site = "main", DepthMm = depthMm, WidthMm = widthMm };
}
