using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>How corrosion starts, deepens and returns on one element (ours). E is exposure, in years at severity 1.</summary>
internal sealed record OnsetLaw
{
    /// <summary>Sites per unit of E, once the coating is spent.</summary>
    public required double RatePerExposure { get; init; }

    /// <summary>The coating's median life in calendar years; 0 for none.</summary>
    public double CoatingYears { get; init; }

    public double CoatingLogSd { get; init; }

    /// <summary>A, the median depth at E = 1 from a site's own onset.</summary>
    public required double DepthAtOneYearMm { get; init; }

    /// <summary>n.</summary>
    public required double Exponent { get; init; }

    /// <summary>σ, the standard deviation of lg pace.</summary>
    public required double PaceLogSd { get; init; }

    public required double WidthToDepth { get; init; }

    /// <summary>q, the share of craters that corrode again.</summary>
    public required double RecurrenceShare { get; init; }

    /// <summary>m, the mean E after which they do.</summary>
    public required double RecurrenceMeanExposure { get; init; }

    public double OverlookedShare { get; init; }

    /// <summary>The standard deviation of lg of a reading.</summary>
    public double MeasurementLogSd { get; init; }

    /// <summary>The standard deviation of a reading that does not grow with the depth.</summary>
    public double MeasurementSdMm { get; init; }

    /// <summary>ΔE of the longest intervals that it was fitted to.</summary>
    public required double LongestExposure { get; init; }

    public int Findings { get; init; }

    /// <summary>The standard error of lg rate.</summary>
    public double RateLogError { get; init; }

    /// <summary>The standard error of lg of a fast site's depth.</summary>
    public double DepthLogError { get; init; }

    /// <summary>The law to plan by: the mean rate over the fit's uncertainty, and a pace widened by it.</summary>
    public OnsetLaw Predictive() => this with
    {
        RatePerExposure = RatePerExposure * Math.Exp(Math.Pow(Math.Log(10) * RateLogError, 2) / 2),
        PaceLogSd = double.Hypot(PaceLogSd, DepthLogError),
        RateLogError = 0,
        DepthLogError = 0,
    };

    /// <summary>Sites per unit of E on a part of this age: rate × Φ(lg(age / coatingYears) / coatingLogSd).</summary>
    public double Rate(double partAgeYears) => RatePerExposure * CoatingSpent(partAgeYears);

    /// <summary>The median depth, A·E^n, some E after a site's onset.</summary>
    public double MedianDepthMm(double exposure) => exposure > 0 ? DepthAtOneYearMm * Math.Pow(exposure, Exponent) : 0;

    /// <summary>The share of craters that have started again within some E of their blend-out: q·(1 − e^(−E/m)).</summary>
    public double Recurred(double exposure) => RecurrenceShare * (1 - Math.Exp(-exposure / RecurrenceMeanExposure));

    /// <summary>The chance that an inspection sees this much new depth.</summary>
    public double Seen(double newDepthMm, double detectableDepthMm) =>
        (1 - OverlookedShare) * (detectableDepthMm > 0 ? DetectionCurve.Of(detectableDepthMm).Probability(newDepthMm) : 1);

    private double CoatingSpent(double partAgeYears) =>
        CoatingYears <= 0 ? 1
        : partAgeYears <= 0 ? 0
        : Gauss.Phi(Math.Log10(partAgeYears / CoatingYears) / Math.Max(CoatingLogSd, 1e-9));
}
