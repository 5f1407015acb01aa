namespace FleetCorrosion.Cli.Demo;

/// <summary>
/// A synthetic fleet with its history up to a day. Its shops have followed the product's own plan at each yearly check.
/// </summary>
internal sealed record SampleFleet(
    FleetFile Fleet, IReadOnlyList<InspectionReport> Reports, IReadOnlyList<CounterReading> Readings)
{
    private const int Seed = 9223;
    private const int MonthsOfReadings = 6;
    private const int DaysInHand = 20;
    private const double PitsPerInspection = 0.06;

    public IReadOnlyList<HangarCheck> HangarChecks { get; init; } = [];

    public IReadOnlyList<Retirement> Retirements { get; init; } = [];

    public static SampleFleet On(DateOnly today)
    {
        var fleet = new FleetFile
        {
            Bases = [SampleCatalogue.Desert, SampleCatalogue.Inland, SampleCatalogue.NorthSea, SampleCatalogue.Tropics],
            Types = [SampleCatalogue.Jet, SampleCatalogue.Turboprop],
            Aircraft = [.. SampleTail.All.Select(tail => tail.Definition(today))],
        };
        var catalogue = Catalogue.Empty.With(fleet);
        var retired = SampleTail.All.Where(tail => tail.AgeYears > tail.Type.ServiceLifeYears).ToList();
        return new SampleFleet(
            fleet,
            [.. SampleTail.All.SelectMany((tail, index) => History(tail, catalogue, today, new Random(Seed + index)))],
            [.. SampleTail.All.SelectMany(tail => RecentReadings(tail, today))])
        {
            HangarChecks = [.. SampleTail.All.Except(retired).SelectMany(tail => PlannedChecks(tail, today))],
            Retirements = retired.ConvertAll(tail => new Retirement { Tail = tail.Tail, Date = today.AddDays(-1) }),
        };
    }

    private static IEnumerable<CounterReading> RecentReadings(SampleTail tail, DateOnly today) =>
        Enumerable.Range(0, MonthsOfReadings).Reverse()
            .Select(monthsAgo => tail.Reading(today.AddDays(-1 - monthsAgo * 30), today));

    // The next yearly check opens everything. Half a year later, a light one opens only the outside.
    private static IEnumerable<HangarCheck> PlannedChecks(SampleTail tail, DateOnly today)
    {
        var next = new[] { tail.Checks(today).Last().Next, today.AddDays(2) }.Max();
        HangarCheck heavy =
            new() { Tail = tail.Tail, Date = next, Name = "C check", Access = Enum.GetValues<Access>(), LabourHours = 36 };
        return [heavy, heavy with { Date = next.AddDays(175), Name = "A check", Access = [Access.External], LabourHours = 6 }];
    }

    private static List<InspectionReport> History(SampleTail tail, Catalogue catalogue, DateOnly today, Random random)
    {
        List<InspectionReport> reports = [];
        var checks = tail.Checks(today).ToList();
        foreach (var (number, (date, next)) in checks.Index())
        {
            var plan = OfflinePlan.Build(catalogue, [tail.Definition(today), .. reports], today).Elements;
            var damage = date == checks[^1].Date ? tail.LatestFinding : null;
            List<Finding> findings =
            [
                .. tail.Type.Elements.Zip(plan)
                    .Where(each => each.First.Id != damage?.Element && IsDue(each.Second, next.AddDays(DaysInHand)))
                    .Select(each => Inspect(each.First, each.Second, random)),
                .. damage is null ? [] : new[] { damage },
            ];
            if (findings.Count > 0)
            {
                var counters = tail.Reading(date, today);
                reports.Add(new InspectionReport
                {
                    ReportId = $"{tail.Tail}-C{number + 1:00}",
                    Tail = tail.Tail,
                    Date = date,
                    FlightCycles = counters.FlightCycles,
                    FlightHours = counters.FlightHours,
                    Findings = findings,
                });
            }
        }

        return reports;
    }

    private static bool IsDue(ElementPlan entry, DateOnly by) => (entry.NextInspection ?? entry.IfStillInService)?.DueDate < by;

    // Now and then a shop finds a young pit where water collects, and blends it out.
    private static Finding Inspect(ElementDefinition element, ElementPlan entry, Random random)
    {
        var depthMm = Math.Round(0.12 + 0.14 * random.NextDouble(), 2);
        var pitted = random.NextDouble() < PitsPerInspection * element.ZoneFactor;
        return !pitted || element.Material is null || entry.Sites.Count > 0
            ? new Finding { Element = element.Id, Kind = FindingKind.None }
            : new Finding
            {
                Element = element.Id,
                Kind = FindingKind.Pit,
                Site = "pit-1",
                DepthMm = depthMm,
                WidthMm = Math.Round(depthMm * 5, 1),
                Action = RepairAction.Blended,
                BlendDepthMm = Math.Round(depthMm + 0.05, 2),
                BlendWidthMm = Math.Round(depthMm * 20, 1),
            };
    }
}
