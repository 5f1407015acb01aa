using Hangfire;

namespace FleetCorrosion.Planner;

/// <summary>
/// Sends the tails that a revised type, base or policy affects through assessment and planning again. It feeds them in a few
/// at a time, so that a new report never waits behind the whole fleet.
/// </summary>
internal sealed class ReplanJob(Database database, IMessagePublisher publisher)
{
    public const int TailsPerJob = 100;

    private const int TailsInFlight = 4;
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(25);
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [JobDisplayName("Replan for fleet revision {0}")]
    public Task RunAsync(long revision, string[] tails, CancellationToken cancellation) => Parallel.ForEachAsync(
        tails,
        new ParallelOptions { MaxDegreeOfParallelism = TailsInFlight, CancellationToken = cancellation },
        (tail, token) => ReplanAsync(revision, tail, token));

    private async ValueTask ReplanAsync(long revision, string tail, CancellationToken cancellation)
    {
        if (await TailRows.FindAsync(database, tail, cancellation) is not { FactsVersion: var version } || await IsPlannedAsync())
        {
            return;
        }

        await publisher.PublishAsync(new TailChanged { Tail = tail, FactsVersion = version }, cancellation);
        for (var waited = TimeSpan.Zero; !await IsPlannedAsync(); waited += PollInterval)
        {
            if (waited > Patience)
            {
                throw new TimeoutException(
                    $"{tail} was not replanned for revision {revision}. Is the assessment service running?");
            }

            await Task.Delay(PollInterval, cancellation);
        }

        Task<bool> IsPlannedAsync() => database.ScalarAsync<bool>(
            "select exists (select from progress where stage = $1 and tail = $2 and facts_version >= $3)",
            [Stage.Planning.Name, tail, version], cancellation);
    }
}
