using System.Buffers;
using System.Text.Json;

namespace FleetCorrosion.Gateway;

/// <summary>Bodies are read as bytes and parsed strictly, since the framework's binder lets a misspelt field pass.</summary>
internal static class RequestBodies
{
    public const string Json = "application/json";
    public const string Csv = "text/csv";

    public static async Task<ReadOnlyMemory<byte>> ReadBodyAsync(this HttpRequest request)
    {
        var body = new MemoryStream();
        await request.Body.CopyToAsync(body, request.HttpContext.RequestAborted);
        return body.GetBuffer().AsMemory(0, (int)body.Length);
    }

    /// <summary>A correction is the fact's own JSON with one more field, <c>reason</c>.</summary>
    /// <remarks>A fact that has a reason of its own keeps it, and <c>correctionReason</c> may then give the other.</remarks>
    public static (TFact Fact, string Reason) ReadCorrection<TFact>(ReadOnlyMemory<byte> body)
    {
        var root = StrictJson.Read<JsonElement>(body);
        if (root.ValueKind != JsonValueKind.Object)
        {
            throw new BadInputException("", "A correction is one JSON object: the new content, plus 'reason'.");
        }

        // The type is in what a read returns, so that may be edited and sent back.
        string[] notContent = typeof(TFact).GetProperty(nameof(Disposition.Reason)) is null
            ? ["factType", "correctionReason", "reason"]
            : ["factType", "correctionReason"];
        var fact = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(fact))
        {
            writer.WriteStartObject();
            foreach (var field in root.EnumerateObject().Where(field => !notContent.Any(name => field.NameEquals(name))))
            {
                field.WriteTo(writer);
            }

            writer.WriteEndObject();
        }

        return (StrictJson.Read<TFact>(fact.WrittenMemory), Text("correctionReason") ?? Text("reason") ?? "");

        string? Text(string name) =>
            root.TryGetProperty(name, out var given) && given.ValueKind == JsonValueKind.String
                ? StrictJson.Read<string>(given)
                : null;
    }
}
