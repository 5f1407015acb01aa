namespace FleetCorrosion.Store;

/// <summary>Tables that follow from the events, and how to bring them up to some more.</summary>
/// <param name="Tables">What a rebuild empties first.</param>
/// <param name="WriteAsync">Takes events of every type, in the order in which they were stored.</param>
internal sealed record Projection(
    IReadOnlyList<string> Tables, Func<SqlSession, IReadOnlyList<StoredEvent>, CancellationToken, Task> WriteAsync);

/// <summary>Everything that an import fills and a rebuild makes anew. A new table joins this list.</summary>
internal static class Projections
{
    public static IReadOnlyList<Projection> All { get; } =
    [
        new(["tails", "facts", "tail_index", ReviewRows.Table], IndexFactsAsync),
        InRounds<TailAssessed>([ResultTables.Assessments], assessed => assessed.Tail, ResultTables.WriteAsync),
        InRounds<TailScheduled>(
            [ResultTables.Schedules, LimitRows.Table, ReviewRows.Table], scheduled => scheduled.Tail, ResultTables.WriteAsync),
        OneByOne<DueNoticesRaised>(["due_notices"], ResultTables.WriteAsync),
        OneByOne<AttachmentEvent>([AttachmentRows.Table], AttachmentRows.WriteAsync),

        // Never emptied: it also knows of passes that changed nothing, and so left no event.
        new([], RaiseProgressAsync),
    ];

    public static async Task WriteAsync(SqlSession sql, IReadOnlyList<StoredEvent> events, CancellationToken cancellation)
    {
        foreach (var projection in All)
        {
            await projection.WriteAsync(sql, events, cancellation);
        }
    }

    /// <summary>For a writer that takes one event.</summary>
    private static Projection OneByOne<TEvent>(string[] tables, Func<SqlSession, TEvent, CancellationToken, Task> write) =>
        new(tables, async (sql, events, cancellation) =>
        {
            foreach (var data in events.Select(stored => stored.Data).OfType<TEvent>())
            {
                await write(sql, data, cancellation);
            }
        });

    /// <summary>For a writer that takes many events, of which no two concern one tail.</summary>
    private static Projection InRounds<TEvent>(
        string[] tables, Func<TEvent, string> tailOf, Func<SqlSession, IReadOnlyList<TEvent>, CancellationToken, Task> write) =>
        new(tables, async (sql, events, cancellation) =>
        {
            var rounds = events.Select(stored => stored.Data).OfType<TEvent>().GroupBy(tailOf)
                .SelectMany(tail => tail.Index()).GroupBy(turn => turn.Index, turn => turn.Item).OrderBy(round => round.Key);
            foreach (var round in rounds)
            {
                await write(sql, [.. round], cancellation);
            }
        });

    private static Task IndexFactsAsync(SqlSession sql, IReadOnlyList<StoredEvent> events, CancellationToken cancellation)
    {
        var facts = events.Where(stored => stored.Data is FactEvent);
        return FactIndex.WriteAsync(
            sql, [.. facts.Select(stored => new VersionedFactEvent(stored.Version, (FactEvent)stored.Data))], cancellation);
    }

    private static async Task RaiseProgressAsync(
        SqlSession sql, IReadOnlyList<StoredEvent> events, CancellationToken cancellation)
    {
        var passes = events.SelectMany<StoredEvent, Pass>(stored => stored.Data switch
        {
            TailAssessed pass => [new(Stage.Assessment, pass.Tail, pass.FactsVersion, pass.MethodVersion, pass.LeftReplan)],
            TailScheduled pass => [new(Stage.Planning, pass.Tail, pass.FactsVersion, pass.MethodVersion, pass.LeftReplan)],

            // The versions before it name revisions of another catalogue, so no stage may stop at one of them.
            TailArrived arrived =>
            [
                new(Stage.Assessment, arrived.Tail, stored.Version - 1, arrived.MethodVersion),
                new(Stage.Planning, arrived.Tail, stored.Version - 1, arrived.MethodVersion),
            ],
            _ => [],
        }).ToList();
        await sql.ExecuteAsync(
            """
            insert into progress (stage, tail, prompt_version, facts_version, method_version)
            select stage, tail, max(version),
                   coalesce(max(version) filter (where is_whole), 0), coalesce(max(method) filter (where is_whole), 0)
            from unnest($1::text[], $2::text[], $3::int8[], $4::int[], $5::bool[]) as p (stage, tail, version, method, is_whole)
            group by 1, 2
            on conflict (stage, tail) do update set
                prompt_version = greatest(progress.prompt_version, excluded.prompt_version),
                facts_version = greatest(progress.facts_version, excluded.facts_version),
                method_version = greatest(progress.method_version, excluded.method_version)
            """,
            [
                passes.Column(pass => pass.Stage.Name), passes.Column(pass => pass.Tail),
                passes.Column(pass => pass.FactsVersion), passes.Column(pass => pass.MethodVersion),
                passes.Column(pass => pass.LeftReplan is not true),
            ],
            cancellation);
    }

    private sealed record Pass(Stage Stage, string Tail, long FactsVersion, int MethodVersion, bool? LeftReplan = null);
}
