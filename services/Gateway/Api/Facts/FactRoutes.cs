namespace FleetCorrosion.Gateway;

/// <summary>Every type of fact has the same routes: send, read, correct, withdraw and confirm.</summary>
internal static class FactRoutes
{
    public static void MapFacts(this RouteGroupBuilder api)
    {
        foreach (var kind in FactKind.All)
        {
            typeof(FactRoutes).GetMethod(nameof(MapKind))!.MakeGenericMethod(kind.Contract)
                .Invoke(null, [api.MapGroup($"/{kind.Route}").WithTags(kind.Title), kind]);
        }
    }

    public static void MapKind<TFact>(RouteGroupBuilder group, FactKind kind)
        where TFact : Fact
    {
        // Reports come as tables too, and aircraft only in a fleet file.
        var permission = kind.Permission;
        if (kind is InspectionKind)
        {
            group.MapPost("", (HttpRequest request, Caller caller, InspectionIntake intake, CancellationToken cancellation) =>
                    intake.TakeAsync(request, caller, cancellation))
                .Accepts<TFact>(RequestBodies.Json, RequestBodies.Csv).Allow(permission)
                .WithSummary("Report an inspection: one report, an array of them, or CSV. All are stored or none.");
        }
        else if (kind is not AircraftKind)
        {
            group.MapPost("", async (HttpRequest request, Caller caller, FactIntake intake, CancellationToken cancellation) =>
                    await intake.SubmitJsonAsync<TFact>(caller, await request.ReadBodyAsync(), cancellation))
                .Accepts<TFact>(RequestBodies.Json).Allow(permission).MayWait(permission)
                .WithSummary("Send one, or an array. All are stored or none.");
        }

        group.MapGet("/{id}", async (string id, Caller caller, Database database, CancellationToken cancellation) =>
                await ReadAsync(await KeyAsync(id, database, cancellation), caller, database, cancellation))
            .Allow(Permission.Read)
            .WithSummary("Read its present content and state.");

        MapChange(HttpMethods.Put, "/{id}", permission, (key, body) =>
            {
                var (fact, reason) = RequestBodies.ReadCorrection<TFact>(body);
                return new FactChange.Correct(key, fact, reason);
            })
            .Accepts<TFact>(RequestBodies.Json)
            .WithSummary("Correct it: send the whole new content, plus the field 'reason'.");

        MapChange(HttpMethods.Post, "/{id}/withdrawal", permission, (key, body) => new FactChange.Withdraw(key, ReasonIn(body)))
            .Accepts<Justification>(RequestBodies.Json)
            .WithSummary("Withdraw it. It stays in the history.");

        // Only a fact with counters can be held, and so confirmed.
        if (typeof(TFact).GetProperty(nameof(CounterReading.FlightCycles)) is not null)
        {
            MapChange(
                HttpMethods.Post,
                "/{id}/confirmation",
                Permission.Engineer,
                (key, body) => new FactChange.Confirm(key, ReasonIn(body)))
                .Accepts<Justification>(RequestBodies.Json)
                .WithSummary("Vouch for the date and counters of a held one.");
        }

        RouteHandlerBuilder MapChange(
            string method, string path, Permission needed, Func<FactKey, ReadOnlyMemory<byte>, FactChange> read) =>
            group.MapMethods(
                path,
                [method],
                async (
                    string id,
                    HttpRequest request,
                    Caller caller,
                    FactIntake intake,
                    Database database,
                    CancellationToken cancellation) =>
                {
                    var change = read(await KeyAsync(id, database, cancellation), await request.ReadBodyAsync());
                    return (await intake.SubmitAsync(new(caller, [change]), cancellation)).OrThrow();
                }).Allow(needed).MayWait(needed);

        async Task<FactKey> KeyAsync(string id, Database database, CancellationToken cancellation)
        {
            var name = RouteText.Decode(id);
            var tail = kind.IsKnownByTail ? await TailRows.FindAsync(database, name, cancellation) : null;
            return new(FactTypes.Of<TFact>(), tail?.Tail ?? name);
        }
    }

    /// <summary>Stores one fact or an array of them, and places each problem at its path in that JSON.</summary>
    public static async Task<Receipt> SubmitJsonAsync<TFact>(
        this FactIntake intake, Caller caller, ReadOnlyMemory<byte> json, CancellationToken cancellation, bool dryRun = false)
        where TFact : Fact
    {
        intake.Limits.DemandRowsInJson(json.Span);
        var submission = Submission.Of(caller, StrictJson.ReadOneOrMany<TFact>(json)) with { DryRun = dryRun };
        var result = await intake.SubmitAsync(submission, cancellation);
        return result.OrThrow(StrictJson.IsArray(json) ? refusal => refusal.Under($"[{refusal.Index}]") : null);
    }

    // A route that is open to others than engineers answers 202 if a change waits.
    private static RouteHandlerBuilder MayWait(this RouteHandlerBuilder route, Permission needed) =>
        needed == Permission.Engineer ? route : route
            .Produces<Receipt>().Produces<Receipt>(StatusCodes.Status202Accepted)
            .AddEndpointFilter(async (invocation, next) => await next(invocation) switch
            {
                Receipt { Waiting: not null } receipt => TypedResults.Accepted((string?)null, receipt),
                var other => other,
            });

    private static string ReasonIn(ReadOnlyMemory<byte> body) => StrictJson.Read<Justification>(body).Reason;

    public static async Task<FactState> ReadAsync(FactKey key, Caller caller, Database database, CancellationToken cancellation)
    {
        // PostgreSQL refuses a NUL in text, and no key has one.
        var row = (await FactRows.FindAsync(database, $"{key}".Contains('\0') ? [] : [key], cancellation)).GetValueOrDefault(key)
            ?? throw new RefusedException(StatusCodes.Status404NotFound, "", $"There is no {key}.");
        if (!caller.MaySee(row.Tail))
        {
            throw new RefusedException(StatusCodes.Status403Forbidden, "", $"'{caller.Name}' is limited to other tails.");
        }

        var stored = await database.ReadStreamAsync(Streams.Facts(row.Tail), row.Version, row.Version, cancellation);
        var stated = (FactStated)stored[0].Data;
        return new() { Fact = stated.Fact, SentBy = row.SentBy, Withdrawn = row.Withdrawn, HeldBecause = row.HeldBecause };
    }
}
