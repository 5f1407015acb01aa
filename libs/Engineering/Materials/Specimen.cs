namespace FleetCorrosion.Engineering.Materials;

/// <summary>One fatigue test of a corroded specimen.</summary>
/// <param name="Measure">The damage measure, cross-section over thickness squared; positive.</param>
/// <param name="Cycles">The cycles to crack initiation, or to the end of the test if it is censored; positive.</param>
/// <param name="Censored">Whether the damage outlived the test: a run-out, or a break away from the pit.</param>
public sealed record Specimen(double Measure, double Cycles, bool Censored = false)
{
    /// <summary>The damage's depth over the thickness, for the comparison of measures; positive.</summary>
    public double? DepthRatio { get; init; }

    /// <summary>The damage's width over the thickness, for the comparison of measures; positive.</summary>
    public double? WidthRatio { get; init; }
}
