using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Analysis;

/// <summary>Random numbers that are named and not drawn in turn, so every policy and thread count meets the same ones.</summary>
internal readonly record struct Dice(ulong State)
{
    /// <summary>Strictly between 0 and 1.</summary>
    public double Uniform => ((State >> 12) + 0.5) / (1UL << 52);

    public double Normal => Gauss.Z(Uniform);

    public double Exponential => -Math.Log(Uniform);

    /// <summary>Independent dice for each key, by the SplitMix64 mixing function.</summary>
    public Dice this[long key]
    {
        get
        {
            var mixed = State + (0x9E3779B97F4A7C15 * (ulong)(key + 1));
            mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
            mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
            return new Dice(mixed ^ (mixed >> 31));
        }
    }

    public Dice this[Draw draw] => this[-2 - (long)draw];

    /// <summary>A factor whose median is 1.</summary>
    public double LogNormal(double lgSd) => Math.Pow(10, lgSd * Normal);
}

/// <summary>What a random number is for.</summary>
internal enum Draw
{
    Severity,
    Coating,
    Proneness,
    Onset,
    Pace,
    Width,
    Fatigue,
    Look,
    Oversight,
    Depth,
    Blend,
    Bootstrap,
    EarlierFleet,
}
