using System.Data;
using Npgsql;

namespace FleetCorrosion.Store;

/// <summary>The <c>due_dates</c> table: each plan's limits, apart from its body so that a scan stays small.</summary>
internal static class LimitRows
{
    public const string Table = "due_dates";

    private const string Values = """
        status, verdict, last_inspection_date, due_date, due_cycles, driver,
        ground_date, ground_cycles, ground_cause, review_date, review_cycles, review_cause
        """;

    public static Task WriteAsync(SqlSession sql, IReadOnlyList<PlanLimits> plans, CancellationToken cancellation) =>
        sql.ExecuteAsync(
            $"""
            insert into due_dates (tail, element, {Values})
            select * from unnest(
                $1::text[], $2::text[], $3::text[], $4::text[], $5::date[], $6::date[], $7::int8[], $8::text[],
                $9::date[], $10::int8[], $11::text[], $12::date[], $13::int8[], $14::text[])
            on conflict (tail, element) do update set ({Values}) = (
                excluded.status, excluded.verdict, excluded.last_inspection_date,
                excluded.due_date, excluded.due_cycles, excluded.driver,
                excluded.ground_date, excluded.ground_cycles, excluded.ground_cause,
                excluded.review_date, excluded.review_cycles, excluded.review_cause)
            """,
            [
                plans.Column(p => p.Tail), plans.Column(p => p.Element), plans.Column(p => p.Status.ToString()),
                plans.Column(p => p.Verdict.ToString()), plans.Column(p => p.LastInspectionDate),
                plans.Column(p => p.Inspection?.DueDate), plans.Column(p => p.Inspection?.DueCycles),
                plans.Column(p => p.Inspection?.Driver.ToString()),
                .. Columns(plans.Column(p => p.GroundAfter)), .. Columns(plans.Column(p => p.ReviewAfter)),
            ],
            cancellation);

    public static Task<List<PlanLimits>> ReadAsync(SqlSession sql, string[] tails, CancellationToken cancellation)
    {
        // A fleet's rows are kept in memory, and most of their names are the same.
        HashSet<string> names = [];
        string Shared(string name) => names.Add(name) || !names.TryGetValue(name, out var kept) ? name : kept;
        return sql.QueryAsync(
            $"select tail, element, {Values} from due_dates where tail = any($1)",
            [tails],
            row => new PlanLimits(
                Shared(row.GetString("tail")), Shared(row.GetString("element")),
                Enum.Parse<ElementStatus>(row.GetString("status")), Enum.Parse<Verdict>(row.GetString("verdict")))
            {
                LastInspectionDate = row.GetFieldValue<DateOnly?>("last_inspection_date"),
                Inspection = InspectionOf(row),
                GroundAfter = DeadlineOf(row, "ground_date", "ground_cycles", "ground_cause"),
                ReviewAfter = DeadlineOf(row, "review_date", "review_cycles", "review_cause"),
            },
            cancellation);
    }

    private static object[] Columns(Deadline?[] deadlines) =>
        [deadlines.Column(d => d?.DueDate), deadlines.Column(d => d?.DueCycles), deadlines.Column(d => d?.Cause.ToString())];

    private static NextInspection? InspectionOf(NpgsqlDataReader row) => row.IsDBNull("due_date") ? null : new()
    {
        DueDate = row.GetFieldValue<DateOnly>("due_date"),
        DueCycles = row.GetInt64("due_cycles"),
        Driver = Enum.Parse<DueDriver>(row.GetString("driver")),
    };

    private static Deadline? DeadlineOf(NpgsqlDataReader row, string date, string cycles, string cause) =>
        row.IsDBNull(date) ? null : new()
        {
            DueDate = row.GetFieldValue<DateOnly>(date),
            DueCycles = row.GetFieldValue<long?>(cycles),
            Cause = Enum.Parse<DeadlineCause>(row.GetString(cause)),
        };
}
