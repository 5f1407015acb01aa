using System.Text.Json.Serialization;

namespace FleetCorrosion.Contracts;

/// <summary>What gives an element's cracks a life. It needs a growth law, unless the material is a named alloy.</summary>
public sealed record CrackData
{
    /// <summary>The width of the strip that a crack grows across.</summary>
    public required double WidthMm { get; init; }

    /// <summary>The cyclic fracture toughness.</summary>
    public required double ToughnessMpaSqrtM { get; init; }

    /// <summary>The yield stress, of which the net section may carry 0.8. Left out, or 0, it is the named alloy's.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double YieldMpa { get; init; }

    /// <summary>The growth law in air. By default it is the named alloy's.</summary>
    public CrackRateDefinition? Air { get; init; }

    /// <summary>The growth law in a corrosive medium. Intergranular and stress corrosion need it.</summary>
    public CrackRateDefinition? Corrosive { get; init; }

    /// <summary>The share of the growth life after which a crack is measured again, at most 1. Default 0.5.</summary>
    public double? InspectionShare { get; init; }
}

/// <summary>The thermal cycling that an element sees.</summary>
public sealed record ThermalExposure : ThermalDefinition
{
    /// <summary>The thermal cycles in one flight. Default 1.</summary>
    public double? CyclesPerFlight { get; init; }
}
