using System.Runtime.CompilerServices;

namespace FleetCorrosion.Store;

/// <summary>Reads the whole fleet's standing facts, holding one tail's at a time.</summary>
internal sealed class FleetHistory(Database database, CatalogueStore catalogues)
{
    /// <summary>The catalogue, and a reader that gives the same facts each time, whatever arrives meanwhile.</summary>
    public async Task<(Catalogue Catalogue, FleetReader Read)> OpenAsync(CancellationToken cancellation)
    {
        // Tails first, so that the catalogue holds every type and base that they name.
        var tails = await TailRows.AllAsync(database, cancellation);
        return (await catalogues.CurrentAsync(cancellation), catalogue => ReadAsync(tails, catalogue, cancellation));
    }

    private async IAsyncEnumerable<TailFacts> ReadAsync(
        List<TailRow> tails, Catalogue catalogue, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var reader = new TailInputReader(catalogues);
        foreach (var tail in tails.Where(tail => tail.Aircraft is not null).OrderBy(tail => tail.Tail, StringComparer.Ordinal))
        {
            var inputs =
                (await reader.ReadAsync(database, [new(tail.Tail, tail.FactsVersion, null)], withFlying: true, cancellation))[0];
            yield return new TailFacts(catalogue, inputs.TailFacts.Concat(inputs.ElementFacts.SelectMany(parts => parts)));
        }
    }
}
