namespace FleetCorrosion.Store;

/// <summary>All of a tail's standing facts, at its latest version, whether or not the pipeline has taken them yet.</summary>
internal sealed record WholeTail(long FactsVersion, Catalogue Catalogue, IReadOnlyList<KnownFact> Facts);

/// <summary>Works through tails a few at a time, so that a whole fleet's facts are never in memory together.</summary>
internal sealed class WholeTails(Database database, TailInputReader reader)
{
    private const int TailsAtOnce = 8;

    /// <summary>A tail whose registration was withdrawn is left out.</summary>
    public async Task<List<T>> SelectAsync<T>(IEnumerable<string> tails, Func<WholeTail, T> work, CancellationToken cancellation)
    {
        List<T> results = [];
        foreach (var chunk in tails.Chunk(TailsAtOnce))
        {
            var selections = await database.QueryAsync(
                "select tail, facts_version from tails where tail = any($1) and aircraft is not null order by tail",
                [chunk],
                row => new TailSelection(row.Text("tail"), row.Get<long>("facts_version"), Elements: null), cancellation);
            foreach (var inputs in await reader.ReadAsync(database, selections, withFlying: true, cancellation))
            {
                cancellation.ThrowIfCancellationRequested();
                results.Add(work(new(
                    inputs.Selection.FactsVersion, inputs.Catalogue,
                    [.. inputs.TailFacts, .. inputs.ElementFacts.SelectMany(facts => facts)])));
            }
        }

        return results;
    }
}
