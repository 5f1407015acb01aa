using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Fatigue;

/// <summary>A damage site as fatigue sees it: its measure f, held since its onset N0.</summary>
internal readonly record struct Notch(double Measure, LoadCycles Onset);

/// <summary>The probability that an element cracks, and the two conditions of admissibility: Timofeev (4.3) to (4.7).</summary>
internal sealed class CrackRisk
{
    public const double DefaultRiskShare = 0.01;

    private readonly double zPermitted;
    private readonly double zCorrosion;

    /// <param name="critical">The element's worst design detail.</param>
    /// <param name="damaged">The life of its damaged metal.</param>
    /// <param name="failureProbability">P, the permitted probability of a crack in the whole life.</param>
    /// <param name="riskShare">k, the share of P that is left to corrosion.</param>
    public CrackRisk(CriticalLocation critical, DamagedLife damaged, double failureProbability, double riskShare)
    {
        (Critical, Damaged, Permitted) = (critical, damaged, failureProbability);
        CorrosionAllowance = riskShare * failureProbability;
        (zPermitted, zCorrosion) = (Gauss.Z(Permitted), Gauss.Z(CorrosionAllowance));
        SoundLife = critical.Quantile(zPermitted);
        Horizon = critical.Quantile(Gauss.Z(Permitted * (1 - riskShare) / (1 - CorrosionAllowance)));
    }

    public CriticalLocation Critical { get; }

    public DamagedLife Damaged { get; }

    /// <summary>P.</summary>
    public double Permitted { get; }

    /// <summary>k·P.</summary>
    public double CorrosionAllowance { get; }

    /// <summary>The life with no damage: the critical location's P quantile.</summary>
    public LoadCycles SoundLife { get; }

    /// <summary>H = 10^(M0 + sh·z(P(1 − k) / (1 − kP))): the life that is left when corrosion takes its share.</summary>
    public LoadCycles Horizon { get; }

    public CrackRisk With(CriticalLocation critical) => new(critical, Damaged, Permitted, CorrosionAllowance / Permitted);

    /// <summary>PD = 1 − Π(1 − PDi).</summary>
    public double OfDamage(ReadOnlySpan<Notch> notches, LoadCycles cycles)
    {
        var probability = 0.0;
        foreach (var notch in notches)
        {
            probability = Gauss.Either(probability, Damaged.CrackProbability(notch.Measure, cycles - notch.Onset));
        }

        return probability;
    }

    /// <summary>1 − (1 − PK)(1 − PD).</summary>
    public double OfElement(ReadOnlySpan<Notch> notches, LoadCycles cycles) =>
        Gauss.Either(Critical.CrackProbability(cycles), OfDamage(notches, cycles));

    /// <summary>Condition 1: PD(H) ≤ kP.</summary>
    public bool CostsNoLife(ReadOnlySpan<Notch> notches) => OfDamage(notches, Horizon) <= CorrosionAllowance;

    /// <summary>[f], the largest single site that meets condition 1, before the cap at f_max.</summary>
    public double AdmissibleMeasure(LoadCycles onset) => Damaged.MeasureAt(Horizon - onset, zCorrosion);

    /// <summary>Condition 2: the N at which 1 − (1 − PK)(1 − PD) = P.</summary>
    public LoadCycles Limit(Notch[] notches)
    {
        // The root lies after the first part reaches an equal share of P, and before the first reaches all of it.
        var lower = FirstToReach(notches, Gauss.Z(Permitted / (notches.Length + 1)));
        var upper = FirstToReach(notches, zPermitted);
        return new LoadCycles(Crossing.LastWithin(count => OfElement(notches, new LoadCycles(count)), Permitted, lower, upper));
    }

    /// <summary>For comparison: the measure that is as likely to crack as the critical location at the end of its life.</summary>
    public double EqualProbabilityMeasure(LoadCycles onset) => Damaged.MeasureAt(SoundLife - onset, zPermitted);

    /// <summary>For comparison: PD ≤ PK = P at the end of the sound life, which lets the total come to nearly 2P.</summary>
    public bool MeetsEqualProbability(ReadOnlySpan<Notch> notches) => OfDamage(notches, SoundLife) <= Permitted;

    private double FirstToReach(Notch[] notches, double z)
    {
        var first = Critical.Quantile(z).Count;
        foreach (var notch in notches)
        {
            first = Math.Min(first, notch.Onset.Count + Damaged.Quantile(notch.Measure, z).Count);
        }

        return first;
    }
}
