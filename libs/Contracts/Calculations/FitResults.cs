namespace FleetCorrosion.Contracts;

/// <summary>The life of corroded metal against the measure of its damage.</summary>
public sealed record MaterialFit
{
    /// <summary>The share of parts that crack before the quantile curves.</summary>
    public required double Probability { get; init; }

    /// <summary>The confidence of each one-sided bound.</summary>
    public required double Confidence { get; init; }

    /// <summary>One line for each environment and stress.</summary>
    public required IReadOnlyList<FittedLevel> Levels { get; init; }

    /// <summary>Life against stress, for a small, a middle and a large damage that every level covers.</summary>
    public required IReadOnlyList<QuantileCurve> FatigueCurves { get; init; }

    /// <summary>The material to register, if an id was given.</summary>
    public MaterialDefinition? Material { get; init; }

    /// <summary>What the result rests on.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}

/// <summary>The line <c>lg N = a + b (lg f - centre)</c> at one stress in one environment.</summary>
public sealed record FittedLevel
{
    /// <summary>The zero-to-maximum gross stress.</summary>
    public required double StressMpa { get; init; }

    /// <summary>The medium.</summary>
    public required string Environment { get; init; }

    /// <summary>The mean of lg N at the centre.</summary>
    public required double A { get; init; }

    /// <summary>The slope.</summary>
    public required double B { get; init; }

    /// <summary>The specimens' mean lg f.</summary>
    public required double Centre { get; init; }

    /// <summary>The standard deviation of lg N about the line.</summary>
    public required double LogSd { get; init; }

    /// <summary>The specimens that broke at their damage.</summary>
    public required int Specimens { get; init; }

    /// <summary>The run-outs, and the specimens that broke elsewhere.</summary>
    public required int Censored { get; init; }

    /// <summary>The sum of squares of lg f about the centre.</summary>
    public required double Sxx { get; init; }

    /// <summary>The smallest tested measure.</summary>
    public required double MinMeasure { get; init; }

    /// <summary>The largest tested measure.</summary>
    public required double MaxMeasure { get; init; }

    /// <summary>The Anderson-Darling test of the residuals. It needs eight broken specimens.</summary>
    public double? NormalityPValue { get; init; }

    /// <summary>How closely each measure of the damage follows the life.</summary>
    public required MeasureCorrelations Correlations { get; init; }

    /// <summary>The scatter by interval of the measure.</summary>
    public required IReadOnlyList<ScatterInterval> Scatter { get; init; }

    /// <summary>Life against the measure, over the tested range.</summary>
    public required IReadOnlyList<CurvePoint> Curve { get; init; }
}

/// <summary>The correlation of lg N with the logarithm of each measure.</summary>
public sealed record MeasureCorrelations
{
    /// <summary>Cross-section over thickness squared.</summary>
    public double? Measure { get; init; }

    /// <summary>Depth over thickness.</summary>
    public double? DepthRatio { get; init; }

    /// <summary>Width over thickness.</summary>
    public double? WidthRatio { get; init; }
}

/// <summary>The scatter of the specimens in one interval of the measure.</summary>
public sealed record ScatterInterval
{
    /// <summary>The smallest measure in it.</summary>
    public required double FromMeasure { get; init; }

    /// <summary>The largest.</summary>
    public required double ToMeasure { get; init; }

    /// <summary>The broken specimens in it.</summary>
    public required int Specimens { get; init; }

    /// <summary>Their standard deviation of lg N about the line.</summary>
    public required double LogSd { get; init; }
}

/// <summary>Life against stress for one size of damage. Between its points, <c>N·σ^m = C</c>.</summary>
public sealed record QuantileCurve
{
    /// <summary>The medium.</summary>
    public required string Environment { get; init; }

    /// <summary>The damage measure.</summary>
    public required double Measure { get; init; }

    /// <summary>One for each tested stress.</summary>
    public required IReadOnlyList<CurvePoint> Points { get; init; }
}

/// <summary>The lives at one stress and size of damage.</summary>
public sealed record CurvePoint
{
    /// <summary>The stress.</summary>
    public required double StressMpa { get; init; }

    /// <summary>The damage measure, if there is damage.</summary>
    public double? Measure { get; init; }

    /// <summary>The median life.</summary>
    public required double MedianCycles { get; init; }

    /// <summary>The life at the fit's probability.</summary>
    public required double QuantileCycles { get; init; }

    /// <summary>The lower confidence bound on that life.</summary>
    public required double LowerBoundCycles { get; init; }

    /// <summary>The upper confidence bound on it.</summary>
    public required double UpperBoundCycles { get; init; }
}

/// <summary>The fatigue curve <c>N·σ^m = C</c>.</summary>
public sealed record SnFit
{
    /// <summary>m.</summary>
    public required double Exponent { get; init; }

    /// <summary>lg C of the median curve, for a stress in MPa.</summary>
    public required double LogConstant { get; init; }

    /// <summary>The standard deviation of lg N about the curve.</summary>
    public required double LogSd { get; init; }

    /// <summary>The specimens that broke.</summary>
    public required int Specimens { get; init; }

    /// <summary>The run-outs.</summary>
    public required int Censored { get; init; }

    /// <summary>The Anderson-Darling test of the residuals. It needs eight broken specimens.</summary>
    public double? NormalityPValue { get; init; }

    /// <summary>The share of parts that crack before the quantile curve.</summary>
    public required double Probability { get; init; }

    /// <summary>The confidence of each one-sided bound.</summary>
    public required double Confidence { get; init; }

    /// <summary>Life against stress, over the tested range.</summary>
    public required IReadOnlyList<CurvePoint> Curve { get; init; }

    /// <summary>What the result rests on.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}
