using FleetCorrosion.Engineering.Growth;
using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Economics;

/// <summary>Which sites a look comes too late for, in a step of exposure u.</summary>
/// <param name="Chance">With this chance, the look is too late for every site that shows in the step's first part.</param>
/// <param name="Part">That part, as a share of the step. The two match the mean and the variance of (u − W)⁺.</param>
/// <param name="Overlooked">
/// What overlooked sites add, as a share of those that would show in the step at its opening rate.
/// </param>
internal readonly record struct Lateness(double Chance, double Part, double Overlooked);

/// <summary>
/// The delay-time form of an onset law (ours). A site has a window W: the exposure from when a look can see it until it is too
/// deep. W is log-normal, since the pace is. A look u after a clean one is too late for the sites that showed in its first
/// (u − W)⁺, which takes in both new sites and those that were too shallow to see.
/// </summary>
internal sealed class DelayTime
{
    private const int Steps = 400;
    private const double Negligible = 1e-13;

    private readonly Lateness[] table = new Lateness[Steps + 1];

    public DelayTime(OnsetLaw law)
    {
        Law = law;

        // A repair is decided on the reading, so the reading's error counts beside the pace.
        var lnSd = LnExposure(double.Hypot(law.PaceLogSd, law.MeasurementLogSd));
        for (var step = 1; step <= Steps; step++)
        {
            var window = (double)(Steps - step) / step;
            var (mean, square) = (MeanShortfall(window, lnSd), MeanSquareShortfall(window, lnSd));

            // An overlooked site waits a second step, which is taken to be as long.
            var overlooked = 2 * law.OverlookedShare * (MeanShortfall(window / 2, lnSd) - mean);
            table[step] = mean > Negligible && square > 0
                ? new(Math.Min(1, mean * mean / square), square / mean, overlooked)
                : new(0, 0, overlooked);
        }
    }

    public OnsetLaw Law { get; }

    /// <summary>
    /// The median W to a depth: the exposure to reach it, less the mean exposure for which a site stays unseen.
    /// </summary>
    /// <param name="detectableMm">
    /// The depth that the look which opens the step finds nine times in ten; 0 if it misses nothing.
    /// </param>
    /// <param name="depthMm">The new depth that is too much.</param>
    public double Window(double detectableMm, double depthMm)
    {
        if (depthMm <= 0 || detectableMm <= 0)
        {
            return ExposureTo(Math.Max(depthMm, 0));
        }

        var detection = DetectionCurve.Of(detectableMm);
        var reached = ExposureTo(depthMm);
        return reached * MeanShortfall(ExposureTo(detection.MedianMm) / reached, LnExposure(detection.LogSd));
    }

    public Lateness Late(double exposure, double window)
    {
        if (exposure <= 0)
        {
            return default;
        }

        // The table runs over u / (u + W), which covers every step and window between 0 and 1.
        var position = Steps * exposure / (exposure + window);
        var step = Math.Min((int)position, Steps - 1);
        var (low, high, along) = (table[step], table[step + 1], position - step);
        return new(
            low.Chance + (along * (high.Chance - low.Chance)),
            low.Part + (along * (high.Part - low.Part)),
            low.Overlooked + (along * (high.Overlooked - low.Overlooked)));
    }

    /// <summary>E (1 − w)⁺ = Φ(z) − w₅₀·e^(s²/2)·Φ(z − s), for a log-normal w, with z = −ln w₅₀ / s.</summary>
    private static double MeanShortfall(double median, double lnSd) =>
        Math.Max(0, PartialMoment(0, median, lnSd) - PartialMoment(1, median, lnSd));

    private static double MeanSquareShortfall(double median, double lnSd) =>
        PartialMoment(0, median, lnSd) - (2 * PartialMoment(1, median, lnSd)) + PartialMoment(2, median, lnSd);

    /// <summary>E w^k over w &lt; 1.</summary>
    private static double PartialMoment(int k, double median, double lnSd)
    {
        if (median <= 0)
        {
            return k == 0 ? 1 : 0;
        }

        var lnMedian = Math.Log(median);
        return Math.Exp((k * lnMedian) + (k * k * lnSd * lnSd / 2) + Gauss.LogPhi((-lnMedian / lnSd) - (k * lnSd)));
    }

    private double ExposureTo(double depthMm) => Math.Pow(depthMm / Law.DepthAtOneYearMm, 1 / Law.Exponent);

    /// <summary>A scatter of lg depth, as one of ln exposure.</summary>
    private double LnExposure(double depthLogSd) => Math.Log(10) * depthLogSd / Law.Exponent;
}
