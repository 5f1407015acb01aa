namespace FleetCorrosion.Contracts;

/// <summary>One damage site, or the statement that an element showed nothing new.</summary>
public sealed record Finding
{
    internal const string UnmatchedPrefix = "unmatched:";

    private readonly RareSizes? rare;

    /// <summary>The element's id. Required unless a location is given.</summary>
    public string? Element { get; init; }

    /// <summary>What was found.</summary>
    public required FindingKind Kind { get; init; }

    /// <summary>The damage's name on that element, the same from visit to visit.</summary>
    public string? Site { get; init; }

    /// <summary>Where on the element it lies. Default surface.</summary>
    public DamagePosition? Position { get; init; }

    /// <summary>The shape of its cross-section. Default ellipse.</summary>
    public DamageShape? Shape { get; init; }

    /// <summary>The depth from the original surface.</summary>
    public double? DepthMm { get; init; }

    /// <summary>The width across the load; at an edge, the reach from the edge.</summary>
    public double? WidthMm { get; init; }

    /// <summary>The length along the load. It enters no damage measure, but an approval is held to it.</summary>
    public double? LengthMm
    {
        get => rare?.LengthMm;
        init => rare = RareSizes.Of(value, AreaMm2, BlendDepthMm, BlendWidthMm);
    }

    /// <summary>The measured cross-section across the load.</summary>
    public double? AreaMm2
    {
        get => rare?.AreaMm2;
        init => rare = RareSizes.Of(LengthMm, value, BlendDepthMm, BlendWidthMm);
    }

    /// <summary>What the shop did about it.</summary>
    public RepairAction? Action { get; init; }

    /// <summary>The blend-out crater's depth from the original surface.</summary>
    public double? BlendDepthMm
    {
        get => rare?.BlendDepthMm;
        init => rare = RareSizes.Of(LengthMm, AreaMm2, value, BlendWidthMm);
    }

    /// <summary>The blend-out crater's width.</summary>
    public double? BlendWidthMm
    {
        get => rare?.BlendWidthMm;
        init => rare = RareSizes.Of(LengthMm, AreaMm2, BlendDepthMm, value);
    }

    /// <summary>The place as the inspector wrote it. With no element, it is matched to the elements' locations.</summary>
    public string? Location { get; init; }

    /// <summary>How much of the element was looked at. Default: all, unless the location shows that it was a part.</summary>
    public Coverage? Coverage { get; init; }

    /// <summary>Filled in when it is stored: true if it named no element, and its location gave one.</summary>
    public bool? Located { get; init; }

    /// <summary>The ATA chapter or JASC code that the shop filed it under.</summary>
    public string? Ata { get; init; }

    /// <summary>Whether the corrosion extends over adjacent frames, stringers or bays.</summary>
    public bool? Widespread { get; init; }

    /// <summary>The corrosion-programme level that the shop stated, 1 to 3.</summary>
    public int? Level { get; init; }

    /// <summary>The task that was done. A finding that names none credits only the element's most frequent task.</summary>
    public string? Task { get; init; }

    /// <summary>The detection method that was used. Without one, the element's detectable depth applies.</summary>
    public string? Method { get; init; }

    /// <summary>The inspector's own words.</summary>
    public string? Note { get; init; }

    /// <summary>Few findings state these, and a million that do not save 56 MB by keeping them apart.</summary>
    private sealed record RareSizes(double? LengthMm, double? AreaMm2, double? BlendDepthMm, double? BlendWidthMm)
    {
        public static RareSizes? Of(double? lengthMm, double? areaMm2, double? blendDepthMm, double? blendWidthMm) =>
            (lengthMm ?? areaMm2 ?? blendDepthMm ?? blendWidthMm) is null
                ? null
                : new(lengthMm, areaMm2, blendDepthMm, blendWidthMm);
    }
}

/// <summary>What an inspection found.</summary>
public enum FindingKind
{
    /// <summary>Inspected, and nothing new.</summary>
    None,

    /// <summary>A corrosion pit.</summary>
    Pit,

    /// <summary>Exfoliation, sized by its envelope.</summary>
    Exfoliation,

    /// <summary>A corrosion cavity.</summary>
    Cavity,

    /// <summary>An inclusion.</summary>
    Inclusion,

    /// <summary>Intergranular corrosion, which acts as a crack.</summary>
    Intergranular,

    /// <summary>Stress corrosion, which acts as a crack.</summary>
    StressCorrosion,

    /// <summary>A crack.</summary>
    Crack,

    /// <summary>Corrosion whose kind was not recorded. It always needs review.</summary>
    Unspecified,
}

/// <summary>How much of an element an inspector looked at. Only a look at all of it restarts its intervals.</summary>
public enum Coverage
{
    /// <summary>All of it.</summary>
    Whole,

    /// <summary>A part of it.</summary>
    Part,

    /// <summary>None of it: the task was not done.</summary>
    NotAccessed,
}

/// <summary>Where on an element damage lies.</summary>
public enum DamagePosition
{
    /// <summary>Away from edges and holes.</summary>
    Surface,

    /// <summary>At a free edge.</summary>
    Edge,

    /// <summary>At the edge of a hole.</summary>
    HoleEdge,
}

/// <summary>The shape of a damage's cross-section.</summary>
public enum DamageShape
{
    /// <summary>Half an ellipse: π/4 of depth times width.</summary>
    Ellipse,

    /// <summary>A parabola: 2/3 of depth times width.</summary>
    Parabola,

    /// <summary>The whole of depth times width.</summary>
    Rectangle,
}

/// <summary>What a shop did about damage.</summary>
public enum RepairAction
{
    /// <summary>The corrosion was ground out, leaving a crater.</summary>
    Blended,

    /// <summary>The part was replaced.</summary>
    Replaced,
}
