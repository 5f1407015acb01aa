namespace FleetCorrosion.Contracts;

/// <summary>A restrained part whose temperature swings.</summary>
public record ThermalDefinition
{
    /// <summary>Half the swing.</summary>
    public required double AmplitudeC { get; init; }

    /// <summary>Your own alloy's curves. By default, those of work-hardened AMg6.</summary>
    public ThermalCurves? Curves { get; init; }
}

/// <summary>An alloy's curves for thermal cycling. Rows are joined by straight lines, and nothing is extrapolated.</summary>
public sealed record ThermalCurves
{
    /// <summary>The coefficient of thermal expansion.</summary>
    public required double ExpansionPerC { get; init; }

    /// <summary>The tensile curve.</summary>
    public required IReadOnlyList<TensilePoint> Tensile { get; init; }

    /// <summary>The fatigue curve.</summary>
    public required IReadOnlyList<FatiguePoint> Fatigue { get; init; }
}

/// <summary>A point of a tensile curve.</summary>
public sealed record TensilePoint
{
    /// <summary>The stress.</summary>
    public required double StressMpa { get; init; }

    /// <summary>The secant modulus: stress over strain.</summary>
    public required double ModulusMpa { get; init; }

    /// <summary>Poisson's ratio.</summary>
    public required double PoissonRatio { get; init; }
}

/// <summary>A point of a fatigue curve.</summary>
public sealed record FatiguePoint
{
    /// <summary>The stress.</summary>
    public required double StressMpa { get; init; }

    /// <summary>The life.</summary>
    public required double Cycles { get; init; }
}

/// <summary>A thermal cycling calculation.</summary>
public sealed record ThermalRequest : ThermalDefinition
{
    /// <summary>The fracture toughness, for the critical crack. It has no default.</summary>
    public double? ToughnessMpaSqrtM { get; init; }
}

/// <summary>A rough estimate of the life in thermal cycles.</summary>
public sealed record ThermalResult
{
    /// <summary>The shorter of the two lives, which is the one to plan on.</summary>
    public required double Cycles { get; init; }

    /// <summary>At a free surface.</summary>
    public required ThermalStateResult Surface { get; init; }

    /// <summary>Inside the metal.</summary>
    public required ThermalStateResult Volume { get; init; }

    /// <summary>False above the amplitude at which the built-in curves were checked. No plan accepts such a result.</summary>
    public required bool WithinTestedRange { get; init; }

    /// <summary>What the result rests on.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}

/// <summary>The stress and life in one state of restraint.</summary>
public sealed record ThermalStateResult
{
    /// <summary>The stress.</summary>
    public required double StressMpa { get; init; }

    /// <summary>The life in thermal cycles.</summary>
    public required double Cycles { get; init; }

    /// <summary>The low end of the built-in fatigue curve's error, 6% of lg N.</summary>
    public double? LowCycles { get; init; }

    /// <summary>The high end of the same.</summary>
    public double? HighCycles { get; init; }

    /// <summary>The critical crack, if a toughness was given.</summary>
    public double? CriticalCrackMm { get; init; }
}
