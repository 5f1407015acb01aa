using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace FleetCorrosion.Platform;

/// <summary>A queue that holds facts, behind an exchange of the same name.</summary>
/// <remarks>
/// A queue's arguments cannot change, and a quorum queue cannot be deleted on condition that it is empty. So one that an earlier
/// version declared is never deleted. The exchange is turned to a successor with today's arguments, and both are read.
/// </remarks>
internal sealed class KeptQueue(string name, Dictionary<string, object?> arguments)
{
    /// <summary>RabbitMQ 4 would give a report up after 20 deliveries, which one long outage can use.</summary>
    public static KeptQueue Reports { get; } = new(ReportQueue.Name, new()
    {
        ["x-queue-type"] = "quorum",
        ["x-delivery-limit"] = 1000,
        ["x-dead-letter-exchange"] = ReportQueue.ErrorQueue,
        ["x-dead-letter-strategy"] = "at-least-once",

        // Without this the broker falls back to at-most-once, although the queue has no length limit.
        ["x-overflow"] = "reject-publish",
    });

    /// <summary>Nothing lies beyond it, so it has no limit. RabbitMQ 3 refuses the -1 that would say so.</summary>
    public static KeptQueue FailedReports { get; } =
        new(ReportQueue.ErrorQueue, new() { ["x-queue-type"] = "quorum", ["x-delivery-limit"] = int.MaxValue });

    public static string SuccessorOf(string queue) => $"{queue}-2";

    /// <summary>Gives the queues that may hold its messages. It may be interrupted, or run by two copies at once.</summary>
    public async Task<string[]> DeclareAsync(IConnection connection, CancellationToken cancellation)
    {
        var (current, former) = await TryDeclareAsync(connection, cancellation)
            ? (name, SuccessorOf(name))
            : (SuccessorOf(name), name);

        // Bound before the other is unbound: a message in between comes twice, which is harmless, and never to neither.
        await using var channel = await connection.CreateChannelAsync(cancellationToken: cancellation);
        await channel.ExchangeDeclareAsync(name, ExchangeType.Fanout, durable: true, cancellationToken: cancellation);
        await DeclareAsync(channel, current, cancellation);
        await channel.QueueBindAsync(current, name, routingKey: "", cancellationToken: cancellation);
        if (await Broker.CountAsync(connection, former, cancellation) is null)
        {
            return [current];
        }

        await channel.QueueUnbindAsync(former, name, routingKey: "", cancellationToken: cancellation);
        return [current, former];
    }

    private async Task<bool> TryDeclareAsync(IConnection connection, CancellationToken cancellation)
    {
        await using var channel = await connection.CreateChannelAsync(cancellationToken: cancellation);
        try
        {
            await DeclareAsync(channel, name, cancellation);
            return true;
        }
        catch (OperationInterruptedException refusal) when (refusal.ShutdownReason?.ReplyCode == Constants.PreconditionFailed)
        {
            return false;
        }
    }

    private Task<QueueDeclareOk> DeclareAsync(IChannel channel, string queue, CancellationToken cancellation) =>
        channel.QueueDeclareAsync(
            queue, durable: true, exclusive: false, autoDelete: false, arguments, cancellationToken: cancellation);
}
