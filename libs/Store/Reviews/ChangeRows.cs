using System.Globalization;

namespace FleetCorrosion.Store;

/// <summary>The rows of <c>review_items</c> that are waiting changes.</summary>
internal static class ChangeRows
{
    /// <summary>What tells a change's item from that of a hold on the same fact.</summary>
    public static FactKey ItemKey(long number) => new("change", number.ToString(CultureInfo.InvariantCulture));

    public static NumberedChange Read(string itemId, string request) =>
        new(long.Parse(itemId, CultureInfo.InvariantCulture), StoredJson.Read<ChangeRequested>(request));

    public static async Task<List<NumberedChange>> WaitingAsync(
        SqlSession sql, IEnumerable<string> tails, CancellationToken cancellation) =>
        tails.Distinct().ToArray() is not [_, ..] wanted ? [] : await sql.QueryAsync(
            "select fact_id, request from review_items where tail = any($1) and closed_at is null and request is not null",
            [wanted],
            row => Read(row.Text("fact_id"), row.Text("request")),
            cancellation);

    public static Task OpenAsync(SqlSession sql, NumberedChange change, CancellationToken cancellation)
    {
        var (key, request) = (ItemKey(change.Number), change.Request);
        return sql.ExecuteAsync(
            """
            insert into review_items (tail, element, fact_type, fact_id, kind, why, opened_at, request)
            values ($1, '', $2, $3, $4, $5, $6, $7)
            """,
            [request.Tail, key.Type, key.Id, (short)ReviewKind.Change, Why(request), request.At, StoredJson.Write(request)],
            cancellation);
    }

    private static string Why(ChangeRequested request) =>
        $"{request.By} asks to {(request.Correction is null ? "withdraw" : "correct")} the {request.Key}: “{request.Reason}” "
        + string.Join(' ', request.Lifts);
}
