using System.Collections.Immutable;

namespace FleetCorrosion.Store;

/// <summary>Gives the catalogue at any revision. Revisions never change, so what has been read is kept.</summary>
internal sealed class CatalogueStore(Database database)
{
    private ImmutableList<Catalogue> revisions = [Catalogue.Empty];

    public Task<Catalogue> CurrentAsync(CancellationToken cancellation) => CurrentAsync(database, cancellation);

    public async Task<Catalogue> CurrentAsync(SqlSession sql, CancellationToken cancellation) =>
        await AtAsync(await sql.StreamVersionAsync(Streams.Catalogue, cancellation), cancellation);

    public async ValueTask<Catalogue> AtAsync(long revision, CancellationToken cancellation)
    {
        var known = revisions;
        if (revision >= known.Count)
        {
            foreach (var stored in await database.ReadStreamAsync(Streams.Catalogue, fromVersion: known.Count, cancellation))
            {
                known = known.Add(known[^1].With(((CatalogueRevised)stored.Data).Change));
            }

            revisions = known;
        }

        return known[(int)revision];
    }
}
