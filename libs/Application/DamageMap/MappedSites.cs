namespace FleetCorrosion.Application;

/// <summary>How a site stands. An element's open sites are judged together, so they share its state.</summary>
internal enum SiteState
{
    Ground,
    Review,
    LifeLimited,
    Approved,
    Admissible,

    /// <summary>Its part was replaced, or an engineer measured it again and found nothing.</summary>
    Closed,
}

/// <summary>A site that damage was ever reported at, with its place on the map.</summary>
internal sealed record MappedSite(string Tail, string Element, string Site, FindingKind Kind, SiteState State, MapPlace Place)
{
    public double? DepthMm { get; init; }

    public DateOnly LastSeen { get; init; }

    /// <summary>As the latest finding that had one wrote it.</summary>
    public string? Location { get; init; }
}

internal static class MappedSites
{
    private static readonly SiteState[] WorstFirst =
        [SiteState.Ground, SiteState.Review, SiteState.LifeLimited, SiteState.Approved, SiteState.Admissible, SiteState.Closed];

    /// <summary>0 for the worst.</summary>
    public static int Rank(this SiteState state) => Array.IndexOf(WorstFirst, state);

    /// <summary>Every open site of an element, and then those that it no longer has.</summary>
    /// <param name="tail">Its tail's decisions.</param>
    /// <param name="element">Its id.</param>
    /// <param name="parts">Its facts.</param>
    /// <param name="urgency">Its standing today, which knows of deadlines that have passed.</param>
    /// <param name="place">Places a finding's location on this element.</param>
    public static List<MappedSite> Of(
        TailDecisions tail, string element, IReadOnlyList<KnownFact> parts, Urgency? urgency, Func<string?, MapPlace> place)
    {
        var reported = Reported(parts).OrderBy(found => found.Date).ToList();
        var byName = reported.ToLookup(found => found.Site, StringComparer.OrdinalIgnoreCase);
        MappedSite Site(string name, FindingKind kind, SiteState state, IEnumerable<Report> reports)
        {
            var location = reports.Select(found => found.Finding.Location).LastOrDefault(text => text is not null);
            return new(tail.Aircraft.Tail, element, name, kind, state, place(location)) { Location = location };
        }

        var open = tail.StateOf(element, parts).State.Sites;
        var state = open.Count == 0 ? SiteState.Closed : StateOf(tail, element, parts, urgency);

        // A name may be used again on a new part. What was reported under it before is another site.
        var openSince = open.DistinctBy(site => site.Id, StringComparer.OrdinalIgnoreCase).ToDictionary(
            site => site.Id, site => site.History.Min(then => then.Last.At.Date), StringComparer.OrdinalIgnoreCase);
        bool IsOpen(Report found) => openSince.TryGetValue(found.Site, out var since) && found.Date >= since;

        return
        [
            .. open.Select(site => Site(site.Id, site.Kind, state, byName[site.Id].Where(IsOpen)) with
            {
                DepthMm = site.DepthMm,
                LastSeen = site.Last.At.Date,
            }),
            .. from reports in byName
               let earlier = reports.Where(found => !IsOpen(found)).ToList()
               where earlier.Count > 0
               select Site(reports.Key, earlier[^1].Finding.Kind, SiteState.Closed, earlier) with
               {
                   DepthMm = earlier.Max(found => found.Finding.DepthMm),
                   LastSeen = earlier[^1].Date,
               },
        ];
    }

    private static SiteState StateOf(TailDecisions tail, string element, IReadOnlyList<KnownFact> parts, Urgency? urgency)
    {
        var verdict = tail.VerdictOf(element, parts);
        var beyondLimits = verdict is Verdict.Admissible or Verdict.LifeLimited ? null : tail.Plan(element, parts);
        return (urgency, beyondLimits, verdict) switch
        {
            (Urgency.Ground, _, _) or (_, { Status: ElementStatus.Ground }, _) => SiteState.Ground,
            (Urgency.Review, _, _) or (_, { Status: ElementStatus.Review }, _) => SiteState.Review,
            (_, { Approvals: [_, ..] }, _) => SiteState.Approved,
            (_, _, Verdict.Admissible) => SiteState.Admissible,
            (_, _, Verdict.LifeLimited) => SiteState.LifeLimited,
            (_, _, Verdict.Inadmissible) => SiteState.Ground,
            _ => SiteState.Review,
        };
    }

    private static IEnumerable<Report> Reported(IReadOnlyList<KnownFact> parts) =>
        from known in parts
        let findings = (known.Fact as InspectionReport)?.Findings ?? (known.Fact as Disposition)?.Findings ?? []
        from found in ElementFacts.Sites(known.Fact.Key.Id, findings)
        select new Report(found.Site, known.Fact.Counters!.Value.Date, found.Finding);

    private sealed record Report(string Site, DateOnly Date, Finding Finding);
}
