using System.Threading.Channels;
using JasperFx.Events.Daemon.HighWater;
using Microsoft.Extensions.Hosting;
using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>
/// Wakes the relays when any process commits events. Marten's own listener discards a notification that arrives while it is
/// reading, which leaves that event to the next poll, up to a second later.
/// </summary>
internal sealed class RelayWakeup(NpgsqlDataSource source) : BackgroundService, IDaemonWakeup
{
    public const string NotifySql = $"notify {ChannelName}";

    private const string ChannelName = "fleetcorrosion_events";

    private readonly Channel<bool> signal =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    public async Task WaitAsync(TimeSpan timeout, CancellationToken token)
    {
        using var poll = CancellationTokenSource.CreateLinkedTokenSource(token);
        poll.CancelAfter(timeout);
        try
        {
            await signal.Reader.ReadAsync(poll.Token);
        }
        catch (OperationCanceledException) when (!token.IsCancellationRequested)
        {
            // Time for the ordinary poll, which is also all there is while the listening connection is down.
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (true)
        {
            try
            {
                await using var connection = await source.OpenConnectionAsync(stoppingToken);
                connection.Notification += (_, _) => signal.Writer.TryWrite(true);
                await using var listen = new NpgsqlCommand($"listen {ChannelName}", connection);
                await listen.ExecuteNonQueryAsync(stoppingToken);
                while (true)
                {
                    await connection.WaitAsync(stoppingToken);
                }
            }
            catch (Exception) when (!stoppingToken.IsCancellationRequested)
            {
                await Task.Delay(TimeSpan.FromSeconds(1), stoppingToken);
            }
        }
    }
}
