using System.Buffers;
using System.Text.Json;
using FleetCorrosion.Contracts;
using FleetCorrosion.Intake;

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
    public static (TFact Fact, string Reason) ReadCorrection<TFact>(ReadOnlyMemory<byte> body)
    {
        var root = StrictJson.Read<JsonElement>(body);
        if (root.ValueKind != JsonValueKind.Object)
        {
            throw new BadInputException("", "A correction is one JSON object: the new content, plus 'reason'.");
        }

        var fact = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(fact))
        {
            writer.WriteStartObject();
            foreach (var field in root.EnumerateObject().Where(field => !field.NameEquals("reason")))
            {
                field.WriteTo(writer);
            }

            writer.WriteEndObject();
        }

        var reason = root.TryGetProperty("reason", out var given) && given.ValueKind == JsonValueKind.String ? given.GetString() : null;
        return (StrictJson.Read<TFact>(fact.WrittenMemory), reason ?? "");
    }
}
