namespace FleetCorrosion.Store;

/// <summary>The facts of a tail that a stage has yet to take: those after one version, up to another.</summary>
/// <param name="Tail">The registered spelling.</param>
/// <param name="Since">The version up to which the stage has decided every element.</param>
/// <param name="UpTo">The version that it may take.</param>
/// <param name="MethodChanged">Whether its results came from an earlier version of the method.</param>
/// <param name="HasRetirement">Whether the tail's retirement is recorded.</param>
internal sealed record Backlog(string Tail, long Since, long UpTo, bool MethodChanged, bool HasRetirement)
{
    /// <summary>The version up to which it has decided the elements that new facts touched.</summary>
    public long PromptSince { get; init; }

    /// <summary>Whether the stage before has yet to replan the tail. Until it has, this one may not count it as done.</summary>
    public bool WaitsForEarlierStage { get; init; }

    /// <summary>Whether every element is due to be decided again, whatever the facts after <see cref="PromptSince"/>.</summary>
    public bool OwesReplan => MethodChanged || PromptSince > Since;

    /// <summary>The tail's type, unless its registration was withdrawn.</summary>
    public string? Type { get; init; }

    public long CatalogueRevision { get; init; }
}

/// <summary>The <c>progress</c> table: how far each stage has brought each tail.</summary>
internal static class Progress
{
    /// <summary>The number of tails, among the given ones or all, whose accepted facts are not all in the plan.</summary>
    public static Task<int> PendingAsync(SqlSession sql, IReadOnlyCollection<string>? tails, CancellationToken cancellation) =>
        sql.ScalarAsync<int>(
            """
            select count(*)::int from tails t left join progress p on p.stage = $1 and p.tail = t.tail
            where (p.tail is null or p.facts_version < t.facts_version or p.method_version < $2)
              and ($3::text[] is null or t.tail = any($3))
            """,
            [Stage.Planning.Name, Decisions.MethodVersion, tails?.ToArray()], cancellation);

    /// <summary>Every tail that a stage has yet to bring up to date, with the version that it has reached.</summary>
    public static Task<List<(string Tail, long Since)>> BehindAsync(
        SqlSession sql, Stage stage, CancellationToken cancellation) =>
        sql.QueryAsync(
            """
            select t.tail, coalesce(p.facts_version, 0) as since from tails t
            left join progress p on p.stage = $1 and p.tail = t.tail
            left join progress ahead on ahead.stage = $2 and ahead.tail = t.tail
            where coalesce(p.facts_version, 0) < case when $2::text is null then t.facts_version else ahead.facts_version end
               or greatest(p.facts_version, p.prompt_version) < ahead.prompt_version or p.method_version < $3
            order by t.changed_at
            """,
            [stage.Name, stage.After?.Name, Decisions.MethodVersion],
            row => (row.Text("tail"), row.Get<long>("since")), cancellation);

    /// <summary>Makes the transaction the one writer of the stage's streams for these tails, and says which have work.</summary>
    public static async Task<List<Backlog>> LockAsync(
        StoreTransaction transaction, Stage stage, IEnumerable<string> tails, CancellationToken cancellation)
    {
        var names = tails.ToArray();
        var backlogs = await LockRowsAsync();
        if (backlogs.Count < names.Length)
        {
            await transaction.ExecuteAsync(
                """
                insert into progress (stage, tail) select $1, tail from tails where tail = any($2) order by tail
                on conflict do nothing
                """,
                [stage.Name, names], cancellation);
            backlogs = await LockRowsAsync();
        }

        return backlogs.FindAll(backlog => backlog.UpTo > backlog.Since || (backlog.MethodChanged && backlog.UpTo > 0));

        Task<List<Backlog>> LockRowsAsync() => transaction.QueryAsync(
            """
            select t.tail, p.facts_version as since, greatest(p.facts_version, p.prompt_version) as prompt_since,
                   greatest(p.facts_version, p.prompt_version, ahead.facts_version, ahead.prompt_version,
                            case when $2::text is null then t.facts_version end) as up_to,
                   $2 is not null and greatest(p.prompt_version, ahead.prompt_version)
                       > greatest(p.facts_version, ahead.facts_version) as waits,
                   p.method_version < $3 as method_changed,
                   t.retired_on is not null as has_retirement, t.aircraft::json ->> 'type' as type, t.catalogue_revision
            from progress p join tails t on t.tail = p.tail
            left join lateral (
                select facts_version, prompt_version from progress where stage = $2 and tail = t.tail offset 0) ahead on true
            where p.stage = $1 and p.tail = any($4) and t.tail = any($4) order by t.tail for no key update of p
            """,
            [stage.Name, stage.After?.Name, Decisions.MethodVersion, names],
            row => new Backlog(
                row.Text("tail"), row.Get<long>("since"), row.Get<long>("up_to"),
                row.Get<bool>("method_changed"), row.Get<bool>("has_retirement"))
            {
                PromptSince = row.Get<long>("prompt_since"),
                WaitsForEarlierStage = row.Get<bool>("waits"),
                Type = row.TextOrNull("type"),
                CatalogueRevision = row.Get<long>("catalogue_revision"),
            },
            cancellation);
    }

    public static Task AdvanceAsync(SqlSession sql, Stage stage, IReadOnlyList<TailTask> done, CancellationToken cancellation) =>
        sql.ExecuteAsync(
            """
            update progress p set
                prompt_version = d.version,
                facts_version = case when d.leaves_replan then p.facts_version else d.version end,
                method_version = case when d.leaves_replan then p.method_version else $2 end
            from unnest($3::text[], $4::int8[], $5::bool[]) as d (tail, version, leaves_replan)
            where p.stage = $1 and p.tail = d.tail and p.tail = any($3)
            """,
            [
                stage.Name, Decisions.MethodVersion, done.Column(task => task.Backlog.Tail),
                done.Column(task => task.Backlog.UpTo), done.Column(task => task.LeavesReplan),
            ],
            cancellation);
}
