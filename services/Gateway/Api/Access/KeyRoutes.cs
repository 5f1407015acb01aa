namespace FleetCorrosion.Gateway;

internal static class KeyRoutes
{
    public static void MapKeys(this RouteGroupBuilder api)
    {
        api.MapGet("/me", (Caller caller) => new KeyHolder { Name = caller.Name, Role = caller.Role, Tails = caller.Tails })
            .Allow(Permission.Read).WithTags("Access").WithSummary("Whose key or token this is.");

        var keys = api.MapGroup("/keys").WithTags("Access").Allow(Permission.Administer, wholeFleet: true);
        keys.MapPost("", CreateAsync).Accepts<KeyHolder>(RequestBodies.Json)
            .WithSummary("Make a key. Its secret is shown only this once.");
        keys.MapGet("", (KeyStore store, CancellationToken cancellation) => store.ListAsync(cancellation))
            .WithSummary("Every key, the revoked ones too, without secrets.");
        keys.MapDelete("/{id:guid}", (Guid id, Caller caller, KeyStore store, CancellationToken cancellation) =>
                store.RevokeAsync(id, caller.Name, cancellation))
            .WithSummary("Revoke a key. It stops working at once.");
    }

    /// <summary>Checks a holder, and gives its tails their registered spelling.</summary>
    public static async Task<Caller> AdmitAsync(KeyHolder holder, SqlSession sql, CancellationToken cancellation)
    {
        List<InputProblem> problems = [];
        var check = new Checker(problems);
        var name = check.TrimmedId("name", holder.Name);
        check.Require(
            !name.Contains(':') && name != "rabbitmq",
            "name",
            "is of a form kept for tokens and broker logins; leave out any colon.");
        check.Require(holder.Tails is not [], "tails", "is empty; name some tails, or leave it out for the whole fleet.");
        check.Require(holder.Tails is null || holder.Role != Role.Admin, "tails", "cannot limit an admin; choose another role.");

        var registered = holder.Tails is null
            ? []
            : (await TailRows.AllAsync(sql, cancellation)).ToDictionary(row => TailName.Key(row.Tail));
        foreach (var (tail, tailCheck) in check.Each("tails", holder.Tails ?? []))
        {
            tailCheck.Require(registered.ContainsKey(TailName.Key(tail)), "", $"'{tail}' is not a registered tail.");
        }

        return problems.Count > 0
            ? throw new BadInputException(problems)
            : new(name, holder.Role, holder.Tails?.Select(tail => registered[TailName.Key(tail)].Tail).Distinct().ToList());
    }

    public static async Task<IssuedKey> IssueAsync(
        KeyHolder holder, Caller caller, KeyStore store, Database database, CancellationToken cancellation)
    {
        var secret = KeyStore.NewSecret();
        var id = await store.AddAsync(secret, await AdmitAsync(holder, database, cancellation), caller.Name, cancellation);
        return new() { Key = (await store.ListAsync(cancellation)).Single(key => key.Id == id), Secret = secret };
    }

    private static async Task<IssuedKey> CreateAsync(
        HttpRequest request, Caller caller, KeyStore store, Database database, CancellationToken cancellation)
    {
        request.HttpContext.Response.Headers.CacheControl = "no-store";
        return await IssueAsync(StrictJson.Read<KeyHolder>(await request.ReadBodyAsync()), caller, store, database, cancellation);
    }
}
