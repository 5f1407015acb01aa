using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Domain;

/// <summary>One finding of damage at a named site.</summary>
internal sealed record Observation(string Site, FindingKind Kind, DamageSize Size)
{
    public DamagePosition Position { get; init; }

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

    public bool AtEdge => Position != DamagePosition.Surface;

    public Observation NoMilderThan(DamagePosition position) => this with { Position = Rankings.Worse(Position, position) };

    /// <summary>Its crater alone, if it has one.</summary>
    public Observation? BareCrater() =>
        Crater is null ? null : this with { Kind = FindingKind.Pit, Size = default, LengthMm = null, IsBareCrater = true };

    /// <summary>The metal that it shows to be gone: all of it if it is corrosion, and only the crater of a crack.</summary>
    public Observation? LostMetal() => Kind.IsCrackLike() ? BareCrater() : this;
}
