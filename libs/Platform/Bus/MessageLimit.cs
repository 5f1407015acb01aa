using System.Numerics;
using MassTransit;
using MassTransit.Context;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace FleetCorrosion.Platform;

internal sealed class OversizeMessageException(int bytes, int mostBytes)
    : Exception($"A message of {bytes:N0} bytes is over the limit of {mostBytes:N0}, and is sent in pieces instead.")
{
    public int MostBytes => mostBytes;
}

/// <summary>
/// Stops a message that the broker would refuse for its size, before it is sent. The refusal would close the channel that all
/// messages share, and MassTransit would hide the cause and try again.
/// </summary>
/// <remarks>AMQP cannot ask for the limit, so it is found by sending blank messages that go to no queue.</remarks>
internal sealed class MessageLimit(Broker broker) : IPublishObserver, IDisposable
{
    /// <summary>RabbitMQ 4's default. Older brokers take more, but subscribers' clients may not.</summary>
    private const int CeilingBytes = 16 << 20;
    private const int SmallestTrialBytes = 64 << 10;

    private readonly SemaphoreSlim trying = new(1);
    private volatile Known known = Known.Nothing;

    /// <summary>For after a failure, since a broker may come back with another limit.</summary>
    public void Forget() => known = Known.Nothing;

    public async Task PrePublish<T>(PublishContext<T> context)
        where T : class
    {
        // These are the very bytes that are then sent, so measuring costs nothing.
        var bytes = ((MessageSendContext<T>)context).Body.GetBytes().Length;
        var limit = known is var cached && cached.Decides(bytes) ? cached : await LearnAsync(bytes, context.CancellationToken);
        if (bytes > limit.TakenBytes)
        {
            throw new OversizeMessageException(bytes, limit.TakenBytes);
        }
    }

    public Task PostPublish<T>(PublishContext<T> context)
        where T : class => Task.CompletedTask;

    public Task PublishFault<T>(PublishContext<T> context, Exception exception)
        where T : class => Task.CompletedTask;

    public void Dispose() => trying.Dispose();

    private async Task<Known> LearnAsync(int bytes, CancellationToken cancellation)
    {
        await trying.WaitAsync(cancellation);
        try
        {
            var before = known;
            return known = before.Decides(bytes) ? before : await TryAsync(before.TakenBytes, bytes, cancellation);
        }
        finally
        {
            trying.Release();
        }
    }

    private async Task<Known> TryAsync(int takenBytes, int wantedBytes, CancellationToken cancellation)
    {
        await using var connection = await broker.ConnectAsync("message limit", cancellation);
        var trialBytes = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(wantedBytes, SmallestTrialBytes, CeilingBytes));
        if (await TakesAsync(connection, trialBytes, cancellation))
        {
            return new(trialBytes, IsLimit: trialBytes == CeilingBytes);
        }

        // The limit lies between the two. Within a hundredth is near enough.
        for (var refusedBytes = trialBytes; refusedBytes - takenBytes > 1 + (refusedBytes / 100);)
        {
            var middle = (takenBytes + refusedBytes) / 2;
            (takenBytes, refusedBytes) =
                await TakesAsync(connection, middle, cancellation) ? (middle, refusedBytes) : (takenBytes, middle);
        }

        return new(takenBytes, IsLimit: true);
    }

    private static async Task<bool> TakesAsync(IConnection connection, int bytes, CancellationToken cancellation)
    {
        await using var channel = await connection.CreateChannelAsync(Broker.Confirming, cancellation);
        try
        {
            await channel.BasicPublishAsync(Broker.UnboundExchange, routingKey: "", new byte[bytes], cancellation);
            return true;
        }
        catch (OperationInterruptedException) when (channel.CloseReason?.ReplyCode == Constants.PreconditionFailed)
        {
            return false;
        }
    }

    private sealed record Known(int TakenBytes, bool IsLimit)
    {
        public static readonly Known Nothing = new(0, IsLimit: false);

        public bool Decides(int bytes) => IsLimit || bytes <= TakenBytes;
    }
}
