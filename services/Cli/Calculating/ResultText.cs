using System.Text.Json;
using System.Text.Json.Nodes;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Calculating;

/// <summary>Lays out a calculator's result for people. It works from the JSON, so the two forms cannot disagree.</summary>
internal sealed class ResultText(DisplayUnits units, List<string> usersWords)
{
    private const string Indent = "  ";
    private const string CrackRate = "metresPerCycle";

    // A law's constant goes back into the commands and files, which take it in metric.
    private static readonly Dictionary<string, string> MetricConstants = new()
    {
        ["parisC"] = "for metres a cycle and MPa√m",
        ["logConstant"] = "for MPa",
    };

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

    public static string Of(object result, DisplayUnits units)
    {
        var fields = JsonSerializer.SerializeToNode(result, ContractJson.Options)!.AsObject();
        return string.Join('\n', new ResultText(units, UsersWords.In(result)).Lines(fields)).Trim('\n');
    }

    private IEnumerable<string> Lines(JsonObject fields)
    {
        var values = fields.Where(field => field.Value is JsonValue)
            .Select(field => new[] { Label(field.Key), Text(field.Key, field.Value) });
        var parts = fields.Where(field => field.Value is JsonObject or JsonArray { Count: > 0 });
        return TerminalText.Columns([.. values], toRight: false).Concat(parts.SelectMany(part =>
            Part(part.Key, part.Value!).Select(line => (Indent + line).TrimEnd()).Prepend(Label(part.Key)).Prepend("")));
    }

    private IEnumerable<string> Part(string name, JsonNode part) => part switch
    {
        JsonObject fields => Lines(fields),
        JsonArray texts when texts[0]!.GetValueKind() == JsonValueKind.String => texts.Select(text => Text(name, text)),
        JsonArray numbers when numbers[0] is JsonValue => [string.Join("  ", numbers.Select(number => Text(name, number)))],
        JsonArray rows when rows[0]!.AsObject().All(field => field.Value is null or JsonValue) => Table(rows),
        _ => part.AsArray().SelectMany(item => Lines(item!.AsObject()).Prepend("")).Skip(1),
    };

    private IEnumerable<string> Table(JsonArray rows)
    {
        var columns =
            rows[0]!.AsObject().Select(field => field.Key).Where(key => rows.Any(row => row![key] is not null)).ToList();
        return TerminalText.Columns(
            [[.. columns.Select(Label)], .. rows.Select(row => columns.Select(key => Text(key, row![key])).ToArray())],
            toRight: true);
    }

    /// <summary>The unit of a field, which the end of its name states in metric.</summary>
    private (string Words, DisplayUnit? Unit) Split(string name)
    {
        (string Suffix, DisplayUnit Unit)[] known =
            [("MpaSqrtM", units.Intensity), ("Mpa", units.Stress), ("Mm2", units.Area), ("Mm", units.Length)];
        var (suffix, unit) = Array.Find(known, each => name.EndsWith(each.Suffix, StringComparison.Ordinal));
        return name == CrackRate && !units.Length.IsMetric
            ? ("growthPerCycle", units.Length with { MetricPerUnit = units.Length.MetricPerUnit / 1000 })
            : (name[..^(suffix?.Length ?? 0)], unit);
    }

    private string Label(string name)
    {
        var (words, unit) = Split(name);
        var remark = units.IsMetric ? null : MetricConstants.GetValueOrDefault(name);
        return Plain.Joined(", ", OwnLabels.GetValueOrDefault(name) ?? Show.Words(words), unit?.Symbol, remark);
    }

    private string Text(string name, JsonNode? value) => value?.GetValueKind() switch
    {
        JsonValueKind.True => "yes",
        JsonValueKind.False => "no",
        JsonValueKind.String => TerminalText.Safe(units.Say((string)value!, usersWords)),
        JsonValueKind.Number => Number(Split(name).Unit?.From((double)value) ?? (double)value),
        _ => "",
    };

    private static string Number(double number) => Math.Abs(number) is >= 1e3 and < 1e12 ? $"{number:N0}" : $"{number:G5}";
}
