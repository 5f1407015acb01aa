using System.Text.Json;
using System.Text.Json.Nodes;
using FleetCorrosion.Contracts;

namespace FleetCorrosion.Fleet.Tests;

public class ReferenceFleetTests
{
    [Theory]
    [InlineData("small")]
    [InlineData("mixed")]
    public void The_plan_is_that_of_an_independent_implementation(string name)
    {
        var expected = JsonNode.Parse(File.ReadAllText(RepositoryPaths.Case($"{name}/expected.json")))!["elements"]!.AsArray();
        var actual = ReferenceFleet.Load(name).Plan().Elements.ToDictionary(
            plan => $"{plan.Tail}/{plan.Element}", plan => JsonSerializer.SerializeToNode(plan, ContractJson.Options));

        Assert.Equal(expected.Count, actual.Count);
        var differences = expected.Select(entry => (Entry: entry, Name: $"{entry!["tail"]}/{entry["element"]}"))
            .SelectMany(entry => Differences(entry.Name, entry.Entry, actual[entry.Name]))
            .ToList();
        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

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
