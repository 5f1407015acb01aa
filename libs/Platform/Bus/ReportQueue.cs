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
        await using var channel = await connection.CreateChannelAsync(cancellationToken: stopping);
        await Broker.DeclareQueueAsync(channel, ErrorQueue);
        await Broker.DeclareQueueAsync(channel, Name, deadLetterExchange: ErrorQueue);
        await channel.BasicQosAsync(0, MessagesInFlight, global: false, stopping);

        var closed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.UnregisteredAsync += (_, _) => Task.FromResult(closed.TrySetResult());
        consumer.ShutdownAsync += (_, _) => Task.FromResult(closed.TrySetResult());
        consumer.ReceivedAsync += (sender, delivery) =>
        {
            // The client reuses the body's buffer once this returns. Not waiting here lets reports share a transaction.
            var properties = delivery.BasicProperties;
            var message = new RawMessage(
                delivery.Body.ToArray(), properties.UserId, properties.CorrelationId ?? properties.MessageId);
            _ = Task.Run(() => SettleAsync(channel, delivery.DeliveryTag, message, TraceParent(properties), stopping), stopping);
            return Task.CompletedTask;
        };
        await channel.BasicConsumeAsync(Name, autoAck: false, consumer, stopping);

        health = HealthCheckResult.Healthy();
        await closed.Task.WaitAsync(stopping);
    }

    private async Task SettleAsync(
        IChannel channel, ulong deliveryTag, RawMessage message, string? traceParent, CancellationToken stopping)
    {
        using var span = Telemetry.StartSpan($"{Name} process", traceParent, ActivityKind.Consumer);
        while (channel.IsOpen && !stopping.IsCancellationRequested)
        {
            try
            {
                await handler.HandleAsync(message, stopping);
                await channel.BasicAckAsync(deliveryTag, multiple: false, stopping);
                return;
            }
            catch (Exception failure) when (Database.IsOutage(failure))
            {
                await Task.Delay(RetryPause, stopping);
            }
            catch (Exception failure) when (channel.IsOpen && !stopping.IsCancellationRequested)
            {
                LogFailed(failure, ErrorQueue);
                await channel.BasicRejectAsync(deliveryTag, requeue: false, stopping);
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
