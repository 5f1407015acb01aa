using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Damping;

/// <summary>A logarithmic decrement, measured after some cycles.</summary>
public readonly record struct Decrement(double Cycles, double Value);

/// <summary>How the logarithmic decrement rises with fatigue, from <c>δ0</c> when new to <c>δm</c> at failure (G).</summary>
/// <remarks>It was tested on coupons only, where early forecasts ran up to 15% long.</remarks>
public sealed class DampingLaw
{
    /// <summary>The most by which an early forecast exceeded the test life.</summary>
    internal const double EarlyOverestimate = 1.15;

    /// <summary>The exponent at which <c>q = 0</c>. No law forecasts a longer life than this one.</summary>
    internal const double LowestExponent = 2;

    private const double HighestQ = 1000;

    /// <summary>A law between two decrements, with <c>0 &lt; initial &lt; limit</c>.</summary>
    public DampingLaw(double initial, double limit)
    {
        (Initial, Limit) = (Require.Positive(initial), Require.Positive(limit));
        Require.That(limit > initial, nameof(limit), $"must exceed the initial decrement, {initial:G6}.");
    }

    /// <summary>The new part's decrement, <c>δ0</c>.</summary>
    public double Initial { get; }

    /// <summary>The decrement at failure, <c>δm</c>.</summary>
    public double Limit { get; }

    /// <summary>The exponent <c>m</c> that solves <c>u(δ1)/u(δ2) = N1/N2</c>.</summary>
    /// <exception cref="UnusableInputException">The readings do not rise, or rise too evenly to have a root.</exception>
    public double Exponent(Decrement earlier, Decrement later)
    {
        var (first, second) = (Rise(earlier), Rise(later));
        Require.That(
            earlier.Cycles < later.Cycles && first < second,
            "readings",
            "there is no root, because the later reading must have both more cycles and a higher decrement than the earlier.");
        return FindExponent(earlier, later) ?? throw new UnusableInputException(
            "readings",
            "there is no root, because the decrement does not rise faster as the cycles mount. Read it again later, "
            + "or state the exponent.");
    }

    /// <summary>The total life <c>Nf = Ni·u(δm)/u(δi)</c> (G 12), for an exponent of 2 or more.</summary>
    /// <exception cref="UnusableInputException">The reading is not above the initial decrement.</exception>
    public double TotalCycles(Decrement reading, double exponent)
    {
        Require.That(exponent is >= LowestExponent and < double.PositiveInfinity, nameof(exponent), "must be 2 or more.");
        return reading.Cycles * Ratio(Math.Log(Limit / Initial), Rise(reading), (exponent - 2) / 4);
    }

    /// <summary>The exponent, or null where there is no root above the false one at <c>q = 0</c>.</summary>
    internal double? FindExponent(Decrement earlier, Decrement later)
    {
        // The ratio rises steadily with q from first/second towards 1, so there is one root or none.
        var (first, second, share) = (Rise(earlier), Rise(later), earlier.Cycles / later.Cycles);
        return first / second < share && share < Ratio(first, second, HighestQ)
            ? 2 + (4 * Root.OfRising(q => Ratio(first, second, q) - share, 0, HighestQ))
            : null;
    }

    // u(δa)/u(δb), for rises of ln(δ/δ0).
    private static double Ratio(double riseA, double riseB, double q) => q == 0 ? riseA / riseB : U(q * riseA) / U(q * riseB);

    // 1 − e^−x, in a form that keeps its accuracy as x nears 0.
    private static double U(double x) => 2 * Math.Tanh(x / 2) / (1 + Math.Tanh(x / 2));

    private double Rise(Decrement reading)
    {
        Require.Positive(reading.Cycles, "readings");
        Require.That(
            Require.Positive(reading.Value, "readings") > Initial,
            "readings",
            $"there is no root, because the decrement {reading.Value:G6} has not risen above the initial {Initial:G6}.");
        return Math.Log(reading.Value / Initial);
    }
}
