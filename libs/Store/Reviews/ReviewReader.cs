namespace FleetCorrosion.Store;

/// <summary>Reads the review queue.</summary>
internal static class ReviewReader
{
    private static readonly ReviewKind[] MostPressingFirst =
        [ReviewKind.Ground, ReviewKind.Review, ReviewKind.Change, ReviewKind.HeldFact, ReviewKind.Repair, ReviewKind.Finding];

    public static readonly Resolution[] Dispositions =
        [Resolution.Remeasured, Resolution.Replaced, Resolution.Reinforced, Resolution.Accepted];

    /// <param name="database">Where to read.</param>
    /// <param name="tails">Registered spellings, or null for the whole fleet.</param>
    /// <param name="closed">How many closed items to give.</param>
    /// <param name="skip">How many of the latest to leave out.</param>
    /// <param name="cancellation">Stops the read.</param>
    public static async Task<ReviewQueue> ReadAsync(
        Database database, string[]? tails, int closed, int skip, CancellationToken cancellation) => new()
        {
            // In this order, an item that closes meanwhile is shown twice, and never not at all.
            Pending = await Progress.PendingAsync(database, tails, cancellation),
            Open = await OpenAsync(database, tails, cancellation),
            Closed = await ClosedAsync(database, tails, closed, skip, cancellation),
            ClosedCount = await database.ScalarAsync<int>(
                "select count(*)::int from review_items where closed_at is not null and ($1::text[] is null or tail = any($1))",
                [tails], cancellation),
        };

    public static async Task<List<ReviewItem>> OpenAsync(SqlSession sql, string[]? tails, CancellationToken cancellation)
    {
        var items = await sql.QueryAsync(
            """
            select tail, element, fact_type, fact_id, kind, why, opened_at, request
            from review_items where closed_at is null and ($1::text[] is null or tail = any($1))
            order by opened_at, tail, element, fact_type, fact_id
            """,
            [tails], Map, cancellation);
        var held = await HeldByElementAsync(sql, items, cancellation);
        return
        [
            .. items.OrderBy(item => Array.IndexOf(MostPressingFirst, item.Kind))
                .Select(item => WithResolutions(item with { HeldFacts = [.. held[(item.Tail, item.Element)]] })),
        ];
    }

    private static async Task<ILookup<(string, string?), HeldFact>> HeldByElementAsync(
        SqlSession sql, List<ReviewItem> open, CancellationToken cancellation)
    {
        var withHolds = open.Where(item => item.Kind == ReviewKind.HeldFact).Select(item => item.Tail).ToHashSet();
        var elements = open.FindAll(item => item.Element is not null && withHolds.Contains(item.Tail));
        var rows = await sql.QueryAsync(
            """
            select i.tail, i.element, f.type, f.id, f.held_because from unnest($1::text[], $2::text[]) as w (tail, element)
            join tail_index i on i.tail = w.tail and i.scope = $3 and i.element = w.element and i.superseded_at is null
            join facts f on f.type = i.fact_type and f.id = i.fact_id and f.held_because is not null
            order by f.type, f.id
            """,
            [elements.Column(item => item.Tail), elements.Column(item => item.Element), IndexScope.Element],
            row => (Element: row.TextOrNull("element"), Fact: new HeldFact
            {
                Tail = row.Text("tail"),
                FactType = row.Text("type"),
                FactId = row.Text("id"),
                Reason = row.Text("held_because"),
            }),
            cancellation);
        return rows.ToLookup(row => (row.Fact.Tail, row.Element), row => row.Fact);
    }

    private static ReviewItem WithResolutions(ReviewItem item) => item with
    {
        Resolutions = item.Kind == ReviewKind.Change ? [Resolution.Approve, Resolution.Decline] :
        [
            .. item.Kind == ReviewKind.HeldFact || item.HeldFacts.Count > 0 ? [Resolution.Confirm] : Array.Empty<Resolution>(),
            .. item.Kind == ReviewKind.HeldFact ? [] : Dispositions,
            Resolution.Correct,
            Resolution.Withdraw,
        ],
    };

    private static async Task<List<ReviewItem>> ClosedAsync(
        Database database, string[]? tails, int count, int skip, CancellationToken cancellation)
    {
        var rows = await database.QueryAsync(
            """
            select tail, element, fact_type, fact_id, kind, why, opened_at, request,
                   closed_at, closed_after, closed_version, closed_status
            from review_items where closed_at is not null and ($1::text[] is null or tail = any($1))
            order by closed_at desc, tail, element, fact_type, fact_id, opened_at limit $2 offset $3
            """,
            [tails, count, skip],
            row => (
                Item: Map(row),
                At: row.Get<DateTimeOffset>("closed_at"),
                Versions: (After: row.Get<long>("closed_after"), UpTo: row.Get<long>("closed_version")),
                Status: row.IsNull("closed_status") ? (ElementStatus?)null : row.Named<ElementStatus>("closed_status")),
            cancellation);

        List<ReviewItem> items = [];
        foreach (var (item, at, (after, upTo), status) in rows)
        {
            var causes = await ClosureCauses.FindAsync(database, item, after, upTo, cancellation);
            var closure =
                new ReviewClosure { At = at, Status = status, Causes = causes, Summary = ClosureCauses.Summary(causes) };
            items.Add(item with { Closure = closure });
        }

        return items;
    }

    private static ReviewItem Map(SqlRow row)
    {
        var (element, factId) = (row.Text("element"), row.Text("fact_id"));
        var change = row.TextOrNull("request") is { } request ? ChangeRows.Read(factId, request).ToContract() : null;
        var isElement = element.Length > 0;
        return new()
        {
            Tail = row.Text("tail"),
            Kind = (ReviewKind)row.Get<short>("kind"),
            Element = isElement ? element : null,
            FactType = isElement ? null : change?.FactType ?? row.Text("fact_type"),
            FactId = isElement ? null : change?.FactId ?? factId,
            Change = change,
            Why = row.Text("why"),
            Since = row.Get<DateTimeOffset>("opened_at"),
            Resolutions = [],
            HeldFacts = [],
        };
    }
}
