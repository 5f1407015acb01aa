using FleetCorrosion.Engineering.Numerics;
using FleetCorrosion.Engineering.Statistics;
using MathNet.Numerics.RootFinding;

namespace FleetCorrosion.Engineering.Fatigue;

/// <summary>A damaged zone's life in which each quantile gives way to its lower confidence bound, Y − K·s (T 4.1).</summary>
/// <remarks>
/// The bound widens away from the tests' centre, so on a weak slope it could favour larger damage. No damage is therefore
/// given a longer life than the smallest tested.
/// </remarks>
internal sealed record BoundedLife : DamagedLife
{
    private const double LargestLgMeasure = 4;

    private readonly LifeLine lowerLine;
    private readonly LifeLine upperLine;
    private readonly double confidence;

    /// <summary>Every line of the material must have its sample size.</summary>
    public BoundedLife(FatigueMaterial material, double stressMpa, double confidence)
        : base(material.At(stressMpa))
    {
        (lowerLine, upperLine, _) = material.Around(stressMpa);
        this.confidence = confidence;
    }

    public override double CrackProbability(double measure, LoadCycles sinceOnset)
    {
        double At(double size) => SampleAt(size).Probability(Margin(size, sinceOnset), confidence);
        return sinceOnset.Count <= 0 ? 0 : Math.Max(At(measure), At(MinMeasure));
    }

    public override LoadCycles Quantile(double measure, double z)
    {
        double At(double size) => LogMean(size) - (SampleAt(size).Factor(Gauss.Phi(z), confidence) * LogSd);
        return LoadCycles.FromLg(Math.Min(At(measure), At(MinMeasure)));
    }

    public override double MeasureAt(LoadCycles sinceOnset, double z)
    {
        double Spare(double lgMeasure) =>
            SampleAt(Math.Pow(10, lgMeasure)).Confidence(Margin(Math.Pow(10, lgMeasure), sinceOnset), z) - confidence;

        if (sinceOnset.Count <= 0 || (Spare(Math.Log10(MinMeasure)) > 0 && Spare(LargestLgMeasure) >= 0))
        {
            return double.PositiveInfinity;
        }

        // Where even the smallest tested damage fails, the line's slope shows by how much, as it does with no bound.
        return Spare(Math.Log10(MinMeasure)) > 0
            ? Math.Pow(10, Brent.FindRoot(Spare, Math.Log10(MinMeasure), LargestLgMeasure, accuracy: 1e-11, maxIterations: 200))
            : MinMeasure * Math.Pow(10, (sinceOnset.Lg - Quantile(MinMeasure, z).Lg) / Slope);
    }

    /// <summary>The standard deviations by which a life falls short of the median.</summary>
    private double Margin(double measure, LoadCycles life) => (LogMean(measure) - life.Lg) / LogSd;

    // Between two levels, the one that is known less well decides.
    private Sample SampleAt(double measure)
    {
        var x = Math.Log10(Math.Max(measure, MinMeasure));
        Sample Of(LifeLine line) => Sample.OfLine(line.Specimens!.Value, line.Sxx!.Value, x - line.Centre);
        var (lower, upper) = (Of(lowerLine), Of(upperLine));
        return new Sample(
            Math.Min(lower.EffectiveSize, upper.EffectiveSize), Math.Min(lower.DegreesOfFreedom, upper.DegreesOfFreedom));
    }
}
