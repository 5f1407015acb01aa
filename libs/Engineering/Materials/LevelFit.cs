using FleetCorrosion.Engineering.Statistics;
using MathNet.Numerics.Statistics;

namespace FleetCorrosion.Engineering.Materials;

/// <summary>The line of <c>lg N</c> on <c>lg f</c> at one stress in one environment, with its checks (T 3.1, 3.2).</summary>
/// <remarks>The checks use the broken specimens only, because a censored one has no residual.</remarks>
public sealed class LevelFit
{
    private const int SpecimensPerInterval = 5;
    private const int MaxIntervals = 4;

    private LevelFit(FittedLine line, IReadOnlyList<Specimen> specimens)
    {
        var broken = specimens.Where(specimen => !specimen.Censored).ToList();
        Line = line;
        (MinMeasure, MaxMeasure) = (specimens.Min(specimen => specimen.Measure), specimens.Max(specimen => specimen.Measure));
        Normality = NormalityCheck.Of([.. broken.Select(Residual)]);
        Scatter = ScatterByInterval(broken);
        MeasureCorrelation = CorrelationWith(broken, specimen => specimen.Measure);
        DepthCorrelation = CorrelationWith(broken, specimen => specimen.DepthRatio);
        WidthCorrelation = CorrelationWith(broken, specimen => specimen.WidthRatio);
    }

    /// <summary>The line, with <c>x = lg f</c> and <c>y = lg N</c>.</summary>
    public FittedLine Line { get; }

    /// <summary>The smallest tested measure.</summary>
    public double MinMeasure { get; }

    /// <summary>The largest tested measure.</summary>
    public double MaxMeasure { get; }

    /// <summary>Whether the residuals are normal. Null with fewer than eight broken specimens.</summary>
    public NormalityCheck? Normality { get; }

    /// <summary>The scatter about the line in up to four intervals of the measure. The method takes it to be constant.</summary>
    public IReadOnlyList<IntervalScatter> Scatter { get; }

    /// <summary>The correlation of <c>lg N</c> with <c>lg f</c>.</summary>
    public double? MeasureCorrelation { get; }

    /// <summary>The same with the logarithm of the depth ratio. Null unless every broken specimen has one.</summary>
    public double? DepthCorrelation { get; }

    /// <summary>The same with the logarithm of the width ratio. Null unless every broken specimen has one.</summary>
    public double? WidthCorrelation { get; }

    /// <summary>Fits the specimens of one stress and environment.</summary>
    /// <exception cref="UnusableInputException">Fewer than three broke at the damage, or all of those had one size.</exception>
    public static LevelFit Of(IReadOnlyList<Specimen> specimens) => new(
        LifeRegression.Fit([.. specimens.Select(each => (each.Measure, each.Cycles, each.Censored))], "measure", "damage size"),
        specimens);

    private static double? CorrelationWith(List<Specimen> broken, Func<Specimen, double?> size)
    {
        if (!broken.TrueForAll(specimen => size(specimen) > 0))
        {
            return null;
        }

        var correlation = Correlation.Pearson(
            broken.Select(specimen => Math.Log10(size(specimen)!.Value)), broken.Select(specimen => Math.Log10(specimen.Cycles)));
        return double.IsFinite(correlation) ? correlation : null;
    }

    private double Residual(Specimen specimen) => Math.Log10(specimen.Cycles) - Line.Mean(Math.Log10(specimen.Measure));

    // Intervals hold equal numbers of specimens, as far as ties allow, and share the line's two lost degrees of freedom.
    private List<IntervalScatter> ScatterByInterval(List<Specimen> broken)
    {
        var intervals = Math.Clamp(broken.Count / SpecimensPerInterval, 1, MaxIntervals);
        var sorted = broken.OrderBy(specimen => specimen.Measure).ToList();
        var ranks =
            sorted.Index().DistinctBy(each => each.Item.Measure).ToDictionary(each => each.Item.Measure, each => each.Index);
        return [.. sorted
            .GroupBy(specimen => ranks[specimen.Measure] * intervals / sorted.Count)
            .Select(group => new IntervalScatter(
                group.First().Measure,
                group.Last().Measure,
                group.Count(),
                Math.Sqrt(group.Average(specimen => Math.Pow(Residual(specimen), 2)) * sorted.Count / (sorted.Count - 2))))];
    }
}

/// <summary>The standard deviation of <c>lg N</c> about the line, among the specimens in one interval of the measure.</summary>
public sealed record IntervalScatter(double FromMeasure, double ToMeasure, int Specimens, double LogSd);
