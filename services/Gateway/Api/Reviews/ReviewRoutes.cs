namespace FleetCorrosion.Gateway;

internal static class ReviewRoutes
{
    private const int LargestPage = 500;

    public static void MapReviews(this RouteGroupBuilder api)
    {
        api.MapGet("/reviews", ReadAsync).Allow(Permission.Read).WithTags("Reviews")
            .WithSummary("Every open item, and the latest 'closed' items (50) after the first 'skip', each with what closed it.");
        api.MapChanges();
    }

    private static async Task<ReviewQueue> ReadAsync(
        string? tail, Caller caller, Database database, StandingReviews standing, CancellationToken cancellation,
        int closed = 50, int skip = 0)
    {
        if (closed is < 0 or > LargestPage || skip < 0)
        {
            throw new BadInputException(
                skip < 0 ? "skip" : "closed", $"must not be negative, and a page has at most {LargestPage} items.");
        }

        var tails = await database.TailsForAsync(caller, tail, cancellation);
        var stored = await ReviewReader.ReadAsync(database, tails, closed, skip, cancellation);
        return await standing.AsOfTodayAsync(stored, tails, cancellation);
    }
}
