namespace FleetCorrosion.Platform;

/// <summary>Publishes a contract message, and returns once the broker has confirmed it.</summary>
internal interface IMessagePublisher
{
    Task PublishAsync(object message, CancellationToken cancellation);
}

/// <summary>Handles one type of message. Messages may come twice and in any order; a failure is retried.</summary>
internal interface IMessageHandler<in TMessage>
{
    Task HandleAsync(TMessage message, CancellationToken cancellation);
}
