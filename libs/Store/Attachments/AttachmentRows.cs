namespace FleetCorrosion.Store;

/// <summary>The <c>attachments</c> table.</summary>
internal static class AttachmentRows
{
    public const string Table = "attachments";

    public static async Task<Attachment?> FindAsync(SqlSession sql, string id, CancellationToken cancellation) =>
        id.Contains('\0') ? null : (await sql.QueryAsync(
            "select body, withdrawn_because from attachments where id = $1", [id], Map, cancellation)).SingleOrDefault();

    /// <summary>A record's attachments in the order in which they came, withdrawn ones included.</summary>
    public static async Task<List<Attachment>> OfAsync(SqlSession sql, Fact record, CancellationToken cancellation) =>
        Oldest(await sql.QueryAsync(
            "select body, withdrawn_because from attachments where tail = $1 and fact_type = $2 and fact_id = $3",
            [record.Tail, record.Key.Type, record.Key.Id], Map, cancellation));

    /// <summary>The photographs that stand on a tail's standing records.</summary>
    public static async Task<TailPhotographs> PhotographsAsync(SqlSession sql, string tail, CancellationToken cancellation) =>
        new(await sql.QueryAsync(
            """
            select a.body, a.withdrawn_because, f.day from attachments a
            join facts f on f.type = a.fact_type and f.id = a.fact_id and f.tail = a.tail
            where a.tail = $1 and a.withdrawn_because is null and not f.withdrawn
            """,
            [tail], row => new DatedAttachment(row.Get<DateOnly>("day"), Map(row)), cancellation));

    /// <summary>The standing attachments of some records, on whichever tail they are.</summary>
    public static async Task<List<Attachment>> StandingAsync(
        SqlSession sql, IReadOnlyCollection<FactKey> records, CancellationToken cancellation) => Oldest(await sql.QueryAsync(
            """
            select body, withdrawn_because from attachments
            where (fact_type, fact_id) in (select * from unnest($1::text[], $2::text[])) and withdrawn_because is null
            """,
            [records.Column(key => key.Type), records.Column(key => key.Id)], Map, cancellation));

    public static Task WriteAsync(SqlSession sql, AttachmentEvent change, CancellationToken cancellation) => change switch
    {
        AttachmentAdded { Attachment: var added } => sql.ExecuteAsync(
            """
            insert into attachments (id, tail, fact_type, fact_id, sha256, body) values ($1, $2, $3, $4, $5, $6)
            on conflict (id) do update set body = excluded.body, withdrawn_because = null
            """,
            [added.Id, added.Tail, added.FactType, added.FactId, added.Sha256, StoredJson.Write(added)], cancellation),
        AttachmentWithdrawn withdrawn => sql.ExecuteAsync(
            "update attachments set withdrawn_because = $2 where id = $1", [withdrawn.Id, withdrawn.Reason], cancellation),
        _ => throw new ArgumentException($"{change.GetType().Name} has no row."),
    };

    private static List<Attachment> Oldest(List<Attachment> files) =>
        [.. files.OrderBy(file => file.At).ThenBy(file => file.Id, StringComparer.Ordinal)];

    private static Attachment Map(SqlRow row) =>
        StoredJson.Read<Attachment>(row.Text("body")) with { WithdrawnBecause = row.TextOrNull("withdrawn_because") };
}
