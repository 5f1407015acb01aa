using System.Collections.Concurrent;
namespace FleetCorrosion.Store;

/// <summary>The standing of each of a tail's planned elements, listed or not, in no order.</summary>
internal sealed record TailStandings(string Tail, IReadOnlyList<Standing> Elements)
{
    /// <summary>Rises with every change to the tail's facts or plans, or to the catalogue.</summary>
    public long Version { get; init; }
}

/// <summary>
/// Applies <see cref="StandingRule"/> to the stored plans. It keeps each tail's result until one of its inputs changes, so a
/// read of the whole fleet costs what has changed.
/// </summary>
internal sealed class StandingReader(CatalogueStore catalogues)
{
    private readonly ConcurrentDictionary<string, (Inputs Inputs, TailStandings Standings)> known = new();

    /// <summary>A tail that has not changed gives the same instance as before.</summary>
    /// <param name="sql">Where to read. A transaction must not have written plans or facts.</param>
    /// <param name="tails">Registered spellings, or null for the whole fleet.</param>
    /// <param name="today">The day from which time left is counted.</param>
    /// <param name="cancellation">Stops the read.</param>
    public async Task<List<TailStandings>> ReadAsync(
        SqlSession sql, string[]? tails, DateOnly today, CancellationToken cancellation)
    {
        // Read before the rows, so that nothing is older than the versions under which it is kept. Versions only rise.
        var revision = (await catalogues.CurrentAsync(sql, cancellation)).Revision;
        var present = await sql.QueryAsync(
            """
            select t.tail, t.facts_version + coalesce(p.facts_version + p.prompt_version + p.method_version, 0) as versions
            from tails t left join progress p on p.stage = $1 and p.tail = t.tail
            where t.aircraft is not null and ($2::text[] is null or t.tail = any($2))
            """,
            [Stage.Planning.Name, tails],
            row => (Tail: row.Text("tail"), Inputs: new Inputs(row.Get<long>("versions"), revision, today)),
            cancellation);

        List<TailStandings> standings = [];
        Dictionary<string, Inputs> stale = [];
        foreach (var (tail, inputs) in present)
        {
            if (known.TryGetValue(tail, out var kept) && kept.Inputs == inputs)
            {
                standings.Add(kept.Standings);
            }
            else
            {
                stale[tail] = inputs;
            }
        }

        foreach (var fresh in stale.Count == 0 ? [] : await DecideAsync(sql, [.. stale.Keys], today, cancellation))
        {
            var inputs = stale[fresh.Tail];
            var versioned = fresh with { Version = inputs.Versions + inputs.Revision };
            known[fresh.Tail] = (inputs, versioned);
            standings.Add(versioned);
        }

        return standings;
    }

    private async Task<List<TailStandings>> DecideAsync(
        SqlSession sql, string[] tails, DateOnly today, CancellationToken cancellation)
    {
        var plans = (await LimitRows.ReadAsync(sql, tails, cancellation)).ToLookup(plan => plan.Tail);
        var flying = await TailFlying.ReadAsync(sql, tails, cancellation);

        // Read after the tails, so that it holds every type and base that they name.
        var catalogue = await catalogues.CurrentAsync(sql, cancellation);
        return flying.ConvertAll(tail =>
        {
            // Moves change a tail's climate, which the rule does not ask for.
            var airframe = Airframes.Of(catalogue, tail.Aircraft, new Dictionary<DateOnly, string>());
            var rule = new StandingRule(tail.StateOf(airframe), today, StandingRule.NoticeDaysOf(catalogue));
            return new TailStandings(tail.Aircraft.Tail, [.. plans[tail.Aircraft.Tail].Select(rule.Of)]);
        });
    }

    private readonly record struct Inputs(long Versions, long Revision, DateOnly Today);
}
