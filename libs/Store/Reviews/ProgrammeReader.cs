using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace FleetCorrosion.Store;

/// <summary>Works out levels, clocks and follow-ups from the standing facts, so a correction reaches them at once.</summary>
internal sealed class ProgrammeReader(Database database, TailInputReader reader, CatalogueStore catalogues, TimeProvider time)
{
    // Statements about findings have no day in the index.
    private const string ClockElementsSql = """
        select distinct element from tail_index
        where tail = $1 and scope = $2 and (superseded_at is null or superseded_at > $3)
          and (day is null or day >= $4 or fact_id in (select id from facts where tail = $1 and held_because is not null))
        """;

    private readonly ConcurrentDictionary<string, (long FactsVersion, List<ProgrammeLevel> Levels)> dutiesByTail = new();

    /// <summary>Every damage finding of a tail, or of one of its elements, by date.</summary>
    public async Task<List<ProgrammeLevel>> LevelsAsync(TailRow tail, string? element, CancellationToken cancellation)
    {
        var (from, now) = (await ClocksFromAsync(tail, cancellation), time.GetUtcNow());
        return
        [
            .. (await ReadAsync(tail, element is null ? null : [element], from, cancellation))
                .Select(level => level with { Clocks = [.. level.Clocks.Select(clock => CorrosionProgramme.At(clock, now))] }),
        ];
    }

    /// <summary>The clocks of some tails, or with null of all, most pressing first.</summary>
    public async Task<List<ReportingClock>> ClocksAsync(string[]? tails, CancellationToken cancellation) =>
        (await DutiesAsync(tails, cancellation)).Clocks;

    /// <summary>Those clocks, and the same tails' follow-ups, the oldest first.</summary>
    public async Task<(List<ReportingClock> Clocks, List<FollowUp> FollowUps)> DutiesAsync(
        string[]? tails, CancellationToken cancellation)
    {
        List<ProgrammeLevel> all = [];
        foreach (var tail in (await TailRows.AllAsync(database, cancellation)).Where(row => tails?.Contains(row.Tail) ?? true))
        {
            // A facts version fixes all inputs, so only a tail that has changed is read again.
            if (!dutiesByTail.TryGetValue(tail.Tail, out var known) || known.FactsVersion != tail.FactsVersion)
            {
                var from = await ClocksFromAsync(tail, cancellation);
                var elements = await database.QueryAsync(
                    ClockElementsSql, [tail.Tail, IndexScope.Element, tail.FactsVersion, from],
                    row => row.Text("element"), cancellation);
                var levels = elements.Count == 0 ? [] : await ReadAsync(tail, elements, from, cancellation);
                dutiesByTail[tail.Tail] = known =
                    (tail.FactsVersion, levels.FindAll(level => level.Clocks.Count > 0 || level.FollowUp is not null));
            }

            all.AddRange(known.Levels);
        }

        var now = time.GetUtcNow();
        var clocks = all.SelectMany(level => level.Clocks).Select(clock => CorrosionProgramme.At(clock, now));
        return (
            [.. clocks.OrderBy(clock => (clock.State, clock.DueAt))],
            [.. all.Select(level => level.FollowUp).OfType<FollowUp>().OrderBy(followUp => followUp.OpenedOn)]);
    }

    /// <summary>All of each tail's facts, for the programme review. Only one tail's are held at a time.</summary>
    public async IAsyncEnumerable<RegisteredTail> WholeAsync(
        IEnumerable<TailRow> tails, Catalogue catalogue, [EnumeratorCancellation] CancellationToken cancellation)
    {
        foreach (var tail in tails)
        {
            var inputs =
                (await reader.ReadAsync(database, [new(tail.Tail, tail.FactsVersion, null)], withFlying: true, cancellation))[0];
            yield return new(
                new TailFacts(catalogue, inputs.TailFacts.Concat(inputs.ElementFacts.SelectMany(parts => parts))),
                await RegisteredOnAsync(tail, cancellation));
        }
    }

    private async Task<DateOnly> RegisteredOnAsync(TailRow tail, CancellationToken cancellation) =>
        DateOnly.FromDateTime(await database.ScalarAsync<DateTime>(
            "select received_at from tail_index where tail = $1 order by version limit 1", [tail.Tail], cancellation));

    private async Task<DateOnly> ClocksFromAsync(TailRow tail, CancellationToken cancellation)
    {
        var catalogue = await catalogues.AtAsync(tail.CatalogueRevision, cancellation);
        return CorrosionProgramme.ClocksFrom(catalogue.Policy.Value, await RegisteredOnAsync(tail, cancellation));
    }

    private async Task<List<ProgrammeLevel>> ReadAsync(
        TailRow tail, List<string>? elements, DateOnly from, CancellationToken cancellation)
    {
        var inputs =
            (await reader.ReadAsync(database, [new(tail.Tail, tail.FactsVersion, elements)], withFlying: false, cancellation))[0];
        if (inputs.Decisions() is not { } decisions)
        {
            return [];
        }

        var programme = new CorrosionProgramme(decisions, inputs.Catalogue.Policy.Value, from);
        return
        [
            .. inputs.ElementFacts.OrderBy(facts => facts.Key, StringComparer.Ordinal)
                .SelectMany(facts => programme.Levels(facts.Key, [.. facts])).OrderBy(level => level.Date),
        ];
    }
}
