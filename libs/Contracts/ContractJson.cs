using System.Text.Json;
using System.Text.Json.Serialization;

namespace FleetCorrosion.Contracts;

/// <summary>The JSON conventions of every route, message and file.</summary>
public static class ContractJson
{
    /// <summary>Names in camelCase, enums as strings, and nulls written out.</summary>
    public static JsonSerializerOptions Options { get; } = Frozen(Configure(new JsonSerializerOptions()));

    /// <summary>The same without nulls, for storage.</summary>
    internal static JsonSerializerOptions Compact { get; } =
        Frozen(new JsonSerializerOptions(Options) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull });

    internal static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        options.NumberHandling = JsonNumberHandling.Strict;

        // PostgreSQL's jsonb reorders keys, so the type discriminator may come anywhere.
        options.AllowOutOfOrderMetadataProperties = true;
        options.Converters.Insert(0, new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));
        return options;
    }

    private static JsonSerializerOptions Frozen(JsonSerializerOptions options)
    {
        options.MakeReadOnly(populateMissingResolver: true);
        return options;
    }
}
