namespace FleetCorrosion.Application;

/// <summary>Site names that differ only in case are one site.</summary>
internal static class SiteNames
{
    /// <summary>The facts with each site under the ordinally first of its spellings, whatever the order of the facts.</summary>
    public static List<ElementFact> SpeltOneWay(List<ElementFact> facts)
    {
        if (facts.TrueForAll(static fact => fact.Damage.Count == 0))
        {
            return facts;
        }

        // Reports whose ids differ only in case are two reports, and their unnamed damage must not merge.
        var damage = facts.SelectMany(fact => fact.Damage).ToList();
        var given = damage.Where(IsNamedAfterSource).Select(found => found.Site).ToHashSet();
        var spellings = damage.Select(found => found.Site).Distinct()
            .OrderBy(name => !given.Contains(name)).ThenBy(name => name, StringComparer.Ordinal)
            .DistinctBy(name => name, StringComparer.OrdinalIgnoreCase)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        string Spelt(string name) => !given.Contains(name) && spellings.TryGetValue(name, out var spelling) ? spelling : name;

        return facts.ConvertAll(fact => Respelt(fact, Spelt));
    }

    private static bool IsNamedAfterSource(Observation found) =>
        found.Site.StartsWith(found.Source, StringComparison.Ordinal) && found.Site.AsSpan(found.Source.Length) is ['#', ..];

    private static ElementFact Respelt(ElementFact fact, Func<string, string> spelt)
    {
        if (fact.Damage.Any(found => found.Site != spelt(found.Site)))
        {
            fact = fact with { Damage = [.. fact.Damage.Select(found => found with { Site = spelt(found.Site) })] };
        }

        return fact switch
        {
            Remeasurement again => again with { Cleared = [.. again.Cleared.Select(spelt)] },
            Replacement { KnownSites: { } known } replacement => replacement with { KnownSites = [.. known.Select(spelt)] },
            Approval approval => approval with
            {
                Covers = [.. approval.Covers.Select(limit => limit with { Site = spelt(limit.Site) })],
                OtherSites = [.. approval.OtherSites.Select(limit => limit with { Site = spelt(limit.Site) })],
            },
            _ => fact,
        };
    }
}
