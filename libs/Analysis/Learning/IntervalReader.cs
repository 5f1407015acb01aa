using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Analysis;

/// <summary>Cuts an element's history into the intervals that test its growth laws.</summary>
/// <remarks>
/// Damage counts even if the part was replaced on the spot, because leaving it out would drop the fastest corrosion.
/// Held facts do not count, since their dates are in doubt.
/// </remarks>
internal sealed class IntervalReader
{
    /// <summary>Over a shorter time, the difference between two readings is mostly their error.</summary>
    public const int ShortestDays = 30;

    // A smaller change in a site's depth is taken as too small to measure.
    private const double ResolutionShare = 0.1;

    // Sound metal, bare craters and freshly coated parts start to corrode at different rates.
    private const int Inspected = 0;
    private const int Crater = 1;
    private const int NewPart = 1000;

    private readonly ElementModel model;
    private readonly List<GrowthInterval> intervals = [];
    private readonly SortedList<string, Seen> sites = new(StringComparer.Ordinal);
    private (DateOnly Date, double Exposure, double UnseenMm, bool IsNew) last;
    private int unsized;

    private IntervalReader(ElementModel model, Airframe airframe) =>
        (this.model, last) = (model, (airframe.InService, 0, 0, true));

    /// <summary>The intervals, and the number of findings that were of no use for want of a depth.</summary>
    public static (List<GrowthInterval> Intervals, int Unsized) Read(
        ElementModel model, Airframe airframe, IEnumerable<ElementFact> facts)
    {
        var reader = new IntervalReader(model, airframe);
        foreach (var fact in Overruling.Applied(ElementFact.InOrder(facts)))
        {
            var exposure = model.Exposure(airframe, fact.At.Day, fact.At.Cycles);
            if (fact is Inspection inspection)
            {
                reader.Inspect(inspection, exposure);
            }
            else if (fact is Remeasurement check && reader.IsFurtherReading(check))
            {
                reader.Inspect(new Inspection(check.At) { Damage = check.Damage, IsWhole = false }, exposure);
            }

            if (fact.FitsNewPart)
            {
                reader.sites.Clear();
                reader.last = (fact.At.Date, exposure, 0, true);
            }
        }

        return (reader.intervals, reader.unsized);
    }

    // A prompt one has already taken the place of the reading that it checked.
    private bool IsFurtherReading(Remeasurement check) => check.Damage.Any(found =>
        !sites.TryGetValue(found.Site, out var known) || check.At.Day - known.Date.DayNumber > Overruling.PromptDays);

    // A blend-out is at least as deep as the damage that it removed.
    private static double? Depth(SiteReading reading) =>
        reading.Kind.IsPlainCorrosion() ? reading.FoundDepthMm ?? reading.CraterDepthMm : null;

    private void Inspect(Inspection inspection, double exposure)
    {
        var named = Detection.SureDepthMm(model, inspection);
        var now = (inspection.At.Date, Exposure: exposure, SureMm: named ?? model.DetectableDepthMm);
        var readings = SiteReading.Of(inspection, model);
        var fresh = readings.Where(entry => !sites.ContainsKey(entry.Key)).ToList();
        unsized += readings.Values.Count(reading => !reading.Kind.IsCrackLike() && Depth(reading) is null);

        // A part that was replaced with no word of damage was not necessarily looked at. Nor was all of it in a partial look.
        var searched = inspection.IsWhole ? !inspection.Replaced || readings.Count > 0 : fresh.Count > 0;
        if (searched && IsLongEnough(last.Date, last.Exposure, now))
        {
            AddNewDamage(inspection, fresh, now);
        }

        for (var index = 0; index < sites.Count; index++)
        {
            var (site, reading) = (sites.GetValueAtIndex(index), readings.GetValueOrDefault(sites.GetKeyAtIndex(index)));
            var isTested = reading is null ? site.Blended && inspection is { IsWhole: true, Replaced: false }
                : Depth(reading) is not null;
            if (isTested && site.DepthMm is not null && site.Kind.IsPlainCorrosion()
                && IsLongEnough(site.Date, site.Exposure, now))
            {
                AddKnownSite(site, reading, now);
            }

            if (reading is null && site.Blended && inspection.IsWhole)
            {
                sites.SetValueAtIndex(index, site with { Date = now.Date, Exposure = exposure, UnseenMm = now.SureMm });
            }
        }

        foreach (var (id, reading) in readings)
        {
            var known = sites.GetValueOrDefault(id);
            var depthMm = reading.DepthMm is null ? null : SiteReading.Larger(known?.DepthMm, reading.DepthMm);
            sites[id] = new Seen(reading.Kind, depthMm, now.Date, exposure, reading.Blended)
            {
                EverBlended = reading.CraterDepthMm is not null || known is { EverBlended: true },
            };
        }

        if (inspection.IsWhole)
        {
            last = (now.Date, exposure, Detection.UnseenMm(model, named, last.UnseenMm, exposure - last.Exposure), false);
        }
    }

    private static bool IsLongEnough(DateOnly from, double exposure, (DateOnly Date, double Exposure, double) now) =>
        now.Date.DayNumber - from.DayNumber >= ShortestDays && now.Exposure > exposure;

    private void AddNewDamage(
        Inspection inspection, List<KeyValuePair<string, SiteReading>> fresh, (DateOnly Date, double Exposure, double SureMm) now)
    {
        var (fromMm, exposure) = (last.UnseenMm, now.Exposure - last.Exposure);

        // A coating's life is unknown, so new parts are compared only with those of a like age.
        var stratum = last.IsNew ? NewPart + (int)Math.Floor(Math.Log2(exposure)) : Inspected;
        GrowthSample SampleOf(double? foundMm) => Onset(fromMm, exposure, foundMm, now.SureMm, stratum);
        GrowthInterval Ending(double? foundMm) =>
            new(GrowthStage.NewDamage, last.Date, now.Date, fromMm, exposure, SampleOf(foundMm))
            {
                FoundMm = foundMm,
            };

        if (fresh.Count == 0)
        {
            intervals.Add(Ending(null));
        }

        foreach (var kind in fresh.Where(entry => Depth(entry.Value) is not null).GroupBy(entry => entry.Value.Kind)
            .OrderBy(kind => kind.Key.Gravity()))
        {
            var (site, deepest) = kind.OrderBy(entry => entry.Key, StringComparer.Ordinal).MaxBy(entry => Depth(entry.Value));
            intervals.Add(Ending(Depth(deepest)) with
            {
                Kind = kind.Key,
                WidthToDepth = inspection.Damage.Where(found => found.Site == site)
                    .Max(found =>
                        found.Size.CrossSectionMm2 / (DamageSize.EllipseFill * found.Size.DepthMm * found.Size.DepthMm)),
            });
        }
    }

    private void AddKnownSite(Seen site, SiteReading? reading, (DateOnly Date, double Exposure, double SureMm) now)
    {
        var (fromMm, exposure, foundMm) =
            (site.DepthMm!.Value, now.Exposure - site.Exposure, reading is null ? null : Depth(reading));
        var resolvedMm = fromMm * (1 + ResolutionShare);
        var sample = site.Blended
            ? Onset(site.UnseenMm, exposure, foundMm - fromMm, now.SureMm, Crater)
            : new GrowthSample(
                fromMm, exposure, Math.Max(foundMm!.Value, resolvedMm), foundMm <= resolvedMm, GrowthSample.Running);
        intervals.Add(new GrowthInterval(GrowthStage.KnownSites, site.Date, now.Date, fromMm, exposure, sample)
        {
            Kind = site.Kind,
            EverBlended = site.EverBlended,
            FoundMm = foundMm,
        });
    }

    // Damage under the sure depth is found only by luck, so it counts as the clean result that it might have been.
    private static GrowthSample Onset(double unseenMm, double exposure, double? foundMm, double sureMm, int stratum) =>
        Limits.Exceeds(foundMm, Math.Max(unseenMm, sureMm))
            ? new(unseenMm, exposure, foundMm!.Value, Censored: false, stratum)
            : new(unseenMm, exposure, Math.Max(unseenMm, sureMm), Censored: true, stratum);

    private sealed record Seen(FindingKind Kind, double? DepthMm, DateOnly Date, double Exposure, bool Blended)
    {
        public bool EverBlended { get; init; }

        /// <summary>What may have been unseen below a crater's floor.</summary>
        public double UnseenMm { get; init; }
    }
}
