namespace FleetCorrosion.Gateway;

internal static class HistoryRoutes
{
    public static void MapHistory(this RouteGroupBuilder api)
    {
        api.MapGet("/aircraft/{tail}/history", ReadAsync).Allow(Permission.Read).WithTags("Aircraft")
            .WithSummary("A tail's facts, assessments and schedules, in order. With 'asOf', those that were stored by then.");
        api.MapGet("/aircraft/{tail}/replay", ReplayAsync).Allow(Permission.Read).WithTags("Aircraft")
            .WithSummary("Compute each stored result again from its recorded inputs, and list those that differ.");
    }

    private static async Task<ReplayReport> ReplayAsync(
        string tail, Caller caller, Database database, CatalogueStore catalogues, CancellationToken cancellation) =>
        await TailReplay.RunAsync(
            database, catalogues, await database.RequireTailAsync(caller, tail, cancellation), cancellation);

    private static async Task<TailHistory> ReadAsync(
        string tail, string? asOf, Caller caller, Database database, CancellationToken cancellation)
    {
        var moment = asOf is null ? DateTimeOffset.MaxValue : PastPlan.Moment(asOf);
        var registered = (await database.RequireTailAsync(caller, tail, cancellation)).Tail;
        var events = await TailStreams.ReadAsync(database, registered, cancellation);
        return new() { Tail = registered, Entries = [.. events.Select(HistoryEntries.From).Where(entry => entry.At <= moment)] };
    }
}
