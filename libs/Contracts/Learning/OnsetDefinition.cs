namespace FleetCorrosion.Contracts;

/// <summary>How often corrosion of any kind starts and returns, and how it deepens. Least-cost intervals need it.</summary>
/// <remarks>Exposure is in years at severity 1, and every log is to base 10.</remarks>
public sealed record OnsetDefinition
{
    /// <summary>The sites that start on one element in a unit of exposure, once its coating is spent.</summary>
    public required double RatePerExposure { get; init; }

    /// <summary>The part's age in calendar years at which onset reaches half that rate. 0, the default, is no coating.</summary>
    public double CoatingYears { get; init; }

    /// <summary>The standard deviation of the log of the coating's life.</summary>
    public double CoatingLogSd { get; init; }

    /// <summary>The median depth of a site, one unit of exposure after its own onset.</summary>
    public required double DepthAtOneYearMm { get; init; }

    /// <summary>The power of exposure.</summary>
    public required double Exponent { get; init; }

    /// <summary>The standard deviation of the log of a site's pace, which multiplies its depth.</summary>
    public required double PaceLogSd { get; init; }

    /// <summary>The width of growing damage over its depth.</summary>
    public required double WidthToDepth { get; init; }

    /// <summary>The share of blended sites that corrode again.</summary>
    public required double RecurrenceShare { get; init; }

    /// <summary>The mean exposure after which they do.</summary>
    public required double RecurrenceMeanExposure { get; init; }

    /// <summary>The share of sites that an inspection overlooks, however deep they are.</summary>
    public double OverlookedShare { get; init; }

    /// <summary>The standard deviation of the log of a depth reading: the error that grows with the depth.</summary>
    public double MeasurementLogSd { get; init; }

    /// <summary>The standard deviation of a depth reading that is the same at any depth.</summary>
    public double MeasurementSdMm { get; init; }

    /// <summary>The exposure of the longest intervals that it was fitted to. No planned step holds over twice this.</summary>
    public required double LongestExposure { get; init; }

    /// <summary>The findings of its own that it rests on. With few, the law is mostly that of its material.</summary>
    public int Findings { get; init; }

    /// <summary>The standard error of the log of the rate, on the oldest parts that it was fitted to.</summary>
    public double RateLogError { get; init; }

    /// <summary>The standard error of the log of a fast site's depth, at the end of the longest intervals.</summary>
    public double DepthLogError { get; init; }
}
