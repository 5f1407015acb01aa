using System.Globalization;

namespace FleetCorrosion.Store;

/// <summary>Reads <see cref="TailInputs"/> from the index, for many tails at once.</summary>
internal sealed class TailInputReader(CatalogueStore catalogues)
{
    // Each want is one range of the index. "offset 0" keeps the planner to that, whatever its statistics say.
    private const string RowsSql = """
        select i.* from unnest($1::text[], $2::int8[], $3::int2[], $4::int2[], $5::text[]) as w (tail, upto, low, high, element)
        cross join lateral (
            select tail, scope, element, fact_type, fact_id, received_at, body, version, superseded_at from tail_index
            where w.element is not null and tail = w.tail and scope = w.low and element = w.element
            union all
            select tail, scope, element, fact_type, fact_id, received_at, body, version, superseded_at from tail_index
            where w.element is null and tail = w.tail and scope between w.low and w.high
            offset 0) i
        where i.version <= w.upto and (i.superseded_at is null or i.superseded_at > w.upto)
        """;

    private const string FlyingSql = """
        select i.* from unnest($1::text[], $2::int8[], $3::date[]) as w (tail, upto, since)
        cross join lateral (
            select tail, scope, element, fact_type, fact_id, received_at, body, version, superseded_at from tail_index
            where tail = w.tail and scope = $4 and element = '' and day >= w.since offset 0) i
        where i.version <= w.upto and (i.superseded_at is null or i.superseded_at > w.upto)
        """;

    // The last day with hours before a date. Any one part of a report has its counters.
    // The scope and the pattern are spelt as in the index tail_index_with_hours.
    private const string HoursSql = """
        with stated as not materialized (
            select * from tail_index
            where tail = $1 and scope = 0 and body like '%"flightHours":%'
              and version <= $2 and (superseded_at is null or superseded_at > $2))
        select distinct on (fact_type, fact_id) tail, scope, element, fact_type, fact_id, received_at, body, version, day
        from stated where day = (select day from stated where day < $3 order by day desc limit 1)
        """;

    /// <param name="sql">Where to read.</param>
    /// <param name="selections">At most one for each tail.</param>
    /// <param name="withFlying">Whether to read counter readings and legs, which only planning needs.</param>
    /// <param name="cancellation">Stops the read.</param>
    public async Task<IReadOnlyList<TailInputs>> ReadAsync(
        SqlSession sql, IReadOnlyList<TailSelection> selections, bool withFlying, CancellationToken cancellation)
    {
        var byTail = (await RowsAsync(sql, selections, cancellation)).ToLookup(row => row.Tail);
        List<TailInputs> inputs = [];
        foreach (var selection in selections)
        {
            inputs.Add(await AssembleAsync(sql, selection, byTail[selection.Tail], cancellation));
        }

        return withFlying ? await AddFlyingAsync(sql, inputs, byTail, cancellation) : inputs;
    }

    private static Task<List<IndexRow>> RowsAsync(
        SqlSession sql, IReadOnlyList<TailSelection> selections, CancellationToken cancellation)
    {
        var wants = selections.SelectMany(selection => Wants(selection).Select(want => (selection, want))).ToList();
        return sql.QueryAsync(
            RowsSql,
            [
                wants.Column(w => w.selection.Tail), wants.Column(w => w.selection.FactsVersion), wants.Column(w => w.want.Low),
                wants.Column(w => w.want.High), wants.Column(w => w.want.Element),
            ],
            IndexRow.Map, cancellation);
    }

    private static IEnumerable<(short Low, short High, string? Element)> Wants(TailSelection selection) =>
    [
        (IndexScope.Aircraft, IndexScope.Catalogue, null),
        .. (selection.Elements?.Cast<string?>() ?? [null]).Select(element => (IndexScope.Element, IndexScope.Element, element)),
    ];

    private async Task<TailInputs> AssembleAsync(
        SqlSession sql, TailSelection selection, IEnumerable<IndexRow> rows, CancellationToken cancellation)
    {
        var scopes = rows.ToLookup(row => row.Scope);
        var holds = HoldsIn(rows);
        var revision = scopes[IndexScope.Catalogue]
            .Select(row => long.Parse(row.Body, CultureInfo.InvariantCulture))
            .SingleOrDefault();
        List<KnownFact> tailFacts = [.. scopes[IndexScope.Aircraft].Select(row => row.Known(holds))];
        List<(string Element, KnownFact Known)> parts = [];
        foreach (var row in scopes[IndexScope.Element])
        {
            var known = row.Known(holds);
            parts.Add((row.Element, ApprovalPinning.IsUnpinned(known.Fact)
                ? known with { KnownWhenStored = await KnownWhenStoredAsync(sql, row, cancellation) }
                : known));
        }

        var catalogue = await catalogues.AtAsync(revision, cancellation);
        var inputs = new TailInputs(selection, catalogue, tailFacts, parts.ToLookup(part => part.Element, part => part.Known));
        var hasRetirement = tailFacts.Exists(known => known.Fact is Retirement);
        var countsHours = inputs.Aircraft is { } aircraft && TailWork.CountsHours(catalogue.Types[aircraft.Type].Value);
        return inputs with
        {
            Work = new(
                hasRetirement ? await LastWorkedOnAsync(sql, selection, cancellation) : null,
                countsHours ? await LatestHoursAsync(sql, selection, holds, cancellation) : null),
        };
    }

    private static async Task<StatedCounters?> LatestHoursAsync(
        SqlSession sql, TailSelection selection, Dictionary<FactKey, string> holds, CancellationToken cancellation)
    {
        // Nearly always the latest day has sound counters. If all of them are held, an earlier day's count.
        for (var before = DateOnly.MaxValue; ;)
        {
            var rows = await sql.QueryAsync(
                HoursSql, [selection.Tail, selection.FactsVersion, before],
                row => (Day: row.Get<DateOnly>("day"), Part: IndexRow.Map(row)), cancellation);
            var latest = TailWork.LatestHoursIn(rows.Select(row => row.Part.Known(holds)));
            if (latest is not null || rows is [])
            {
                return latest;
            }

            before = rows[0].Day;
        }
    }

    private static async Task<List<KnownFact>> KnownWhenStoredAsync(
        SqlSession sql, IndexRow approval, CancellationToken cancellation)
    {
        var firstVersion = await sql.ScalarAsync<long>(
            """
            select min(version) from tail_index
            where tail = $1 and scope = $2 and element = $3 and fact_type = $4 and fact_id = $5
            """,
            [approval.Tail, IndexScope.Element, approval.Element, approval.Key.Type, approval.Key.Id], cancellation);
        var rows = await RowsAsync(sql, [new(approval.Tail, firstVersion - 1, [approval.Element])], cancellation);
        var holds = HoldsIn(rows);
        return [.. rows.Where(row => row.Scope == IndexScope.Element).Select(row => row.Known(holds))];
    }

    private static Task<DateOnly?> LastWorkedOnAsync(SqlSession sql, TailSelection selection, CancellationToken cancellation) =>
        sql.ScalarAsync<DateOnly?>(
            """
            select max(day) from tail_index
            where tail = $1 and scope = $2 and version <= $3 and (superseded_at is null or superseded_at > $3)
            """,
            [selection.Tail, IndexScope.Element, selection.FactsVersion], cancellation);

    private static async Task<IReadOnlyList<TailInputs>> AddFlyingAsync(
        SqlSession sql, List<TailInputs> inputs, ILookup<string, IndexRow> otherRows, CancellationToken cancellation)
    {
        var rows = await sql.QueryAsync(
            FlyingSql,
            [
                inputs.Column(i => i.Selection.Tail), inputs.Column(i => i.Selection.FactsVersion),
                inputs.Column(FlyingMattersFrom),
                IndexScope.Flying,
            ],
            IndexRow.Map, cancellation);
        var byTail = rows.ToLookup(row => row.Tail);
        return inputs.ConvertAll(tail =>
        {
            var holds = HoldsIn(otherRows[tail.Selection.Tail]);
            return tail with { TailFacts = [.. tail.TailFacts, .. byTail[tail.Selection.Tail].Select(row => row.Known(holds))] };
        });
    }

    private static DateOnly FlyingMattersFrom(TailInputs inputs)
    {
        if (inputs is not { Selection.Elements: { } elements, Aircraft: { } aircraft })
        {
            return DateOnly.MinValue;
        }

        // A task in hours counts from the hours on the day that it was done, which any earlier counter may give.
        var type = inputs.Catalogue.Resolve(aircraft.Type);
        return elements
            .Select(element => TailWork.CountsHours(type[element])
                ? DateOnly.MinValue
                : TailDecisions.FlyingMattersFrom(inputs.ElementFacts[element], type))
            .DefaultIfEmpty(DateOnly.MaxValue).Min();
    }

    private static Dictionary<FactKey, string> HoldsIn(IEnumerable<IndexRow> rows) =>
        rows.Where(row => row.Scope == IndexScope.Hold).ToDictionary(row => row.Key, row => row.Body);

    private sealed record IndexRow(
        string Tail, short Scope, string Element, FactKey Key, DateTime ReceivedAt, string Body, long Version)
    {
        public static IndexRow Map(SqlRow row) => new(
            row.Text("tail"), row.Get<short>("scope"), row.Text("element"), new(row.Text("fact_type"), row.Text("fact_id")),
            row.Get<DateTime>("received_at"), row.Text("body"), row.Get<long>("version"));

        public KnownFact Known(Dictionary<FactKey, string> holds) =>
            new(StoredJson.Read<Fact>(Body), DateOnly.FromDateTime(ReceivedAt), holds.GetValueOrDefault(Key))
            {
                Version = Version,
            };
    }
}
