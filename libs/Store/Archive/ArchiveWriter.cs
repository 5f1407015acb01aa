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
/// <param name="Events">The number of lines between the header and this one.</param>
/// <param name="Sha256">The digest of every line before this one, each ending in a line feed.</param>
internal sealed record ArchiveTrailer(long Events, string? Sha256);

/// <summary>Writes an archive as JSON Lines: a header, the events, and a trailer.</summary>
internal static class ArchiveWriter
{
    public static async Task WriteAsync(
        Stream destination, ArchiveHeader header, IAsyncEnumerable<RawEvent> events, CancellationToken cancellation)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var count = 0L;
        await WriteLinesAsync([StoredJson.Write(header)]);
        await foreach (var batch in events.InBatches().WithCancellation(cancellation))
        {
            await WriteLinesAsync(batch.Select(Line));
            count += batch.Count;
        }

        await WriteLinesAsync([StoredJson.Write(new ArchiveTrailer(count, Convert.ToHexStringLower(hash.GetHashAndReset())))]);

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
