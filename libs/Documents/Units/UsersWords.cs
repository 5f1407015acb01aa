using System.Text.Json;
using System.Text.Json.Nodes;

namespace FleetCorrosion.Documents;

/// <summary>Finds the names in a record, which a sentence about it may repeat.</summary>
internal static class UsersWords
{
    private static readonly string[] Prose = ["explanation", "message", "why", "reason", "note", "notes", "warnings"];

    /// <summary>Every text but its prose, so that a name which is added to a contract is kept too.</summary>
    public static List<string> In<T>(T record) => [.. Texts(JsonSerializer.SerializeToNode(record, ContractJson.Compact))];

    private static IEnumerable<string> Texts(JsonNode? node) => node switch
    {
        JsonObject fields => fields.Where(field => !Prose.Contains(field.Key)).SelectMany(field => Texts(field.Value)),
        JsonArray items => items.SelectMany(Texts),
        JsonValue value when value.TryGetValue(out string? text) => [text],
        _ => [],
    };
}
