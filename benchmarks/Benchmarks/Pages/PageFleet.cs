using FleetCorrosion.Cli.Demo;

namespace FleetCorrosion.Benchmarks.Pages;

/// <summary>A large synthetic fleet. Each element has had three inspections, and one in fifty has damage.</summary>
internal sealed class PageFleet(int tails, int elements, DateOnly today)
{
    private const int CyclesPerDay = 4;
    private const int AgeDays = 5000;
    private const int TailsPerLoad = 25;

    private static readonly BaseDefinition[] Bases =
        [SampleCatalogue.Desert, SampleCatalogue.Inland, SampleCatalogue.NorthSea, SampleCatalogue.Tropics];

    private readonly Random random = new(1);

    public static string Tail(int number) => $"ZZ-{number:000}";

    public static string Element(int number) => $"element-{number:000}";

    /// <summary>One more tail, of a type whose tasks count hours, so that each element's plan needs all of its legs.</summary>
    public string TailInHours => Tail(tails);

    public IEnumerable<SampleFleet> Loads()
    {
        var parts = SampleCatalogue.Turboprop.Elements;
        var type = SampleCatalogue.Turboprop with
        {
            Elements =
                [.. Enumerable.Range(0, elements).Select(number => parts[number % parts.Count] with { Id = Element(number) })],
        };
        var inHours = type with
        {
            Id = "in-hours",
            Tasks = [new() { Id = "zonal", Elements = [.. type.Elements.Select(element => element.Id)], RepeatHours = 9000 }],
        };
        return Enumerable.Range(0, tails).Chunk(TailsPerLoad).Select(numbers => Load(type, numbers))
            .Append(Load(inHours, [tails]));
    }

    public IEnumerable<FlightLeg> LegsOfTailInHours() =>
        from daysAgo in Enumerable.Range(0, AgeDays)
        from leg in Enumerable.Range(1, CyclesPerDay)
        select new FlightLeg { Tail = TailInHours, Date = today.AddDays(-daysAgo), Leg = $"{leg}", FlightHours = 1.5 };

    public DateOnly CheckDate(int tail) => today.AddDays(1 + (tail % 300));

    /// <summary>A small pit, found today.</summary>
    public InspectionReport NewFinding(string id, int tail, int element) => Report(id, tail, daysAgo: 0, [Pit(element, 0.2)]);

    private SampleFleet Load(TypeDefinition type, int[] numbers) => new(
        new() { Bases = Bases, Types = [type], Aircraft = [.. numbers.Select(number => Aircraft(number, type))] },
        [.. numbers.SelectMany(History)], [])
    {
        HangarChecks = [.. numbers.Select(Check)],
    };

    private AircraftDefinition Aircraft(int number, TypeDefinition type) => new()
    {
        Tail = Tail(number),
        Type = type.Id,
        Base = Bases[number % Bases.Length].Id,
        InServiceDate = today.AddDays(-AgeDays),
        CyclesPerYear = CyclesPerDay * 365.25,
    };

    private HangarCheck Check(int tail) =>
        new() { Tail = Tail(tail), Date = CheckDate(tail), Access = Enum.GetValues<Access>(), LabourHours = 400 };

    private IEnumerable<InspectionReport> History(int tail) => Enumerable.Range(0, 3).Select(before => Report(
        $"{Tail(tail)}-{before}",
        tail,
        daysAgo: 1 + (tail % 370) + (700 * before),
        [
            .. Enumerable.Range(0, elements).Select(element => before == 0 && random.Next(50) == 0
                ? Pit(element, Math.Round(0.15 + (0.5 * random.NextDouble()), 2))
                : new Finding { Element = Element(element), Kind = FindingKind.None }),
        ]));

    private InspectionReport Report(string id, int tail, int daysAgo, IReadOnlyList<Finding> findings) => new()
    {
        ReportId = id,
        WorkOrder = $"WO-{id}",
        Tail = Tail(tail),
        Date = today.AddDays(-daysAgo),
        FlightCycles = CyclesPerDay * (AgeDays - daysAgo),
        Findings = findings,
    };

    private static Finding Pit(int element, double depthMm) =>
        new() { Element = Element(element), Kind = FindingKind.Pit, Site = "A", DepthMm = depthMm, WidthMm = 5 * depthMm };
}
