namespace FleetCorrosion.Contracts;

/// <summary>An operator's bases, aircraft types and aircraft.</summary>
public sealed record FleetFile
{
    /// <summary>The places where aircraft are based.</summary>
    public required IReadOnlyList<BaseDefinition> Bases { get; init; }

    /// <summary>The aircraft types, with the elements that are inspected.</summary>
    public required IReadOnlyList<TypeDefinition> Types { get; init; }

    /// <summary>The individual aircraft.</summary>
    public required IReadOnlyList<AircraftDefinition> Aircraft { get; init; }

    /// <summary>The operator's choices of risk and procedure.</summary>
    public Policy? Policy { get; init; }

    /// <summary>The operator's own materials, beside the built-in ones.</summary>
    public IReadOnlyList<MaterialDefinition>? Materials { get; init; }

    /// <summary>The calibrated growth laws. A list replaces all those in force; an empty one restores the starter.</summary>
    public IReadOnlyList<GrowthLawDefinition>? GrowthLaws { get; init; }

    /// <summary>The inspection methods that findings may name.</summary>
    public IReadOnlyList<DetectionMethod>? DetectionMethods { get; init; }
}

/// <summary>A base: its severity, its category, or its temperature, humidity, sulphur dioxide and chloride.</summary>
public sealed record BaseDefinition
{
    /// <summary>The name that aircraft and moves refer to.</summary>
    public required string Id { get; init; }

    /// <summary>Corrosivity relative to a temperate inland site, which is 1.</summary>
    public double? Severity { get; init; }

    /// <summary>The ISO 9223 corrosivity category: C2, C3, C4, C5 or CX.</summary>
    public string? Category { get; init; }

    /// <summary>Annual mean temperature.</summary>
    public double? TemperatureC { get; init; }

    /// <summary>Annual mean relative humidity, 0 to 100.</summary>
    public double? RelativeHumidityPct { get; init; }

    /// <summary>Sulphur dioxide deposition.</summary>
    public double? So2MgM2Day { get; init; }

    /// <summary>Chloride deposition.</summary>
    public double? ChlorideMgM2Day { get; init; }

    /// <summary>Sulphur dioxide by name, in place of its deposition: rural, urban, industrial or heavy-industrial.</summary>
    public string? So2 { get; init; }

    /// <summary>Chloride by name, in place of its deposition: inland, near-coast, coastal or shoreline.</summary>
    public string? Chloride { get; init; }
}
