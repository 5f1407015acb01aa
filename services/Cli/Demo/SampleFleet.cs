namespace FleetCorrosion.Cli.Demo;

/// <summary>A synthetic airline with its history up to a day.</summary>
internal sealed record SampleFleet(
    FleetFile Fleet, IReadOnlyList<InspectionReport> Reports, IReadOnlyList<CounterReading> Readings)
{
    private const int Seed = 9223;
    private const int MonthsOfReadings = 6;

    public IReadOnlyList<HangarCheck> HangarChecks { get; init; } = [];

    /// <summary>What its engineers recorded: last-done dates, extensions, approvals and retirements.</summary>
    public IReadOnlyList<Fact> Decisions { get; init; } = [];

    public static SampleFleet On(DateOnly today)
    {
        var fleet = new FleetFile
        {
            Bases = [SampleCatalogue.Desert, SampleCatalogue.Inland, SampleCatalogue.NorthSea, SampleCatalogue.Tropics],
            Types = [SampleCatalogue.Jet, SampleCatalogue.Turboprop],
            Aircraft = [.. SampleTail.All.Select(tail => tail.Definition(today))],
        };
        var catalogue = Catalogue.Empty.With(fleet);
        var history = SampleTail.All
            .SelectMany((tail, index) => new SampleHistory(tail, catalogue, today, new Random(Seed + index)).Write())
            .ToList();
        return new SampleFleet(
            fleet, [.. history.OfType<InspectionReport>()], [.. SampleTail.All.SelectMany(tail => RecentReadings(tail, today))])
        {
            HangarChecks = [.. SampleTail.All.Where(tail => !tail.IsRetired).SelectMany(tail => PlannedChecks(tail, today))],
            Decisions = history.FindAll(fact => fact is not InspectionReport),
        };
    }

    private static IEnumerable<CounterReading> RecentReadings(SampleTail tail, DateOnly today) =>
        Enumerable.Range(0, MonthsOfReadings).Reverse()
            .Select(monthsAgo => tail.Reading(today.AddDays(-1 - monthsAgo * 30), today));

    // The next yearly check opens everything. Half a year later, a light one opens only the outside.
    private static IEnumerable<HangarCheck> PlannedChecks(SampleTail tail, DateOnly today)
    {
        var next = new[] { tail.Checks(today).Last().Next, today }.Max();
        HangarCheck heavy =
            new() { Tail = tail.Tail, Date = next, Name = "C check", Access = Enum.GetValues<Access>(), LabourHours = 60 };
        return [heavy, heavy with { Date = next.AddDays(175), Name = "A check", Access = [Access.External], LabourHours = 6 }];
    }
}
