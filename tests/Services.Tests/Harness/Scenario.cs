using System.Globalization;

namespace FleetCorrosion.Services.Tests;

/// <summary>A synthetic tail with a type and two bases of its own, so that tests can share an installation.</summary>
public sealed class Scenario
{
    public const string SparCap = "spar-cap";
    public const string Skin = "skin";

    private static int made;

    public string Tail { get; } = $"ZZ-T{Interlocked.Increment(ref made)}";

    public string Inland => $"inland-{Tail}";

    public string Coast => $"coast-{Tail}";

    public AircraftDefinition Aircraft =>
        new() { Tail = Tail, Type = $"type-{Tail}", InServiceDate = Day("2010-03-01"), Base = Inland, CyclesPerYear = 1250 };

    /// <summary>
    /// Its spar cap is that of the small reference fleet. Its skin has no material, and follows the manual limit.
    /// </summary>
    public TypeDefinition Type => new()
    {
        Id = Aircraft.Type,
        AssignedLifeCycles = 50_000,
        ServiceLifeYears = 40,
        FailureProbability = 0.01,
        Elements =
        [
            new()
            {
                Id = SparCap,
                Material = "V95pchT2",
                ThicknessMm = 4,
                StressMpa = 98,
                CriticalLocation = new() { LogMean = 5.079, LogSd = 0.1616 },
            },
            new() { Id = Skin, ThicknessMm = 6, Access = Access.InternalWet },
        ],
    };

    public FleetFile Fleet => new()
    {
        Bases = [new() { Id = Inland, Severity = 1 }, new() { Id = Coast, Severity = 6 }],
        Types = [Type],
        Aircraft = [Aircraft],
    };

    public static DateOnly Day(string date) => DateOnly.Parse(date, CultureInfo.InvariantCulture);

    public static Finding Clean(string element = SparCap) => new() { Element = element, Kind = FindingKind.None };

    public static Finding Pit(double depthMm, double widthMm, string element = SparCap, string site = "A") =>
        new() { Element = element, Kind = FindingKind.Pit, Site = site, DepthMm = depthMm, WidthMm = widthMm };

    public static async Task<Scenario> RegisteredAsync(ApiClient api)
    {
        var scenario = new Scenario();
        await api.RegisterAsync(scenario.Fleet);
        return scenario;
    }

    /// <summary>A report whose id is the tail and the date.</summary>
    public InspectionReport Report(string date, int cycles, params Finding[] findings) =>
        new() { ReportId = $"{Tail}-{date}", Tail = Tail, Date = Day(date), FlightCycles = cycles, Findings = findings };
}
