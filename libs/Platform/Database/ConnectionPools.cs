using Microsoft.Extensions.Hosting;
using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>
/// A process's pooled connections. Npgsql drops them when a server fails, but not when it turns read-only, as the old primary
/// does after a failover. They would then stay with it, and refuse every write, although its name leads to the new one.
/// </summary>
internal sealed class ConnectionPools(NpgsqlDataSource own, NpgsqlDataSource martens, NpgsqlDataSource jobs) : BackgroundService
{
    /// <summary>The service key of Hangfire's pool.</summary>
    public const string ForJobs = "jobs";

    private static readonly TimeSpan LookEvery = TimeSpan.FromSeconds(1);

    public void Drop()
    {
        own.Clear();
        martens.Clear();
        jobs.Clear();

        // Hangfire listens on a connection of its own, which is known only by its connection string.
        NpgsqlConnection.ClearAllPools();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(LookEvery);
        for (var wasReadOnly = false; await timer.WaitForNextTickAsync(stoppingToken);)
        {
            // Once more at the end, for the connections that were made since the last look.
            var isReadOnly = await IsReadOnlyAsync(own, stoppingToken) || await IsReadOnlyAsync(martens, stoppingToken);
            if (isReadOnly || wasReadOnly)
            {
                Drop();
            }

            wasReadOnly = isReadOnly;
        }
    }

    private static async Task<bool> IsReadOnlyAsync(NpgsqlDataSource pool, CancellationToken stopping)
    {
        try
        {
            await using var connection = await pool.OpenConnectionAsync(stopping);
            return await Connections.IsReadOnlyAsync(connection, stopping);
        }
        catch (Exception) when (!stopping.IsCancellationRequested)
        {
            // Of several hosts, Npgsql hands out no read-only session, but keeps it and judges its host by it ever after.
            return pool is NpgsqlMultiHostDataSource;
        }
    }
}
