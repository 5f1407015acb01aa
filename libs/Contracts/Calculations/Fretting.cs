namespace FleetCorrosion.Contracts;

/// <summary>A VT6 titanium part that frets, as a calculation or as an element's critical location.</summary>
public sealed record FrettingDefinition
{
    /// <summary>The other metal: D16AT, 30KhGSA or VT3-1.</summary>
    public required string Partner { get; init; }

    /// <summary>The contact pressure.</summary>
    public required double PressureMpa { get; init; }

    /// <summary>The zero-to-maximum stress. On an element it defaults to the element's.</summary>
    public double? StressMpa { get; init; }

    /// <summary>For VT3-1 at 106 MPa: 10, 65 or 115. Default 10.</summary>
    public double? SlipBaseMm { get; init; }
}

/// <summary>The life of a part that frets.</summary>
public sealed record FrettingResult
{
    /// <summary>The median life in load cycles.</summary>
    public required double Cycles { get; init; }

    /// <summary>Whether the life comes from the pair's own tests rather than from the pressure formula.</summary>
    public required bool FromTestedCurve { get; init; }

    /// <summary>The pressure formula's life, where that is within its range.</summary>
    public double? FormulaCycles { get; init; }

    /// <summary>The life without fretting.</summary>
    public required double SmoothCycles { get; init; }

    /// <summary>The smooth life over the fretted life, at this stress.</summary>
    public required double LifeRatio { get; init; }

    /// <summary>The smooth strength over the fretted strength, at this life.</summary>
    public required double StrengthRatio { get; init; }

    /// <summary>False if the pressure is above the highest that was tested. No plan accepts such a result.</summary>
    public required bool WithinTestedRange { get; init; }

    /// <summary>What the result rests on.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}
