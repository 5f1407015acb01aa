using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace FleetCorrosion.Store;

/// <summary>An archive that is known to be whole. It is read through first, so nothing is begun on a damaged one.</summary>
internal sealed class ArchiveReader
{
    private readonly Stream file;
    private readonly long firstEventLine;

    private ArchiveReader(Stream file, ArchiveHeader header, ArchiveTrailer trailer) =>
        (this.file, Header, Count, firstEventLine) = (file, header, trailer.Events, trailer.FileParts + 2);

    public ArchiveHeader Header { get; }

    /// <summary>The number of events.</summary>
    public long Count { get; }

    /// <exception cref="BadInputException">It is no archive, is from a later release, or is cut short or damaged.</exception>
    public static async Task<ArchiveReader> OpenAsync(Stream file, CancellationToken cancellation)
    {
        using var lines = Rewound(file);
        var last = await lines.ReadLineAsync(cancellation) ?? "";
        if (Parse<ArchiveHeader>(last) is not { Archive: ArchiveHeader.Name } header)
        {
            throw Problem(
                1, "is not the header of a FleetCorrosion archive. Make one with 'archive export', and send it unpacked.");
        }

        if (header.FormatVersion > StoredFormat.Version)
        {
            throw Problem(
                1, $"states format {header.FormatVersion}, and this release reads up to {StoredFormat.Version}. Upgrade first.");
        }

        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var number = 1L;
        for (; await lines.ReadLineAsync(cancellation) is { } next; last = next, number++)
        {
            hash.AppendData(Encoding.UTF8.GetBytes(last));
            hash.AppendData("\n"u8);
        }

        return Parse<ArchiveTrailer>(last) is not { Sha256: not null } trailer
            ? throw Problem(number, "is the last, and is not a trailer: the archive is cut short. Export or copy it again.")
            : trailer is { Events: >= 0, FileParts: >= 0 } && trailer.Events + trailer.FileParts == number - 2
                && trailer.Sha256 == Convert.ToHexStringLower(hash.GetHashAndReset())
                ? new(file, header, trailer)
                : throw Problem(
                    number, "does not match the lines before it: the archive is damaged or was edited. Export or copy it again.");
    }

    public async IAsyncEnumerable<FilePart> FilePartsAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        using var lines = Rewound(file);
        await lines.ReadLineAsync(cancellation);
        for (var number = 2L; number < firstEventLine; number++)
        {
            var part = Parse<FilePart>(await lines.ReadLineAsync(cancellation) ?? "");
            yield return part is { File: not null, Bytes: not null }
                ? part
                : throw Problem(number, "is not a part of an attachment, with 'file', 'part' and 'bytes'.");
        }
    }

    /// <summary>The events, each of a known type and the next of its stream.</summary>
    public async IAsyncEnumerable<RawEvent> EventsAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        using var lines = Rewound(file);
        for (var number = 1L; number < firstEventLine; number++)
        {
            await lines.ReadLineAsync(cancellation);
        }

        Dictionary<string, long> versions = [];
        for (var number = firstEventLine; number < firstEventLine + Count; number++)
        {
            if (Parse<EventLine>(await lines.ReadLineAsync(cancellation) ?? "")
                is not { Stream: { } stream, Type: { } type, Data.ValueKind: JsonValueKind.Object } line)
            {
                throw Problem(number, "is not an event with 'stream', 'version', 'type' and 'data'.");
            }

            var due = versions[stream] = versions.GetValueOrDefault(stream) + 1;
            yield return
                !StoredFormat.EventTypes.ContainsKey(type) ? throw Problem(
                    number, $"has the unknown type '{type}'. Upgrade first.")
                : line.Version != due ? throw Problem(number, $"is version {line.Version} of '{stream}', where {due} is due.")
                : new RawEvent(stream, line.Version, type, line.Data.GetRawText());
        }
    }

    private static StreamReader Rewound(Stream file)
    {
        file.Position = 0;
        return new(file, Encoding.UTF8, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16, leaveOpen: true);
    }

    private static T? Parse<T>(string line)
        where T : class
    {
        try
        {
            return StoredJson.Read<T>(line);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static BadInputException Problem(long line, string message) => new("archive", $"Line {line:N0} {message}");

    private sealed record EventLine(string? Stream, long Version, string? Type, JsonElement Data);
}
