using System.Text.Json;

namespace FleetCorrosion.Intake;

/// <summary>Flat JSON records as a table, so that they get the same headers, units and words as a spreadsheet.</summary>
internal static class JsonGrid
{
    private const int MostColumns = 1000;

    public static Grid Of(JsonFile file) => new(file.Name, Rows(file));

    /// <summary>An object's fields; nothing for any other value.</summary>
    public static IEnumerable<(string Name, JsonElement Value)> Fields(JsonElement json) =>
        json.ValueKind == JsonValueKind.Object
            ? json.EnumerateObject().Select(field => (JsonShape.NameOf(field), field.Value))
            : [];

    private static IEnumerable<RawRow> Rows(JsonFile file)
    {
        var columns = file.Records.SelectMany(record => Cells(record.Json).Cells.Keys).Distinct().Take(MostColumns).ToArray();
        yield return new RawRow(1, columns);
        foreach (var (line, json) in file.Records)
        {
            var (cells, fault) = Cells(json);
            yield return new RawRow(
                line, fault is null ? [.. columns.Select(name => cells.GetValueOrDefault(name))] : ["…"], fault);
        }
    }

    private static (Dictionary<string, object?> Cells, string? Fault) Cells(ReadOnlyMemory<byte> json)
    {
        var cells = new Dictionary<string, object?>();
        if (JsonSyntax.FirstFault(json.Span) is { } syntax)
        {
            return (cells, syntax.ToString());
        }

        using var record = JsonDocument.Parse(json);
        if (record.RootElement.ValueKind != JsonValueKind.Object)
        {
            return (cells, "Each record must be an object in { }.");
        }

        try
        {
            var repeated = Flatten(record.RootElement, "").FirstOrDefault(cell => !cells.TryAdd(cell.Name, cell.Value)).Name;
            return (cells, repeated is null ? null : $"'{Names.Printable(repeated)}' is given twice. Keep one.");
        }
        catch (InvalidOperationException)
        {
            return (cells, "The record holds text that is not valid Unicode. Remove the broken \\u escape.");
        }
    }

    private static IEnumerable<(string Name, object? Value)> Flatten(JsonElement json, string prefix) =>
        Fields(json).SelectMany(field => field.Value.ValueKind == JsonValueKind.Object
            ? Flatten(field.Value, $"{prefix}{field.Name}.")
            : [(prefix + field.Name, Cell(field.Value))]);

    // A double would round an id of many digits, so that stays text.
    private static object? Cell(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.String => value.GetString(),
        JsonValueKind.Number when value.GetDouble() is > -1e15 and < 1e15 and var number => number,
        _ => value.GetRawText(),
    };
}
