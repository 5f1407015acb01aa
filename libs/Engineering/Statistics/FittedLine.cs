using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Statistics;

/// <summary>A point of a straight-line fit. A censored point's true response is larger than <c>Y</c>.</summary>
internal readonly record struct LinePoint(double X, double Y, bool Censored = false);

/// <summary>The line <c>y = a + b·(x − x̄)</c> with normal scatter, and what its confidence bounds need.</summary>
/// <param name="A">The mean response at the centre.</param>
/// <param name="B">The slope.</param>
/// <param name="Centre">The mean of x.</param>
/// <param name="Sd">The standard deviation about the line, on <c>n − 2</c> degrees of freedom.</param>
/// <param name="Count">The number <c>n</c> of points that are not censored.</param>
/// <param name="Sxx">The sum of squares of x about the centre; with censoring, the value that gives the slope's variance.</param>
public sealed record FittedLine(double A, double B, double Centre, double Sd, int Count, double Sxx)
{
    internal const int MinimumCount = 3;

    /// <summary>The mean response.</summary>
    public double Mean(double x) => A + (B * (x - Centre));

    /// <summary>The response that the given share of the population falls below.</summary>
    public double Quantile(double x, double probability) => Mean(x) + (Gauss.Z(Require.Probability(probability)) * Sd);

    /// <summary>The value that the true quantile exceeds with the given confidence. It is exact without censoring.</summary>
    public double LowerBound(double x, double probability, double confidence) =>
        Mean(x) - (SampleAt(x).Factor(probability, confidence) * Sd);

    /// <summary>The value that the true quantile falls below with the given confidence.</summary>
    public double UpperBound(double x, double probability, double confidence) =>
        LowerBound(x, probability, 1 - Require.Probability(confidence));

    /// <summary>Least squares, or maximum likelihood if a point is censored. Null if the points determine no line.</summary>
    internal static FittedLine? Fit(IReadOnlyList<LinePoint> points)
    {
        var exact = points.Where(point => !point.Censored).ToList();
        if (exact.Count < MinimumCount || exact.TrueForAll(point => point.X == exact[0].X))
        {
            return null;
        }

        return exact.Count == points.Count ? LeastSquares(points) : MaximumLikelihood(points, exact.Count);
    }

    private Sample SampleAt(double x) => Sample.OfLine(Count, Sxx, x - Centre);

    // Centred sums and explicit residuals avoid the cancellation of the textbook one-pass formulas.
    private static FittedLine LeastSquares(IReadOnlyList<LinePoint> points)
    {
        var (centre, a) = (points.Average(point => point.X), points.Average(point => point.Y));
        var sxx = points.Sum(point => Math.Pow(point.X - centre, 2));
        var b = points.Sum(point => (point.X - centre) * (point.Y - a)) / sxx;
        var squares = points.Sum(point => Math.Pow(point.Y - a - (b * (point.X - centre)), 2));
        return new FittedLine(a, b, centre, Math.Sqrt(squares / (points.Count - 2)), points.Count, sxx);
    }

    private static FittedLine? MaximumLikelihood(IReadOnlyList<LinePoint> points, int exact)
    {
        var (centre, level) = (points.Average(point => point.X), points.Average(point => point.Y));
        var fit = CensoredRegression.Fit([.. points.Select(point =>
            new Observation([1, point.X - centre], point.Y - level, point.Censored ? Censoring.Right : Censoring.None))]);
        if (fit is null)
        {
            return null;
        }

        // Maximum likelihood divides by n. Without this correction one run-out would make the scatter jump down.
        var sd = fit.Sd * Math.Sqrt(exact / (exact - 2.0));
        var sxx = fit.Sd * fit.Sd / fit.Covariance[1, 1];
        return new FittedLine(level + fit.Coefficients[0], fit.Coefficients[1], centre, sd, exact, sxx);
    }
}
