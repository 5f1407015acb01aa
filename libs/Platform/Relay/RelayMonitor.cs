using System.Diagnostics.Metrics;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;

namespace FleetCorrosion.Platform;

/// <summary>Measures, from the store, how long the oldest unpublished event has waited. It sees a halt in any copy.</summary>
internal sealed class RelayMonitor(IReadOnlyList<RelayDefinition> relays, Database database, IMeterFactory meters)
    : BackgroundService, IHealthCheck
{
    private const double HaltedAfterSeconds = 120;

    private const string LagSql = """
        select coalesce((
            select extract(epoch from now() - timestamp)::float8 from mt_events
            where seq_id > coalesce((select last_seq_id from mt_event_progression where name = $1), 0)
            order by seq_id limit 1), 0)
        """;

    private const string IsAliveSql = """
        select exists (
            select from mt_event_progression where name in ($1, $2) and last_updated > now() - make_interval(secs => $3))
        """;

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
        CheckAsync(cancellationToken).WaitAsync(cancellationToken);

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => meters.WatchAsync(
        "fleetcorrosion.relay.lag", "s", "How long the oldest unpublished event has waited.",
        () => MeasureAsync(stoppingToken), stoppingToken);

    private async Task<HealthCheckResult> CheckAsync(CancellationToken cancellation)
    {
        var health = HealthCheckResult.Healthy();
        foreach (var relay in relays)
        {
            if (await LagSecondsAsync(relay, cancellation) is >= HaltedAfterSeconds and var lag)
            {
                object[] signsOfLife = [relay.ProgressName, relay.WaitingName, HaltedAfterSeconds];
                if (!await database.ScalarAsync<bool>(IsAliveSql, signsOfLife, cancellation))
                {
                    return HealthCheckResult.Unhealthy(
                        $"{relay.Name} has halted: an event has waited {lag:F0} s. The log names the cause.");
                }

                health = HealthCheckResult.Degraded(
                    $"{relay.Name} is {lag:F0} s behind: it waits for the broker or for a long write, or is catching up.");
            }
        }

        return health;
    }

    private Task<double> LagSecondsAsync(RelayDefinition relay, CancellationToken cancellation) =>
        database.ScalarAsync<double>(LagSql, [relay.ProgressName], cancellation);

    private async Task<Measurement<double>[]> MeasureAsync(CancellationToken cancellation)
    {
        List<Measurement<double>> lags = [];
        foreach (var relay in relays)
        {
            var seconds = await LagSecondsAsync(relay, cancellation);
            lags.Add(new(seconds, new KeyValuePair<string, object?>("relay", relay.Name)));
        }

        return [.. lags];
    }
}
