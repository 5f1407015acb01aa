using System.Text.Json;
using System.Text.Json.Nodes;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Calculating;

/// <summary>Lays out a calculator's result for people. It works from the JSON, so the two forms cannot disagree.</summary>
internal static class ResultText
{
    private const string Indent = "  ";

    private static readonly (string Suffix, string Unit)[] Units = [("MpaSqrtM", "MPa√m"), ("Mpa", "MPa"), ("Mm", "mm")];

    private static readonly Dictionary<string, string> OwnLabels = new()
    {
        ["a"] = "a",
        ["b"] = "b",
        ["parisC"] = "Paris C",
        ["parisM"] = "Paris m",
        ["logSd"] = "SD of lg N",
        ["logConstant"] = "lg C",
        ["normalityPValue"] = "Normality p-value",
    };

    public static string Of(JsonObject result) => string.Join('\n', Lines(result)).Trim('\n');

    private static IEnumerable<string> Lines(JsonObject fields)
    {
        var values =
            fields.Where(field => field.Value is JsonValue).Select(field => new[] { Label(field.Key), Text(field.Value) });
        var parts = fields.Where(field => field.Value is JsonObject or JsonArray { Count: > 0 });
        return TerminalText.Columns([.. values], toRight: false).Concat(parts.SelectMany(part =>
            Part(part.Value!).Select(line => (Indent + line).TrimEnd()).Prepend(Label(part.Key)).Prepend("")));
    }

    private static IEnumerable<string> Part(JsonNode part) => part switch
    {
        JsonObject fields => Lines(fields),
        JsonArray texts when texts[0]!.GetValueKind() == JsonValueKind.String => texts.Select(Text),
        JsonArray numbers when numbers[0] is JsonValue => [string.Join("  ", numbers.Select(Text))],
        JsonArray rows when rows[0]!.AsObject().All(field => field.Value is null or JsonValue) => Table(rows),
        _ => part.AsArray().SelectMany(item => Lines(item!.AsObject()).Prepend("")).Skip(1),
    };

    private static IEnumerable<string> Table(JsonArray rows)
    {
        var columns =
            rows[0]!.AsObject().Select(field => field.Key).Where(key => rows.Any(row => row![key] is not null)).ToList();
        return TerminalText.Columns(
            [[.. columns.Select(Label)], .. rows.Select(row => columns.Select(key => Text(row![key])).ToArray())],
            toRight: true);
    }

    private static string Label(string name)
    {
        var (suffix, unit) = Array.Find(Units, each => name.EndsWith(each.Suffix, StringComparison.Ordinal));
        return OwnLabels.GetValueOrDefault(name) ?? Plain.Joined(", ", Show.Words(name[..^(suffix?.Length ?? 0)]), unit);
    }

    private static string Text(JsonNode? value) => value?.GetValueKind() switch
    {
        JsonValueKind.True => "yes",
        JsonValueKind.False => "no",
        JsonValueKind.String => TerminalText.Safe((string)value!),
        JsonValueKind.Number =>
            (double)value is var number && Math.Abs(number) is >= 1e3 and < 1e12 ? $"{number:N0}" : $"{number:G5}",
        _ => "",
    };
}
