using System.Collections.Concurrent;

namespace FleetCorrosion.Gateway;

/// <summary>A tail's plan, boiled down to what the fleet view adds up.</summary>
/// <param name="Tail">Its registration.</param>
/// <param name="Type">Its type.</param>
/// <param name="Base">Its base today.</param>
/// <param name="Elements">The number of its type's elements.</param>
/// <param name="Damaged">The number of elements with open damage.</param>
/// <param name="IsExpired">Whether it was inspected after the end of its service, so that nothing is planned.</param>
/// <param name="Bands">The number of entries on its due list in each band.</param>
/// <param name="Zones">The most pressing entry in each group of zones that its type has.</param>
/// <param name="Months">Its next inspections and repairs, in the months from this one on.</param>
internal sealed record TailSummary(
    string Tail, string Type, string Base, int Elements, int Damaged, bool IsExpired, IReadOnlyDictionary<Band, int> Bands,
    IReadOnlyDictionary<string, Pressure> Zones, IReadOnlyList<MonthOfWork> Months)
{
    public Pressure Worst { get; } = Pressure.Worst(Zones.Values);
}

/// <summary>The work that falls due in the month that starts on a day.</summary>
internal sealed record MonthOfWork(DateOnly Month, int Items, double LabourHours);

/// <summary>Keeps each tail's summary until one of its inputs changes, so that the fleet view costs what has changed.</summary>
internal sealed class TailSummaries(Database database, StandingReader standings)
{
    public const int MonthsAhead = 12;

    private readonly ConcurrentDictionary<string, (Inputs Inputs, TailSummary Summary)> known = new();

    public async Task<List<TailSummary>> ReadAsync(FoundTails found, CancellationToken cancellation)
    {
        var listings = found.Tails.ToDictionary(listing => listing.Aircraft.Tail);
        return (await standings.ReadAsync(database, [.. listings.Keys], found.Today, cancellation)).ConvertAll(tail =>
        {
            var listing = listings[tail.Tail];
            var inputs = new Inputs(tail, found.Catalogue.Revision, listing.Aircraft.Type, listing.BaseOn(found.Today));
            if (!known.TryGetValue(tail.Tail, out var kept) || kept.Inputs != inputs)
            {
                known[tail.Tail] = kept = (inputs, Summarise(listing, tail.Elements, found));
            }

            return kept.Summary;
        });
    }

    public static IEnumerable<DateOnly> Months(DateOnly today) =>
        Enumerable.Range(0, MonthsAhead).Select(today.AddDays(1 - today.Day).AddMonths);

    private static TailSummary Summarise(TailListing tail, IReadOnlyList<Standing> elements, FoundTails found)
    {
        var (aircraft, today) = (tail.Aircraft, found.Today);
        var type = found.Catalogue.Resolve(aircraft.Type);
        var entries = elements.Where(standing => standing.IsListed)
            .Select(standing => (type[standing.Plan.Element].Definition, Pressure: Pressure.Of(standing))).ToList();
        var zones = entries.Concat(
            type.Definition.Elements.Select(element => (Definition: (ElementDefinition?)element, Pressure: Pressure.None)))
            .GroupBy(entry => Zones.GroupOf(entry.Definition?.Zone), entry => entry.Pressure);

        // What is overdue is this month's work.
        var hours = entries.Where(entry => entry.Pressure.Band >= Band.Overdue).ToLookup(
            entry => MonthOf(today.AddDays(entry.Pressure.Days ?? 0)), entry => entry.Definition?.InspectionHours ?? 1);
        return new(
            aircraft.Tail, aircraft.Type, tail.BaseOn(today), type.ElementIds.Count,
            elements.Count(standing => standing.Plan.Verdict != Verdict.Clean),
            elements.Any(standing => standing.Plan.Status == ElementStatus.Expired),
            entries.CountBy(entry => entry.Pressure.Band).ToDictionary(),
            zones.ToDictionary(zone => zone.Key, Pressure.Worst),
            [.. Months(today).Select(month => new MonthOfWork(month, hours[month].Count(), hours[month].Sum()))]);
    }

    private static DateOnly MonthOf(DateOnly day) => day.AddDays(1 - day.Day);

    private sealed record Inputs(TailStandings Standings, long Revision, string Type, string Base);
}
