using System.Text.Json;
using System.Text.Json.Nodes;

namespace FleetCorrosion.Store;

/// <summary>The first place at which two JSON values differ.</summary>
internal sealed record JsonDifference(string Path, JsonNode? First, JsonNode? Second)
{
    // Another processor or runtime may round a power or a logarithm differently in the last places.
    private const double RelativeTolerance = 1e-9;

    /// <summary>A field that the first lacks is passed over, since a later release may have added it.</summary>
    public static JsonDifference? Between(JsonNode? first, JsonNode? second, string path = "") => (first, second) switch
    {
        (JsonObject one, JsonObject other) => one
            .Select(field => Between(field.Value, other[field.Key], path.Length == 0 ? field.Key : $"{path}.{field.Key}"))
            .FirstOrDefault(difference => difference is not null),
        (JsonArray one, JsonArray other) when one.Count == other.Count => one
            .Select((item, index) => Between(item, other[index], $"{path}[{index}]"))
            .FirstOrDefault(difference => difference is not null),
        _ => JsonNode.DeepEquals(first, second) || AreClose(first, second) ? null : new(path, first, second),
    };

    private static bool AreClose(JsonNode? first, JsonNode? second) =>
        first?.GetValueKind() == JsonValueKind.Number && second?.GetValueKind() == JsonValueKind.Number
        && Math.Abs((double)first - (double)second) <= RelativeTolerance * Math.Abs((double)first);
}
