using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace FleetCorrosion.Intake;

/// <summary>The contracts' JSON conventions, with every leniency of the serializer turned off.</summary>
internal static class StrictOptions
{
    public const int MaxDepth = 32;

    public static JsonSerializerOptions Value { get; } = Create();

    private static JsonSerializerOptions Create()
    {
        var options = new JsonSerializerOptions(ContractJson.Options)
        {
            AllowDuplicateProperties = false,
            MaxDepth = MaxDepth,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { RefuseNullItems } },
        };
        options.Converters.Insert(0, new FiniteNumber());
        options.Converters.Insert(0, new WholeNumber());
        options.Converters.Insert(0, new StorableText());
        options.Converters.Insert(0, new SingleNames());
        options.MakeReadOnly();
        return options;
    }

    private static void RefuseNullItems(JsonTypeInfo type)
    {
        if (type.Kind == JsonTypeInfoKind.Enumerable && type.ElementType is { IsValueType: false })
        {
            type.OnDeserialized = list =>
            {
                if (((IEnumerable)list).Cast<object?>().Any(item => item is null))
                {
                    throw new JsonException("A list holds a null.");
                }
            };
        }
    }

    private abstract class ReadOnlyConverter<T> : JsonConverter<T>
    {
        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value, ContractJson.Options);
    }

    // The serializer reads 1e999 as infinity.
    private sealed class FiniteNumber : ReadOnlyConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble() is var number && double.IsFinite(number) ? number : throw new JsonException();
    }

    // Senders whose language has one number type write 10000.0.
    private sealed class WholeNumber : ReadOnlyConverter<int>
    {
        public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble() is var number and >= int.MinValue and <= int.MaxValue && double.IsInteger(number)
                ? (int)number
                : throw new JsonException();
    }

    // PostgreSQL cannot store a NUL character.
    private sealed class StorableText : ReadOnlyConverter<string>
    {
        public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetString() is { } text && !text.Contains('\0') ? text : throw new JsonException();

        public override string ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Read(ref reader, typeToConvert, options);
    }

    // The serializer takes "pit, exfoliation" for a set of flags, and so reads it as a third kind.
    private sealed class SingleNames : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

        public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            (JsonConverter?)Activator.CreateInstance(typeof(SingleName<>).MakeGenericType(typeToConvert));
    }

    private sealed class SingleName<T> : ReadOnlyConverter<T>
        where T : struct, Enum
    {
        private readonly Dictionary<string, T> values =
            Enum.GetValues<T>().ToDictionary(value => Names.Of(value), StringComparer.OrdinalIgnoreCase);

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            values.TryGetValue(reader.GetString() ?? "", out var value) ? value : throw new JsonException();
    }
}
