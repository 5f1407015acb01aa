using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>A site's first sighting, integrated over its unseen age a: in this interval, or earlier and missed (ours).</summary>
/// <remarks>
/// The intensity is ∫ rate(part age)·p(h | a)·P(first found now | h, a) da. The pace's density p is integrated exactly over
/// each span of age, since it may be narrow. The rate is constant in a span, and the chance is taken at its middle.
/// </remarks>
internal sealed class FirstSighting
{
    // Just before a look, the chance that it missed the site changes fast, so the spans start short there and widen.
    private const double FirstSpanShare = 0.03;
    private const double SpanRatio = 1.4;

    // Beyond this, Φ is as good as 1. Most spans are that far out on the detection curve, or on the age of such a site.
    private const double FarOut = 5;

    private readonly double lnDepth;
    private readonly double? lnRange;
    private readonly (double Now, double Before, double Earlier) lnMedians;
    private readonly Span[] spans;

    public FirstSighting(Look look, DepthReading depth, OnsetGrid grid)
    {
        var (before, earlier) = (look.Previous, look.Previous?.Previous);
        double LnMedian(Look? other) => Math.Log(OnsetGrid.MedianMm(other ?? look));
        double Since(Look? other) => look.Exposure - (other?.Exposure ?? 0);
        double LnAgeShare(Look? other, double age) => Math.Log(Math.Max(0, 1 - (Since(other) / age)));

        (lnDepth, lnRange) = (Math.Log(depth.Mm), depth.AtMostMm is { } mostMm ? Math.Log(mostMm / depth.Mm) : null);
        lnMedians = (LnMedian(look), LnMedian(before), LnMedian(earlier));
        List<double> cuts = [Since(before), Since(earlier)];
        for (var share = FirstSpanShare; Since(before) * (1 + share) < look.Exposure; share *= SpanRatio)
        {
            cuts.Add(Since(before) * (1 + share));
        }

        cuts.Sort();
        spans =
        [
            .. from span in grid.Spans(look, cuts)
               let middle = (span.From + span.To) / 2
               select new Span(span.To, Math.Log(span.To), span.PartAge, LnAgeShare(before, middle), LnAgeShare(earlier, middle)),
        ];
    }

    /// <summary>Sites per unit of ln depth or, for a range of depths, the sites within it.</summary>
    public double Intensity(OnsetParameters parameters, double[] rates)
    {
        var (n, overlooked) = (parameters.Law.Exponent, parameters.Law.OverlookedShare);
        var (lnSeen, spread) = (lnDepth - Math.Log(parameters.DetectionFactor), Math.Log(10) * parameters.DetectionLogSd);

        // ln of the age at which a site has this depth is normal, with mean μ and deviation k.
        var (mu, k) = ((lnDepth - Math.Log(parameters.Law.DepthAtOneYearMm)) / n, Math.Log(10) * parameters.Law.PaceLogSd / n);
        var meanAge = Math.Exp(mu + (k * k / 2));
        var showsNow = Showed((lnSeen - lnMedians.Now) / spread);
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
            var upToEnd = lnRange is { } range
                ? Deeper(span, mu, k) - Deeper(span, mu + (range / n), k)
                : meanAge * Gauss.Phi(t - k) / n;
            var firstFound = ((1 - overlooked) * (showsNow - showedBefore)) + (overlooked * (showedBefore - showedEarlier));
            intensity += rates[span.PartAge] * firstFound * (upToEnd - upToStart);
            upToStart = upToEnd;
            if (lnRange is null && t - k > FarOut)
            {
                break;
            }
        }

        return intensity;
    }

    /// <summary>∫ P(deeper than h | a) da, up to a span's end.</summary>
    private static double Deeper(Span span, double mu, double k) =>
        (span.End * Gauss.Phi((span.LnEnd - mu) / k)) - (Math.Exp(mu + (k * k / 2)) * Gauss.Phi(((span.LnEnd - mu) / k) - k));

    private static double Showed(double z) => z > FarOut ? 1 : double.IsNegativeInfinity(z) ? 0 : Gauss.Phi(z);

    /// <summary>Ages up to an end. A share is the site's age at an earlier look over its age now.</summary>
    private sealed record Span(double End, double LnEnd, int PartAge, double LnShareBefore, double LnShareEarlier);
}
