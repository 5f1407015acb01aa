using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace FleetCorrosion.Platform;

/// <summary>The RabbitMQ server, for the work that MassTransit's envelope does not fit.</summary>
internal sealed class Broker(Uri address)
{
    /// <summary>Keeps a notice of each message that was too large to publish, for the operator.</summary>
    public const string WithheldQueue = "fleetcorrosion-withheld";

    /// <summary>Leads to no queue. The broker's limit on a message's size is tried on it.</summary>
    public const string UnboundExchange = "fleetcorrosion-size-check";

    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(10);

    /// <summary>A channel on which a publish returns only once the broker has confirmed it.</summary>
    public static CreateChannelOptions Confirming =>
        new(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true);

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
    public static async Task DeclareQueueAsync(IChannel channel, string name)
    {
        Dictionary<string, object?> arguments = new() { ["x-queue-type"] = "quorum" };
        await channel.ExchangeDeclareAsync(name, ExchangeType.Fanout, durable: true);
        await channel.QueueDeclareAsync(name, durable: true, exclusive: false, autoDelete: false, arguments);
        await channel.QueueBindAsync(name, name, routingKey: "");
    }

    /// <summary>How many messages wait in a queue, or null if there is no such queue.</summary>
    public static async Task<uint?> CountAsync(IConnection connection, string queue, CancellationToken cancellation)
    {
        // Asking for a queue that is not there closes the channel.
        await using var channel = await connection.CreateChannelAsync(cancellationToken: cancellation);
        try
        {
            return await channel.MessageCountAsync(queue, cancellation);
        }
        catch (OperationInterruptedException refusal) when (refusal.ShutdownReason?.ReplyCode == Constants.NotFound)
        {
            return null;
        }
    }

    public Task<IConnection> ConnectAsync(string purpose, CancellationToken cancellation) =>
        Settings.CreateConnectionAsync($"fleetcorrosion {purpose}", cancellation);

    public async Task DeclareServiceQueuesAsync()
    {
        await using var connection = await ConnectAsync("topology", CancellationToken.None);
        await using var channel = await connection.CreateChannelAsync();
        await channel.ExchangeDeclareAsync(UnboundExchange, ExchangeType.Fanout, durable: true);
        await DeclareQueueAsync(channel, WithheldQueue);
        await SubscribeAsync(channel, WithheldQueue, typeof(MessageWithheld));
        foreach (var queue in ServiceQueue.All)
        {
            // MassTransit declares the last two at the first bad message. A broker that dies just then leaves them half made.
            foreach (var name in (string[])[queue.Name, queue.ErrorQueue, queue.SkippedQueue])
            {
                await DeclareQueueAsync(channel, name);
            }

            await SubscribeAsync(channel, queue.Name, queue.MessageTypes);
        }
    }

    private static async Task SubscribeAsync(IChannel channel, string queue, params IEnumerable<Type> messageTypes)
    {
        foreach (var exchange in messageTypes.Select(ExchangeOf))
        {
            await channel.ExchangeDeclareAsync(exchange, ExchangeType.Fanout, durable: true);
            await channel.ExchangeBindAsync(destination: queue, source: exchange, routingKey: "");
        }
    }
}
