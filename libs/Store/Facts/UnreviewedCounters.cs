using Microsoft.Extensions.Hosting;

namespace FleetCorrosion.Store;

/// <summary>
/// Reviews the tails whose counters are not known to agree, at the start and after an import. An earlier release may have
/// stored them, under other rules.
/// </summary>
internal sealed class UnreviewedCounters(Database database, TimeProvider clock) : IHostedService
{
    private const int TailsPerTransaction = 20;

    public Task StartAsync(CancellationToken cancellationToken) => ReviewAsync(database, clock, cancellationToken);

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public static async Task ReviewAsync(Database database, TimeProvider clock, CancellationToken cancellation)
    {
        var unreviewed = await database.QueryAsync(
            "select tail from tails where not counters_agree", [], row => row.Text("tail"), cancellation);
        foreach (var names in unreviewed.Chunk(TailsPerTransaction))
        {
            await using var transaction = await database.BeginAsync(cancellation);
            var tails = await TailRows.LockAsync(transaction, names, cancellation);
            var holds = await CounterReview.ReviewWholeAsync(
                transaction, new LedgerDraft(tails), tails.Select(tail => tail.Aircraft).OfType<AircraftDefinition>(),
                clock.GetUtcNow(), cancellation);
            await FactIndex.WriteAsync(transaction, holds, cancellation);
            await TailRows.WeighHeldCountersAsync(transaction, names, cancellation);
            foreach (var (_, change) in holds)
            {
                transaction.Append(Streams.Facts(change.Tail), change, traceParent: null);
            }

            await transaction.CommitAsync(cancellation);
        }
    }
}
