using FleetCorrosion.Contracts;

namespace FleetCorrosion.Faults;

/// <summary>A synthetic fleet that is large enough for a number of reports, and the revisions that it goes through.</summary>
internal sealed class SyntheticFleet(int reportCount)
{
    private const int MostReportsOnATail = 250;
    private const int DaysOfHistory = 7000;
    private const int CyclesPerDay = 3;
    private const int ReportedElements = 10;
    private const int TailsAtOutpost = 4;

    private static readonly DateOnly InService = new(2005, 1, 1);
    private static readonly FleetFile Nothing = new() { Bases = [], Types = [], Aircraft = [] };
    private static readonly BaseDefinition[] Bases =
        [new() { Id = "inland", Severity = 1 }, new() { Id = "coast", Severity = 4 }, new() { Id = "outpost", Severity = 2 }];

    private static readonly TypeDefinition[] Types =
        [Type("regional", 4, ReportedElements + 1), Type("freighter", 6, ReportedElements)];

    // The first drops an element that nobody reports on. Each revises another thing, so their order does not matter.
    private static readonly TypeDefinition RevisedType = Type("regional", 4.5, ReportedElements);
    private static readonly BaseDefinition RevisedBase = Bases[1] with { Severity = 6 };

    public static IReadOnlyList<FleetFile> Revisions { get; } =
        [Nothing with { Types = [RevisedType] }, Nothing with { Bases = [RevisedBase] }];

    public IReadOnlyList<string> Tails { get; } =
        [.. Enumerable.Range(0, Math.Max(20, (reportCount / MostReportsOnATail) + 1)).Select(number => $"ZZ-{number:D3}")];

    public FleetFile Original => new()
    {
        Bases = Bases,
        Types = Types,
        Aircraft =
        [
            .. Tails.Select((tail, number) => new AircraftDefinition
            {
                Tail = tail,
                Type = Types[number % 2].Id,
                Base = Bases[number < TailsAtOutpost ? 2 : number / 2 % 2].Id,
                InServiceDate = InService,
                CyclesPerYear = CyclesPerDay * 365,
            }),
        ],
    };

    public FleetFile Revised => Original with { Bases = [Bases[0], RevisedBase, Bases[2]], Types = [RevisedType, Types[1]] };

    /// <summary>A further revision, which affects only a few tails.</summary>
    public static FleetFile LaterRevision(int number) => Nothing with { Bases = [Bases[2] with { Severity = 2 + number }] };

    /// <summary>A report that is later than all of <see cref="DrawReports"/>.</summary>
    public static InspectionReport LaterReport(string tail, int number) =>
        Report($"{tail}-later-{number}", tail, DaysOfHistory + number, [new() { Element = Element(0), Kind = FindingKind.None }]);

    public static IReadOnlyList<Finding> DrawFindings(Random random) =>
    [
        .. random.GetItems([.. Enumerable.Range(0, ReportedElements)], 2).Distinct()
            .Select(element => DrawFinding(Element(element), random)),
    ];

    public static bool HasSlip(InspectionReport report) =>
        report.FlightCycles != (report.Date.DayNumber - InService.DayNumber) * CyclesPerDay;

    public IEnumerable<InspectionReport> DrawReports(Random random)
    {
        var daysApart = DaysOfHistory / ((reportCount / Tails.Count) + 1);
        for (var number = 0; number < reportCount; number++)
        {
            var report = Report(
                $"R-{number}", Tails[number % Tails.Count], ((number / Tails.Count) + 1) * daysApart, DrawFindings(random));

            // A slip of the finger, which is stored and held.
            yield return random.Next(1000) == 0 ? report with { FlightCycles = report.FlightCycles * 100 } : report;
        }
    }

    private static InspectionReport Report(string id, string tail, int day, IReadOnlyList<Finding> findings) => new()
    {
        ReportId = id,
        Tail = tail,
        Date = InService.AddDays(day),
        FlightCycles = day * CyclesPerDay,
        Findings = findings,
    };

    private static Finding DrawFinding(string element, Random random)
    {
        var (depthMm, site) = (random.Next(5, 90) / 100.0, $"S{random.Next(2)}");
        var pit = new Finding { Element = element, Kind = FindingKind.Pit, Site = site, DepthMm = depthMm, WidthMm = 4 };
        return random.Next(20) switch
        {
            < 12 => new() { Element = element, Kind = FindingKind.None },
            < 16 => pit,
            < 18 => pit with { Action = RepairAction.Blended, BlendDepthMm = depthMm + 0.1, BlendWidthMm = 20 },
            _ => pit with { Action = RepairAction.Replaced },
        };
    }

    private static string Element(int number) => $"part-{number}";

    private static TypeDefinition Type(string id, double thicknessMm, int elements) => new()
    {
        Id = id,
        AssignedLifeCycles = 50_000,
        ServiceLifeYears = 40,
        FailureProbability = 0.01,
        Elements =
        [
            .. Enumerable.Range(0, elements).Select(number => number % 3 == 2
                ? new ElementDefinition { Id = Element(number), ThicknessMm = thicknessMm, Access = Access.InternalWet }
                : new() { Id = Element(number), ThicknessMm = thicknessMm, Material = "V95pchT2", StressMpa = 90 + number }),
        ],
    };
}
