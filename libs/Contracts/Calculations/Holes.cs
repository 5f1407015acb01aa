namespace FleetCorrosion.Contracts;

/// <summary>A strip with 8 mm holes, as a calculation or as an element's critical location.</summary>
public sealed record HoleDefinition
{
    /// <summary>One of oneHole, threeHoles, rolled0.2, rolled0.6, mandrelled2 and dimpled0.3.</summary>
    public required string Detail { get; init; }

    /// <summary>The zero-to-maximum gross stress. On an element it defaults to the element's.</summary>
    public double? StressMpa { get; init; }

    /// <summary>The local strain energy W from your own analysis. With it, the life comes from the energy form.</summary>
    public double? StrainEnergy { get; init; }

    /// <summary>Your own median life of one open hole at this stress, which the detail's gain then scales.</summary>
    public double? BaseLifeCycles { get; init; }
}

/// <summary>The life of a strip with holes.</summary>
public sealed record HoleResult
{
    /// <summary>The median life in load cycles.</summary>
    public required double Cycles { get; init; }

    /// <summary>The tested life over that of one open hole at the same stress.</summary>
    public double? Gain { get; init; }

    /// <summary>What the result rests on.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}
