using System.Diagnostics;
using JasperFx.Events;
using JasperFx.Events.Daemon;
using JasperFx.Events.Projections;
using Marten;
using Marten.Subscriptions;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>Which of a service's events are published, and as what.</summary>
/// <param name="Name">The name under which its progress is stored. A rename would publish all history again.</param>
/// <param name="EventTypes">The events that it reads.</param>
/// <param name="Messages">The messages for one event.</param>
internal sealed record RelayDefinition(
    string Name, IReadOnlyList<Type> EventTypes, Func<StoredEvent, IEnumerable<object>> Messages)
{
    /// <summary>Marten's name for its progress.</summary>
    public string ProgressName => $"{Name}:All";

    /// <summary>The row beside it whose time says when the relay last waited for the broker, or for a writer.</summary>
    public string WaitingName => $"{Name}:Retrying";
}

/// <summary>
/// Publishes committed events, which makes the event store the outbox. Progress is stored only after the broker has
/// confirmed a whole page, so a message may be sent twice but is never skipped.
/// </summary>
internal sealed partial class EventRelay : SubscriptionBase
{
    // One event can be a whole tail's plan, and Marten would read thousands ahead.
    private const int EventsPerPage = 64;

    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(1);

    private readonly RelayDefinition definition;
    private readonly IMessagePublisher publisher;
    private readonly NpgsqlDataSource source;
    private readonly ILogger<EventRelay> log;

    public EventRelay(RelayDefinition definition, IMessagePublisher publisher, NpgsqlDataSource source, ILogger<EventRelay> log)
    {
        (this.definition, this.publisher, this.source, this.log) = (definition, publisher, source, log);
        Name = definition.Name;
        Options.BatchSize = Options.MaximumHopperSize = EventsPerPage;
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
                .Where(stored => stored.GetHeader(RawEvents.QuietHeader) is null)
                .SelectMany(stored => definition.Messages(StoredEvent.From(stored)).Select(message => (stored, message)));
            foreach (var inFlight in outgoing.Chunk(EventsPerPage))
            {
                await PublishUntilConfirmedAsync(inFlight, cancellationToken);
            }

            return NullChangeListener.Instance;
        }
        catch (OperationCanceledException stopped)
        {
            // Marten swallows a cancellation, and would go on to the next page as if this one had been published.
            throw new InvalidOperationException($"Relay {Name} stopped before its page was confirmed.", stopped);
        }
    }

    private async Task PublishUntilConfirmedAsync((IEvent Stored, object Message)[] outgoing, CancellationToken cancellation)
    {
        while (true)
        {
            var attempts = outgoing.Column(item => PublishAsync(item.Stored, item.Message, cancellation));
            try
            {
                await Task.WhenAll(attempts);
                return;
            }
            catch (Exception failure) when (!cancellation.IsCancellationRequested)
            {
                // Only the rest, so that a page which is too much for a slow link at once still gets through.
                outgoing = [.. outgoing.Where((_, index) => !attempts[index].IsCompletedSuccessfully)];
                LogRetrying(Name, failure.Message);
                await MarkWaitingAsync(cancellation);
                await Task.Delay(RetryPause, cancellation);
            }
        }
    }

    // In the store, so that the other copies too can tell a broker that is down from a relay that has halted.
    private async Task MarkWaitingAsync(CancellationToken cancellation)
    {
        await using var mark = source.CreateCommand("select mt_mark_event_progression($1, 0)");
        mark.Parameters.Add(new() { Value = definition.WaitingName });
        await mark.ExecuteNonQueryAsync(cancellation);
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
