using System.Diagnostics.Metrics;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;

namespace FleetCorrosion.Platform;

/// <summary>Measures, from the store, how long the oldest unpublished event has waited. It sees a halt in any copy.</summary>
internal sealed class RelayMonitor(
    IReadOnlyList<RelayDefinition> relays, Database database, IMessagePublisher publisher, IMeterFactory meters)
    : BackgroundService, IHealthCheck
{
    private const double HaltedAfterSeconds = 120;

    private const string LagSql = """
        select coalesce((
            select extract(epoch from now() - timestamp)::float8 from mt_events
            where seq_id > coalesce((select last_seq_id from mt_event_progression where name = $1 || ':All'), 0)
            order by seq_id limit 1), 0)
        """;

    private Measurement<double>[] latest = [];

    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        var lagSeconds = (await MeasureAsync(cancellationToken)).Select(lag => lag.Value).DefaultIfEmpty().Max();
        if (lagSeconds < HaltedAfterSeconds)
        {
            return HealthCheckResult.Healthy();
        }

        return publisher.IsFailing
            ? HealthCheckResult.Degraded($"Events have waited {lagSeconds:F0} s for the broker.")
            : HealthCheckResult.Unhealthy($"The relay has halted: an event has waited {lagSeconds:F0} s. The log names the cause.");
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var gauge = meters.Create(Telemetry.Name).CreateObservableGauge(
            "fleetcorrosion.relay.lag", () => latest, "s", "How long the oldest unpublished event has waited.");
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(10));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                latest = gauge.Enabled ? await MeasureAsync(stoppingToken) : [];
            }
            catch (Exception failure) when (Database.IsOutage(failure))
            {
                latest = [];
            }
        }
    }

    private async Task<Measurement<double>[]> MeasureAsync(CancellationToken cancellation)
    {
        List<Measurement<double>> lags = [];
        foreach (var relay in relays)
        {
            var seconds = await database.ScalarAsync<double>(LagSql, [relay.Name], cancellation);
            lags.Add(new(seconds, new KeyValuePair<string, object?>("relay", relay.Name)));
        }

        return [.. lags];
    }
}
