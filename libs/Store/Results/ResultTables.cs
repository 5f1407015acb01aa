using System.Text.Json;

namespace FleetCorrosion.Store;

/// <summary>Keeps the result tables in step with the result streams, for new events and for a rebuild alike.</summary>
internal static class ResultTables
{
    public const string Assessments = "assessments";
    public const string Schedules = "schedules";

    /// <summary>Equal for results that say the same, whichever revisions they were computed from.</summary>
    public static Guid Digest<TResult>(TResult result)
        where TResult : ElementAssessment => StoredJson.Digest<TResult>(result with { Inputs = null });

    /// <summary>Writes events of which no two concern one tail.</summary>
    public static Task WriteAsync(SqlSession sql, IReadOnlyList<TailAssessed> events, CancellationToken cancellation) =>
        WriteAsync(sql, events, events.SelectMany(pass => pass.Elements).Column(Digest), cancellation);

    /// <summary>The same, for a caller that has the results' digests, in their order.</summary>
    public static async Task WriteAsync(
        SqlSession sql, IReadOnlyList<TailAssessed> events, Guid[] digests, CancellationToken cancellation)
    {
        var results = events.SelectMany(assessed => assessed.Elements).ToList();
        await sql.ExecuteAsync(
            """
            insert into assessments select * from unnest($1::text[], $2::text[], $3::uuid[])
            on conflict (tail, element) do update set digest = excluded.digest
            """,
            [results.Column(r => r.Tail), results.Column(r => r.Element), digests], cancellation);
        foreach (var assessed in events.Where(assessed => assessed.Removed.Count > 0))
        {
            await sql.ExecuteAsync(
                "delete from assessments where tail = $1 and element = any($2)",
                [assessed.Tail, assessed.Removed.ToArray()], cancellation);
        }
    }

    /// <summary>Writes events of which no two concern one tail.</summary>
    public static Task WriteAsync(SqlSession sql, IReadOnlyList<TailScheduled> events, CancellationToken cancellation) =>
        WriteAsync(sql, events, events.SelectMany(pass => pass.Elements).Column(Digest), cancellation);

    /// <summary>The same, for a caller that has the results' digests, in their order.</summary>
    public static async Task WriteAsync(
        SqlSession sql, IReadOnlyList<TailScheduled> events, Guid[] digests, CancellationToken cancellation)
    {
        var plans = events.SelectMany(scheduled => scheduled.Elements).ToList();
        await sql.ExecuteAsync(
            """
            insert into schedules select * from unnest($1::text[], $2::text[], $3::uuid[], $4::text[])
            on conflict (tail, element) do update set digest = excluded.digest, body = excluded.body
            """,
            [plans.Column(p => p.Tail), plans.Column(p => p.Element), digests, plans.Column(AsServed)],
            cancellation);
        await LimitRows.WriteAsync(sql, plans.ConvertAll(PlanLimits.Of), cancellation);
        foreach (var scheduled in events.Where(scheduled => scheduled.Removed.Count > 0))
        {
            await sql.ExecuteAsync(
                """
                with plans as (delete from schedules where tail = $1 and element = any($2))
                delete from due_dates where tail = $1 and element = any($2)
                """,
                [scheduled.Tail, scheduled.Removed.ToArray()], cancellation);
        }

        await ReviewRows.WriteAsync(sql, events, cancellation);
    }

    public static Task WriteAsync(SqlSession sql, DueNoticesRaised raised, CancellationToken cancellation) => sql.ExecuteAsync(
        "insert into due_notices select $1, * from unnest($2::text[], $3::int2[], $4::date[], $5::date[])",
        [
            raised.Tail, raised.Notices.Column(n => n.Item.Element), raised.Notices.Column(n => (short)n.Item.Urgency),
            raised.Notices.Column(n => n.LastInspectionDate), raised.Notices.Column(n => n.Item.DueDate),
        ],
        cancellation);

    // With its nulls written out, so that the gateway can send it as it is.
    private static string AsServed(ElementPlan plan) => JsonSerializer.Serialize(plan, ContractJson.Options);
}
