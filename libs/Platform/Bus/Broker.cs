using RabbitMQ.Client;

namespace FleetCorrosion.Platform;

/// <summary>The RabbitMQ server, for the work that MassTransit's envelope does not fit.</summary>
internal sealed class Broker(Uri address)
{
    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(10);

    public ConnectionFactory Settings { get; } = new()
    {
        Uri = address,
        Ssl = { CertificateValidationCallback = BrokerTls.CheckFor(address) },
        RequestedHeartbeat = Heartbeat,
        RequestedConnectionTimeout = TimeSpan.FromSeconds(5),

        // The most that any broker allows. A larger message would close the connection, and come again for ever.
        MaxInboundMessageBodySize = 512 << 20,

        // Callers reconnect by starting again, which is one path to get right instead of two.
        AutomaticRecoveryEnabled = false,
    };

    /// <summary>MassTransit's own name for a message's exchange, so that its subscribers need no configuration.</summary>
    public static string ExchangeOf(Type message) => $"{message.Namespace}:{message.Name}";

    /// <summary>Declares a durable quorum queue behind a fanout exchange of the same name.</summary>
    public static async Task DeclareQueueAsync(IChannel channel, string name, string? deadLetterExchange = null)
    {
        Dictionary<string, object?> arguments = new() { ["x-queue-type"] = "quorum" };
        if (deadLetterExchange is not null)
        {
            arguments["x-dead-letter-exchange"] = deadLetterExchange;
        }

        await channel.ExchangeDeclareAsync(name, ExchangeType.Fanout, durable: true);
        await channel.QueueDeclareAsync(name, durable: true, exclusive: false, autoDelete: false, arguments);
        await channel.QueueBindAsync(name, name, routingKey: "");
    }

    public Task<IConnection> ConnectAsync(string purpose, CancellationToken cancellation) =>
        Settings.CreateConnectionAsync($"fleetcorrosion {purpose}", cancellation);

    public async Task DeclareServiceQueuesAsync()
    {
        await using var connection = await ConnectAsync("topology", CancellationToken.None);
        await using var channel = await connection.CreateChannelAsync();
        foreach (var queue in ServiceQueue.All)
        {
            // MassTransit declares the last two at the first bad message. A broker that dies just then leaves them half made.
            foreach (var name in (string[])[queue.Name, queue.ErrorQueue, queue.SkippedQueue])
            {
                await DeclareQueueAsync(channel, name);
            }

            foreach (var exchange in queue.MessageTypes.Select(ExchangeOf))
            {
                await channel.ExchangeDeclareAsync(exchange, ExchangeType.Fanout, durable: true);
                await channel.ExchangeBindAsync(destination: queue.Name, source: exchange, routingKey: "");
            }
        }
    }
}
