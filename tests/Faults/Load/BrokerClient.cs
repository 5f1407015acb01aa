using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace FleetCorrosion.Faults;

internal static class Queues
{
    public const string Reports = "fleetcorrosion-reports";
    public const string Assessment = "fleetcorrosion-assessment";
    public const string Planner = "fleetcorrosion-planner";

    public static IReadOnlyList<string> All { get; } = [Reports, Assessment, Planner];
}

/// <summary>An outside system's connection to the broker, which it makes again whenever it is lost.</summary>
internal sealed class BrokerClient(Uri address, Journal journal) : IAsyncDisposable
{
    private const string OwnQueue = "outside-subscriber";
    private static readonly TimeSpan ConfirmTimeout = TimeSpan.FromSeconds(30);

    private volatile IChannel? channel;
    private Task running = Task.CompletedTask;

    /// <summary>Binds a durable queue, and stays connected until the trial stops.</summary>
    public async Task SubscribeAsync(IReadOnlyList<string> exchanges, Action<string, ReadOnlyMemory<byte>> hear)
    {
        running = Task.Run(async () =>
        {
            while (!journal.Stopping.IsCancellationRequested)
            {
                await ListenUntilClosedAsync(exchanges, hear).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                await Task.Delay(500);
            }
        });
        await UseAsync("subscribe", (_, _) => Task.FromResult(OwnQueue));
    }

    /// <summary>Returns once the broker has confirmed the message.</summary>
    public Task PublishAsync(string exchange, string reference, byte[] body)
    {
        var properties = new BasicProperties
        {
            Persistent = true,
            CorrelationId = reference,
            ContentType = exchange == Queues.Reports ? "application/json" : "application/vnd.masstransit+json",
        };
        return UseAsync($"publish {reference}", async (open, deadline) =>
        {
            await open.BasicPublishAsync(exchange, routingKey: "", mandatory: true, properties, body, deadline);
            return reference;
        });
    }

    public Task<QueueDeclareOk> InspectAsync(string queue) =>
        UseAsync($"inspect {queue}", (open, deadline) => open.QueueDeclarePassiveAsync(queue, deadline));

    public async ValueTask DisposeAsync() => await running;

    private Task<T> UseAsync<T>(string aim, Func<IChannel, CancellationToken, Task<T>> use)
        where T : class => journal.RetryAsync(aim, async () =>
    {
        using var deadline = new CancellationTokenSource(ConfirmTimeout);
        try
        {
            return channel is { IsOpen: true } open ? await use(open, deadline.Token) : null;
        }
        catch (Exception) when (!journal.Stopping.IsCancellationRequested)
        {
            journal.Count("retried: no confirm from the broker");
            return null;
        }
    });

    private async Task ListenUntilClosedAsync(IReadOnlyList<string> exchanges, Action<string, ReadOnlyMemory<byte>> hear)
    {
        var factory = new ConnectionFactory { Uri = address, AutomaticRecoveryEnabled = false };
        await using var connection = await factory.CreateConnectionAsync(journal.Stopping);
        await using var opened = await connection.CreateChannelAsync(new(true, publisherConfirmationTrackingEnabled: true));
        Dictionary<string, object?> quorum = new() { ["x-queue-type"] = "quorum" };
        await opened.QueueDeclareAsync(OwnQueue, durable: true, exclusive: false, autoDelete: false, quorum);
        foreach (var exchange in exchanges)
        {
            await opened.ExchangeDeclareAsync(exchange, ExchangeType.Fanout, durable: true);
            await opened.QueueBindAsync(OwnQueue, exchange, routingKey: "");
        }

        var consumer = new AsyncEventingBasicConsumer(opened);
        consumer.ReceivedAsync += async (_, delivery) =>
        {
            hear(delivery.Exchange, delivery.Body);
            await opened.BasicAckAsync(delivery.DeliveryTag, multiple: false);
        };
        await opened.BasicQosAsync(0, 500, global: false);
        await opened.BasicConsumeAsync(OwnQueue, autoAck: false, consumer);
        channel = opened;
        while (opened.IsOpen)
        {
            await Task.Delay(100, journal.Stopping);
        }
    }
}
