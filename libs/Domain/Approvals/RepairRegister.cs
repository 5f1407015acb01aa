using System.Collections.Immutable;

namespace FleetCorrosion.Domain;

/// <summary>Where a site stands with the approvals on its part.</summary>
internal enum SiteCover
{
    /// <summary>Approved data governs it.</summary>
    Approved,

    /// <summary>It has outgrown its approval, or that has expired.</summary>
    BeyondApproval,

    /// <summary>An engineer saw it at this size while approving other sites, and left it to the method.</summary>
    LeftToMethod,

    /// <summary>No approving engineer has seen it as it is now.</summary>
    Unseen,
}

/// <summary>One approval at one site.</summary>
/// <param name="Terms">The approval.</param>
/// <param name="Limit">Null for an interval on an element that had no damage.</param>
/// <param name="IntervalFrom">Where its present interval began.</param>
internal sealed record RegisterLine(Approval Terms, ApprovedSite? Limit, Counters IntervalFrom)
{
    public bool Superseded { get; init; }

    /// <summary>Damage that was first found after the approval is not what was approved, whatever its name.</summary>
    public bool Holds(Site site)
    {
        var first = site.History.Last();
        var wasKnown = first.Last.At.CompareTo(Terms.At) <= 0 || first.Marks.HasFlag(SiteMarks.Held);
        return wasKnown && Limit is not null && Limit.Holds(site);
    }
}

/// <summary>The approvals on the part that is now fitted.</summary>
/// <param name="Lines">In the order in which they were given.</param>
/// <param name="LatestRecord">The latest counters in the element's facts, which show what has expired.</param>
internal sealed record RepairRegister(ImmutableList<RegisterLine> Lines, Counters LatestRecord)
{
    public static RepairRegister Empty { get; } = new([], default);

    /// <summary>The lines whose intervals and expiries apply.</summary>
    public IEnumerable<RegisterLine> InForce => Lines.Where(line => !line.Superseded);

    public RepairRegister With(Approval approval, IReadOnlyDictionary<string, Site> open)
    {
        var lines = Lines;
        foreach (var limit in approval.Covers.DefaultIfEmpty())
        {
            var site = open.GetValueOrDefault(limit?.Site ?? "");
            var line = new RegisterLine(approval, limit, IntervalStart(approval, site));
            lines = lines.ConvertAll(old => TakesPlaceOf(line, old, site) ? old with { Superseded = true } : old).Add(line);
        }

        return new(lines, approval.At);
    }

    /// <summary>Only a measurement of the site, by the method that its approval calls for, restarts its interval.</summary>
    public RepairRegister Measured(Site site) => Restart(site.Last.At, line =>
        line.Limit?.Site == site.Id
        && (site.IsSized || line.Limit.Unsized is true)
        && line.Terms.IsMetBy(site.Last.Findings.Select(found => found.Method)));

    public RepairRegister Inspected(Inspection whole) =>
        Restart(whole.At, line => line.Limit is null && line.Terms.IsMetBy(whole.Searches.Select(search => search.Method)));

    /// <summary>The register as of the last look, without the lines of sites that are no longer on record.</summary>
    public RepairRegister For(IReadOnlyDictionary<string, Site> open, Counters lastSeen) => Lines.IsEmpty ? this : new(
        Lines.RemoveAll(line => line.Limit is { } limit && !open.ContainsKey(limit.Site)),
        Counters.Later(LatestRecord, lastSeen));

    public bool HasExpired(RegisterLine line) => line.Terms.HasExpiredBy(LatestRecord);

    public IEnumerable<RegisterLine> Of(Site site) => InForce.Where(line => line.Limit?.Site == site.Id);

    public SiteCover CoverOf(Site site)
    {
        var own = Of(site).ToList();
        if (own.Count > 0)
        {
            var isWithin = own.Exists(line => line.Holds(site)) && !own.Exists(HasExpired);
            return isWithin ? SiteCover.Approved : SiteCover.BeyondApproval;
        }

        var wasSeen = InForce.SelectMany(line => line.Terms.OtherSites).Any(seen => seen.Holds(site));
        return wasSeen ? SiteCover.LeftToMethod : SiteCover.Unseen;
    }

    // An approval that names no site may be meant for any of them, or for damage whose report is yet to come.
    private static bool TakesPlaceOf(RegisterLine later, RegisterLine earlier, Site? site)
    {
        var isLaterAtSameSite = later.Limit?.Site == earlier.Limit?.Site && later.Terms.At.CompareTo(earlier.Terms.At) > 0;
        var namesIt = later.Limit is null or { Named: true };
        var answersItsGrowth = later.Terms.Covers.Count == 1 && site is not null && !earlier.Holds(site);
        return isLaterAtSameSite && (namesIt || answersItsGrowth || earlier.Terms.HasExpiredBy(later.Terms.At));
    }

    // Accepting the same damage again is paperwork, and measures nothing.
    private Counters IntervalStart(Approval approval, Site? site)
    {
        var renewed = site is null || approval.Reinforced ? [] : Of(site).Where(line => line.Holds(site));
        return renewed.Select(line => line.IntervalFrom).Append(approval.At).Min();
    }

    private RepairRegister Restart(Counters at, Func<RegisterLine, bool> isMet) => Lines.IsEmpty ? this : this with
    {
        Lines = Lines.ConvertAll(line => !line.Superseded && isMet(line) ? line with { IntervalFrom = at } : line),
    };
}
