using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;
using FleetCorrosion.Records;

namespace FleetCorrosion.Gateway;

internal static class DueRoutes
{
    public static void MapDue(this RouteGroupBuilder api) =>
        api.MapGet("/due", ReadAsync).Allow(Permission.Read).WithTags("Plan").WithSummary("The due list, most urgent first.");

    private static async Task<DueList> ReadAsync(
        string? tail, Caller caller, Database database, CatalogueStore catalogues, TimeProvider clock, CancellationToken cancellation)
    {
        var today = clock.Today();
        var tails = await database.TailsForAsync(caller, tail, cancellation);
        var pending = await Progress.PendingAsync(database, tails, cancellation);
        var items = await database.QueryAsync(
            $"select * from due_list($1, $2) where $3::text[] is null or tail = any($3) {DueRows.MostUrgentFirst}",
            [today, DueRows.NoticeDays(await catalogues.CurrentAsync(cancellation)), tails],
            row => DueRows.Map(row, today).Item, cancellation);
        return new() { Today = today, Pending = pending, Items = items };
    }
}
