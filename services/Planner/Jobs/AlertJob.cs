using Hangfire;

namespace FleetCorrosion.Planner;

/// <summary>Raises each alert once. It works from stored state, so a run may be missed or repeated.</summary>
internal sealed class AlertJob(Database database, FleetHistory history, TimeProvider clock)
{
    private volatile string? lastChecked;

    [JobDisplayName("Raise fleet alerts")]
    public async Task RunAsync(CancellationToken cancellation)
    {
        // Reading the whole history is worth it only after a new fact, or on a new day.
        var facts = await database.ScalarAsync<long>("select coalesce(sum(facts_version), 0)::int8 from tails", [], cancellation);
        var (now, state) = (clock.GetUtcNow(), $"{facts} {clock.Today():O}");
        if (state == lastChecked)
        {
            return;
        }

        var (catalogue, read) = await history.OpenAsync(cancellation);
        var (evidence, sisters) = (new FleetEvidence(), new SisterAlerts(now));
        await foreach (var tail in read(catalogue))
        {
            evidence.Add(tail);
            sisters.Add(tail);
        }

        var standing = ForecastAlerts.Of(catalogue, evidence, now).Concat(sisters.Result()).ToList();
        await using var transaction = await database.BeginAsync(cancellation);
        await transaction.LockStreamAsync(Streams.Alerts, cancellation);
        var raised = (await database.AlertsAsync(cancellation)).Select(alert => alert.Id);
        foreach (var alert in standing.ExceptBy(raised, alert => alert.Id))
        {
            transaction.Append(Streams.Alerts, new FleetAlerted(alert), traceParent: null);
        }

        await transaction.CommitAsync(cancellation);
        lastChecked = state;
    }
}
