namespace FleetCorrosion.Domain;

/// <summary>Such an end: a day, and the total flight cycles if they count too.</summary>
internal readonly record struct LifeEnd(double Day, double? Cycles, DeadlineCause Cause)
{
    public LifeEnd(Moment at, DeadlineCause cause)
        : this(at.Day, at.Cycles, cause)
    {
    }

    /// <summary>The limit that has passed as soon as either of two has.</summary>
    public static LifeEnd? Earlier(LifeEnd? first, LifeEnd? second)
    {
        if (first is not { } one || second is not { } other)
        {
            return first ?? second;
        }

        double?[] cycles = [one.Cycles, other.Cycles];
        return (other.Day < one.Day ? other : one) with { Cycles = cycles.Min() };
    }
}
