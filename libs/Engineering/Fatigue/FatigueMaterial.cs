namespace FleetCorrosion.Engineering.Fatigue;

/// <summary>The regression lg N = a + b·(lg f − x̄) at one stress, with scatter s: Timofeev (3.1), (3.2).</summary>
internal sealed record LifeLine(double StressMpa, double A, double B, double Centre, double LogSd)
{
    /// <summary>n, which confidence bounds need.</summary>
    public int? Specimens { get; init; }

    /// <summary>The sum of squares of lg f about the centre, which confidence bounds need.</summary>
    public double? Sxx { get; init; }
}

/// <summary>An alloy's life against the measure of its damage, and the range that its tests cover.</summary>
/// <param name="Id">The name that elements refer to.</param>
/// <param name="Lines">One for each tested stress, by rising stress.</param>
/// <param name="MinMeasure">The smallest tested measure.</param>
/// <param name="MaxMeasure">The largest tested measure.</param>
/// <param name="MaxThicknessMm">The thickest specimen.</param>
internal sealed record FatigueMaterial(
    string Id, IReadOnlyList<LifeLine> Lines, double MinMeasure, double MaxMeasure, double MaxThicknessMm)
{
    public double MaxStressMpa => Lines[^1].StressMpa;

    /// <summary>Every quantile follows N·σ^m = C between levels, so Y and s are linear in lg σ.</summary>
    public DamagedLife At(double stressMpa)
    {
        var (lower, upper, weight) = Around(stressMpa);
        double Between(Func<LifeLine, double> of) => of(lower) + (weight * (of(upper) - of(lower)));
        return new DamagedLife(
            Between(line => line.A - (line.B * line.Centre)), Between(line => line.B), Between(line => line.LogSd), MinMeasure);
    }

    /// <summary>The levels on both sides of a stress, and the upper one's weight. The lowest serves any lower stress.</summary>
    public (LifeLine Lower, LifeLine Upper, double Weight) Around(double stressMpa)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(stressMpa, MaxStressMpa);
        var upper = Lines.First(line => line.StressMpa >= stressMpa);
        var lower = Lines.LastOrDefault(line => line.StressMpa <= stressMpa) ?? upper;
        return lower == upper
            ? (lower, upper, 0)
            : (lower, upper, Math.Log(stressMpa / lower.StressMpa) / Math.Log(upper.StressMpa / lower.StressMpa));
    }
}
