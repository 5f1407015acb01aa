namespace FleetCorrosion.Engineering.Climate;

/// <summary>A pollutant, and names for its deposition where nobody has measured it.</summary>
/// <param name="Name">As a sentence has it.</param>
/// <param name="Presets">Each is the top of one of ISO 9223's classes, P0 to P3 and S0 to S3. The names are ours.</param>
internal sealed record Pollutant(string Name, IReadOnlyList<(string Name, double MgM2Day)> Presets)
{
    public const double MostMgM2Day = 100_000;

    public static Pollutant So2 { get; } =
        new("sulphur dioxide", [("rural", 4), ("urban", 24), ("industrial", 80), ("heavy-industrial", 200)]);

    public static Pollutant Chloride { get; } =
        new("chloride", [("inland", 3), ("near-coast", 60), ("coastal", 300), ("shoreline", 1500)]);

    /// <summary>The presets, for a message.</summary>
    public string Choices => string.Join(", ", Presets.Select(each => $"{each.Name} ({each.MgM2Day})"));

    /// <summary>A preset's deposition, whatever its case, spaces and hyphens. Null if there is no such preset.</summary>
    public double? MgM2Day(string? preset) =>
        Presets.Where(each => Key(each.Name) == Key(preset ?? "")).Select(each => (double?)each.MgM2Day).FirstOrDefault();

    private static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
