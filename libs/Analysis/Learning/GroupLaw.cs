using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Analysis;

/// <summary>The law of one material, kind, zone and stage. A null zone stands for all that have none of their own.</summary>
internal sealed record GroupLaw(string? Material, FindingKind Kind, string? Zone, GrowthStage Stage, GrowthParameters Best)
{
    public required double WidthToDepth { get; init; }

    public required double LogMargin { get; init; }

    public required int Findings { get; init; }

    public required int CleanIntervals { get; init; }

    /// <summary>The error of a reading, where the law comes from repeated readings.</summary>
    public ReadingError? Error { get; init; }

    /// <summary>The zone's fit over all kinds. The new damage of a material's first kind carries it.</summary>
    public ZoneFit? AllKinds { get; init; }
}

/// <summary>A zone's onset law, and the fit that it was read from.</summary>
internal sealed record ZoneFit(OnsetLaw Onset, OnsetParameters Best);
