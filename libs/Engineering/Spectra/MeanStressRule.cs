namespace FleetCorrosion.Engineering.Spectra;

/// <summary>Turns cycles at any mean stress into zero-to-maximum cycles of equal damage.</summary>
public sealed class MeanStressRule
{
    private readonly Func<double, double> chiAtRatio;

    private MeanStressRule(Func<double, double> chiAtRatio) => this.chiAtRatio = chiAtRatio;

    /// <summary>Oding's form, <c>χ = 0.5</c>.</summary>
    public static MeanStressRule Oding { get; } = WithExponent(0.5);

    /// <summary>VT6 titanium, tested at stress ratios from −1 to below 0.6.</summary>
    public static MeanStressRule Vt6 { get; } = new(ratio => ratio switch
    {
        >= -1 and < 0 => 0.57,
        >= 0 and < 0.6 => 0.70,
        _ => throw new UnusableInputException(
            "meanStressRule",
            $"a cycle's stress ratio, {ratio:G3}, is outside the tested range for VT6, −1 to 0.6. State an exponent "
            + "of your own."),
    });

    /// <summary>A constant exponent <c>χ</c>, from 0 (the mean does not matter) to 1 (only the peak does).</summary>
    public static MeanStressRule WithExponent(double meanStressExponent)
    {
        Require.That(meanStressExponent is >= 0 and <= 1, nameof(meanStressExponent), "must lie between 0 and 1.");
        return new MeanStressRule(_ => meanStressExponent);
    }

    /// <summary><c>σ0 = 2σa / (1 − r)^χ</c> (F 6), in MPa. A cycle that never reaches tension gives 0.</summary>
    public double EquivalentStressMpa(double minMpa, double maxMpa)
    {
        Require.That(
            double.IsFinite(maxMpa - minMpa) && minMpa <= maxMpa,
            nameof(maxMpa),
            $"{maxMpa} must be at least the minimum, {minMpa}.");
        if (maxMpa <= 0 || minMpa == maxMpa)
        {
            return 0;
        }

        var ratio = minMpa / maxMpa;
        return (maxMpa - minMpa) / Math.Pow(1 - ratio, chiAtRatio(ratio));
    }

    /// <summary>
    /// Miner's sum on <c>N·σ^m = C</c>: the number of zero-to-maximum cycles at a stress that do the same damage.
    /// </summary>
    /// <param name="cycles">The cycles, in MPa.</param>
    /// <param name="stressMpa">The stress to count at; positive.</param>
    /// <param name="exponent">The fatigue curve's exponent <c>m</c>; positive.</param>
    public double EquivalentCycles(IEnumerable<LoadCycle> cycles, double stressMpa, double exponent)
    {
        Require.Positive(stressMpa);
        Require.Positive(exponent);
        return cycles.Sum(cycle =>
            Require.Positive(cycle.Count, "count") * Math.Pow(EquivalentStressMpa(cycle.Min, cycle.Max) / stressMpa, exponent));
    }
}
