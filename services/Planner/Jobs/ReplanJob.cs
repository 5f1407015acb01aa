using System.Diagnostics;
using Hangfire;

namespace FleetCorrosion.Planner;

/// <summary>
/// Sends the tails that a revised type, base or policy affects through assessment and planning again. It feeds them in a few
/// at a time, so that their messages never fill a queue that new reports share.
/// </summary>
internal sealed class ReplanJob(Database database, IMessagePublisher publisher)
{
    public const int TailsPerJob = 100;

    private const int TailsInFlight = 20;
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [JobDisplayName("Replan for fleet revision {0}")]
    public async Task RunAsync(long revision, string[] tails, CancellationToken cancellation)
    {
        var left = await database.QueryAsync(
            "select tail, facts_version from tails where tail = any($1)", [tails], Goal, cancellation);
        HashSet<string> sent = [];
        var sinceProgress = Stopwatch.StartNew();
        while (await UnplannedAsync(left, cancellation) is [var first, ..] unplanned)
        {
            if (unplanned.Count < left.Count)
            {
                sinceProgress.Restart();
            }
            else if (sinceProgress.Elapsed > Patience)
            {
                throw new TimeoutException(
                    $"{first.Tail} was not replanned for revision {revision}. Is the assessment service running?");
            }

            left = unplanned;
            var next = left.Take(TailsInFlight).Where(goal => sent.Add(goal.Tail));
            await Task.WhenAll(next.Select(goal => publisher.PublishAsync(goal, cancellation)));
            await Task.Delay(PollInterval, cancellation);
        }
    }

    private static TailChanged Goal(SqlRow row) =>
        new() { Tail = row.Text("tail"), FactsVersion = row.Get<long>("facts_version") };

    private Task<List<TailChanged>> UnplannedAsync(
        List<TailChanged> goals, CancellationToken cancellation) => database.QueryAsync(
        """
        select tail, facts_version from unnest($2::text[], $3::int8[]) as goal (tail, facts_version)
        where facts_version > coalesce((select p.facts_version from progress p where p.stage = $1 and p.tail = goal.tail), 0)
        order by tail
        """,
        [Stage.Planning.Name, goals.Column(goal => goal.Tail), goals.Column(goal => goal.FactsVersion)], Goal, cancellation);
}
