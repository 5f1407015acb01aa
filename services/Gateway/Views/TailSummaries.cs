using System.Collections.Concurrent;
using FleetCorrosion.Binding;
using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;
using FleetCorrosion.Records;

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
internal sealed class TailSummaries(Database database)
{
    public const int MonthsAhead = 12;

    private readonly ConcurrentDictionary<string, (Inputs Inputs, TailSummary Summary)> known = new();

    public async Task<List<TailSummary>> ReadAsync(FoundTails found, CancellationToken cancellation)
    {
        // Read before the rows, so that a summary is never older than the versions under which it is kept.
        var versions = (await database.QueryAsync(
            """
            select t.tail, t.facts_version + coalesce(p.facts_version + p.method_version, 0)
            from tails t left join progress p on p.stage = $1 and p.tail = t.tail
            """,
            [Stage.Planning.Name], row => (row.GetString(0), row.GetInt64(1)), cancellation)).ToDictionary();
        Inputs InputsOf(TailListing tail) => new(
            versions.GetValueOrDefault(tail.Aircraft.Tail), found.Catalogue.Revision, found.Today, tail.Aircraft.Type,
            tail.Aircraft.CyclesPerYear, tail.BaseOn(found.Today));

        var kept = found.Tails.Select(tail => (Tail: tail, Kept: known.GetValueOrDefault(tail.Aircraft.Tail)))
            .ToLookup(each => each.Kept.Inputs == InputsOf(each.Tail));
        List<TailSummary> summaries = [.. kept[true].Select(each => each.Kept.Summary)];
        if (kept[false].Column(each => each.Tail.Aircraft.Tail) is { Length: > 0 } stale)
        {
            var due = (await DueAsync(database, stale, found.Catalogue, found.Today, cancellation)).ToLookup(item => item.Tail);
            var states = (await database.QueryAsync(
                """
                select tail, count(*) filter (where verdict <> 'Clean')::int, bool_or(status = 'Expired')
                from due_dates where tail = any($1) group by tail
                """,
                [stale], row => (row.GetString(0), (row.GetInt32(1), row.GetBoolean(2))), cancellation)).ToDictionary();
            foreach (var (tail, _) in kept[false])
            {
                var name = tail.Aircraft.Tail;
                summaries.Add(Summarise(tail, due[name], states.GetValueOrDefault(name), found));
                known[name] = (InputsOf(tail), summaries[^1]);
            }
        }

        return summaries;
    }

    /// <summary>Some tails' entries on the due list, in no order and without their names.</summary>
    public static Task<List<DueItem>> DueAsync(
        SqlSession sql, string[] tails, Catalogue catalogue, DateOnly today, CancellationToken cancellation) => sql.QueryAsync(
        "select * from due_list($1, $2) where tail = any($3)",
        [today, DueRows.NoticeDays(catalogue), tails], row => DueRows.Map(row, today).Item, cancellation);

    public static IEnumerable<DateOnly> Months(DateOnly today) =>
        Enumerable.Range(0, MonthsAhead).Select(today.AddDays(1 - today.Day).AddMonths);

    private static TailSummary Summarise(
        TailListing tail, IEnumerable<DueItem> due, (int Damaged, bool IsExpired) state, FoundTails found)
    {
        var (aircraft, today) = (tail.Aircraft, found.Today);
        var type = found.Catalogue.Resolve(aircraft.Type);
        var entries = due
            .Select(item => (type[item.Element].Definition, Pressure: Pressure.Of(item, aircraft.CyclesPerYear))).ToList();
        var zones = entries.Concat(
            type.Definition.Elements.Select(element => (Definition: (ElementDefinition?)element, Pressure: Pressure.None)))
            .GroupBy(entry => Zones.GroupOf(entry.Definition?.Zone), entry => entry.Pressure);

        // What is overdue is this month's work.
        var hours = entries.Where(entry => entry.Pressure.Band >= Band.Overdue).ToLookup(
            entry => MonthOf(today.AddDays(entry.Pressure.Days ?? 0)), entry => entry.Definition?.InspectionHours ?? 1);
        return new(
            aircraft.Tail, aircraft.Type, tail.BaseOn(today), type.ElementIds.Count, state.Damaged, state.IsExpired,
            entries.CountBy(entry => entry.Pressure.Band).ToDictionary(),
            zones.ToDictionary(zone => zone.Key, Pressure.Worst),
            [.. Months(today).Select(month => new MonthOfWork(month, hours[month].Count(), hours[month].Sum()))]);
    }

    private static DateOnly MonthOf(DateOnly day) => day.AddDays(1 - day.Day);

    private sealed record Inputs(long Versions, long Revision, DateOnly Today, string Type, double CyclesPerYear, string Base);
}
