namespace FleetCorrosion.Domain;

/// <summary>Folds an element's facts, in date order, into its open sites.</summary>
internal sealed class ElementHistory
{
    private readonly ElementModel model;
    private readonly Airframe airframe;
    private readonly SortedList<string, Site> sites = new(StringComparer.Ordinal);
    private readonly Looks looks;
    private readonly SiteProgress progress;
    private readonly List<Counters> laterCounters = [];
    private readonly List<Inspection> inspections = [];
    private Counters? partFitted;
    private Moment partOrigin;
    private Counters? lastInspection;
    private Counters lastSeen;
    private bool partlyReplaced;
    private Counters? lastPartialLook;
    private RepairRegister register = RepairRegister.Empty;

    private ElementHistory(ElementModel model, Airframe airframe)
    {
        (this.model, this.airframe, lastSeen) = (model, airframe, airframe.Entry);
        partOrigin = new Moment(airframe.Entry.Day, 0);
        looks = new Looks(model);
        progress = new SiteProgress(model, looks);
    }

    /// <summary>The result does not depend on the order of the facts, or on repeats.</summary>
    public static ElementState Fold(ElementModel model, Airframe airframe, IEnumerable<ElementFact> facts)
    {
        var history = new ElementHistory(model, airframe);
        foreach (var fact in Overruling.Applied(ElementFact.InOrder(facts)))
        {
            history.Take(fact, model.Exposure(airframe, fact.At.Day, fact.At.Cycles));
        }

        return history.State();
    }

    private void Take(ElementFact fact, double exposure)
    {
        if (fact is Inspection done && model.Tasks.Count > 0)
        {
            inspections.Add(done);
        }

        switch (fact)
        {
            case Replacement replacement:
                Replace(replacement, exposure);
                break;
            case Inspection { Replaced: true }:
                Fit(fact, exposure);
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
                register = register.With(approval, sites);
                laterCounters.Add(approval.At);
                break;
        }
    }

    /// <summary>Damage of the same day that the engineer did not know of may be on the new part, so it stays open.</summary>
    private void Replace(Replacement replacement, double exposure)
    {
        var unknown = sites.Values
            .Where(site => site.Last.At.Date == replacement.At.Date && replacement.KnownSites?.Contains(site.Id) == false)
            .ToList();
        Fit(replacement, exposure);
        unknown.ForEach(site => sites[site.Id] = Read(site.Id, site.Last, exposure));
    }

    private void Fit(ElementFact fitting, double exposure)
    {
        sites.Clear();
        (partFitted, partOrigin) = (fitting.At, fitting.PartOrigin);
        looks.Fit(fitting.At.Cycles, (int)partOrigin.Cycles, exposure);
        (partlyReplaced, register) = (false, RepairRegister.Empty);
        StartFrom(fitting.At);
    }

    private void StartFrom(Counters at)
    {
        laterCounters.Clear();
        (lastInspection, lastSeen, lastPartialLook) = (at, at, null);
    }

    private void Inspect(Inspection inspection, double exposure)
    {
        Measure(inspection, exposure);
        partlyReplaced |= inspection.PartlyReplaced;
        if (!inspection.IsWhole)
        {
            lastPartialLook = inspection.At;
            return;
        }

        var sureMm = Detection.SureDepthMm(model, inspection);
        for (var index = 0; index < sites.Count; index++)
        {
            sites.SetValueAtIndex(index, progress.Omit(sites.GetValueAtIndex(index), inspection.At, sureMm, exposure));
        }

        register = register.Inspected(inspection);
        looks.Add(inspection.FewestCycles, exposure, sureMm);
        StartFrom(inspection.At);
    }

    /// <summary>A measurement counts the same by whichever route it arrives.</summary>
    private void Measure(ElementFact fact, double exposure)
    {
        foreach (var (id, reading) in SiteReading.Of(fact, model))
        {
            sites[id] = Read(id, reading, exposure);
            register = register.Measured(sites[id]);
        }

        laterCounters.Add(fact.At);
        lastSeen = fact.At;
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

    private void Remeasure(Remeasurement check, double exposure)
    {
        Observation InPlace(Observation found) =>
            sites.TryGetValue(found.Site, out var known) ? found.NoMilderThan(known.Position) : found;

        Measure(check with { Damage = [.. check.Damage.Select(InPlace)] }, exposure);
        foreach (var id in check.Damage.Select(found => found.Site))
        {
            sites[id] = sites[id] with { Marks = sites[id].Marks | SiteMarks.Remeasured };
        }

        // What is left of a site at which nothing was found is a crater, or a reading that can no longer be overruled.
        foreach (var id in check.Cleared.Except(check.Damage.Select(found => found.Site)).Where(sites.ContainsKey))
        {
            var site = progress.Omit(sites[id], check.At, sureMm: null, exposure);
            sites[id] = site with { Marks = site.Marks | SiteMarks.NotCleared };
        }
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
            Inspections = inspections,
            PartOrigin = partOrigin,
            PartFitted = partFitted,
            LastPartialLook = lastPartialLook,
            Register = register.For(this.sites, lastSeen),
        };
    }
}
