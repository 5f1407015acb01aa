using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Fleet;

/// <summary>Folds an element's facts, in date order, into its open sites.</summary>
internal sealed class ElementHistory
{
    /// <summary>Timofeev found that losing more than this at once removes the fatigued layer.</summary>
    public const double FatiguedLayerMm = 0.4;

    private readonly ElementModel model;
    private readonly Airframe airframe;
    private readonly SortedList<string, Site> sites = new(StringComparer.Ordinal);
    private readonly List<(int Cycles, double Exposure, int OnsetCycles)> looks = [];
    private readonly List<Counters> laterCounters = [];
    private Counters? lastInspection;
    private Counters lastSeen;
    private int fittedCycles;
    private bool partlyReplaced;
    private double unseenMm;
    private UnseenDamage? unseen;
    private (Approval Terms, Site[] Sites)? lastApproval;

    private ElementHistory(ElementModel model, Airframe airframe) =>
        (this.model, this.airframe, lastSeen) = (model, airframe, airframe.Entry);

    /// <summary>The result does not depend on the order of the facts, or on repeats.</summary>
    public static ElementState Fold(ElementModel model, Airframe airframe, IEnumerable<ElementFact> facts)
    {
        var history = new ElementHistory(model, airframe);
        foreach (var fact in ElementFact.InOrder(facts))
        {
            history.Take(fact, model.Exposure(airframe, fact.At.Day, fact.At.Cycles));
        }

        return history.State();
    }

    private void Take(ElementFact fact, double exposure)
    {
        switch (fact)
        {
            case Inspection { Replaced: true } or Replacement:
                Fit(fact.At, exposure);
                break;
            case Inspection inspection:
                Inspect(inspection, exposure);
                break;
            case Remeasurement remeasurement:
                Remeasure(remeasurement, exposure);
                break;
            case Sighting sighting:
                Sight(sighting, exposure);
                break;
            case Approval approval:
                lastApproval = (approval, [.. sites.Values]);
                laterCounters.Add(approval.At);
                break;
        }
    }

    private void Fit(Counters at, double exposure)
    {
        sites.Clear();
        looks.Clear();
        (fittedCycles, partlyReplaced, lastApproval) = (at.Cycles, false, null);
        (unseenMm, unseen) = (0, null);
        Look(at, at.Cycles, exposure);
    }

    private void Look(Counters at, int cycles, double exposure)
    {
        looks.Add((cycles, exposure, unseen?.OnsetCycles ?? cycles));
        laterCounters.Clear();
        (lastInspection, lastSeen) = (at, at);
    }

    private void Inspect(Inspection inspection, double exposure)
    {
        var readings = SiteReading.Of(inspection, model);
        var sureMm = Detection.SureDepthMm(model, inspection);
        for (var index = 0; index < sites.Count; index++)
        {
            var site = sites.GetValueAtIndex(index);
            if (!readings.ContainsKey(site.Id))
            {
                // Silence about a crater means no new corrosion in it. Silence about live damage means nothing.
                sites.SetValueAtIndex(index, site.Last.Blended
                    ? site with { ClockStart = inspection.At, ClockExposure = CraterClock(site, sureMm, exposure) }
                    : site with { Marks = site.Marks | SiteMarks.NotMeasuredAgain });
            }
        }

        foreach (var (id, reading) in readings)
        {
            sites[id] = Read(id, reading, exposure);
        }

        partlyReplaced |= inspection.PartlyReplaced;
        unseenMm = Detection.UnseenMm(model, sureMm, unseenMm, exposure - (looks.Count > 0 ? looks[^1].Exposure : 0));
        unseen = sureMm is null ? null : new UnseenDamage(unseenMm, UnseenOnset(inspection.FewestCycles, exposure));
        Look(inspection.At, inspection.FewestCycles, exposure);
    }

    /// <summary>A method coarser than the element's own restarts the clock only as far as what it could have missed.</summary>
    private double CraterClock(Site site, double? sureMm, double exposure) => sureMm is not { } missedMm ? exposure : Math.Max(
        site.ClockExposure,
        exposure - model.Forecasts.OfSite(site).ExposureBetween(model.DetectableDepthMm, missedMm, everBlended: false));

    /// <summary>Damage that a coarse method missed may date from an earlier inspection.</summary>
    private int UnseenOnset(int cycles, double exposure)
    {
        var needed = model.Forecasts.ExposureToReach(model.DetectableDepthMm, unseenMm);
        var look = looks.FindLastIndex(earlier => exposure - earlier.Exposure >= needed * (1 - 1e-9));
        return needed <= 0 ? cycles : look >= 0 ? looks[look].Cycles : fittedCycles;
    }

    private void Sight(Sighting sighting, double exposure)
    {
        foreach (var (id, reading) in SiteReading.Of(sighting, model))
        {
            var unsizedOn = sites.GetValueOrDefault(id)?.UnsizedOn;
            var site = Read(id, reading, exposure);
            sites[id] = site with { UnsizedOn = site.UnsizedOn ?? unsizedOn, Marks = site.Marks | SiteMarks.Held };
        }

        lastSeen = sighting.At;
    }

    private void Remeasure(Remeasurement remeasurement, double exposure)
    {
        var readings = SiteReading.Of(remeasurement, model);
        foreach (var id in remeasurement.Cleared.Where(id => !readings.ContainsKey(id)))
        {
            sites.Remove(id);
        }

        foreach (var (id, reading) in readings)
        {
            var site = sites.TryGetValue(id, out var known) ? Supersede(known, reading, exposure) : Read(id, reading, exposure);
            sites[id] = site with { Marks = site.Marks | SiteMarks.Remeasured };
        }

        laterCounters.Add(remeasurement.At);
        lastSeen = remeasurement.At;
    }

    /// <summary>The new reading takes the place of the last one, and of any earlier one that it shows to be too deep.</summary>
    private Site Supersede(Site known, SiteReading reading, double exposure)
    {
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
            AtHoleEdge = false,
            EverBlended = known.EverBlended,
            Marks = known.Marks & (SiteMarks.MissedEarlier | SiteMarks.OnsetReset),
        };
        var site = Advance(start, reading, exposure);
        return site with { Before = trusted, Marks = site.Marks | OddSizes.Of(reading, null, model) };
    }

    private Site Read(string id, SiteReading reading, double exposure)
    {
        var known = sites.GetValueOrDefault(id);
        var start = known ?? new Site(id, reading.Kind, looks.Count > 0 ? looks[^1].OnsetCycles : fittedCycles)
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
        var (onset, pace, marks) = (site.OnsetCycles, site.Pace, site.Marks & ~SiteMarks.NotMeasuredAgain);
        if (reading.FoundDepthMm is { } found)
        {
            if (site.DepthMm is not { } known)
            {
                var credible = LatestCredibleOnset(site.LooksBeforeFound, found, exposure);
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

    /// <summary>The latest inspection from which undetected damage could have grown this deep, else the part's fitting.</summary>
    private int LatestCredibleOnset(int looks, double depthMm, double exposure)
    {
        var undetectedMm = Math.Min(ElementModel.DefaultDetectableDepthMm, model.DetectableDepthMm);
        var needed = model.Forecasts.ExposureToReach(undetectedMm, depthMm);
        for (var look = looks - 1; look >= 0; look--)
        {
            if (exposure - this.looks[look].Exposure >= needed)
            {
                return this.looks[look].OnsetCycles;
            }
        }

        return fittedCycles;
    }

    private ElementState State()
    {
        Site[] sites = [.. this.sites.Values];
        return new ElementState
        {
            Sites = sites,
            LastInspection = lastInspection,
            Start = lastInspection ?? airframe.Entry,
            LastSeen = lastSeen,
            LaterCounters = laterCounters,
            PartlyReplaced = partlyReplaced,
            Unseen = unseen,
            Approval = lastApproval is var (terms, then) ? StandingApproval.Check(terms, then, sites) : null,
        };
    }
}
