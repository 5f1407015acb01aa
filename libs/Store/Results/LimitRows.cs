namespace FleetCorrosion.Store;

/// <summary>The <c>due_dates</c> table: each plan's limits, apart from its body so that a scan stays small.</summary>
internal static class LimitRows
{
    public const string Table = "due_dates";

    public static Task WriteAsync(SqlSession sql, IReadOnlyList<PlanLimits> plans, CancellationToken cancellation) =>
        sql.ExecuteAsync(
            """
            insert into due_dates (
                tail, element, status, verdict, last_inspection_date, due_date, due_cycles, driver,
                ground_date, ground_cycles, ground_cause, review_date, review_cycles, review_cause, task)
            select * from unnest(
                $1::text[], $2::text[], $3::text[], $4::text[], $5::date[], $6::date[], $7::int8[], $8::text[],
                $9::date[], $10::int8[], $11::text[], $12::date[], $13::int8[], $14::text[], $15::text[])
            on conflict (tail, element) do update set
                status = excluded.status, verdict = excluded.verdict, last_inspection_date = excluded.last_inspection_date,
                due_date = excluded.due_date, due_cycles = excluded.due_cycles, driver = excluded.driver,
                ground_date = excluded.ground_date, ground_cycles = excluded.ground_cycles, ground_cause = excluded.ground_cause,
                review_date = excluded.review_date, review_cycles = excluded.review_cycles, review_cause = excluded.review_cause,
                task = excluded.task
            """,
            [
                plans.Column(p => p.Tail), plans.Column(p => p.Element), plans.Column(p => p.Status.ToString()),
                plans.Column(p => p.Verdict.ToString()), plans.Column(p => p.LastInspectionDate),
                plans.Column(p => p.Inspection?.DueDate), plans.Column(p => p.Inspection?.DueCycles),
                plans.Column(p => p.Inspection?.Driver.ToString()),
                .. Columns(plans.Column(p => p.GroundAfter)), .. Columns(plans.Column(p => p.ReviewAfter)),
                plans.Column(p => p.Inspection?.Task),
            ],
            cancellation);

    public static Task<List<PlanLimits>> ReadAsync(SqlSession sql, string[] tails, CancellationToken cancellation)
    {
        // A fleet's rows are kept in memory, and most of their names are the same.
        HashSet<string> names = [];
        string Shared(string name) => names.Add(name) || !names.TryGetValue(name, out var kept) ? name : kept;
        return sql.QueryAsync(
            """
            select tail, element, status, verdict, last_inspection_date, due_date, due_cycles, driver,
                   ground_date, ground_cycles, ground_cause, review_date, review_cycles, review_cause, task
            from due_dates where tail = any($1)
            """,
            [tails],
            row => new PlanLimits(
                Shared(row.Text("tail")), Shared(row.Text("element")),
                row.Named<ElementStatus>("status"), row.Named<Verdict>("verdict"))
            {
                LastInspectionDate = row.Get<DateOnly?>("last_inspection_date"),
                Inspection = InspectionOf(row),
                GroundAfter = DeadlineOf(row, "ground_date", "ground_cycles", "ground_cause"),
                ReviewAfter = DeadlineOf(row, "review_date", "review_cycles", "review_cause"),
            },
            cancellation);
    }

    private static object[] Columns(Deadline?[] deadlines) =>
        [deadlines.Column(d => d?.DueDate), deadlines.Column(d => d?.DueCycles), deadlines.Column(d => d?.Cause.ToString())];

    private static InspectionLimit? InspectionOf(SqlRow row) => row.IsNull("due_date") ? null : new(
        row.Get<DateOnly>("due_date"), row.Get<long?>("due_cycles"), row.Named<DueDriver>("driver"), row.TextOrNull("task"));

    private static Deadline? DeadlineOf(SqlRow row, string date, string cycles, string cause) =>
        row.IsNull(date) ? null : new()
        {
            DueDate = row.Get<DateOnly>(date),
            DueCycles = row.Get<long?>(cycles),
            Cause = row.Named<DeadlineCause>(cause),
        };
}
