using System.Text.Json;
using System.Text.Json.Nodes;

namespace FleetCorrosion;

/// <summary>Holds a plan, as JSON, against what an independent implementation gives for a reference fleet.</summary>
internal static class ExpectedPlan
{
    public static void AssertMatches(string fleet, IEnumerable<JsonNode?> entries)
    {
        var expected = JsonNode.Parse(File.ReadAllText(RepositoryPaths.Case($"{fleet}/expected.json")))!["elements"]!.AsArray();
        var actual = entries.ToDictionary(Name);

        Assert.Equal(expected.Select(Name).Order(), actual.Keys.Order());
        var differences = expected.SelectMany(entry => Differences(Name(entry), entry, actual[Name(entry)])).ToList();
        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

    private static string Name(JsonNode? entry) => $"{entry!["tail"]}/{entry["element"]}";

    private static IEnumerable<string> Differences(string path, JsonNode? expected, JsonNode? actual) => (expected, actual) switch
    {
        (null, null) => [],
        (JsonObject fields, JsonObject other) =>
            fields.SelectMany(field => Differences($"{path}.{field.Key}", field.Value, other[field.Key])),
        (JsonArray sites, JsonArray other) when sites.Count == other.Count => sites.SelectMany(site =>
            Differences($"{path}[{site!["id"]}]", site, other.FirstOrDefault(found => $"{found!["id"]}" == $"{site["id"]}"))),
        (JsonValue value, JsonValue other) when Close(path, value, other) => [],
        _ => [$"{path}: expected {expected?.ToJsonString()}, got {actual?.ToJsonString()}"],
    };

    // The cases hold to one day, one cycle and 1e-6 relative.
    private static bool Close(string path, JsonValue expected, JsonValue actual) => path[(path.LastIndexOf('.') + 1)..] switch
    {
        "dueDate" => Math.Abs(expected.Deserialize<DateOnly>().DayNumber - actual.Deserialize<DateOnly>().DayNumber) <= 1,
        "dueCycles" or "limitCycles" => Math.Abs(expected.Deserialize<long>() - actual.Deserialize<long>()) <= 1,
        "measure" or "admissibleMeasure" => Math.Abs((actual.Deserialize<double>() / expected.Deserialize<double>()) - 1) <= 1e-6,
        _ => expected.ToJsonString() == actual.ToJsonString(),
    };
}
