using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Fleet;

/// <summary>What an element's facts add up to.</summary>
internal sealed record ElementState
{
    /// <summary>The open sites, by name.</summary>
    public required IReadOnlyList<Site> Sites { get; init; }

    /// <summary>The last look at the whole element, or its replacement. Null before the first.</summary>
    public required Counters? LastInspection { get; init; }

    /// <summary>Where intervals count from: the last inspection, or entry into service.</summary>
    public required Counters Start { get; init; }

    /// <summary>The last time that any site was looked at, which a re-measurement makes later than the start.</summary>
    public required Counters LastSeen { get; init; }

    /// <summary>The counters in dispositions since the start. They count as readings.</summary>
    public required IReadOnlyList<Counters> LaterCounters { get; init; }

    /// <summary>Whether some, but not all, findings of an inspection of this part said that it was replaced.</summary>
    public required bool PartlyReplaced { get; init; }

    /// <summary>What the last inspection could have missed, if it named its method.</summary>
    public UnseenDamage? Unseen { get; init; }

    /// <summary>The latest approval on this part, void or not.</summary>
    public required StandingApproval? Approval { get; init; }
}

/// <summary>An approval, and the open sites that it does not cover.</summary>
internal sealed record StandingApproval(Approval Terms, IReadOnlyList<string> Uncovered)
{
    public bool IsVoid => Uncovered.Count > 0;

    /// <summary>Compares the sites as they are now with those that were approved.</summary>
    public static StandingApproval Check(Approval terms, IReadOnlyList<Site> then, IReadOnlyList<Site> now)
    {
        var covers = terms.Covers ?? [.. then.Select(site => new CoveredSite(site.Id, site.Kind, site.DepthMm, site.Measure))];

        bool Within(Site site, CoveredSite cover) =>
            site.Id == cover.Site
            && site.Kind == cover.Kind
            && NoLarger(site.DepthMm, cover.DepthMm)
            && NoLarger(site.Measure, cover.Measure)
            && !(site.UnsizedOn > terms.At.Date && cover.Measure is not null)
            && ((cover.Measure is not null && !CrackJudge.IsCrackLike(site))
                || then.All(old => old.Id != site.Id || NoWider(site, old)))
            && !(site.AtHoleEdge && then.Any(old => old.Id == site.Id && !old.AtHoleEdge));

        return new(terms, [.. now.Where(site => !covers.Any(cover => Within(site, cover))).Select(site => site.Id)]);
    }

    // A crack can lengthen while its measure falls, and other damage may have no measure at all.
    private static bool NoWider(Site site, Site approved) =>
        NoLarger(WidthMm(site), WidthMm(approved))
        && (site.Last.FoundWidthMm is not null || site.Last == approved.Last || WidthMm(approved) is null);

    private static double? WidthMm(Site site) => site.History.Max(then => then.Last.FoundWidthMm);

    // A size that was unknown at the approval cannot be shown not to have grown.
    private static bool NoLarger(double? size, double? approved) =>
        size is null || (approved is not null && !Limits.Exceeds(size, approved));
}
