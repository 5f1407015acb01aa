using System.Globalization;
using System.Threading.Channels;
using JasperFx.Events.Daemon;
using JasperFx.Events.Daemon.HighWater;
using Microsoft.Extensions.Hosting;
using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>
/// Wakes the relays when any process commits events that they wait for. Marten's own listener wakes them for every commit, and
/// discards a notification that arrives while it is reading, which leaves that event to the next poll, up to a second later.
/// </summary>
internal sealed class RelayWakeup(IReadOnlyList<RelayDefinition> relays, NpgsqlDataSource source)
    : BackgroundService, IDaemonWakeup
{
    public const string ChannelName = "fleetcorrosion_events";

    private static readonly TimeSpan SilenceBeforeCheck = TimeSpan.FromSeconds(5);

    private readonly HashSet<string> ownTypes = [.. relays.SelectMany(relay => relay.EventTypes, (_, type) => type.Name)];
    private readonly Channel<bool> signal =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    // There is one caller, and its group is whatever is committed while it waits. A report takes a turn of each relay.
    private readonly Pace pace = new(TimeSpan.FromMilliseconds(40), freeTurns: 12, fullGroup: int.MaxValue, TimeProvider.System);

    private long awaitedSequence;

    /// <summary>How far the running daemon has found the store free of gaps.</summary>
    public ShardStateTracker? Tracker { get; set; }

    public async Task WaitAsync(TimeSpan timeout, CancellationToken token)
    {
        using var poll = CancellationTokenSource.CreateLinkedTokenSource(token);
        poll.CancelAfter(timeout);
        try
        {
            await signal.Reader.WaitToReadAsync(poll.Token);
            await pace.WaitAsync();
            signal.Reader.TryRead(out _);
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
                connection.Notification += (_, notice) => Hear(notice.Payload.Split(' '));
                await using var listen = new NpgsqlCommand($"listen {ChannelName}", connection);
                await listen.ExecuteNonQueryAsync(stoppingToken);
                while (true)
                {
                    if (!await connection.WaitAsync(SilenceBeforeCheck, stoppingToken))
                    {
                        await Connections.RequireWritableAsync(connection, stoppingToken);
                    }
                }
            }
            catch (Exception) when (!stoppingToken.IsCancellationRequested)
            {
                await Task.Delay(TimeSpan.FromSeconds(1), stoppingToken);
            }
        }
    }

    private void Hear(string[] words)
    {
        if (words.Any(ownTypes.Contains) && long.TryParse(words[0], CultureInfo.InvariantCulture, out var sequence))
        {
            awaitedSequence = Math.Max(awaitedSequence, sequence);
        }

        // Another service's commit matters only while it may be closing a gap below one of our own events.
        if (awaitedSequence > Tracker?.HighWaterMark)
        {
            signal.Writer.TryWrite(true);
        }
    }
}
