namespace FleetCorrosion.Store;

/// <summary>A backlog, the elements that it can have changed, and when its oldest fact arrived.</summary>
internal sealed record TailTask(Backlog Backlog, TailSelection Selection, DateTimeOffset? OldestFactAt);

/// <summary>Finds which elements a backlog touches, so that no other is read or decided.</summary>
internal static class TouchedElements
{
    private const string Sql = """
        select w.tail, i.scope, i.element, min(i.received_at) as oldest
        from unnest($1::text[], $2::int8[], $3::int8[]) as w (tail, since, upto)
        cross join lateral (
            select scope, element, received_at from tail_index where tail = w.tail and version > w.since and version <= w.upto
            union all
            select scope, element, null from tail_index
            where tail = w.tail and superseded_at > w.since and superseded_at <= w.upto
            offset 0) i
        group by w.tail, i.scope, i.element
        """;

    public static async Task<List<TailTask>> FindAsync(
        SqlSession sql, Stage stage, List<Backlog> backlogs, CatalogueStore catalogues, CancellationToken cancellation)
    {
        var rows = await sql.QueryAsync(
            Sql,
            [backlogs.Column(b => b.Tail), backlogs.Column(b => b.Since), backlogs.Column(b => b.UpTo)],
            row => (
                Tail: row.Text("tail"), Scope: row.Get<short>("scope"), Element: row.Text("element"),
                At: row.Get<DateTimeOffset?>("oldest")),
            cancellation);
        var byTail = rows.ToLookup(row => row.Tail);

        List<TailTask> tasks = [];
        foreach (var backlog in backlogs)
        {
            var touched = byTail[backlog.Tail].Where(row => stage.UsesFlying || row.Scope != IndexScope.Flying).ToList();
            var wholeTail = backlog.MethodChanged
                || touched.Exists(row => row.Scope != IndexScope.Element)
                || (stage.UsesFlying && await SharesWorkAsync(backlog, catalogues, cancellation));
            var selection = new TailSelection(
                backlog.Tail, backlog.UpTo, wholeTail ? null : touched.ConvertAll(row => row.Element));
            tasks.Add(new TailTask(backlog, selection, byTail[backlog.Tail].Min(row => row.At)));
        }

        return tasks;
    }

    /// <summary>Whether work on one element can move another's date: by contradicting a retirement, or by its hours.</summary>
    private static async ValueTask<bool> SharesWorkAsync(
        Backlog backlog, CatalogueStore catalogues, CancellationToken cancellation)
    {
        var catalogue = await catalogues.AtAsync(backlog.CatalogueRevision, cancellation);
        return backlog.HasRetirement
            || (catalogue.Types.GetValueOrDefault(backlog.Type ?? "") is { } type && TailWork.CountsHours(type.Value));
    }
}
