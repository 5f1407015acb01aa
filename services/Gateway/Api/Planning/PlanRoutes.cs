using System.Text.Json;

namespace FleetCorrosion.Gateway;

internal static class PlanRoutes
{
    private const int FlushBytes = 64 * 1024;

    public static void MapPlan(this RouteGroupBuilder api)
    {
        api.MapGet("/plan", ReadAsync).Produces<Plan>().Allow(Permission.Read).WithTags("Plan")
            .WithSummary("The plan of the fleet or of one tail. 'pending' is 0 only when every accepted fact is in it.")
            .WithDescription("With 'asOf', a date or a moment, it is the plan as it was served then.");
        api.MapGet("/status", StatusAsync).Allow(Permission.Read).WithTags("Plan")
            .WithSummary("The plan's 'pending' alone, for a caller that waits for it.");
    }

    private static async Task<PendingWork> StatusAsync(
        string? tail, Caller caller, Database database, CancellationToken cancellation) =>
        new()
        {
            Pending = await Progress.PendingAsync(
                database, await database.TailsForAsync(caller, tail, cancellation), cancellation),
        };

    private static async Task<IResult> ReadAsync(
        string? tail, string? asOf, Caller caller, Database database, CancellationToken cancellation)
    {
        var tails = await database.TailsForAsync(caller, tail, cancellation);
        if (asOf is not null)
        {
            var (moment, all) =
                (PastPlan.Moment(asOf), tails ?? (await TailRows.AllAsync(database, cancellation)).Column(row => row.Tail));
            return TypedResults.Stream(
                body => WritePastAsync(body, database, all, moment, cancellation), "application/json; charset=utf-8");
        }

        // Counted before the entries are read, so that a 0 can never stand beside older entries.
        var pending = await Progress.PendingAsync(database, tails, cancellation);
        var entries = database.StreamAsync(
            tails is null
                ? "select body from schedules order by tail, element"
                : "select body from schedules where tail = any($1) order by tail, element",
            tails is null ? [] : [tails], row => row.Text("body"), cancellation);
        return TypedResults.Stream(body => WriteAsync(body, pending, entries, cancellation), "application/json; charset=utf-8");
    }

    private static async Task WritePastAsync(
        Stream body, Database database, string[] tails, DateTimeOffset moment, CancellationToken cancellation)
    {
        await using var json = new Utf8JsonWriter(body);
        json.WriteStartObject();
        json.WriteStartArray("elements");
        var pending = 0;
        foreach (var tail in tails.Order(StringComparer.Ordinal))
        {
            var (entries, isPending) = await PastPlan.OfAsync(database, tail, moment, cancellation);
            pending += isPending ? 1 : 0;
            foreach (var entry in entries)
            {
                json.WriteRawValue(JsonSerializer.SerializeToUtf8Bytes(entry, ContractJson.Options), skipInputValidation: true);
            }

            await json.FlushAsync(cancellation);
        }

        json.WriteEndArray();
        json.WriteNumber("pending", pending);
        json.WriteEndObject();
    }

    // A fleet's plan runs to a hundred megabytes, so the stored JSON is passed on row by row.
    private static async Task WriteAsync(
        Stream body, int pending, IAsyncEnumerable<string> entries, CancellationToken cancellation)
    {
        await using var json = new Utf8JsonWriter(body);
        json.WriteStartObject();
        json.WriteNumber("pending", pending);
        json.WriteStartArray("elements");
        await foreach (var entry in entries)
        {
            json.WriteRawValue(entry, skipInputValidation: true);
            if (json.BytesPending > FlushBytes)
            {
                await json.FlushAsync(cancellation);
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
