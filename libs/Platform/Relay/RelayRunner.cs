using JasperFx;
using JasperFx.Events.Daemon;
using Marten;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>
/// Runs each relay in one copy of its service, and after any failure starts afresh from the stored progress. The lock is a
/// lease: PostgreSQL ends the session of a copy that falls silent. Two copies that overlap only repeat messages.
/// </summary>
/// <remarks>
/// Marten's own election leaves the lock with a copy that is frozen or cut off, for as long as its session lasts.
/// </remarks>
internal sealed partial class RelayRunner(
    IReadOnlyList<RelayDefinition> relays, IDocumentStore store, RelayWakeup wakeup, ServiceSettings settings,
    ILogger<RelayRunner> log) : BackgroundService
{
    private const int LeaseSeconds = 15;
    private static readonly TimeSpan Beat = TimeSpan.FromSeconds(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                using var daemon = await store.BuildProjectionDaemonAsync(logger: new DaemonLog(log));
                wakeup.Tracker = daemon.Tracker;
                try
                {
                    await LeadAsync(daemon, stoppingToken);
                }
                finally
                {
                    // A page that waits for the broker would never drain. It is published again by the next leader.
                    await Task.WhenAll(daemon.CurrentAgents().Select(agent => agent.HardStopAsync()));
                    await daemon.StopAllAsync();
                }
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                LogRestarting(failure.Message);
                await Task.Delay(Beat, stoppingToken);
            }
            catch (Exception)
            {
                // The host is stopping, and the progress that counts is stored.
            }
        }
    }

    private async Task LeadAsync(IProjectionDaemon daemon, CancellationToken stopping)
    {
        // Unpooled, so that closing it frees the locks.
        var session = new NpgsqlConnectionStringBuilder(settings.Postgres) { Pooling = false, CommandTimeout = LeaseSeconds };
        await using var source =
            Connections.Pool(session.ConnectionString, $"idle_session_timeout={LeaseSeconds}s", "synchronous_commit=off");
        await using var lease = await source.OpenConnectionAsync(stopping);

        HashSet<string> led = [];
        var gaps = new GapCloser(lease);
        using var timer = new PeriodicTimer(Beat);
        do
        {
            await Connections.RequireWritableAsync(lease, stopping);
            foreach (var name in relays.Select(relay => relay.ProgressName))
            {
                if (await TakeOrRenewAsync(lease, name, led.Contains(name), stopping) && led.Add(name))
                {
                    await daemon.StartAgentAsync(name, stopping);
                }
                else if (led.Contains(name) && daemon.StatusFor(name) != AgentStatus.Running)
                {
                    throw new InvalidOperationException($"{name} has stopped.");
                }
            }

            if (led.Count > 0)
            {
                await gaps.StepAsync(relays.Where(relay => led.Contains(relay.ProgressName)), stopping);
            }
        }
        while (await timer.WaitForNextTickAsync(stopping));
    }

    private static async Task<bool> TakeOrRenewAsync(NpgsqlConnection lease, string name, bool isHeld, CancellationToken stopping)
    {
        await using var command =
            new NpgsqlCommand("select case when $2 then true else pg_try_advisory_lock(hashtext($1)) end", lease)
            {
                Parameters = { new() { Value = $"fleetcorrosion {name}" }, new() { Value = isHeld } },
            };
        return await command.ExecuteScalarAsync(stopping) is true;
    }

    [LoggerMessage(LogLevel.Warning, "The relay starts again: {Cause}")]
    private partial void LogRestarting(string cause);
}
