namespace FleetCorrosion.Engineering.Numerics;

/// <summary>A running total, such as cycles or exposure against days: straight between its knots, and never falling.</summary>
/// <param name="xs">The knots, strictly rising.</param>
/// <param name="ys">The total at each knot. Before the first knot it stays at the first total.</param>
/// <param name="finalSlope">The positive rate after the last knot.</param>
internal sealed class Ramp(double[] xs, double[] ys, double finalSlope)
{
    private readonly double[] xs = xs;
    private readonly double finalSlope = finalSlope;

    public double At(double x)
    {
        var found = Array.BinarySearch(xs, x);
        var knot = found >= 0 ? found : ~found - 1;
        return knot < 0 ? ys[0] : ys[knot] + (SlopeAfter(knot) * (x - xs[knot]));
    }

    /// <summary>The first point, from the first knot on, at which the total is reached.</summary>
    public double FirstReaching(double y)
    {
        var (below, reached) = (-1, ys.Length);
        while (reached - below > 1)
        {
            var middle = (below + reached) / 2;
            (below, reached) = ys[middle] < y ? (middle, reached) : (below, middle);
        }

        return below < 0 ? xs[0] : xs[below] + ((y - ys[below]) / SlopeAfter(below));
    }

    /// <summary>This total at another rate from a point on, or from its last knot if that is later.</summary>
    public Ramp WithSlopeFrom(double x, double slope) =>
        x > xs[^1] ? new([.. xs, x], [.. ys, At(x)], slope) : new(xs, ys, slope);

    /// <summary>Its shape from a point on: the rate there, and then each later knot's distance and the rate after it.</summary>
    public IEnumerable<double> RatesFrom(double x)
    {
        var knot = Array.FindLastIndex(xs, each => each <= x);
        yield return knot < 0 ? 0 : SlopeAfter(knot);
        while (++knot < xs.Length)
        {
            yield return xs[knot] - x;
            yield return SlopeAfter(knot);
        }
    }

    /// <summary>The weighted sum of two totals.</summary>
    public static Ramp Sum(double firstWeight, Ramp first, double secondWeight, Ramp second)
    {
        double[] knots = [.. first.xs.Union(second.xs).Order()];
        return new Ramp(
            knots,
            Array.ConvertAll(knots, x => (firstWeight * first.At(x)) + (secondWeight * second.At(x))),
            (firstWeight * first.finalSlope) + (secondWeight * second.finalSlope));
    }

    private double SlopeAfter(int knot) =>
        knot == ys.Length - 1 ? finalSlope : (ys[knot + 1] - ys[knot]) / (xs[knot + 1] - xs[knot]);
}
