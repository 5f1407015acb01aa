using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Domain;

/// <summary>Carries one site from reading to reading: its sizes, its onset and its pace.</summary>
internal sealed class SiteProgress(ElementModel model, Looks looks)
{
    /// <summary>Timofeev found that losing more than this at once removes the fatigued layer.</summary>
    public const double FatiguedLayerMm = 0.4;

    /// <summary>A further reading of a site, or its first.</summary>
    public Site Read(string id, Site? known, SiteReading reading, double exposure)
    {
        var site = Continue(id, known, reading, exposure);
        if (!site.Kind.IsCrackLike())
        {
            return site;
        }

        // A crack clears no corrosion, and measuring it measures none.
        var lostBefore = known is null || known.Kind.IsCrackLike() ? known?.LostMetal : known;
        return site with
        {
            LostMetal = reading.LostMetal(model) is { } lost ? Continue(id, lostBefore, lost, exposure) : lostBefore,
        };
    }

    /// <summary>Silence about a crater means no new corrosion in it. Silence about live damage means nothing.</summary>
    /// <param name="site">The site, or the lost metal at one, that a look at all of it did not report.</param>
    /// <param name="at">When that was.</param>
    /// <param name="sureMm">The depth that the look was sure to find, if it named its method.</param>
    /// <param name="exposure">The element's exposure then.</param>
    public Site Omit(Site site, Counters at, double? sureMm, double exposure)
    {
        if (site.LostMetal is { } lost && lost.Last.At != at)
        {
            site = site with { LostMetal = Omit(lost, at, sureMm, exposure) };
        }

        if (site.Last.At == at)
        {
            return site;
        }

        return site.Last.Blended
            ? site with { ClockStart = at, ClockExposure = CraterClock(site, sureMm, exposure) }
            : site with { Marks = site.Marks | SiteMarks.NotMeasuredAgain };
    }

    /// <summary>A method coarser than the element's own restarts the clock only as far as what it could have missed.</summary>
    private double CraterClock(Site site, double? sureMm, double exposure) => sureMm is not { } missedMm ? exposure : Math.Max(
        site.ClockExposure,
        exposure - model.Forecasts.OfSite(site).ExposureBetween(model.DetectableDepthMm, missedMm, everBlended: false));

    private Site Continue(string id, Site? known, SiteReading reading, double exposure)
    {
        var start = known ?? new Site(id, reading.Kind, looks.OnsetCycles)
        {
            Last = reading,
            LooksBeforeFound = looks.Count,
            ClockStart = reading.At,
            ClockExposure = exposure,
        };
        var site = Advance(start, reading, exposure);
        return site with { Before = known, Marks = site.Marks | OddSizes.Of(reading, known, model) };
    }

    private Site Advance(Site site, SiteReading reading, double exposure)
    {
        var (onset, pace) = (site.OnsetCycles, site.Pace);
        var marks = site.Marks & ~(SiteMarks.NotMeasuredAgain | SiteMarks.NotCleared);
        if (reading.FoundDepthMm is { } found)
        {
            if (site.DepthMm is not { } known)
            {
                var credible = looks.LatestCredibleOnset(site.LooksBeforeFound, found, exposure);
                onset = marks.HasFlag(SiteMarks.OnsetReset) ? onset : Math.Min(onset, credible);
                marks |= onset < site.OnsetCycles ? SiteMarks.MissedEarlier : SiteMarks.None;
            }
            else if (exposure - Math.Max(site.ClockExposure, site.DepthExposure) is > 0 and var elapsed)
            {
                var needed = model.Forecasts.OfSite(site).ExposureBetween(known, found, site.EverBlended);
                pace = Math.Max(pace, needed / elapsed);
            }

            var removedBelowMm = reading.CraterDepthMm - SiteReading.Larger(found, site.DepthMm);
            var isWithinTests = !Limits.Exceeds(reading.DepthMm, model.Section.DepthLimitMm)
                && !Limits.Exceeds(reading.Measure, model.Section.MaxMeasure);
            if (model.DeepBlendResetsOnset && reading.Blended && isWithinTests
                && Limits.Exceeds(removedBelowMm, FatiguedLayerMm))
            {
                (onset, marks) = (reading.At.Cycles, (marks & ~SiteMarks.MissedEarlier) | SiteMarks.OnsetReset);
            }
        }

        var measured = !reading.Unsized;
        return site with
        {
            Kind = site.Kind.IsPlainCorrosion() ? reading.Kind : Rankings.Worse(site.Kind, reading.Kind),
            OnsetCycles = onset,
            DepthMm = SiteReading.Larger(site.DepthMm, reading.DepthMm),
            Measure = SiteReading.Larger(site.Measure, reading.Measure),
            Position = Rankings.Worse(site.Position, reading.Position),
            EverBlended = site.EverBlended || reading.CraterDepthMm is not null,
            UnsizedOn = reading.Unsized ? reading.At.Date : null,
            ClockStart = measured ? reading.At : site.ClockStart,
            ClockExposure = measured ? exposure : site.ClockExposure,
            DepthExposure = reading.DepthMm is null ? site.DepthExposure : exposure,
            Pace = pace,
            Marks = marks,
            Last = reading,
        };
    }
}
