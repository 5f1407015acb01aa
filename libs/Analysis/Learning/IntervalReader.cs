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

    private readonly ElementModel model;
    private readonly List<GrowthInterval> intervals = [];
    private readonly SortedList<string, Seen> sites = new(StringComparer.Ordinal);
    private Watch part;
    private int unsized;

    private IntervalReader(ElementModel model, Airframe airframe) =>
        (this.model, part) = (model, new Watch(new Visit(airframe.Entry, Exposure: 0)));

    /// <summary>The intervals, and the number of findings that were of no use for want of a depth.</summary>
    public static (List<GrowthInterval> Intervals, int Unsized) Read(
        ElementModel model, Airframe airframe, IEnumerable<ElementFact> facts)
    {
        var reader = new IntervalReader(model, airframe);
        var ordered = Overruling.Applied(ElementFact.InOrder(facts));
        foreach (var (index, fact) in ordered.Index())
        {
            var now = new Visit(fact.At, model.Exposure(airframe, fact.At.Day, fact.At.Cycles));
            var inspection = fact is Remeasurement check && reader.IsFurtherReading(check)
                ? new Inspection(check.At) { Damage = check.Damage, IsWhole = false }
                : fact as Inspection;
            if (inspection is not null)
            {
                reader.Inspect(inspection, now, isScrapped: fact.Damage.Count > 0 && Scrapping.Follows(ordered, index));
            }

            if (fact.FitsNewPart)
            {
                reader.sites.Clear();
                reader.part = Watch.OfPart(now, (fact as Replacement)?.PartAgeYears ?? 0, model.DetectableDepthMm);
            }
        }

        return (reader.intervals, reader.unsized);
    }

    private static bool IsLongEnough(Visit from, Visit now) =>
        now.At.Day - from.At.Day >= ShortestDays && now.Exposure > from.Exposure;

    private static GrowthInterval Between(GrowthStage stage, Watch from, Watch to, double fromMm, GrowthSample sample) =>
        new(stage, from.Last.At.Date, to.Last.At.Date, fromMm, to.Last.Exposure - from.Last.Exposure, sample);

    // A prompt one has already taken the place of the reading that it checked.
    private bool IsFurtherReading(Remeasurement check) => check.Damage.Any(found =>
        !sites.TryGetValue(found.Site, out var known) || check.At.Day - known.Watch.Last.At.Day > Overruling.PromptDays);

    private void Inspect(Inspection inspection, Visit now, bool isScrapped)
    {
        var named = Detection.SureDepthMm(model, inspection);
        var sureMm = named ?? model.DetectableDepthMm;
        var readings = SiteReading.Of(inspection, model);
        var sized = Sized(inspection, readings, isScrapped);
        var fresh = readings.Keys.Where(id => !sites.ContainsKey(id)).Order(StringComparer.Ordinal).ToList();
        unsized += readings.Count(entry => !entry.Value.Kind.IsCrackLike() && !sized.ContainsKey(entry.Key));

        // A part that was replaced with no word of damage was not necessarily looked at. Nor was all of it in a partial look.
        var searched = inspection.IsWhole ? !inspection.Replaced || readings.Count > 0 : fresh.Count > 0;
        var unseenMm = Detection.UnseenMm(model, named, part.UnseenMm, now.Exposure - part.Last.Exposure);
        var looked = part.After(now, sureMm) with { UnseenMm = unseenMm };
        if (searched && IsLongEnough(part.Last, now))
        {
            AddNewDamage(looked, inspection.IsWhole, fresh.ConvertAll(sized.GetValueOrDefault));
        }

        part = inspection.IsWhole ? looked : part;
        for (var index = 0; index < sites.Count; index++)
        {
            var (id, site) = (sites.GetKeyAtIndex(index), sites.GetValueAtIndex(index));
            var isCleanCrater = !readings.ContainsKey(id) && site.Blended && inspection is { IsWhole: true, Replaced: false };
            var watch = site.Watch.After(now, sureMm);
            if ((isCleanCrater || sized.ContainsKey(id)) && site.LastReadMm > 0 && site.Kind.IsPlainCorrosion()
                && IsLongEnough(site.Watch.Last, now))
            {
                AddKnownSite(site, watch, sized.GetValueOrDefault(id)?.Depth);
            }

            sites.SetValueAtIndex(index, isCleanCrater ? site with { Watch = watch } : site);
        }

        foreach (var (id, reading) in readings)
        {
            var known = sites.GetValueOrDefault(id);
            var depthMm = reading.DepthMm is null ? null : SiteReading.Larger(known?.DepthMm, reading.DepthMm);
            sites[id] = new Seen(reading.Kind, depthMm, reading.DepthMm, new Watch(now), reading.Blended)
            {
                EverBlended = reading.CraterDepthMm is not null || known is { EverBlended: true },
            };
        }
    }

    /// <summary>The sites whose depth is known, or bounded because the part was scrapped for them.</summary>
    private Dictionary<string, SizedSite> Sized(Inspection inspection, Dictionary<string, SiteReading> readings, bool isScrapped)
    {
        Dictionary<string, SizedSite> sized = [];
        foreach (var (id, reading) in readings)
        {
            // A blend-out is at least as deep as the damage that it removed.
            if (reading.Kind.IsPlainCorrosion() && (reading.FoundDepthMm ?? reading.CraterDepthMm) is > 0 and var depthMm)
            {
                var widthToDepth = inspection.Damage.Where(found => found.Site == id).Max(found =>
                    found.Size.CrossSectionMm2 / (DamageSize.EllipseFill * found.Size.DepthMm * found.Size.DepthMm));
                sized[id] = new(reading.Kind, new DepthReading(depthMm), widthToDepth);
            }
        }

        if (isScrapped && Scrapping.LimitMm(model, part.Last.At.Cycles) is var limitMm
            && Scrapping.Cause(readings, limitMm) is { } cause)
        {
            // New damage is planned by its worst kind, so corrosion of no stated kind is not lost among the pits.
            var kind = readings[cause].Kind.IsPlainCorrosion() ? readings[cause].Kind : FindingKind.Pit;
            sized[cause] = new(kind, Scrapping.Depth(model, limitMm), WidthToDepth: null);
        }

        return sized;
    }

    private void AddNewDamage(Watch looked, bool isWhole, List<SizedSite?> fresh)
    {
        var sample = new PartSample(looked.Look!, []) { IsWhole = isWhole };
        var clean = Between(GrowthStage.NewDamage, part, looked, part.UnseenMm, sample);
        if (fresh.Count == 0)
        {
            intervals.Add(clean);
        }

        foreach (var kind in fresh.OfType<SizedSite>().GroupBy(site => site.Kind).OrderBy(kind => kind.Key.Gravity()))
        {
            var deepest = kind.MaxBy(site => site.Depth.Mm)!;
            intervals.Add(clean with
            {
                Sample = sample with { Sightings = [.. kind.Select(site => site.Depth)] },
                Kind = kind.Key,
                Found = deepest.Depth,
                IsTelling = Limits.Exceeds(deepest.Depth.Mm, Math.Max(part.UnseenMm, looked.Look!.DetectableMm)),
                WidthToDepth = deepest.WidthToDepth,
            });
        }
    }

    private void AddKnownSite(Seen site, Watch looked, DepthReading? found)
    {
        var fromMm = site.DepthMm!.Value;
        GrowthSample sample = site.Blended
            ? new CraterSample(looked.Look!, Recurred: found is not null)
            : new RepeatSample(site.LastReadMm!.Value, looked.Look!.Exposure, found!.Value);
        intervals.Add(Between(GrowthStage.KnownSites, site.Watch, looked, fromMm, sample) with
        {
            Kind = site.Kind,
            EverBlended = site.EverBlended,
            Found = found,
            IsTelling = Limits.Exceeds(found?.Mm, site.Blended ? fromMm : site.LastReadMm!.Value),
        });
    }

    /// <summary>A site as it was last read.</summary>
    /// <param name="Kind">As last reported.</param>
    /// <param name="DepthMm">Its largest reading, from which the plan grows it.</param>
    /// <param name="LastReadMm">Its latest reading. The largest of several is too high by their error.</param>
    /// <param name="Watch">The looks at it since that reading.</param>
    /// <param name="Blended">Whether that reading left it blended.</param>
    private sealed record Seen(FindingKind Kind, double? DepthMm, double? LastReadMm, Watch Watch, bool Blended)
    {
        public bool EverBlended { get; init; }
    }

    private sealed record SizedSite(FindingKind Kind, DepthReading Depth, double? WidthToDepth);
}
