using MassTransit;

namespace FleetCorrosion.Platform;

internal sealed class BusPublisher(IBus bus, Broker? broker) : IMessagePublisher
{
    private static readonly TimeSpan ConfirmTimeout = TimeSpan.FromSeconds(20);

    private readonly Lock gate = new();
    private Task? declaring;

    public async Task PublishAsync(object message, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(ConfirmTimeout);
        try
        {
            await QueuesDeclared().WaitAsync(deadline.Token);
            await bus.Publish(message, message.GetType(), deadline.Token).WaitAsync(deadline.Token);
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            var cause = failure is OperationCanceledException ? $"no answer in {ConfirmTimeout.TotalSeconds} s" : failure.Message;
            throw new IOException($"The broker did not confirm {message.GetType().Name}: {cause}", failure);
        }
    }

    // RabbitMQ confirms and drops a message that has no queue yet, as when the next service has never run.
    private Task QueuesDeclared()
    {
        lock (gate)
        {
            if (declaring is null or { IsFaulted: true } or { IsCanceled: true })
            {
                declaring = broker?.DeclareServiceQueuesAsync() ?? Task.CompletedTask;
            }

            return declaring;
        }
    }
}
