namespace FleetCorrosion.Application;

/// <summary>A definition, and the catalogue revision that last changed it.</summary>
internal sealed record Revised<T>(T Value, long Revision);

/// <summary>The definitions that one revision adds or replaces. It is stored, so its shape is part of the format.</summary>
internal sealed record CatalogueChange
{
    public IReadOnlyList<BaseDefinition> Bases { get; init; } = [];

    public IReadOnlyList<TypeDefinition> Types { get; init; } = [];

    public IReadOnlyList<MaterialDefinition> Materials { get; init; } = [];

    public Policy? Policy { get; init; }

    /// <summary>True if the policy differs only in its display units, on which no result rests.</summary>
    public bool? OnlyDisplayUnits { get; init; }

    /// <summary>All the laws from here on, or null if they stay.</summary>
    public IReadOnlyList<GrowthLawDefinition>? GrowthLaws { get; init; }

    public IReadOnlyList<DetectionMethod>? DetectionMethods { get; init; }

    /// <summary>What it changes, for people.</summary>
    public List<string> Names() =>
    [
        .. Types.Select(type => $"type '{type.Id}'"),
        .. Bases.Select(place => $"base '{place.Id}'"),
        .. Materials.Select(material => $"material '{material.Id}'"),
        .. (DetectionMethods ?? []).Select(method => $"detection method '{method.Id}'"),
        .. GrowthLaws is null ? Array.Empty<string>() : ["growth laws"],
        .. Policy is null ? Array.Empty<string>() : ["policy"],
    ];
}
