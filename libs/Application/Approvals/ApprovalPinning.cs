namespace FleetCorrosion.Application;

/// <summary>Pins an approval to the damage that its engineer saw, so that no later record can stretch it.</summary>
internal sealed class ApprovalPinning(TailDecisions decisions, string element)
{
    public static bool IsUnpinned(Fact fact) => fact is Disposition { IsApproval: true, OtherSites: null };

    /// <summary>The facts that were before an engineer: none found after the decision, however early it was entered.</summary>
    public static List<KnownFact> Before(Disposition decision, IEnumerable<KnownFact> parts) =>
    [
        .. parts.Where(known => known.Fact.Key != decision.Key && (known.HeldBecause is not null
            || known.Fact.Counters is not { } at
            || (at.Date, at.FlightCycles).CompareTo((decision.Date, decision.FlightCycles)) <= 0)),
    ];

    /// <summary>A correction keeps what was seen: mending a slip of the pen must not take in damage that came since.</summary>
    public static Disposition Keep(Disposition corrected, Disposition pinned, IEnumerable<ApprovedSite> seenNow) =>
        corrected.Covers is null
            ? corrected with { Covers = pinned.Covers, OtherSites = pinned.OtherSites }
            : Pin(corrected, corrected.Covers, [.. pinned.Covers!, .. pinned.OtherSites!], seenNow);

    /// <summary>The element's facts with every approval pinned. Only those from files or stored format 1 are not yet.</summary>
    public IReadOnlyList<KnownFact> PinAll(IReadOnlyList<KnownFact> parts)
    {
        if (!parts.Any(static known => IsUnpinned(known.Fact)))
        {
            return parts;
        }

        List<KnownFact> pinned = [.. parts.Where(known => !IsUnpinned(known.Fact))];
        var inOrder = parts.Where(known => IsUnpinned(known.Fact)).DistinctBy(known => known.Fact.Key)
            .OrderBy(known => (known.Fact.Counters!.Value.Date, known.Fact.Counters.Value.FlightCycles))
            .ThenBy(known => known.Fact.Key.Id, StringComparer.Ordinal);
        foreach (var known in inOrder)
        {
            var approval = (Disposition)known.Fact;
            var complete = known.KnownWhenStored is { } then ? FromFormat1(approval, then) : Pin(approval, pinned);
            pinned.Add(known with { Fact = complete });
        }

        return pinned;
    }

    /// <summary>A new approval, with the sizes that the element's other facts give on its date.</summary>
    public Disposition Pin(Disposition approval, IEnumerable<KnownFact> parts)
    {
        var (model, state) = decisions.StateOf(element, Before(approval, parts));
        if (approval.Covers is { } named)
        {
            return Pin(approval, named, [.. state.Sites.Select(ApprovedSites.AsItIs)], []);
        }

        var meant = UnnamedSites.MeantBy(model, state);
        return Pin(
            approval,
            [.. meant.Select(site => new ApprovedSite { Site = site.Id, Named = false })],
            [.. state.Sites.Select(ApprovedSites.AsItIs)],
            []);
    }

    /// <summary>The element's sites on a decision's date.</summary>
    public List<ApprovedSite> SeenBy(Disposition decision, IEnumerable<KnownFact> parts) =>
        [.. decisions.StateOf(element, Before(decision, parts)).State.Sites.Select(ApprovedSites.AsItIs)];

    private static Disposition Pin(
        Disposition approval, IReadOnlyList<ApprovedSite> stated, List<ApprovedSite> seen, IEnumerable<ApprovedSite> foundSince)
    {
        List<ApprovedSite> covers =
        [
            .. stated.Select(site => ApprovedSites.Completed(site, seen.Find(site.Site) ?? foundSince.Find(site.Site) ?? site))
                .OrderBy(site => site.Site, StringComparer.Ordinal),
        ];
        var others = seen.ExceptBy(covers.Select(site => site.Site), site => site.Site);
        return approval with { Covers = covers, OtherSites = [.. others.Select(site => site with { Named = null })] };
    }

    // Format 1 kept no width, and no word of whether the engineer had named the sites.
    private Disposition FromFormat1(Disposition approval, IReadOnlyList<KnownFact> knownWhenStored)
    {
        var seen = SeenBy(approval, knownWhenStored.Where(known => known.Fact is not Disposition { IsApproval: true }));
        var stored = approval.Covers ?? [];
        List<ApprovedSite> covers =
        [
            .. from site in stored
               let then = seen.Find(site.Site)
               where then is not null
               select then with
               {
                   DepthMm = site.DepthMm > then.DepthMm ? then.DepthMm : site.DepthMm,
                   Measure = site.Measure,
                   Named = false,
               },
        ];
        return approval with { Covers = covers, OtherSites = [] };
    }
}
