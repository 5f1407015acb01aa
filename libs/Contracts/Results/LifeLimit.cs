namespace FleetCorrosion.Contracts;

/// <summary>A limit on the life of an element's part that does not come from its damage.</summary>
public sealed record LifeLimit
{
    /// <summary>What sets it.</summary>
    public required LifeLimitSource Source { get; init; }

    /// <summary>The aircraft's total flight cycles at which it is reached.</summary>
    public required long Cycles { get; init; }
}

/// <summary>What limits the life of a part.</summary>
public enum LifeLimitSource
{
    /// <summary>The fatigue of its worst design detail, at the type's failure probability.</summary>
    CriticalLocation,

    /// <summary>Thermal cycling.</summary>
    Thermal,

    /// <summary>The forecast from its damping readings.</summary>
    Damping,
}
