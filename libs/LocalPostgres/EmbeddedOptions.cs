using System.Collections;

namespace FleetCorrosion.LocalPostgres;

internal sealed record EmbeddedOptions
{
    /// <summary>Whether the data must survive a power cut.</summary>
    public bool Durable { get; init; } = true;

    /// <summary>Where the user is told of a download or a recovery.</summary>
    public TextWriter Notices { get; init; } = Console.Error;

    public IReadOnlyDictionary<string, string> Environment { get; init; } = System.Environment.GetEnvironmentVariables()
        .Cast<DictionaryEntry>()
        .ToDictionary(
            variable => (string)variable.Key,
            variable => (string?)variable.Value ?? "",
            OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
}
