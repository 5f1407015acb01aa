using System.Diagnostics.Metrics;
using Microsoft.Extensions.Hosting;

namespace FleetCorrosion.Store;

/// <summary>
/// Measures what is waiting. It asks the store and the broker, so it sees the backlog of a service that is down.
/// </summary>
internal sealed class BacklogGauges(Database database, IMeterFactory meters, TimeProvider clock, Broker? broker = null)
    : BackgroundService
{
    // A catalogue revision's replan is paced, and may rightly take long. Only facts count as waiting.
    private const string OldestWaitingSql = """
        select min(i.received_at) from tails t
        left join progress p on p.stage = $1 and p.tail = t.tail
        cross join lateral (
            select received_at from tail_index
            where tail = t.tail and version > greatest(p.facts_version, p.prompt_version, 0) and scope <> $2
            order by version limit 1) i
        where coalesce(p.facts_version, 0) < t.facts_version
        """;

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.WhenAll(
        meters.WatchAsync(
            "fleetcorrosion.pending.tails", "{tail}", "Tails with accepted facts that are not yet in the plan.",
            async () => [new(await Progress.PendingAsync(database, tails: null, stoppingToken))], stoppingToken),
        meters.WatchAsync(
            "fleetcorrosion.pending.age", "s", "How long the oldest fact that is not in the plan has waited.",
            async () => [new(await OldestWaitSecondsAsync(stoppingToken))], stoppingToken),
        meters.WatchAsync(
            "fleetcorrosion.webhooks.failing", "{webhook}", "Webhooks whose latest attempt failed.",
            async () =>
                [new(await database.ScalarAsync<long>("select count(*) from webhooks where failures > 0", [], stoppingToken))],
            stoppingToken),
        meters.WatchAsync(
            "fleetcorrosion.failed.messages", "{message}", "Messages in each error queue.",
            () => DepthsAsync(stoppingToken), stoppingToken));

    private async Task<double> OldestWaitSecondsAsync(CancellationToken cancellation) =>
        (clock.GetUtcNow() - await database.ScalarAsync<DateTimeOffset?>(
            OldestWaitingSql, [Stage.Planning.Name, IndexScope.Catalogue], cancellation))?.TotalSeconds ?? 0;

    private async Task<Measurement<double>[]> DepthsAsync(CancellationToken cancellation) => broker is null
        ? []
        : (await new FailedQueues(broker).DepthsAsync(cancellation))
            .Column(queue => new Measurement<double>(queue.Value, new KeyValuePair<string, object?>("queue", queue.Key)));
}
