using System.Collections.Concurrent;

namespace FleetCorrosion.Gateway;

/// <summary>Keeps each tail's sites until its standing changes, so that a type's map costs what has changed.</summary>
internal sealed class SiteReader(Database database, StandingReader standings, TailInputReader inputs)
{
    private const int TailsAtOnce = 50;

    private readonly ConcurrentDictionary<string, (TailStandings Standings, List<MappedSite> Sites)> known = new();

    public async Task<List<MappedSite>> ReadAsync(FoundTails found, CancellationToken cancellation)
    {
        var tails = await standings.ReadAsync(
            database, found.Tails.Column(listing => listing.Aircraft.Tail), found.Today, cancellation);
        var stale = tails.Where(tail => !ReferenceEquals(known.GetValueOrDefault(tail.Tail).Standings, tail));
        Dictionary<(string? Location, string Type, long Revision, string Element), MapPlace> places = [];
        foreach (var some in stale.ToList().Chunk(TailsAtOnce))
        {
            var damaged = await DamagedElementsAsync(some.Column(tail => tail.Tail), cancellation);
            var facts = (await inputs.ReadAsync(database, damaged, withFlying: false, cancellation))
                .ToDictionary(tail => tail.Selection.Tail);
            foreach (var tail in some)
            {
                known[tail.Tail] = (tail, facts.GetValueOrDefault(tail.Tail) is { } own ? SitesOf(own, tail, places) : []);
            }
        }

        return [.. tails.SelectMany(tail => known[tail.Tail].Sites)];
    }

    private static List<MappedSite> SitesOf(
        TailInputs facts, TailStandings tail, Dictionary<(string?, string, long, string), MapPlace> places)
    {
        if (facts.Decisions() is not { } decisions)
        {
            return [];
        }

        var type = facts.Catalogue.Resolve(decisions.Aircraft.Type);
        var urgencies = tail.Elements.ToDictionary(standing => standing.Plan.Element, standing => standing.Urgency);
        MapPlace Place(string element, string? location)
        {
            var key = (location, type.Definition.Id, facts.Catalogue.Revision, element);
            return places.GetValueOrDefault(key) ?? (places[key] = MapPlacing.Of(location, type[element].Definition));
        }

        return
        [
            .. facts.ElementFacts.SelectMany(parts => MappedSites.Of(
                decisions, parts.Key, [.. parts], urgencies.GetValueOrDefault(parts.Key), text => Place(parts.Key, text))),
        ];
    }

    // The conditions are those of the index tail_index_damage, word for word, so that no clean result is read.
    private Task<List<TailSelection>> DamagedElementsAsync(string[] tails, CancellationToken cancellation) => database.QueryAsync(
        """
        select t.tail, t.facts_version, array_agg(distinct i.element) as elements
        from tails t join tail_index i on i.tail = t.tail
        where i.tail = any($1)
          and i.scope = 0 and i.superseded_at is null and replace(i.body, '"kind":"none"', '') like '%"kind":"%'
        group by t.tail
        """,
        [tails],
        row => new TailSelection(row.Text("tail"), row.Get<long>("facts_version"), row.Get<string[]>("elements")),
        cancellation);
}
