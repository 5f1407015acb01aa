namespace FleetCorrosion.Store;

/// <summary>The present state of a stored fact.</summary>
/// <param name="Key">Its identity.</param>
/// <param name="Tail">The tail that it is about.</param>
/// <param name="Version">The event, in the tail's facts stream, that holds its content.</param>
/// <param name="Digests">Those of every content that it has had, the present one last.</param>
/// <param name="SentBy">Who first sent it.</param>
/// <param name="Withdrawn">Whether it no longer stands.</param>
/// <param name="HeldBecause">Why it is held, if it is.</param>
internal sealed record FactRow(
    FactKey Key, string Tail, long Version, IReadOnlyList<Guid> Digests, string SentBy, bool Withdrawn, string? HeldBecause);

/// <summary>The rows that a stated fact has in <c>facts</c> and <c>tail_index</c>.</summary>
internal static class FactRows
{
    public const int RowsPerStatement = 5000;

    private const string InsertSql = """
        insert into facts (type, id, tail, version, digests, sent_by, received_at, day, cycles, hours)
        select type, id, tail, version, array[digest], sent_by, received_at, day, cycles, hours
        from unnest($1::text[], $2::text[], $3::text[], $4::int8[], $5::uuid[], $6::text[], $7::timestamptz[], $8::date[],
                    $9::int[], $10::float8[]) as f (type, id, tail, version, digest, sent_by, received_at, day, cycles, hours)
        """;

    private const string ReplaceSql = InsertSql + """

        on conflict (type, id) do update set
            tail = excluded.tail, version = excluded.version, digests = facts.digests || excluded.digests,
            received_at = excluded.received_at, day = excluded.day, cycles = excluded.cycles, hours = excluded.hours,
            withdrawn = false, confirmed = false, held_because = null
        """;

    /// <summary>An approval's sites are left out, since the gateway fills them in and a resend comes without them.</summary>
    public static Guid Digest(Fact fact) =>
        StoredJson.Digest(fact is Disposition decided ? decided with { Covers = null, OtherSites = null } : fact);

    /// <summary>Whether a fact has had this content before. Format 1 did not record which findings were located.</summary>
    public static bool HasHad(this FactRow row, Fact fact) =>
        row.Digests.Contains(Digest(fact))
        || (fact is InspectionReport report && row.Digests.Contains(Digest(report with
        {
            Findings = FindingOrder.Canonical(report.Findings.Select(finding => finding with { Located = null })),
        })));

    public static async Task<Dictionary<FactKey, FactRow>> FindAsync(
        SqlSession sql, IReadOnlyCollection<FactKey> keys, CancellationToken cancellation)
    {
        var rows = await sql.QueryAsync(
            """
            select f.* from unnest($1::text[], $2::text[]) as k (type, id)
            cross join lateral (
                select type, id, tail, version, digests, sent_by, withdrawn, held_because
                from facts where type = k.type and id = k.id limit 1) f
            """,
            [keys.Column(key => key.Type), keys.Column(key => key.Id)],
            row => new FactRow(
                new(row.GetString(0), row.GetString(1)), row.GetString(2), row.GetInt64(3), row.GetFieldValue<Guid[]>(4),
                row.GetString(5), row.GetBoolean(6), row.TextOrNull(7)),
            cancellation);
        return rows.DistinctBy(row => row.Key).ToDictionary(row => row.Key);
    }

    /// <summary>Fails on a key that exists, which is what stops two gateways from storing one report twice.</summary>
    public static Task InsertAsync(SqlSession sql, IReadOnlyList<VersionedFactEvent> recorded, CancellationToken cancellation) =>
        recorded.Count == 0 ? Task.CompletedTask : WriteAsync(sql, InsertSql, recorded, cancellation);

    public static Task ReplaceAsync(SqlSession sql, VersionedFactEvent corrected, CancellationToken cancellation) =>
        WriteAsync(sql, ReplaceSql, [corrected], cancellation);

    private static async Task WriteAsync(
        SqlSession sql, string statement, IReadOnlyList<VersionedFactEvent> events, CancellationToken cancellation)
    {
        var facts = events.Select(item => (item.Version, Event: (FactStated)item.Event, ((FactStated)item.Event).Fact)).ToList();
        await sql.ExecuteAsync(
            statement,
            [
                facts.Column(f => f.Fact.Key.Type), facts.Column(f => f.Fact.Key.Id), facts.Column(f => f.Fact.Tail),
                facts.Column(f => f.Version), facts.Column(f => Digest(f.Fact)), facts.Column(f => f.Event.By),
                facts.Column(f => f.Event.At), facts.Column(f => DayOf(f.Fact)),
                facts.Column(f => f.Fact.Counters?.FlightCycles), facts.Column(f => f.Fact.Counters?.FlightHours),
            ],
            cancellation);

        var parts = facts.SelectMany(f => PartsOf(f.Fact).Select(p => (f.Version, f.Event.At, p.Scope, p.Element, p.Part)));
        foreach (var chunk in parts.Chunk(RowsPerStatement))
        {
            await IndexAsync(sql, chunk, cancellation);
        }
    }

    private static Task<int> IndexAsync(
        SqlSession sql, (long Version, DateTimeOffset At, short Scope, string Element, Fact Part)[] parts,
        CancellationToken cancellation) => sql.ExecuteAsync(
            """
            insert into tail_index (tail, scope, element, day, version, fact_type, fact_id, received_at, body)
            select * from unnest($1::text[], $2::int2[], $3::text[], $4::date[], $5::int8[], $6::text[], $7::text[],
                                 $8::timestamptz[], $9::text[])
            """,
            [
                parts.Column(p => p.Part.Tail), parts.Column(p => p.Scope), parts.Column(p => p.Element),
                parts.Column(p => DayOf(p.Part)),
                parts.Column(p => p.Version), parts.Column(p => p.Part.Key.Type), parts.Column(p => p.Part.Key.Id),
                parts.Column(p => p.At), parts.Column(p => StoredJson.Write(p.Part)),
            ],
            cancellation);

    private static IEnumerable<(short Scope, string Element, Fact Part)> PartsOf(Fact fact) => fact switch
    {
        CounterReading or FlightLeg => [(IndexScope.Flying, "", fact)],
        _ when fact.Elements.Any() => fact.ByElement().Select(part => (IndexScope.Element, part.Element, part.Part)),
        _ => [(IndexScope.Aircraft, "", fact)],
    };

    private static DateOnly? DayOf(Fact fact) => fact switch
    {
        FlightLeg leg => leg.Date,
        Retirement retirement => retirement.Date,
        _ => fact.Counters?.Date,
    };
}
