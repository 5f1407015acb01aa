using MassTransit;

namespace FleetCorrosion.Platform;

/// <summary>
/// Makes publishers wait while an in-memory queue is full, as a broker would. A relay outruns the stage behind it, and would
/// otherwise hold a whole load of history in memory.
/// </summary>
internal sealed class MemoryQueueLimit(IReadOnlyList<ServiceQueue> queues) : IPublishObserver, IReceiveObserver
{
    public const int MostMessages = 500;

    private readonly Dictionary<string, SemaphoreSlim> room =
        queues.ToDictionary(queue => queue.Name, _ => new SemaphoreSlim(MostMessages));

    public Task PrePublish<T>(PublishContext<T> context)
        where T : class => Task.WhenAll(
        from queue in queues
        where queue.MessageTypes.Contains(typeof(T))
        select room[queue.Name].WaitAsync(context.CancellationToken));

    public Task PostReceive(ReceiveContext context) => LeaveAsync(context);

    public Task ReceiveFault(ReceiveContext context, Exception exception) => LeaveAsync(context);

    public Task PostPublish<T>(PublishContext<T> context)
        where T : class => Task.CompletedTask;

    public Task PublishFault<T>(PublishContext<T> context, Exception exception)
        where T : class => Task.CompletedTask;

    public Task PreReceive(ReceiveContext context) => Task.CompletedTask;

    public Task PostConsume<T>(ConsumeContext<T> context, TimeSpan duration, string consumerType)
        where T : class => Task.CompletedTask;

    public Task ConsumeFault<T>(ConsumeContext<T> context, TimeSpan duration, string consumerType, Exception exception)
        where T : class => Task.CompletedTask;

    private Task LeaveAsync(ReceiveContext context)
    {
        room.GetValueOrDefault(context.InputAddress.Segments[^1])?.Release();
        return Task.CompletedTask;
    }
}
