using System.Security.Cryptography;
using System.Text.Json;

namespace FleetCorrosion.Contracts;

/// <summary>JSON as the tables hold it.</summary>
internal static class StoredJson
{
    public static string Write<T>(T value) => JsonSerializer.Serialize(value, ContractJson.Compact);

    public static T Read<T>(string json) =>
        JsonSerializer.Deserialize<T>(json, ContractJson.Compact)
        ?? throw new JsonException($"A stored {typeof(T).Name} is null.");

    /// <summary>Equal for equal content. Nulls are left out, so a field added by a later release changes no digest.</summary>
    public static Guid Digest<T>(T value) =>
        new(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(value, ContractJson.Compact)).AsSpan(0, 16));
}
