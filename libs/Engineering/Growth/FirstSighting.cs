using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>A site's first sighting, integrated over its unseen age a: in this interval, or earlier and missed (ours).</summary>
/// <remarks>
/// The intensity is ∫ rate(part age)·p(h | a)·P(first found now | h, a) da. The pace's density p is integrated exactly over
/// each span of age, since it may be narrow. The rate is the span's mean, and the chance is taken at its middle.
/// </remarks>
internal sealed class FirstSighting
{
    private const int MostSpansInInterval = 12;

    // Just before a look, the chance that it missed the site changes fast, so the spans start short there and widen.
    private const double FirstSpanShare = 0.03;
    private const double SpanRatio = 1.8;

    // Beyond this, Φ is as good as 1. Most spans are that far out on the detection curve, or on the age of such a site.
    private const double FarOut = 6;

    private readonly bool isLowerBound;
    private readonly double lnDepth;
    private readonly (double Now, double Before, double Earlier) lnMedians;
    private readonly Span[] spans;

    public FirstSighting(Look look, DepthReading depth, OnsetGrid grid)
    {
        var (before, earlier) = (look.Previous, look.Previous?.Previous);
        double LnMedian(Look? other) => Math.Log(OnsetGrid.MedianMm(other ?? look));
        double Since(Look? other) => look.Exposure - (other?.Exposure ?? 0);
        double LnAgeShare(Look? other, double age) => Math.Log(Math.Max(0, 1 - (Since(other) / age)));

        (isLowerBound, lnDepth) = (depth.IsLowerBound, Math.Log(depth.Mm));
        lnMedians = (LnMedian(look), LnMedian(before), LnMedian(earlier));
        var pieces = Math.Clamp((int)Math.Ceiling(look.AgeYears - (before?.AgeYears ?? 0)), 1, MostSpansInInterval);
        SortedSet<double> ages =
            [.. Enumerable.Range(0, pieces).Select(piece => Since(before) * piece / pieces), Since(before), Since(earlier)];
        for (var share = FirstSpanShare; ages.Max < look.Exposure; share *= SpanRatio)
        {
            ages.Add(Math.Min(look.Exposure, Since(before) * (1 + share)));
        }

        spans =
        [
            .. ages.Zip(ages.Skip(1), (from, to) => new Span(
                to,
                Math.Log(to),
                grid.OnsetAges(look, from, to),
                LnAgeShare(before, (from + to) / 2),
                LnAgeShare(earlier, (from + to) / 2))),
        ];
    }

    /// <summary>Sites per unit of ln depth or, for a lower bound, the sites beyond it.</summary>
    public double Intensity(OnsetParameters parameters, double[] summedRates)
    {
        var (n, overlooked) = (parameters.Law.Exponent, parameters.Law.OverlookedShare);
        var (lnSeen, spread) = (lnDepth - Math.Log(parameters.DetectionFactor), Math.Log(10) * parameters.DetectionLogSd);

        // ln of the age at which a site has this depth is normal, with mean μ and deviation k.
        var (mu, k) = ((lnDepth - Math.Log(parameters.Law.DepthAtOneYearMm)) / n, Math.Log(10) * parameters.Law.PaceLogSd / n);
        var meanAge = Math.Exp(mu + (k * k / 2));
        var showsNow = Gauss.Phi((lnSeen - lnMedians.Now) / spread);
        var (intensity, upToStart) = (0.0, 0.0);
        foreach (var span in spans)
        {
            var showedBefore = Math.Min(showsNow, Showed((lnSeen + (n * span.LnShareBefore) - lnMedians.Before) / spread));
            var showedEarlier = Math.Min(showedBefore, Showed((lnSeen + (n * span.LnShareEarlier) - lnMedians.Earlier) / spread));
            if (showedEarlier >= showsNow)
            {
                break;
            }

            var t = (span.LnEnd - mu) / k;
            var partialMean = meanAge * Gauss.Phi(t - k);
            var upToEnd = isLowerBound ? (span.End * Gauss.Phi(t)) - partialMean : partialMean / n;
            var firstFound = ((1 - overlooked) * (showsNow - showedBefore)) + (overlooked * (showedBefore - showedEarlier));
            intensity += span.PartAges.MeanRate(summedRates) * firstFound * (upToEnd - upToStart);
            upToStart = upToEnd;
            if (!isLowerBound && t - k > FarOut)
            {
                break;
            }
        }

        return intensity;
    }

    private static double Showed(double z) => z > FarOut ? 1 : double.IsNegativeInfinity(z) ? 0 : Gauss.Phi(z);

    /// <summary>Ages up to an end. A share is the site's age at an earlier look over its age now.</summary>
    private sealed record Span(
        double End, double LnEnd, OnsetGrid.PartAges PartAges, double LnShareBefore, double LnShareEarlier);
}
