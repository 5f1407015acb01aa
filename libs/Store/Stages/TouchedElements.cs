namespace FleetCorrosion.Store;

/// <summary>A backlog, the elements that a pass decides for it, and when its oldest new fact arrived.</summary>
internal sealed record TailTask(Backlog Backlog, TailSelection Selection, DateTimeOffset? OldestFactAt)
{
    /// <summary>The rows of the index that its new facts made or ended. The adoption of a revision is not among them.</summary>
    public int NewParts { get; init; }

    /// <summary>Whether the tail must still be replanned after this pass, and so stays pending.</summary>
    public bool LeavesReplan { get; init; }

    public static TailTask Replan(Backlog backlog) => new(backlog, new(backlog.Tail, backlog.UpTo, Elements: null), null);
}

/// <summary>Finds which elements a backlog's new facts touch, so that no other is read or decided.</summary>
internal sealed class TouchedElements(TailInputReader reader, CatalogueStore catalogues)
{
    private const string Sql = """
        select w.tail, i.scope, i.element, min(i.received_at) as oldest, count(*)::int as parts
        from unnest($1::text[], $2::int8[], $3::int8[]) as w (tail, since, upto)
        cross join lateral (
            select scope, element, received_at from tail_index where tail = w.tail and version > w.since and version <= w.upto
            union all
            select scope, element, null from tail_index
            where tail = w.tail and superseded_at > w.since and superseded_at <= w.upto
            offset 0) i
        group by w.tail, i.scope, i.element
        """;

    public async Task<List<TailTask>> FindAsync(
        SqlSession sql, Stage stage, List<Backlog> backlogs, CancellationToken cancellation)
    {
        var rows = await sql.QueryAsync(
            Sql,
            [backlogs.Column(b => b.Tail), backlogs.Column(b => b.PromptSince), backlogs.Column(b => b.UpTo)],
            row => (
                Tail: row.Text("tail"), Scope: row.Get<short>("scope"), Element: row.Text("element"),
                At: row.Get<DateTimeOffset?>("oldest"), Parts: row.Get<int>("parts")),
            cancellation);
        var byTail = rows.ToLookup(row => row.Tail);

        List<TailTask> tasks = [];
        foreach (var backlog in backlogs)
        {
            var changes = byTail[backlog.Tail];
            var news = changes.Where(row => row.Scope != IndexScope.Catalogue).ToList();
            var touched = news.FindAll(row => stage.UsesFlying || row.Scope != IndexScope.Flying);
            var elements = touched.Exists(row => row.Scope != IndexScope.Element) ? null : touched.ConvertAll(row => row.Element);

            // The replan that a new revision brings decides the rest. The earlier revision may be another installation's.
            var adoptsRevision = changes.Any(row => row.Scope == IndexScope.Catalogue);
            if (stage.UsesFlying && elements is [_, ..] && !adoptsRevision)
            {
                elements = await WithDependentsAsync(sql, backlog, elements, cancellation);
            }

            var owesReplan = backlog.OwesReplan || adoptsRevision;
            tasks.Add(new(backlog, new(backlog.Tail, backlog.UpTo, elements), changes.Min(row => row.At))
            {
                NewParts = news.Sum(row => row.Parts),
                LeavesReplan = backlog.WaitsForEarlierStage || (owesReplan && elements is not null),
            });
        }

        return tasks;
    }

    /// <summary>Work on one element can move another's date: by contradicting a retirement, or by its hours.</summary>
    /// <returns>Null for the whole tail.</returns>
    private async ValueTask<List<string>?> WithDependentsAsync(
        SqlSession sql, Backlog backlog, List<string> elements, CancellationToken cancellation)
    {
        var catalogue = await catalogues.AtAsync(backlog.CatalogueRevision, cancellation);
        var countsHours = catalogue.Types.GetValueOrDefault(backlog.Type ?? "") is { } type && TailWork.CountsHours(type.Value);
        if (!backlog.HasRetirement && !countsHours)
        {
            return elements;
        }

        var (before, after) = (await InputsAtAsync(backlog.PromptSince), await InputsAtAsync(backlog.UpTo));
        if (before.Work == after.Work)
        {
            return elements;
        }

        return before.Work.LastOn == after.Work.LastOn && after.Aircraft is { } aircraft
            ? [.. elements.Union(TailWork.ElementsCountingHours(after.Catalogue.Resolve(aircraft.Type)))]
            : null;

        async Task<TailInputs> InputsAtAsync(long version) =>
            (await reader.ReadAsync(sql, [new(backlog.Tail, version, Elements: [])], withFlying: false, cancellation))[0];
    }
}
