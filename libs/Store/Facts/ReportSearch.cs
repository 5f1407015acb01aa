namespace FleetCorrosion.Store;

/// <summary>An inspection report that a search found.</summary>
internal sealed record ReportHit(string ReportId, string? WorkOrder, string Tail, DateOnly Date, bool IsWithdrawn, bool IsExact);

/// <summary>Finds reports by the start of their id or work order, whatever the case of the letters A to Z.</summary>
internal static class ReportSearch
{
    // Each half is one range of an index, whose expression and condition it must repeat. A range has no wildcards to escape.
    private const string Sql = """
        select id, work_order, tail, day, withdrawn, bool_or(name = lower($1 collate "C")) as is_exact from (
            (select id, work_order, tail, day, withdrawn, lower(id) as name from facts
             where type = 'inspection' and ($2::text[] is null or tail = any($2))
               and lower(id) between lower($1 collate "C") and lower($1 collate "C") || $3
             order by name limit $4)
            union all
            (select id, work_order, tail, day, withdrawn, lower(left(work_order, 200)) as name from facts
             where work_order is not null and ($2::text[] is null or tail = any($2))
               and lower(left(work_order, 200)) between lower($1 collate "C") and lower($1 collate "C") || $3
             order by name limit $4)) found
        group by id, work_order, tail, day, withdrawn
        order by is_exact desc, day desc, id limit $4
        """;

    private const string LastCharacter = "\U0010FFFF";

    /// <param name="sql">Where to read.</param>
    /// <param name="start">What was typed.</param>
    /// <param name="tails">Registered spellings, or null for the whole fleet.</param>
    /// <param name="most">How many to give.</param>
    /// <param name="cancellation">Stops the read.</param>
    public static Task<List<ReportHit>> FindAsync(
        SqlSession sql, string start, string[]? tails, int most, CancellationToken cancellation) => sql.QueryAsync(
            Sql,
            [start, tails, LastCharacter, most],
            row => new ReportHit(
                row.Text("id"), row.TextOrNull("work_order"), row.Text("tail"), row.Get<DateOnly>("day"),
                row.Get<bool>("withdrawn"), row.Get<bool>("is_exact")),
            cancellation);
}
