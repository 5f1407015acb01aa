namespace FleetCorrosion.Store;

/// <summary>One piece of an attached file, as the table and an archive hold it.</summary>
/// <param name="File">The whole file's SHA-256.</param>
/// <param name="Part">Its place in the file, from 0.</param>
/// <param name="Bytes">What it holds.</param>
internal sealed record FilePart(string File, int Part, byte[] Bytes);

/// <summary>The <c>file_parts</c> table: the bytes of attachments.</summary>
internal static class FileParts
{
    // Part of the stored format: a file that is stored twice must be cut alike.
    private const int PartBytes = 1 << 20;

    public static async Task StoreAsync(SqlSession sql, string sha256, Stream content, CancellationToken cancellation)
    {
        var buffer = new byte[PartBytes];
        var part = 0;
        while (await content.ReadAtLeastAsync(buffer, PartBytes, throwOnEndOfStream: false, cancellation) is > 0 and var length)
        {
            await StoreAsync(sql, new(sha256, part++, buffer[..length]), cancellation);
        }
    }

    public static Task StoreAsync(SqlSession sql, FilePart part, CancellationToken cancellation) => sql.ExecuteAsync(
        "insert into file_parts (sha256, part, bytes) values ($1, $2, $3) on conflict do nothing",
        [part.File, part.Part, part.Bytes], cancellation);

    /// <summary>Asks for each part in turn, so that a slow reader holds no connection.</summary>
    public static async Task CopyAsync(SqlSession sql, Attachment file, Stream destination, CancellationToken cancellation)
    {
        for (var part = 0; (long)part * PartBytes < file.SizeBytes; part++)
        {
            var bytes = await sql.ScalarAsync<byte[]>(
                "select bytes from file_parts where sha256 = $1 and part = $2", [file.Sha256, part], cancellation);
            await destination.WriteAsync(bytes, cancellation);
        }
    }

    /// <summary>The parts of one tail's attachments, withdrawn ones included, or with null of all.</summary>
    public static IAsyncEnumerable<FilePart> ReadAsync(SqlSession sql, string? tail, CancellationToken cancellation) =>
        sql.StreamAsync(
            """
            select sha256, part, bytes from file_parts
            where sha256 in (select sha256 from attachments where $1::text is null or tail = $1) order by sha256, part
            """,
            [tail], row => new FilePart(row.Text("sha256"), row.Get<int>("part"), row.Get<byte[]>("bytes")), cancellation);

    /// <summary>Whether the stored parts add up to the file that an attachment names.</summary>
    public static Task<bool> AreWholeAsync(SqlSession sql, Attachment file, CancellationToken cancellation) =>
        sql.ScalarAsync<bool>(
            """
            select coalesce(encode(sha256(string_agg(bytes, '' order by part)), 'hex') = $1 and sum(length(bytes)) = $2, false)
            from file_parts where sha256 = $1
            """,
            [file.Sha256, file.SizeBytes], cancellation);
}
