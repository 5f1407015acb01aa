using MathNet.Numerics.Interpolation;

namespace FleetCorrosion.Engineering.Cracks;

/// <summary>A crack's growth rate, in metres a cycle, at a stress intensity in MPa√m.</summary>
public readonly record struct CrackRate(double StressIntensity, double MetresPerCycle);

/// <summary>The growth rate against the stress intensity of a zero-to-maximum cycle, in one medium.</summary>
public sealed class CrackRateLaw
{
    private readonly Func<double, double> rate;

    private CrackRateLaw(Func<double, double> rate, double lowest, double highest) =>
        (this.rate, LowestIntensity, HighestIntensity) = (rate, lowest, highest);

    /// <summary>Where the data begin, in MPa√m. Below it the rate is held, which can only shorten a life.</summary>
    public double LowestIntensity { get; }

    /// <summary>Where the data end, in MPa√m. No life is counted beyond it.</summary>
    public double HighestIntensity { get; }

    /// <summary><c>v = C·K^m</c>, in metres a cycle and MPa√m. Both constants are positive.</summary>
    public static CrackRateLaw Paris(double parisC, double parisM)
    {
        Require.Positive(parisC);
        Require.Positive(parisM);
        return new CrackRateLaw(intensity => parisC * Math.Pow(intensity, parisM), 0, double.PositiveInfinity);
    }

    /// <summary>Straight lines on logarithmic axes between two or more positive points.</summary>
    public static CrackRateLaw Table(IEnumerable<CrackRate> table)
    {
        var points = table.OrderBy(point => point.StressIntensity).ToList();
        var intensities = points.Select(point => Math.Log(Require.Positive(point.StressIntensity, nameof(table)))).ToArray();
        var rates = points.Select(point => Math.Log(Require.Positive(point.MetresPerCycle, nameof(table)))).ToArray();
        Require.That(
            points.Count >= 2 && intensities.Distinct().Count() == points.Count,
            nameof(table),
            "needs at least two points, each at a stress intensity of its own.");
        var line = LinearSpline.InterpolateSorted(intensities, rates);
        return new CrackRateLaw(
            intensity => Math.Exp(line.Interpolate(Math.Log(intensity))), points[0].StressIntensity, points[^1].StressIntensity);
    }

    /// <summary>
    /// Forman's law, <c>v = C·ΔK^n / ((1 − r)·Kf − ΔK)</c>. A zero-to-maximum cycle has <c>r = 0</c> and <c>ΔK = K</c>.
    /// The rate is without bound at <c>Kf</c>, so the law ends there.
    /// </summary>
    internal static CrackRateLaw Forman(double c, double n, double kf) => new(k => c * Math.Pow(k, n) / (kf - k), 0, kf);

    internal double MetresPerCycle(double intensity) => rate(Math.Max(intensity, LowestIntensity));
}
