using System.Text;
using System.Text.Json;

namespace FleetCorrosion.Intake;

/// <summary>Finds where text stops being JSON, and which field was being read there.</summary>
internal static class JsonSyntax
{
    public static InputProblem? FirstFault(ReadOnlySpan<byte> utf8)
    {
        if (utf8.Trim(" \t\r\n"u8).IsEmpty)
        {
            return new InputProblem { Field = "", Message = "The JSON is empty. Send an object." };
        }

        var path = new List<Step>();
        try
        {
            Follow(new Utf8JsonReader(utf8, new JsonReaderOptions { MaxDepth = StrictOptions.MaxDepth + 1 }), path);
            return path.Count > StrictOptions.MaxDepth
                ? Fault(path, $"The JSON is nested more than {StrictOptions.MaxDepth} deep. Send a flatter value.")
                : null;
        }
        catch (JsonException fault)
        {
            var place = $"line {fault.LineNumber + 1}, position {fault.BytePositionInLine + 1}";
            return Fault(path, IsOnlyCut(utf8)
                ? $"The JSON is cut short at {place}. Send all of it."
                : $"The JSON is malformed at {place}: {Reason(fault)}");
        }
    }

    private static void Follow(Utf8JsonReader reader, List<Step> path)
    {
        while (path.Count <= StrictOptions.MaxDepth && reader.Read())
        {
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                path[^1] = new Step(Names.Printable(Encoding.UTF8.GetString(reader.ValueSpan)), null);
            }
            else if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
            {
                path.Add(new Step(null, reader.TokenType == JsonTokenType.StartArray ? 0 : null));
            }
            else
            {
                if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
                {
                    path.RemoveAt(path.Count - 1);
                }

                if (path is [.., { Index: { } index }])
                {
                    path[^1] = new Step(null, index + 1);
                }
            }
        }
    }

    // A reader that expects more to come accepts any valid beginning.
    private static bool IsOnlyCut(ReadOnlySpan<byte> utf8)
    {
        var reader = new Utf8JsonReader(utf8, isFinalBlock: false, default);
        try
        {
            while (reader.Read())
            {
            }

            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static string Reason(JsonException fault) =>
        fault.Message.Split([" LineNumber:", " Change the reader"], 2, default)[0];

    private static InputProblem Fault(List<Step> path, string message) =>
        new() { Field = string.Concat(path).TrimStart('.'), Message = message };

    private sealed record Step(string? Name, int? Index)
    {
        public override string ToString() => Index is not null ? $"[{Index}]" : Name is not null ? $".{Name}" : "";
    }
}
