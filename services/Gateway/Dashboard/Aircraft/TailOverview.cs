namespace FleetCorrosion.Gateway;

/// <summary>One aircraft: its elements as the plan has them, and its life so far.</summary>
/// <param name="Today">The day from which it counts, in UTC.</param>
/// <param name="Pending">1 while the tail has accepted facts that are not yet in its plan.</param>
/// <param name="Aircraft">Its definition.</param>
/// <param name="Counter">Its latest flight cycles.</param>
/// <param name="AssignedLifeCycles">The cycles at which it retires.</param>
/// <param name="Retirement">When it reaches its cycles, its age or its recorded retirement, whichever comes first.</param>
/// <param name="Stays">Its past and planned bases, in order.</param>
/// <param name="Elements">The most pressing first.</param>
/// <param name="Timeline">Its standing reports and dispositions, the latest first.</param>
internal sealed record TailOverview(
    DateOnly Today, int Pending, AircraftDefinition Aircraft, LatestCounter? Counter, int AssignedLifeCycles, DateOnly Retirement,
    IReadOnlyList<Move> Stays, IReadOnlyList<ElementLine> Elements, IReadOnlyList<TimelineEntry> Timeline)
{
    public string Base => Stays.LastOrDefault(stay => stay.Date <= Today, Stays[0]).Base;
}

/// <summary>An element of a tail. Its verdict and status are null until it is first planned.</summary>
internal sealed record ElementLine(
    string Element, string? Name, string? Zone, Verdict? Verdict, ElementStatus? Status,
    DateOnly? LastInspectionDate, DueItem? Due, Pressure Pressure);

/// <summary>
/// A report, with the number of elements that it covers and those that had damage; or a disposition, with its kind.
/// </summary>
internal sealed record TimelineEntry(
    DateOnly Date, int FlightCycles, string Id, DispositionKind? Disposition, int Elements, IReadOnlyList<string> Damaged,
    string? HeldBecause)
{
    public FactKey Key() => new(Disposition is null ? FactTypes.Of<InspectionReport>() : FactTypes.Of<Disposition>(), Id);
}

internal sealed class TailOverviewReader(Database database, PresentFactsReader reader, StandingReader standings)
{
    public async Task<TailOverview> ReadAsync(Caller caller, string tail, CancellationToken cancellation)
    {
        var facts = await reader.ReadAsync(caller, tail, elements: null, cancellation);
        var aircraft = facts.Aircraft;
        var pending = await Progress.PendingAsync(database, [aircraft.Tail], cancellation);
        var moves = Airframes.Moves(aircraft, facts.Inputs.TailFacts.Select(known => known.Fact).OfType<BaseMove>());
        return new(
            facts.Today,
            pending,
            aircraft,
            await reader.LatestCounterAsync(facts.Row, cancellation),
            facts.Decisions.Airframe.AssignedLifeCycles,
            RetirementOf(facts),
            [
                new() { Date = aircraft.InServiceDate, Base = aircraft.Base },
                .. moves.OrderBy(move => move.Key).Select(move => new Move { Date = move.Key, Base = move.Value }),
            ],
            await ElementsAsync(facts, cancellation),
            Timeline(facts));
    }

    // Each element counts cycles from its own last inspection, so the one seen last knows best.
    private static DateOnly RetirementOf(PresentFacts facts)
    {
        var element = facts.Inputs.ElementFacts
            .MaxBy(parts => parts.Where(known => known.HeldBecause is null).Max(known => known.Fact.Counters?.Date))?.Key ?? "";
        return Moment.DateOf(facts.Decisions.Working(element, facts.Of(element)).Schedule.RetirementDay);
    }

    private static List<TimelineEntry> Timeline(PresentFacts facts) =>
    [
        .. facts.Inputs.ElementFacts.SelectMany(parts => parts.Select(known => (Element: parts.Key, Known: known)))
            .Where(part => part.Known.Fact is InspectionReport or Disposition)
            .GroupBy(part => part.Known.Fact.Key)
            .OrderByDescending(parts => LatestLast(parts.First().Known))
            .Select(parts =>
            {
                var (fact, _, held) = parts.First().Known;
                var damaged = parts.Where(part => part.Known.Fact is not InspectionReport report
                    || report.Findings.Any(finding => finding.Kind != FindingKind.None));
                return new TimelineEntry(
                    fact.Counters!.Value.Date, fact.Counters.Value.FlightCycles, parts.Key.Id, (fact as Disposition)?.Kind,
                    parts.Count(), [.. damaged.Select(part => part.Element).Order(StringComparer.Ordinal)], held);
            }),
    ];

    // Records of one moment are in the order in which they came.
    private static (DateOnly, int, long) LatestLast(KnownFact known) =>
        (known.Fact.Counters!.Value.Date, known.Fact.Counters.Value.FlightCycles, known.Version);

    private async Task<List<ElementLine>> ElementsAsync(PresentFacts facts, CancellationToken cancellation)
    {
        var planned = (await standings.ReadAsync(database, [facts.Aircraft.Tail], facts.Today, cancellation))
            .SelectMany(tail => tail.Elements).ToDictionary(standing => standing.Plan.Element);
        var (type, place) = (facts.Type, facts.Base);
        return
        [
            .. from id in facts.Decisions.ElementIds.Union(planned.Keys.Order(StringComparer.Ordinal))
               let standing = planned.GetValueOrDefault(id)
               let pressure = Pressure.Of(standing)
               orderby pressure.Band, pressure.Days
               select new ElementLine(
                   id, type[id].Definition?.Name, type[id].Definition?.Zone, standing?.Plan.Verdict, standing?.Plan.Status,
                   standing?.Plan.LastInspectionDate, standing?.ToItem(type, place), pressure),
        ];
    }
}
