namespace FleetCorrosion.Gateway;

/// <summary>What an open page asks for, to learn whether it is out of date.</summary>
/// <param name="Stamp">It differs whenever the caller's pages may.</param>
/// <param name="Pending">The caller's tails with accepted facts that are not yet in the plan.</param>
internal sealed record Freshness(string Stamp, int Pending)
{
    public static async Task<Freshness> ReadAsync(
        Caller caller, Database database, TimeProvider clock, CancellationToken cancellation)
    {
        var tails = await database.TailsForAsync(caller, tail: null, cancellation);

        // Versions only rise, so their sum changes whenever one does. Dates and clocks move on by the hour.
        var versions = await database.ScalarAsync<long>(
            """
            select coalesce(sum(t.facts_version + coalesce(p.facts_version + p.prompt_version + p.method_version, 0)), 0)::int8
            from tails t left join progress p on p.stage = $1 and p.tail = t.tail where $2::text[] is null or t.tail = any($2)
            """,
            [Stage.Planning.Name, tails], cancellation);
        var pending = await Progress.PendingAsync(database, tails, cancellation);
        var alerts = await database.AlertVersionsAsync(cancellation);
        return new($"{clock.GetUtcNow():yyyyMMddHH}-{versions + alerts}-{pending}", pending);
    }
}
