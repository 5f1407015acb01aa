using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Analysis;

/// <summary>Some evidence and the estimate that it gives. Its subgroups start from that estimate, and are fitted once.</summary>
internal sealed class FittedGroup
{
    private readonly List<Evidence> evidence;
    private readonly Dictionary<(FindingKind? Kind, string? Zone), FittedGroup> subgroups = [];

    private FittedGroup(GrowthEstimate prior, List<Evidence> evidence)
    {
        this.evidence = evidence;
        Estimate = prior.Given(evidence.ConvertAll(each => each.Interval.Sample));
    }

    public GrowthEstimate Estimate { get; }

    public IEnumerable<GrowthInterval> Intervals => evidence.Select(each => each.Interval);

    /// <summary>All the evidence of one material.</summary>
    public static FittedGroup Of(List<Evidence> evidence) => new(GrowthEstimate.Starter, evidence);

    /// <summary>The zones that have intervals of a stage, after the null zone, which stands for any other.</summary>
    public IEnumerable<string?> Zones(GrowthStage stage) => evidence.Where(each => each.Interval.Stage == stage)
        .Select(each => each.Place.Zone).Append(null).Distinct().Order(StringComparer.Ordinal);

    public FittedGroup InZone(string? zone) => evidence.TrueForAll(each => each.Place.Zone == zone)
        ? this
        : Subgroup((null, zone), evidence.Where(each => each.Place.Zone == zone));

    /// <summary>A look that found only another kind was clean of this one.</summary>
    public FittedGroup OfKind(FindingKind kind)
    {
        bool IsOther(Evidence each) => each.Interval.Kind is { } seen && seen != kind;

        return !evidence.Exists(IsOther) ? this : Subgroup(
            (kind, null),
            evidence.Where(each => !IsOther(each) || each.Interval.Sample is PartSample)
                .Select(each => IsOther(each) ? each with { Interval = each.Interval.AsClean() } : each));
    }

    private FittedGroup Subgroup((FindingKind?, string?) key, IEnumerable<Evidence> own) =>
        subgroups.TryGetValue(key, out var known) ? known : subgroups[key] = new(Estimate.ForSubgroup(), [.. own]);
}
