namespace FleetCorrosion.Store;

/// <summary>The <c>tails</c> table.</summary>
internal static class TailRows
{
    /// <summary>Finds a tail whatever the case, spaces or hyphens of its name.</summary>
    public static async Task<TailRow?> FindAsync(SqlSession sql, string tail, CancellationToken cancellation) =>
        (await sql.QueryAsync(
            "select tail, aircraft, facts_version, catalogue_revision, counters_agree from tails where match_key = $1",
            [MatchKey(tail)], Map, cancellation)).SingleOrDefault();

    public static Task<List<TailRow>> AllAsync(SqlSession sql, CancellationToken cancellation) => sql.QueryAsync(
        "select tail, aircraft, facts_version, catalogue_revision, counters_agree from tails order by tail",
        [], Map, cancellation);

    /// <summary>Locks the named tails that exist, in one order so that transactions cannot deadlock.</summary>
    public static Task<List<TailRow>> LockAsync(
        StoreTransaction transaction, IEnumerable<string> tails, CancellationToken cancellation) =>
        transaction.QueryAsync(
            """
            select tail, aircraft, facts_version, catalogue_revision, counters_agree from tails
            where match_key = any($1) order by tail for no key update
            """,
            [tails.Distinct().Column(MatchKey)], Map, cancellation);

    /// <summary>Brings the rows up to events whose facts are already indexed.</summary>
    public static async Task AdvanceAsync(
        SqlSession sql, IReadOnlyList<VersionedFactEvent> events, CancellationToken cancellation)
    {
        if (events.Count == 0)
        {
            return;
        }

        foreach (var (_, change) in events)
        {
            await DefineAsync(sql, change, cancellation);
        }

        var tails = events.GroupBy(item => item.Event.Tail).ToList();
        var advanced = await sql.QueryAsync(
            """
            update tails t set
                facts_version = e.version,
                changed_at = e.at,
                catalogue_revision = coalesce(e.revision, t.catalogue_revision),
                retired_on = (select day from facts where type = $5 and id = t.tail and not withdrawn),
                (latest_day, latest_cycles) = (
                    select day, cycles from facts
                    where tail = t.tail and cycles is not null and not withdrawn and held_because is null
                    order by day desc, cycles desc limit 1)
            from unnest($1::text[], $2::int8[], $3::timestamptz[], $4::int8[]) as e (tail, version, at, revision)
            where t.tail = e.tail and t.tail = any($1)
            returning t.tail, exists (select from facts where tail = t.tail and held_because is not null) as has_holds
            """,
            [
                tails.Column(tail => tail.Key), tails.Column(tail => tail.Last().Version),
                tails.Column(tail => tail.Last().Event.At),
                tails.Column(tail => tail.Select(item => item.Event).OfType<CatalogueAdopted>().LastOrDefault()?.Revision),
                FactTypes.Of<Retirement>(),
            ],
            row => (Tail: row.Text("tail"), HasHolds: row.Get<bool>("has_holds")),
            cancellation);
        await WeighHeldCountersAsync(sql, advanced.Where(row => row.HasHolds).Column(row => row.Tail), cancellation);
    }

    /// <summary>Sets the latest counter of those tails where a held one is no older than the latest sound one.</summary>
    public static async Task WeighHeldCountersAsync(SqlSession sql, string[] tails, CancellationToken cancellation)
    {
        var sinceSound = tails.Length == 0 ? [] : await sql.QueryAsync(
            """
            select t.aircraft, sound.day from tails t
            cross join lateral (
                select coalesce(max(day), '-infinity') as day from facts
                where tail = t.tail and cycles is not null and not withdrawn and held_because is null) sound
            where t.tail = any($1) and t.aircraft is not null
              and exists (select from facts where tail = t.tail and held_because is not null and day >= sound.day)
            """,
            [tails],
            row => new TailDays(
                StoredJson.Read<AircraftDefinition>(row.Text("aircraft")), row.Get<DateOnly>("day"), DateOnly.MaxValue),
            cancellation);
        foreach (var (aircraft, claims, legs) in await CounterRows.ReadAsync(sql, sinceSound, cancellation))
        {
            var latest = LatestCounters.Of(aircraft, claims, legs);
            await sql.ExecuteAsync(
                "update tails set latest_day = $2, latest_cycles = $3 where tail = $1",
                [aircraft.Tail, latest?.Date, latest?.FlightCycles], cancellation);
        }
    }

    private static Task DefineAsync(SqlSession sql, FactEvent change, CancellationToken cancellation) => change switch
    {
        FactStated { Fact: AircraftDefinition aircraft } => sql.ExecuteAsync(
            """
            insert into tails (tail, match_key, aircraft, cycles_per_year, changed_at) values ($1, $2, $3, $4, $5)
            on conflict (tail) do update set aircraft = excluded.aircraft, cycles_per_year = excluded.cycles_per_year
            """,
            [aircraft.Tail, MatchKey(aircraft.Tail), StoredJson.Write(aircraft), aircraft.CyclesPerYear, change.At],
            cancellation),
        FactWithdrawn gone when gone.Key.Is<AircraftDefinition>() =>
            sql.ExecuteAsync("update tails set aircraft = null where tail = $1", [change.Tail], cancellation),
        _ => Task.CompletedTask,
    };

    // PostgreSQL refuses a NUL in text. No registered tail has one, so such a name simply matches nothing.
    private static string MatchKey(string tail) => TailName.Key(tail).Replace('\0', '\uFFFD');

    private static TailRow Map(SqlRow row) => new(
        row.Text("tail"),
        row.IsNull("aircraft") ? null : StoredJson.Read<AircraftDefinition>(row.Text("aircraft")),
        row.Get<long>("facts_version"),
        row.Get<long>("catalogue_revision"),
        row.Get<bool>("counters_agree"));
}
