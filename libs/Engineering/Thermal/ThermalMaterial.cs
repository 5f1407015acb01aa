using FleetCorrosion.Engineering.Statistics;
using MathNet.Numerics.Interpolation;

namespace FleetCorrosion.Engineering.Thermal;

/// <summary>The stress that thermal cycling causes in one state of restraint, and the life at that stress.</summary>
public sealed record ThermalState(double StressMpa, double Cycles)
{
    /// <summary>The critical crack <c>(K1c/σ)²/π</c>, for a positive toughness in MPa√m.</summary>
    public double CriticalCrackMm(double toughnessMpaSqrtM) =>
        1000 * Math.Pow(Require.Positive(toughnessMpaSqrtM) / StressMpa, 2) / Math.PI;
}

/// <summary>A rough estimate of a restrained part's life in thermal cycles, at its surface and in its volume.</summary>
public sealed record ThermalLife(ThermalState Surface, ThermalState Volume)
{
    /// <summary>The shorter of the two, which is the one to plan on.</summary>
    public double Cycles => Math.Min(Surface.Cycles, Volume.Cycles);
}

/// <summary>An alloy's curves for thermal cycling (L).</summary>
public sealed class ThermalMaterial
{
    /// <summary>The one amplitude at which the built-in curves were compared with service.</summary>
    internal const double Amg6ComparedAmplitudeC = 150;

    /// <summary>The stated error of the built-in fatigue curve, as a share of <c>lg N</c>.</summary>
    internal const double Amg6LogLifeError = 0.06;

    private const double Amg6ElasticLimitMpa = 75;
    private const int StepsPerSegment = 32;

    private readonly double expansionPerC;
    private readonly double[] knotsMpa;
    private readonly Func<double, double> modulusMpa;
    private readonly Func<double, double> poissonRatio;
    private readonly Func<double, double> logLife;

    private ThermalMaterial(
        double expansionPerC,
        double[] knotsMpa,
        Func<double, double> modulus,
        Func<double, double> poisson,
        Func<double, double> logLife) =>
        (this.expansionPerC, this.knotsMpa, modulusMpa, poissonRatio, this.logLife) =
            (expansionPerC, knotsMpa, modulus, poisson, logLife);

    /// <summary>Work-hardened AMg6, up to 320 MPa: a little further on, its fitted modulus falls to nothing.</summary>
    public static ThermalMaterial Amg6 { get; } = new(
        22.2e-6,
        [0, Amg6ElasticLimitMpa, 320],
        stress => (0.1898 * stress * stress) - (272.25 * stress) + 74563,
        stress => stress <= Amg6ElasticLimitMpa ? 0.32 : 0.32 + (0.18 * (425 - (stress - Amg6ElasticLimitMpa)) / 425),
        stress => (3e-5 * stress * stress) - (0.0242 * stress) + 8.7915);

    /// <summary>An alloy from two tables of two or more rows, joined by straight lines. Nothing is extrapolated.</summary>
    /// <param name="expansionPerC">The coefficient of thermal expansion; positive.</param>
    /// <param name="tensile">The secant modulus and Poisson's ratio (0 to 0.5) against stress.</param>
    /// <param name="fatigue">The life against stress, interpolated in <c>lg N</c>.</param>
    public static ThermalMaterial FromCurves(
        double expansionPerC,
        IReadOnlyList<(double StressMpa, double ModulusMpa, double PoissonRatio)> tensile,
        IReadOnlyList<(double StressMpa, double Cycles)> fatigue)
    {
        Require.That(
            tensile.All(row => row.PoissonRatio is >= 0 and <= 0.5), nameof(tensile), "Poisson's ratio must be 0 to 0.5.");
        return new ThermalMaterial(
            Require.Positive(expansionPerC),
            [.. tensile.Select(row => row.StressMpa).Order()],
            Curve(
                [.. tensile.Select(row => (row.StressMpa, Require.Positive(row.ModulusMpa, nameof(tensile))))], nameof(tensile)),
            Curve([.. tensile.Select(row => (row.StressMpa, row.PoissonRatio))], nameof(tensile)),
            Curve(
                [.. fatigue.Select(row => (row.StressMpa, Math.Log10(Require.Positive(row.Cycles, nameof(fatigue)))))],
                nameof(fatigue)));
    }

    /// <summary>Solves <c>σ·(1 − c·μ(σ)) = α·Δt·E(σ)</c> for a temperature that swings by ± the amplitude.</summary>
    /// <exception cref="UnusableInputException">The stress falls outside the curves.</exception>
    public ThermalLife Life(double amplitudeC)
    {
        var strain = expansionPerC * Require.Positive(amplitudeC);
        return new ThermalLife(State(strain, 1), State(strain, 2));
    }

    internal double CyclesAt(double stressMpa) => Math.Pow(10, logLife(stressMpa));

    private static Func<double, double> Curve((double StressMpa, double Value)[] rows, string input)
    {
        var stresses = rows.Select(row => row.StressMpa).ToList();
        Require.That(
            rows.Length >= 2 && stresses.Distinct().Count() == rows.Length && stresses.TrueForAll(stress => stress >= 0),
            input,
            "needs at least two rows, each at a stress of its own, 0 or more.");
        var line = LinearSpline.Interpolate(stresses, rows.Select(row => row.Value));
        var (from, to) = (stresses.Min(), stresses.Max());
        return stress => line.Interpolate(Require.Tested(stress, from, to, "this curve's stress in MPa", input));
    }

    // Poisson's ratio jumps at the elastic limit, so there may be several roots. The load meets the lowest first.
    private ThermalState State(double strain, int restraint)
    {
        double Excess(double stress) => (stress * (1 - (restraint * poissonRatio(stress)))) - (strain * modulusMpa(stress));
        var steps = knotsMpa.Zip(knotsMpa.Skip(1))
            .SelectMany(_ => Enumerable.Range(0, StepsPerSegment), (span, i) =>
                double.Lerp(span.First, span.Second, i / (double)StepsPerSegment))
            .Append(knotsMpa[^1])
            .ToList();
        var reached = steps.FindIndex(stress => Excess(stress) >= 0);
        Require.That(
            reached > 0,
            "amplitudeC",
            $"gives a stress outside the range of the tensile curve, {steps[0]:G6} to {steps[^1]:G6} MPa, so the "
            + "method gives no result.");
        var stressMpa = Root.OfRising(Excess, steps[reached - 1], steps[reached]);
        return new ThermalState(stressMpa, CyclesAt(stressMpa));
    }
}
