namespace FleetCorrosion.Gateway;

/// <summary>The programme review of the tails that a caller may see.</summary>
internal sealed class ProgrammeReviewReader(Database database, TailFinder finder, ProgrammeReader programme)
{
    // A review reads every fact, and is mostly followed by its next page or its PDF. So the last one is kept.
    private volatile Made? last;

    public async Task<ProgrammeReview> ReadAsync(
        Caller caller, string? type, string? from, string? to, CancellationToken cancellation)
    {
        // Rows first, so that the catalogue holds every type and base that their facts name.
        var rows = await TailRows.AllAsync(database, cancellation);
        var found = await finder.FindAsync(caller, tail: null, type, place: null, cancellation);
        var wanted = found.Tails.Select(listing => listing.Aircraft.Tail).ToHashSet();
        var tails = rows.Where(row => row.Aircraft is not null && wanted.Contains(row.Tail))
            .OrderBy(row => row.Tail, StringComparer.Ordinal).ToList();
        var scope = new ReviewScope(found.Today, found.Type, QueryValues.Date("from", from), QueryValues.Date("to", to));
        var versions = tails.ConvertAll(row => (row.Tail, row.FactsVersion));
        if (last is { } made && (made.Scope, made.Revision) == (scope, found.Catalogue.Revision)
            && made.Versions.SequenceEqual(versions))
        {
            return made.Review;
        }

        var facts = programme.WholeAsync(tails, found.Catalogue, cancellation);
        var review = await ProgrammeReviewer.ReviewAsync(found.Catalogue, facts, scope);
        last = new(scope, found.Catalogue.Revision, versions, review);
        return review;
    }

    private sealed record Made(
        ReviewScope Scope, long Revision, List<(string Tail, long Version)> Versions, ProgrammeReview Review);
}
