using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Fleet;

/// <summary>Carries one site from reading to reading: its sizes, its onset and its pace.</summary>
internal sealed class SiteProgress(ElementModel model, Looks looks)
{
    /// <summary>Timofeev found that losing more than this at once removes the fatigued layer.</summary>
    public const double FatiguedLayerMm = 0.4;

    /// <summary>A re-measurement gives sizes and moves no site. A wrong position is cured by correcting the report.</summary>
    public static Observation KeepPlacement(Observation found, Site? known) =>
        known is { AtHoleEdge: true } ? found with { Placement = Placement.HoleEdge }
        : known is { EverAtEdge: true } && found.Placement == Placement.Surface ? found with { Placement = Placement.Edge }
        : found;

    /// <summary>The new reading takes the place of the last one, and of any earlier one that it shows to be too deep.</summary>
    public Site Supersede(Site known, SiteReading stated, double exposure)
    {
        // A stated crater takes the place of the last reading's alone.
        var withCraters = stated.CraterDepthMm is null ? known : known.Before;
        var reading = withCraters is null ? stated : WithEarlierCraters(stated, withCraters);
        if (stated is { Kind: > DamageKind.Unspecified, CorrodedDepthMm: null })
        {
            reading = WithEarlierCorrosion(reading, known);
        }

        var trusted = known.Before;
        while (trusted is not null && Limits.Exceeds(trusted.DepthMm, reading.DepthMm))
        {
            trusted = trusted.Before;
        }

        var start = (trusted ?? known with { DepthMm = null, Pace = 1, Before = null }) with
        {
            Kind = reading.Kind,
            OnsetCycles = known.OnsetCycles,
            Measure = null,
            EverBlended = known.EverBlended,
            Marks = known.Marks & (SiteMarks.MissedEarlier | SiteMarks.OnsetReset),
        };
        var site = Advance(start, reading, exposure);
        return site with { Before = trusted, Marks = site.Marks | OddSizes.Of(stated, null, model) };
    }

    /// <summary>A further reading of a site, or its first.</summary>
    public Site Read(string id, Site? known, SiteReading reading, double exposure)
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

    // Metal that was blended away stays away, whatever the damage in the crater proves to be.
    private static SiteReading WithEarlierCraters(SiteReading reading, Site known) => reading with
    {
        CraterDepthMm = SiteReading.Larger(reading.CraterDepthMm, known.History.Max(then => then.Last.CraterDepthMm)),
        CraterWidthMm = SiteReading.Larger(reading.CraterWidthMm, known.History.Max(then => then.Last.CraterWidthMm)),
        CraterMeasure = SiteReading.Larger(reading.CraterMeasure, LargestMeasure(known, reading, last => last.CraterMeasure)),
    };

    // A crack's size says nothing of the corrosion around it.
    private static SiteReading WithEarlierCorrosion(SiteReading reading, Site known) => reading with
    {
        CorrodedDepthMm = known.History.Max(then => then.Last.CorrodedDepthMm),
        CorrodedMeasure = LargestMeasure(known, reading, last => last.CorrodedMeasure),
    };

    private static double? LargestMeasure(Site known, SiteReading now, Func<SiteReading, double?> measure) =>
        known.History.Max(then => measure(then.Last) * (now.AtEdge && !then.Last.AtEdge ? 2 : 1));

    private Site Advance(Site site, SiteReading reading, double exposure)
    {
        var (onset, pace, marks) = (site.OnsetCycles, site.Pace, site.Marks & ~SiteMarks.NotMeasuredAgain);
        if (reading.FoundDepthMm is { } found)
        {
            if (site.DepthMm is not { } known)
            {
                var credible = looks.LatestCredibleOnset(site.LooksBeforeFound, found, exposure);
                onset = marks.HasFlag(SiteMarks.OnsetReset) ? onset : Math.Min(onset, credible);
                marks |= onset < site.OnsetCycles ? SiteMarks.MissedEarlier : SiteMarks.None;
            }
            else if (exposure > site.ClockExposure)
            {
                var needed = model.Forecasts.OfSite(site).ExposureBetween(known, found, site.EverBlended);
                pace = Math.Max(pace, needed / (exposure - site.ClockExposure));
            }

            var removedBelowMm = reading.CraterDepthMm - SiteReading.Larger(found, site.DepthMm);
            if (model.DeepBlendResetsOnset && reading.Blended && Limits.Exceeds(removedBelowMm, FatiguedLayerMm))
            {
                (onset, marks) = (reading.At.Cycles, (marks & ~SiteMarks.MissedEarlier) | SiteMarks.OnsetReset);
            }
        }

        var measured = reading.DepthMm is not null;
        return site with
        {
            Kind = site.Kind >= DamageKind.Unspecified && site.Kind > reading.Kind ? site.Kind : reading.Kind,
            OnsetCycles = onset,
            DepthMm = SiteReading.Larger(site.DepthMm, reading.DepthMm),
            Measure = SiteReading.Larger(site.Measure, reading.Measure),
            AtHoleEdge = site.AtHoleEdge || reading.AtHoleEdge,
            EverBlended = site.EverBlended || reading.CraterDepthMm is not null,
            UnsizedOn = reading.Unsized ? reading.At.Date : null,
            ClockStart = measured ? reading.At : site.ClockStart,
            ClockExposure = measured ? exposure : site.ClockExposure,
            Pace = pace,
            Marks = marks,
            Last = reading,
        };
    }
}
