using System.Security.Cryptography;
using System.Text;

namespace FleetCorrosion.Store;

/// <summary>An archive's first line.</summary>
/// <param name="Archive">Always <see cref="Name"/>.</param>
/// <param name="FormatVersion">The stored format of its events.</param>
/// <param name="ExportedAt">When it was written.</param>
/// <param name="Tail">The one tail that it holds, or null for a whole installation.</param>
internal sealed record ArchiveHeader(string Archive, int FormatVersion, DateTimeOffset ExportedAt, string? Tail)
{
    public const string Name = "fleetcorrosion";
}

/// <summary>An archive's last line.</summary>
/// <param name="Events">The number of events.</param>
/// <param name="Sha256">The digest of every line before this one, each ending in a line feed.</param>
/// <param name="FileParts">The number of lines before the events, which hold the bytes of attachments.</param>
internal sealed record ArchiveTrailer(long Events, string? Sha256, long FileParts = 0);

/// <summary>Writes an archive as JSON Lines: a header, the parts of attached files, the events, and a trailer.</summary>
internal static class ArchiveWriter
{
    public static async Task WriteAsync(
        Stream destination, ArchiveHeader header, IAsyncEnumerable<FilePart> parts, IAsyncEnumerable<RawEvent> events,
        CancellationToken cancellation)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var (count, partCount) = (0L, 0L);
        await WriteLinesAsync([StoredJson.Write(header)]);
        await foreach (var part in parts.WithCancellation(cancellation))
        {
            await WriteLinesAsync([StoredJson.Write(part)]);
            partCount++;
        }

        await foreach (var batch in events.InBatches().WithCancellation(cancellation))
        {
            await WriteLinesAsync(batch.Select(Line));
            count += batch.Count;
        }

        var trailer = new ArchiveTrailer(count, Convert.ToHexStringLower(hash.GetHashAndReset()), partCount);
        await WriteLinesAsync([StoredJson.Write(trailer)]);

        ValueTask WriteLinesAsync(IEnumerable<string> lines)
        {
            var bytes = Encoding.UTF8.GetBytes(string.Join('\n', lines.Append("")));
            hash.AppendData(bytes);
            return destination.WriteAsync(bytes, cancellation);
        }
    }

    private static string Line(RawEvent raw)
    {
        var (stream, type) = (StoredJson.Write(raw.Stream), StoredJson.Write(raw.Type));
        return $$"""{"stream":{{stream}},"version":{{raw.Version}},"type":{{type}},"data":{{raw.Json}}}""";
    }
}
