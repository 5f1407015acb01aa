namespace FleetCorrosion.Engineering.Fatigue;

/// <summary>N: a count of stress cycles. It has its own type so that flight cycles cannot be passed for it.</summary>
internal readonly record struct LoadCycles(double Count)
{
    public double Lg => Math.Log10(Count);

    public static LoadCycles FromLg(double lg) => new(Math.Pow(10, lg));

    public static LoadCycles operator -(LoadCycles left, LoadCycles right) => new(left.Count - right.Count);
}
