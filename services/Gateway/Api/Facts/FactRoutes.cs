namespace FleetCorrosion.Gateway;

/// <summary>Every type of fact has the same routes: send, read, correct, withdraw and confirm.</summary>
internal static class FactRoutes
{
    public static void MapFacts(this RouteGroupBuilder api)
    {
        api.MapGroup("/inspections").WithTags("Inspections")
            .MapInspectionIntake().MapRevisions<InspectionReport>(FactTypes.Inspection);
        api.MapFact<CounterReading>("/readings", "Counter readings", FactTypes.Reading);
        api.MapFact<FlightLeg>("/legs", "Flight legs", FactTypes.Leg);
        api.MapFact<BaseMove>("/moves", "Base moves", FactTypes.Move);
        api.MapFact<HangarCheck>("/checks", "Hangar checks", FactTypes.Check);
        api.MapFact<Retirement>("/retirements", "Retirements", FactTypes.Retirement);
        api.MapFact<DampingReading>("/damping-readings", "Damping readings", FactTypes.Damping);
        api.MapFact<HoleTreatment>("/hole-treatments", "Hole treatments", FactTypes.Treatment);
        api.MapGroup("/aircraft").WithTags("Aircraft").MapRevisions<AircraftDefinition>(FactTypes.Aircraft, hasCounters: false);
    }

    public static void MapFact<TFact>(this RouteGroupBuilder api, string path, string title, string factType)
        where TFact : Fact
    {
        var group = api.MapGroup(path).WithTags(title);
        group.MapPost("", async (HttpRequest request, Caller caller, FactIntake intake, CancellationToken cancellation) =>
                await intake.SubmitJsonAsync<TFact>(caller, await request.ReadBodyAsync(), cancellation))
            .Accepts<TFact>(RequestBodies.Json)
            .Allow(Permissions.ToState(factType))
            .MayWait(Permissions.ToState(factType))
            .WithSummary("Send one, or an array. All are stored or none.");
        group.MapRevisions<TFact>(factType, hasCounters: StatesCounters(typeof(TFact)));
    }

    public static void MapRevisions<TFact>(this RouteGroupBuilder group, string factType, bool hasCounters = true)
        where TFact : Fact
    {
        var permission = Permissions.ToState(factType);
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

        if (hasCounters)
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

        // These two are known by their tail, which matches in any spelling.
        async Task<FactKey> KeyAsync(string id, Database database, CancellationToken cancellation)
        {
            var name = RouteText.Decode(id);
            var tail = factType is FactTypes.Aircraft or FactTypes.Retirement
                ? await TailRows.FindAsync(database, name, cancellation)
                : null;
            return new(factType, tail?.Tail ?? name);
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

    // Only a fact with counters can be held, and so confirmed.
    private static bool StatesCounters(Type fact) => fact.GetProperty(nameof(CounterReading.FlightCycles)) is not null;

    private static string ReasonIn(ReadOnlyMemory<byte> body) => StrictJson.Read<Justification>(body).Reason;

    public static async Task<FactState> ReadAsync(FactKey key, Caller caller, Database database, CancellationToken cancellation)
    {
        var row = (await FactRows.FindAsync(database, [key], cancellation)).GetValueOrDefault(key)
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
