using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace FleetCorrosion.Intake;

/// <summary>
/// Reads contracts from JSON, refusing whatever a lenient reader would turn into a null, a zero or a lost field.
/// Valid input is read once; only refused input is read again, to list all of its problems.
/// </summary>
internal static class StrictJson
{
    /// <exception cref="BadInputException">Every problem, each with its path.</exception>
    public static T Read<T>(ReadOnlyMemory<byte> utf8)
    {
        utf8 = WithoutByteOrderMark(utf8);
        try
        {
            return JsonSerializer.Deserialize<T>(utf8.Span, StrictOptions.Value) ?? throw new JsonException("The value is null.");
        }
        catch (Exception refusal) when (refusal is JsonException or NotSupportedException or InvalidOperationException)
        {
            IReadOnlyList<InputProblem> problems =
                JsonSyntax.FirstFault(utf8.Span) is { } fault ? [fault] : JsonShape.Problems(utf8, typeof(T));
            throw problems.Count > 0
                ? new BadInputException(problems)
                : new BadInputException((refusal as JsonException)?.Path?.TrimStart('$', '.') ?? "", refusal.Message);
        }
    }

    public static T Read<T>(JsonElement json) => Read<T>(Utf8(json));

    /// <summary>One object, or an array of them. The paths of an array's problems start with the index.</summary>
    public static IReadOnlyList<T> ReadOneOrMany<T>(ReadOnlyMemory<byte> utf8) =>
        IsArray(utf8) ? Read<IReadOnlyList<T>>(utf8) : [Read<T>(utf8)];

    public static IReadOnlyList<T> ReadOneOrMany<T>(JsonElement json) => ReadOneOrMany<T>(Utf8(json));

    public static bool IsArray(ReadOnlyMemory<byte> utf8) =>
        WithoutByteOrderMark(utf8).Span.TrimStart(" \t\r\n"u8) is [(byte)'[', ..];

    private static byte[] Utf8(JsonElement json) =>
        json.ValueKind == JsonValueKind.Undefined ? [] : JsonMarshal.GetRawUtf8Value(json).ToArray();

    private static ReadOnlyMemory<byte> WithoutByteOrderMark(ReadOnlyMemory<byte> utf8) =>
        utf8.Span.StartsWith(Encoding.UTF8.Preamble) ? utf8[Encoding.UTF8.Preamble.Length..] : utf8;
}
