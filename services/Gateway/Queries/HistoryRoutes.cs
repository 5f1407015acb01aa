using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;
using FleetCorrosion.Records;

namespace FleetCorrosion.Gateway;

internal static class HistoryRoutes
{
    public static void MapHistory(this RouteGroupBuilder api) =>
        api.MapGet("/aircraft/{tail}/history", ReadAsync).Allow(Permission.Read).WithTags("Aircraft")
            .WithSummary("A tail's facts, assessments and schedules, in order.");

    private static async Task<TailHistory> ReadAsync(string tail, Caller caller, Database database, CancellationToken cancellation)
    {
        var registered = (await database.RequireTailAsync(caller, tail, cancellation)).Tail;
        var events = await TailStreams.ReadAsync(database, registered, cancellation);
        return new() { Tail = registered, Entries = [.. events.Select(HistoryEntries.From)] };
    }
}
