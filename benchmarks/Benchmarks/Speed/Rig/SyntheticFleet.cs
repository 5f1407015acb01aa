namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>A seeded, synthetic fleet of one type, and an endless supply of plausible reports on it.</summary>
internal sealed class SyntheticFleet(string name, int tails, int elements = 200)
{
    private const int CyclesPerDay = 2;
    private static readonly DateOnly InService = new(2000, 1, 1);

    // Loaded history ends here, and new reports follow it.
    private static readonly DateOnly HistoryEnd = new(2020, 1, 1);

    private readonly Random random = new(8);
    private readonly int[] reportsByTail = new int[tails];
    private int reportsMade;

    public int Tails => tails;

    public int Elements => tails * elements;

    /// <param name="coastSeverity">Changing it is a revision that moves the dates of every tail.</param>
    public FleetFile File(double coastSeverity = 2) => new()
    {
        Bases = [new() { Id = $"{name}-inland", Severity = 1 }, new() { Id = $"{name}-coast", Severity = coastSeverity }],
        Types =
        [
            new()
            {
                Id = name,
                AssignedLifeCycles = 40_000,
                ServiceLifeYears = 50,
                FailureProbability = 0.001,
                Elements = [.. Enumerable.Range(0, elements).Select(Element)],
            },
        ],
        Aircraft =
        [
            .. Enumerable.Range(0, tails).Select(tail => new AircraftDefinition
            {
                Tail = Tail(tail),
                Type = name,
                InServiceDate = InService,
                Base = $"{name}-inland",
                CyclesPerYear = CyclesPerDay * 365.25,
                Moves = [new() { Date = HistoryEnd.AddDays(-tail - 1), Base = $"{name}-coast" }],
            }),
        ],
    };

    /// <summary>For each tail, heavy checks a year apart that each cover every element.</summary>
    public IEnumerable<InspectionReport> HeavyChecks(int checks) =>
        from tail in Enumerable.Range(0, tails)
        from check in Enumerable.Range(0, checks)
        select Report(tail, HistoryEnd.AddDays(-1 - (365 * check)), $"check-{check}", Enumerable.Range(0, elements));

    /// <summary>The same history as one report for each element and visit, on days of their own.</summary>
    public IEnumerable<InspectionReport> SingleReports(int visits) =>
        from tail in Enumerable.Range(0, tails)
        from visit in Enumerable.Range(0, visits)
        from element in Enumerable.Range(0, elements)
        select Report(tail, HistoryEnd.AddDays(-1 - (350 * visit) - element), $"visit-{visit}-{element}", [element]);

    /// <summary>A report on one element. Successive ones take the tails in turn, so that few share a pass on one tail.</summary>
    public InspectionReport NextReport() => NextReport(tails);

    public InspectionReport NextReport(int amongTails)
    {
        var tail = reportsMade++ % amongTails;
        var round = reportsByTail[tail]++;
        return Report(tail, HistoryEnd.AddDays(round), $"new-{round}", [round % elements]);
    }

    public static ElementDefinition Element(int index) => new()
    {
        Id = $"E{index:000}",
        Material = "V95pchT2-pooled",
        ThicknessMm = 2.5 + (index % 5 * 0.5),
        StressMpa = 80 + (index % 4 * 8),
        SectionAreaMm2 = 900,
        Access = index % 3 == 0 ? Access.InternalWet : Access.Internal,
    };

    private string Tail(int index) => $"{name}-{index:000}";

    private InspectionReport Report(int tail, DateOnly date, string id, IEnumerable<int> inspected) => new()
    {
        ReportId = $"{Tail(tail)}-{id}",
        Tail = Tail(tail),
        Date = date,
        FlightCycles = CyclesPerDay * (date.DayNumber - InService.DayNumber),
        Findings = [.. inspected.Select(Finding)],
    };

    // One finding in five is a small pit, blended out.
    private Finding Finding(int element)
    {
        var depthMm = Math.Round(0.1 + (0.3 * random.NextDouble()), 2);
        return random.Next(5) > 0 ? new() { Element = $"E{element:000}", Kind = FindingKind.None } : new()
        {
            Element = $"E{element:000}",
            Kind = FindingKind.Pit,
            Site = "A",
            DepthMm = depthMm,
            WidthMm = 5 * depthMm,
            Action = RepairAction.Blended,
            BlendDepthMm = depthMm + 0.05,
            BlendWidthMm = 10 * depthMm,
        };
    }
}
