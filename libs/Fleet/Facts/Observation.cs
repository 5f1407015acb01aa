using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Fleet;

/// <summary>Kinds of damage, from the mildest. From <see cref="Unspecified"/> on they are out of the method's scope.</summary>
internal enum DamageKind
{
    Pit,
    Cavity,
    Inclusion,
    Exfoliation,
    Unspecified,
    Intergranular,
    StressCorrosion,
    Crack,
}

/// <summary>One finding of damage at a named site.</summary>
internal sealed record Observation(string Site, DamageKind Kind, DamageSize Size)
{
    public Placement Placement { get; init; }

    /// <summary>The crater, if the damage was blended out.</summary>
    public DamageSize? Crater { get; init; }

    public bool Widespread { get; init; }

    /// <summary>The corrosion-programme level that a person stated.</summary>
    public int? StatedLevel { get; init; }

    /// <summary>The id of the report or disposition that holds it.</summary>
    public string Source { get; init; } = "";
}
