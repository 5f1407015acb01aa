using System.Diagnostics;
using System.Text;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace FleetCorrosion.Platform;

/// <summary>A message from an outside sender, exactly as it came.</summary>
/// <param name="Body">Its bytes, which may be anything.</param>
/// <param name="BrokerUser">The sender's login, which RabbitMQ has verified, if the sender stated it.</param>
/// <param name="SenderReference">Its correlation id or message id.</param>
internal sealed record RawMessage(ReadOnlyMemory<byte> Body, string? BrokerUser, string? SenderReference);

/// <summary>
/// Consumes the queue on which outside senders publish plain JSON. It bypasses MassTransit, whose deserializer would turn
/// a missing field into a zero. A message is acknowledged only once its handler has stored it, or stored its rejection.
/// </summary>
internal sealed partial class ReportQueue(Broker broker, IMessageHandler<RawMessage> handler, ILogger<ReportQueue> log)
    : BackgroundService, IHealthCheck
{
    public const string Name = "fleetcorrosion-reports";
    public const string ErrorQueue = Name + "_error";

    private const ushort MessagesInFlight = 256;
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(1);

    // No sender waits for this queue's answer, so its reports can wait a moment for each other.
    private readonly Pace pace = new(TimeSpan.FromMilliseconds(80), freeTurns: 3, MessagesInFlight / 2, TimeProvider.System);

    private HealthCheckResult health = HealthCheckResult.Unhealthy("The report queue has not been reached yet.");

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
        Task.FromResult(health);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await ConsumeUntilClosedAsync(stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                LogDisconnected(failure.Message);
            }

            health = HealthCheckResult.Degraded("The broker is down. Reports are taken over HTTP only.");
            await Task.Delay(RetryPause, stoppingToken);
        }
    }

    private async Task ConsumeUntilClosedAsync(CancellationToken stopping)
    {
        await using var connection = await broker.ConnectAsync("reports", stopping);
        await KeptQueue.FailedReports.DeclareAsync(connection, stopping);
        var queues = await KeptQueue.Reports.DeclareAsync(connection, stopping);
        await using var channel = await connection.CreateChannelAsync(Broker.Confirming, stopping);
        await channel.BasicQosAsync(0, MessagesInFlight, global: false, stopping);

        var closed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        foreach (var queue in queues)
        {
            var consumer = new AsyncEventingBasicConsumer(channel);
            consumer.UnregisteredAsync += (_, _) => Task.FromResult(closed.TrySetResult());
            consumer.ShutdownAsync += (_, _) => Task.FromResult(closed.TrySetResult());
            consumer.ReceivedAsync += (sender, delivery) =>
            {
                // The client reuses the body's buffer once this returns. Not waiting here lets reports share a transaction.
                var body = delivery.Body.ToArray();
                _ = Task.Run(() => SettleAsync(delivery.DeliveryTag, delivery.BasicProperties, body), stopping);
                return Task.CompletedTask;
            };
            await channel.BasicConsumeAsync(queue, autoAck: false, consumer, stopping);
        }

        health = HealthCheckResult.Healthy();
        await closed.Task.WaitAsync(stopping);

        async Task SettleAsync(ulong deliveryTag, IReadOnlyBasicProperties properties, byte[] body)
        {
            try
            {
                await pace.WaitAsync();
                await KeepAsync(channel, properties, body, stopping);
                await channel.BasicAckAsync(deliveryTag, multiple: false, stopping);
            }
            catch (Exception failure)
            {
                // Closing the connection gives the message back.
                closed.TrySetException(failure);
            }
        }
    }

    /// <summary>Returns only once the message is in the store, or else in the error queue.</summary>
    private async Task KeepAsync(IChannel channel, IReadOnlyBasicProperties properties, byte[] body, CancellationToken stopping)
    {
        using var span = Telemetry.StartSpan($"{Name} process", TraceParent(properties), ActivityKind.Consumer);
        while (true)
        {
            try
            {
                await handler.HandleAsync(
                    new(body, properties.UserId, properties.CorrelationId ?? properties.MessageId), stopping);
                return;
            }
            catch (Exception failure) when (channel.IsOpen && Database.IsOutage(failure))
            {
                await Task.Delay(RetryPause, stopping);
            }
            catch (Exception failure) when (channel.IsOpen && !Database.IsOutage(failure) && !stopping.IsCancellationRequested)
            {
                // Not a reject, which the queue of an earlier version would pass on at most once.
                LogFailed(failure, ErrorQueue);
                await new FailedQueues(broker).SetAsideAsync(channel, properties, body, stopping);
                return;
            }
        }
    }

    private static string? TraceParent(IReadOnlyBasicProperties properties) =>
        properties.Headers?.TryGetValue("traceparent", out var value) == true && value is byte[] text
            ? Encoding.UTF8.GetString(text)
            : null;

    [LoggerMessage(LogLevel.Warning, "The report queue cannot be reached, and will be tried again: {Cause}")]
    private partial void LogDisconnected(string cause);

    [LoggerMessage(LogLevel.Error, "A report could be neither stored nor rejected. It is kept in {Queue}.")]
    private partial void LogFailed(Exception failure, string queue);
}
