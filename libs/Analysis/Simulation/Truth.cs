using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Analysis;

/// <summary>How corrosion really behaves in a simulation. No policy sees it. Every figure here is an assumption.</summary>
/// <param name="GrowthFactor">True depth over that of the element's stated law, or of the starter.</param>
/// <param name="Shape">The true curve.</param>
internal sealed record Truth(double GrowthFactor = 1, GrowthShape Shape = GrowthShape.Power)
{
    public const double CoatingYears = 8;
    public const double CoatingLgSd = 0.2;
    public const double OnsetsPerExposure = 0.015;
    public const double PronenessLgSd = 0.25;
    public const double SeverityLgSd = 0.08;
    public const double WidthLgSd = 0.1;
    public const double MeasurementLgSd = 0.04;
    public const double OverlookedShare = 0.02;
    public const double BlendAllowanceMm = 0.05;
    public const double RecurringShare = 0.25;
    public const double MeanExposureToRecur = 3;

    private const double CommonExposure = 8;
    private const double HarshDepthFactor = 2;
    private const double HarshWidthFactor = 10;

    /// <summary>Whether damage is so deep and broad that it cracks the part if it is left for some years.</summary>
    public bool IsHarsh { get; init; }

    /// <summary>True width to depth over that of the law.</summary>
    public double WidthFactor => IsHarsh ? HarshWidthFactor : 1;

    private double DepthFactor => IsHarsh ? HarshDepthFactor * GrowthFactor : GrowthFactor;

    /// <summary>An inspection finds the element's detectable depth nine times in ten, and half of it every other time.</summary>
    public static double Detection(double detectableMm, double depthMm) =>
        detectableMm > 0 ? DetectionCurve.Through(detectableMm / 2, detectableMm).Probability(depthMm) : 1;

    /// <summary>The median depth after some exposure since onset.</summary>
    public double DepthMm(GrowthLaw law, double exposure) => DepthFactor * law.DepthAtOneYearMm * (Shape == GrowthShape.Power
        ? Math.Pow(exposure, law.Exponent)
        : Math.Pow(CommonExposure, law.Exponent) * Curve(exposure) / Curve(CommonExposure));

    private double Curve(double exposure) => Shape switch
    {
        GrowthShape.Slowing => Math.Sqrt(exposure),
        GrowthShape.Quickening => Math.Pow(exposure, 1.3),
        _ => 1 - Math.Exp(-exposure) + (0.3 * Math.Max(0, exposure - 4)),
    };
}
