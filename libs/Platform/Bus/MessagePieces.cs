using System.Text.Json;
using System.Text.Json.Nodes;

namespace FleetCorrosion.Platform;

/// <summary>
/// Cuts a message that is too large into messages of the same type. Each piece has all the single values, such as a verdict
/// and a date, and a share of each list. Joining the lists in the pieces' order gives the message back.
/// </summary>
internal static class MessagePieces
{
    // A result's entries are the only items that are themselves cut. Their pieces are known by the element's name.
    private const string Entries = "elements";

    /// <summary>The pieces, in order, with their sizes. One that cannot be made small enough is left over the limit.</summary>
    public static List<(object Message, int Bytes)> Cut(object message, int mostBytes)
    {
        var whole = JsonSerializer.SerializeToNode(message, message.GetType(), ContractJson.Options)!;
        return
        [
            .. Cut(whole, SizeOf(whole), mostBytes)
                .Select(piece => (piece.Json.Deserialize(message.GetType(), ContractJson.Options)!, piece.Bytes)),
        ];
    }

    private static IEnumerable<(JsonNode Json, int Bytes)> Cut(JsonNode json, int bytes, int mostBytes)
    {
        if (bytes <= mostBytes)
        {
            return [(json, bytes)];
        }

        var (first, second) = (Half(json, isFirst: true)!, Half(json, isFirst: false)!);
        var (firstBytes, secondBytes) = (SizeOf(first), SizeOf(second));

        // What both halves have would be in every further piece too.
        var repeatedBytes = firstBytes + secondBytes - bytes;
        return firstBytes == bytes || repeatedBytes >= mostBytes
            ? [(json, bytes)]
            : Cut(first, firstBytes, mostBytes).Concat(Cut(second, secondBytes, mostBytes));
    }

    private static JsonNode? Half(JsonNode? json, bool isFirst, string? name = null) => json switch
    {
        JsonObject fields => new JsonObject(
            fields.Select(field => KeyValuePair.Create(field.Key, Half(field.Value, isFirst, field.Key)))),
        JsonArray and [JsonObject entry] when name == Entries => new JsonArray(Half(entry, isFirst)),
        JsonArray items => new JsonArray([.. HalfOf(items, isFirst).Select(item => item?.DeepClone())]),
        _ => json?.DeepClone(),
    };

    private static IEnumerable<JsonNode?> HalfOf(JsonArray items, bool isFirst) =>
        isFirst ? items.Take((items.Count + 1) / 2) : items.Skip((items.Count + 1) / 2);

    private static int SizeOf(JsonNode json) => JsonSerializer.SerializeToUtf8Bytes(json, ContractJson.Options).Length;
}
