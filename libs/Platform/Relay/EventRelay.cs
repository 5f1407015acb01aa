using System.Diagnostics;
using JasperFx.Events;
using JasperFx.Events.Daemon;
using JasperFx.Events.Projections;
using Marten;
using Marten.Subscriptions;
using Microsoft.Extensions.Logging;

namespace FleetCorrosion.Platform;

/// <summary>Which of a service's events are published, and as what.</summary>
/// <param name="Name">The name under which its progress is stored. A rename would publish all history again.</param>
/// <param name="EventTypes">The events that it reads.</param>
/// <param name="Messages">The messages for one event.</param>
internal sealed record RelayDefinition(string Name, IReadOnlyList<Type> EventTypes, Func<StoredEvent, IEnumerable<object>> Messages);

/// <summary>
/// Publishes committed events, which makes the event store the outbox. Progress is stored only after the broker has
/// confirmed a whole page, so a message may be sent twice but is never skipped.
/// </summary>
internal sealed partial class EventRelay : SubscriptionBase
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(1);

    private readonly RelayDefinition definition;
    private readonly IMessagePublisher publisher;
    private readonly ILogger<EventRelay> log;

    public EventRelay(RelayDefinition definition, IMessagePublisher publisher, ILogger<EventRelay> log)
    {
        (this.definition, this.publisher, this.log) = (definition, publisher, log);
        Name = definition.Name;
        Options.BatchSize = 200;
        foreach (var type in definition.EventTypes)
        {
            IncludeType(type);
        }
    }

    public override async Task<IChangeListener> ProcessEventsAsync(
        EventRange page, ISubscriptionController controller, IDocumentOperations operations, CancellationToken cancellationToken)
    {
        try
        {
            var outgoing = page.Events
                .SelectMany(stored => definition.Messages(StoredEvent.From(stored)).Select(message => (stored, message)))
                .ToList();
            await PublishUntilConfirmedAsync(outgoing, cancellationToken);
            return NullChangeListener.Instance;
        }
        catch (OperationCanceledException stopped)
        {
            // Marten takes a cancellation for success, and would move past a page that was never published.
            throw new InvalidOperationException($"Relay {Name} stopped before its page was confirmed.", stopped);
        }
    }

    private async Task PublishUntilConfirmedAsync(List<(IEvent Stored, object Message)> outgoing, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                await Task.WhenAll(outgoing.Select(item => PublishAsync(item.Stored, item.Message, cancellation)));
                return;
            }
            catch (Exception failure) when (!cancellation.IsCancellationRequested)
            {
                LogRetrying(Name, failure.Message);
                await Task.Delay(RetryPause, cancellation);
            }
        }
    }

    private async Task PublishAsync(IEvent stored, object message, CancellationToken cancellation)
    {
        var traceParent = stored.GetHeader(StoreTransaction.TraceHeader)?.ToString();
        using var span = Telemetry.StartSpan("relay", traceParent, ActivityKind.Producer);
        await publisher.PublishAsync(message, cancellation);
    }

    [LoggerMessage(LogLevel.Warning, "Relay {Relay} cannot publish, and will try again: {Cause}")]
    private partial void LogRetrying(string relay, string cause);
}
