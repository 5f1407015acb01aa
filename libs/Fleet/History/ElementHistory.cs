using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Fleet;

/// <summary>Folds an element's facts, in date order, into its open sites.</summary>
internal sealed class ElementHistory
{
    /// <summary>Timofeev found that losing more than this at once removes the fatigued layer.</summary>
    public const double FatiguedLayerMm = 0.4;

    private readonly ElementModel _model;
    private readonly Airframe _airframe;
    private readonly SortedList<string, Site> _sites = new(StringComparer.Ordinal);
    private readonly List<(int Cycles, double Exposure, int OnsetCycles)> _looks = [];
    private readonly List<Counters> _laterCounters = [];
    private Counters? _lastInspection;
    private Counters _lastSeen;
    private int _fittedCycles;
    private bool _partlyReplaced;
    private double _unseenMm;
    private UnseenDamage? _unseen;
    private (Approval Terms, Site[] Sites)? _approval;

    private ElementHistory(ElementModel model, Airframe airframe) =>
        (_model, _airframe, _lastSeen) = (model, airframe, airframe.Entry);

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
                _approval = (approval, [.. _sites.Values]);
                _laterCounters.Add(approval.At);
                break;
        }
    }

    private void Fit(Counters at, double exposure)
    {
        _sites.Clear();
        _looks.Clear();
        (_fittedCycles, _partlyReplaced, _approval) = (at.Cycles, false, null);
        (_unseenMm, _unseen) = (0, null);
        Look(at, at.Cycles, exposure);
    }

    private void Look(Counters at, int cycles, double exposure)
    {
        _looks.Add((cycles, exposure, _unseen?.OnsetCycles ?? cycles));
        _laterCounters.Clear();
        (_lastInspection, _lastSeen) = (at, at);
    }

    private void Inspect(Inspection inspection, double exposure)
    {
        var readings = SiteReading.Of(inspection, _model);
        var sureMm = Detection.SureDepthMm(_model, inspection);
        for (var index = 0; index < _sites.Count; index++)
        {
            var site = _sites.GetValueAtIndex(index);
            if (!readings.ContainsKey(site.Id))
            {
                // Silence about a crater means no new corrosion in it. Silence about live damage means nothing.
                _sites.SetValueAtIndex(index, site.Last.Blended
                    ? site with { ClockStart = inspection.At, ClockExposure = CraterClock(site, sureMm, exposure) }
                    : site with { Marks = site.Marks | SiteMarks.NotMeasuredAgain });
            }
        }

        foreach (var (id, reading) in readings)
        {
            _sites[id] = Read(id, reading, exposure);
        }

        _partlyReplaced |= inspection.PartlyReplaced;
        _unseenMm = Detection.UnseenMm(_model, sureMm, _unseenMm, exposure - (_looks.Count > 0 ? _looks[^1].Exposure : 0));
        _unseen = sureMm is null ? null : new UnseenDamage(_unseenMm, UnseenOnset(inspection.FewestCycles, exposure));
        Look(inspection.At, inspection.FewestCycles, exposure);
    }

    /// <summary>A method coarser than the element's own restarts the clock only as far as what it could have missed.</summary>
    private double CraterClock(Site site, double? sureMm, double exposure) => sureMm is not { } missedMm ? exposure : Math.Max(
        site.ClockExposure,
        exposure - _model.Forecasts.OfSite(site).ExposureBetween(_model.DetectableDepthMm, missedMm, everBlended: false));

    /// <summary>Damage that a coarse method missed may date from an earlier inspection.</summary>
    private int UnseenOnset(int cycles, double exposure)
    {
        var needed = _model.Forecasts.ExposureToReach(_model.DetectableDepthMm, _unseenMm);
        var look = _looks.FindLastIndex(earlier => exposure - earlier.Exposure >= needed * (1 - 1e-9));
        return needed <= 0 ? cycles : look >= 0 ? _looks[look].Cycles : _fittedCycles;
    }

    private void Sight(Sighting sighting, double exposure)
    {
        foreach (var (id, reading) in SiteReading.Of(sighting, _model))
        {
            var unsizedOn = _sites.GetValueOrDefault(id)?.UnsizedOn;
            var site = Read(id, reading, exposure);
            _sites[id] = site with { UnsizedOn = site.UnsizedOn ?? unsizedOn, Marks = site.Marks | SiteMarks.Held };
        }

        _lastSeen = sighting.At;
    }

    private void Remeasure(Remeasurement remeasurement, double exposure)
    {
        var readings = SiteReading.Of(remeasurement, _model);
        foreach (var id in remeasurement.Cleared.Where(id => !readings.ContainsKey(id)))
        {
            _sites.Remove(id);
        }

        foreach (var (id, reading) in readings)
        {
            var site = _sites.TryGetValue(id, out var known) ? Supersede(known, reading, exposure) : Read(id, reading, exposure);
            _sites[id] = site with { Marks = site.Marks | SiteMarks.Remeasured };
        }

        _laterCounters.Add(remeasurement.At);
        _lastSeen = remeasurement.At;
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
        return site with { Before = trusted, Marks = site.Marks | OddSizes.Of(reading, null, _model) };
    }

    private Site Read(string id, SiteReading reading, double exposure)
    {
        var known = _sites.GetValueOrDefault(id);
        var start = known ?? new Site(id, reading.Kind, _looks.Count > 0 ? _looks[^1].OnsetCycles : _fittedCycles)
        {
            Last = reading,
            LooksBeforeFound = _looks.Count,
            ClockStart = reading.At,
            ClockExposure = exposure,
        };
        var site = Advance(start, reading, exposure);
        return site with { Before = known, Marks = site.Marks | OddSizes.Of(reading, known, _model) };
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
                var needed = _model.Forecasts.OfSite(site).ExposureBetween(known, found, site.EverBlended);
                pace = Math.Max(pace, needed / (exposure - site.ClockExposure));
            }

            var removedBelowMm = reading.CraterDepthMm - SiteReading.Larger(found, site.DepthMm);
            if (_model.DeepBlendResetsOnset && reading.Blended && Limits.Exceeds(removedBelowMm, FatiguedLayerMm))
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
        var undetectedMm = Math.Min(ElementModel.DefaultDetectableDepthMm, _model.DetectableDepthMm);
        var needed = _model.Forecasts.ExposureToReach(undetectedMm, depthMm);
        for (var look = looks - 1; look >= 0; look--)
        {
            if (exposure - _looks[look].Exposure >= needed)
            {
                return _looks[look].OnsetCycles;
            }
        }

        return _fittedCycles;
    }

    private ElementState State()
    {
        Site[] sites = [.. _sites.Values];
        return new ElementState
        {
            Sites = sites,
            LastInspection = _lastInspection,
            Start = _lastInspection ?? _airframe.Entry,
            LastSeen = _lastSeen,
            LaterCounters = _laterCounters,
            PartlyReplaced = _partlyReplaced,
            Unseen = _unseen,
            Approval = _approval is var (terms, then) ? StandingApproval.Check(terms, then, sites) : null,
        };
    }
}
