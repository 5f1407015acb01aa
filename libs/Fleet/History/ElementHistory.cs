namespace FleetCorrosion.Fleet;

/// <summary>Folds an element's facts, in date order, into its open sites.</summary>
internal sealed class ElementHistory
{
    private readonly ElementModel model;
    private readonly Airframe airframe;
    private readonly SortedList<string, Site> sites = new(StringComparer.Ordinal);
    private readonly Looks looks;
    private readonly SiteProgress progress;
    private readonly List<Counters> laterCounters = [];
    private Counters? lastInspection;
    private Counters lastSeen;
    private bool partlyReplaced;
    private (Approval Terms, Site[] Sites)? lastApproval;

    private ElementHistory(ElementModel model, Airframe airframe)
    {
        (this.model, this.airframe, lastSeen) = (model, airframe, airframe.Entry);
        looks = new Looks(model);
        progress = new SiteProgress(model, looks);
    }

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
        looks.Fit(at.Cycles, exposure);
        (partlyReplaced, lastApproval) = (false, null);
        StartFrom(at);
    }

    private void StartFrom(Counters at)
    {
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
        looks.Add(inspection.FewestCycles, exposure, sureMm);
        StartFrom(inspection.At);
    }

    /// <summary>A method coarser than the element's own restarts the clock only as far as what it could have missed.</summary>
    private double CraterClock(Site site, double? sureMm, double exposure) => sureMm is not { } missedMm ? exposure : Math.Max(
        site.ClockExposure,
        exposure - model.Forecasts.OfSite(site).ExposureBetween(model.DetectableDepthMm, missedMm, everBlended: false));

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
        Observation[] placed =
            [.. remeasurement.Damage.Select(found => SiteProgress.KeepPlacement(found, sites.GetValueOrDefault(found.Site)))];
        var readings = SiteReading.Of(remeasurement with { Damage = placed }, model);
        foreach (var id in remeasurement.Cleared.Where(id => !readings.ContainsKey(id)))
        {
            sites.Remove(id);
        }

        foreach (var (id, reading) in readings)
        {
            var site = sites.TryGetValue(id, out var known)
                ? progress.Supersede(known, reading, exposure)
                : Read(id, reading, exposure);
            sites[id] = site with { Marks = site.Marks | SiteMarks.Remeasured };
        }

        laterCounters.Add(remeasurement.At);
        lastSeen = remeasurement.At;
    }

    private Site Read(string id, SiteReading reading, double exposure) =>
        progress.Read(id, sites.GetValueOrDefault(id), reading, exposure);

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
            Unseen = looks.Unseen,
            Approval = lastApproval is var (terms, then) ? StandingApproval.Check(terms, then, sites) : null,
        };
    }
}
