namespace FleetCorrosion.Store;

/// <summary>The rows that a stated fact has in <c>facts</c> and <c>tail_index</c>.</summary>
internal static class FactRows
{
    public const int RowsPerStatement = 5000;

    private const string InsertSql = """
        insert into facts (type, id, tail, version, digests, sent_by, received_at, day, cycles, hours, work_order)
        select type, id, tail, version, array[digest], sent_by, received_at, day, cycles, hours, work_order
        from unnest($1::text[], $2::text[], $3::text[], $4::int8[], $5::uuid[], $6::text[], $7::timestamptz[], $8::date[],
                    $9::int[], $10::float8[], $11::text[])
            as f (type, id, tail, version, digest, sent_by, received_at, day, cycles, hours, work_order)
        """;

    private const string ReplaceSql = InsertSql + """

        on conflict (type, id) do update set
            tail = excluded.tail, version = excluded.version, digests = facts.digests || excluded.digests,
            received_at = excluded.received_at, day = excluded.day, cycles = excluded.cycles, hours = excluded.hours,
            work_order = excluded.work_order, withdrawn = false, confirmed = false, held_because = null
        """;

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
                new(row.Text("type"), row.Text("id")), row.Text("tail"), row.Get<long>("version"), row.Get<Guid[]>("digests"),
                row.Text("sent_by"), row.Get<bool>("withdrawn"), row.TextOrNull("held_because")),
            cancellation);
        return rows.DistinctBy(row => row.Key).ToDictionary(row => row.Key);
    }

    /// <summary>A stored report, put together from its parts in the index. Null if it is none, or does not stand.</summary>
    public static async Task<InspectionReport?> ReportAsync(SqlSession sql, FactRow? row, CancellationToken cancellation)
    {
        var parts = row is not { Withdrawn: false } || !row.Key.Is<InspectionReport>() ? [] : await sql.QueryAsync(
            "select body from tail_index where tail = $1 and version = $2 and scope = $3",
            [row.Tail, row.Version, IndexScope.Element],
            part => (InspectionReport)StoredJson.Read<Fact>(part.Text("body")),
            cancellation);
        return parts is [] ? null : parts[0] with { Findings = [.. parts.SelectMany(part => part.Findings)] };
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
                facts.Column(f => f.Version), facts.Column(f => FactKind.Digest(f.Fact)), facts.Column(f => f.Event.By),
                facts.Column(f => f.Event.At), facts.Column(f => FactKind.Of(f.Fact).DayOf(f.Fact)),
                facts.Column(f => f.Fact.Counters?.FlightCycles), facts.Column(f => f.Fact.Counters?.FlightHours),
                facts.Column(f => (f.Fact as InspectionReport)?.WorkOrder),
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
                parts.Column(p => FactKind.Of(p.Part).DayOf(p.Part)),
                parts.Column(p => p.Version), parts.Column(p => p.Part.Key.Type), parts.Column(p => p.Part.Key.Id),
                parts.Column(p => p.At), parts.Column(p => StoredJson.Write(p.Part)),
            ],
            cancellation);

    private static IEnumerable<(short Scope, string Element, Fact Part)> PartsOf(Fact fact) =>
        FactKind.Of(fact).Scope is var scope and not IndexScope.Element
            ? [(scope, "", fact)]
            : fact.ByElement().Select(part => (IndexScope.Element, part.Element, part.Part));
}
