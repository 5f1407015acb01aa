using System.Text.Json;

namespace FleetCorrosion.Intake;

/// <summary>A file of JSON or JSON Lines, cut into its records so that each is judged, and located, by itself.</summary>
internal sealed class JsonFile(TextFile text) : ISource
{
    private readonly ReadOnlyMemory<byte> utf8 = text.ReadAsUtf8();

    public string Name => text.File.Name;

    /// <summary>Each line of JSON Lines, each item of a list, or else the whole text, with the line that it starts on.</summary>
    public IEnumerable<(int Line, ReadOnlyMemory<byte> Json)> Records => IsJsonLines() ? Lines() : Items();

    /// <summary>A file that holds one value of a known type.</summary>
    public static T Read<T>(InputFile file, ReadOptions options)
    {
        try
        {
            return StrictJson.Read<T>(TextFile.Detect(file, options, new ReadLog()).ReadAsUtf8());
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException([.. refusal.Problems.Select(problem => problem with { File = file.Name })]);
        }
    }

    public string Label(string path) => path;

    /// <summary>The records that are sound. The others' problems go to the log.</summary>
    public IEnumerable<(T Item, Origin Origin)> Read<T>(ReadLog log)
        where T : class
    {
        var isWhole = !IsJsonLines() && !StrictJson.IsArray(utf8);
        foreach (var (line, json) in Records)
        {
            var origin = new Origin(this, isWhole ? 0 : line);
            if (TryRead<T>(json, origin, log) is { } item)
            {
                yield return (item, origin);
            }
        }
    }

    /// <summary>The names in the first record, which tell what the file holds.</summary>
    public HashSet<string> FirstNames()
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (_, json) in Records.Take(1))
        {
            using var record = JsonDocument.Parse(json);
            names.UnionWith(JsonGrid.Fields(record.RootElement).Select(field => field.Name));
        }

        return names;
    }

    private static T? TryRead<T>(ReadOnlyMemory<byte> json, Origin origin, ReadLog log)
        where T : class
    {
        try
        {
            return StrictJson.Read<T>(json);
        }
        catch (BadInputException refusal)
        {
            foreach (var problem in refusal.Problems)
            {
                log.Refuse(origin.Locate(problem));
            }

            return null;
        }
    }

    private bool IsJsonLines() =>
        !StrictJson.IsArray(utf8) && Lines().Take(2).ToList() is [var first, _] && JsonSyntax.FirstFault(first.Json.Span) is null;

    private IEnumerable<(int Line, ReadOnlyMemory<byte> Json)> Lines()
    {
        var rest = utf8;
        for (var number = 1; !rest.IsEmpty; number++)
        {
            var length = rest.Span.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var end ? end : rest.Length;
            if (!rest.Span[..length].Trim(" \t"u8).IsEmpty)
            {
                yield return (number, rest[..length]);
            }

            rest = rest[Math.Min(rest.Length, length + (rest.Span[length..].StartsWith("\r\n"u8) ? 2 : 1))..];
        }
    }

    private List<(int Line, ReadOnlyMemory<byte> Json)> Items()
    {
        if (JsonSyntax.FirstFault(utf8.Span) is { } fault)
        {
            throw new BadInputException([fault with { File = Name }]);
        }

        var reader = new Utf8JsonReader(utf8.Span);
        if (reader.Read() && reader.TokenType != JsonTokenType.StartArray)
        {
            return [(1, utf8)];
        }

        var items = new List<(int, ReadOnlyMemory<byte>)>();
        var (line, counted) = (1, 0);
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            var start = (int)reader.TokenStartIndex;
            reader.Skip();
            (line, counted) = (line + utf8.Span[counted..start].Count((byte)'\n'), start);
            items.Add((line, utf8[start..(int)reader.BytesConsumed]));
        }

        return items;
    }
}
