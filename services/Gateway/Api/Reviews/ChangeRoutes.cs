namespace FleetCorrosion.Gateway;

/// <summary>An engineer's answer to a change that waits.</summary>
internal static class ChangeRoutes
{
    public static void MapChanges(this RouteGroupBuilder api)
    {
        Map("approval", approves: true, "Approve a waiting correction or withdrawal, which then takes effect.");
        Map("rejection", approves: false, "Decline a waiting correction or withdrawal. The fact stays as it is.");

        void Map(string name, bool approves, string summary) => api
            .MapPost(
                $"/aircraft/{{tail}}/changes/{{number:long}}/{name}",
                async (
                    string tail,
                    long number,
                    HttpRequest request,
                    Caller caller,
                    FactIntake intake,
                    Database database,
                    CancellationToken cancellation) =>
                {
                    var change = await FindAsync(tail, number, caller, database, cancellation);
                    var reason = StrictJson.Read<Justification>(await request.ReadBodyAsync()).Reason;
                    return (await intake.SubmitAsync(
                        new(caller, [new FactChange.Answer(change, approves, reason)]), cancellation)).OrThrow();
                })
            .Accepts<Justification>(RequestBodies.Json).Allow(Permission.Engineer).WithTags("Reviews").WithSummary(summary);
    }

    /// <summary>A request from the tail's history, whether or not it still waits.</summary>
    public static async Task<NumberedChange> FindAsync(
        string tail, long number, Caller caller, Database database, CancellationToken cancellation)
    {
        var row = await database.RequireTailAsync(caller, tail, cancellation);
        return number > 0
            && await database.ReadStreamAsync(Streams.Facts(row.Tail), number, number, cancellation)
                is [{ Data: ChangeRequested request }]
            ? new(number, request)
            : throw new RefusedException(StatusCodes.Status404NotFound, "number", $"'{row.Tail}' has no change {number}.");
    }
}
