namespace FleetCorrosion.Gateway;

/// <summary>Which tails' packages are wanted, and how far ahead. Null is no filter, and the default horizon.</summary>
internal sealed record PackageQuery(string? Tail = null, string? Type = null, string? Base = null, int? DaysAhead = null);

internal sealed class WorkPackageReader(TailFinder finder, WholeTails tails)
{
    public async Task<WorkPackageList> ReadAsync(PackageQuery query, Caller caller, CancellationToken cancellation)
    {
        var found = await finder.FindAsync(caller, query.Tail, query.Type, query.Base, cancellation);
        return new()
        {
            Today = found.Today,
            Tails = await tails.SelectAsync(
                found.Tails.Select(listing => listing.Aircraft.Tail),
                tail => WorkPackages.For(
                    tail.Catalogue.Revision > found.Catalogue.Revision ? tail.Catalogue : found.Catalogue,
                    tail.Facts, found.Today, StandingRule.NoticeDaysOf(found.Catalogue), query.DaysAhead),
                cancellation),
        };
    }
}
