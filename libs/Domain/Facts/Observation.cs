using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Domain;

/// <summary>Kinds of damage.</summary>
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

internal static class DamageKinds
{
    private static readonly DamageKind[] MildestFirst =
    [
        DamageKind.Pit, DamageKind.Cavity, DamageKind.Inclusion, DamageKind.Exfoliation,
        DamageKind.Unspecified, DamageKind.Intergranular, DamageKind.StressCorrosion, DamageKind.Crack,
    ];

    public static bool IsCrackLike(this DamageKind kind) =>
        kind is DamageKind.Crack or DamageKind.Intergranular or DamageKind.StressCorrosion;

    /// <summary>Whether the damage measure describes it.</summary>
    public static bool IsPlainCorrosion(this DamageKind kind) =>
        kind is DamageKind.Pit or DamageKind.Cavity or DamageKind.Inclusion or DamageKind.Exfoliation;

    public static bool IsWorseThan(this DamageKind kind, DamageKind other) =>
        Array.IndexOf(MildestFirst, kind) > Array.IndexOf(MildestFirst, other);

    public static bool IsWorseThan(this Placement placement, Placement other) =>
        placement != other && (placement == Placement.HoleEdge || other == Placement.Surface);
}

/// <summary>One finding of damage at a named site.</summary>
internal sealed record Observation(string Site, DamageKind Kind, DamageSize Size)
{
    public Placement Placement { get; init; }

    /// <summary>Along the load.</summary>
    public double? LengthMm { get; init; }

    /// <summary>The crater, if the damage was blended out.</summary>
    public DamageSize? Crater { get; init; }

    /// <summary>Whether it stands only for a crater, because the damage around that is judged apart or was overruled.</summary>
    public bool IsBareCrater { get; private init; }

    public bool Widespread { get; init; }

    /// <summary>The corrosion-programme level that a person stated.</summary>
    public int? StatedLevel { get; init; }

    /// <summary>The detection method that it names.</summary>
    public string? Method { get; init; }

    /// <summary>The id of the report or disposition that holds it.</summary>
    public string Source { get; init; } = "";

    public Observation NoMilderThan(Placement placement) =>
        placement.IsWorseThan(Placement) ? this with { Placement = placement } : this;

    /// <summary>Its crater alone, if it has one.</summary>
    public Observation? BareCrater() =>
        Crater is null ? null : this with { Kind = DamageKind.Pit, Size = default, LengthMm = null, IsBareCrater = true };

    /// <summary>The metal that it shows to be gone: all of it if it is corrosion, and only the crater of a crack.</summary>
    public Observation? LostMetal() => Kind.IsCrackLike() ? BareCrater() : this;
}
