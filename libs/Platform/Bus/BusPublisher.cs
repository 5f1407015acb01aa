using System.Text.Json;
using MassTransit;
using Microsoft.Extensions.Logging;

namespace FleetCorrosion.Platform;

/// <summary>Publishes a message whole if the broker takes it, or else in pieces, so that it holds up no other.</summary>
internal sealed partial class BusPublisher : IMessagePublisher, IDisposable
{
    /// <summary>The header that the pieces of one message share.</summary>
    public const string WholeHeader = "piece-of";

    /// <summary>A piece's place, from 1.</summary>
    public const string NumberHeader = "piece-number";
    public const string CountHeader = "piece-count";

    private const int EnvelopeBytes = 2048;
    private static readonly TimeSpan ConfirmTimeout = TimeSpan.FromSeconds(20);

    private readonly IBus bus;
    private readonly Broker? broker;
    private readonly MessageLimit? limit;
    private readonly ILogger<BusPublisher> log;
    private readonly Lock gate = new();
    private Task? declaring;

    public BusPublisher(IBus bus, ILogger<BusPublisher> log, Broker? broker = null)
    {
        (this.bus, this.broker, this.log) = (bus, broker, log);
        if (broker is not null)
        {
            bus.ConnectPublishObserver(limit = new(broker));
        }
    }

    public async Task PublishAsync(object message, CancellationToken cancellation)
    {
        try
        {
            await ConfirmAsync(message, Pipe.Empty<PublishContext>(), cancellation);
        }
        catch (OversizeMessageException oversize)
        {
            await PublishPiecesAsync(message, oversize.MostBytes - EnvelopeBytes, cancellation);
        }
    }

    public void Dispose() => limit?.Dispose();

    private async Task PublishPiecesAsync(object message, int mostBytes, CancellationToken cancellation)
    {
        var (pieces, whole) = (MessagePieces.Cut(message, mostBytes), Guid.NewGuid().ToString());
        foreach (var (index, (piece, bytes)) in pieces.Index())
        {
            var labelled = Pipe.Execute<PublishContext>(context =>
            {
                context.Headers.Set(WholeHeader, whole);
                context.Headers.Set(NumberHeader, index + 1);
                context.Headers.Set(CountHeader, pieces.Count);
            });
            await ConfirmAsync(bytes <= mostBytes ? piece : Withhold(piece, bytes), labelled, cancellation);
        }
    }

    private MessageWithheld Withhold(object piece, int bytes)
    {
        var json = JsonSerializer.SerializeToElement(piece, piece.GetType(), ContractJson.Options);
        var notice = new MessageWithheld { Name = piece.GetType().Name, Tail = TailIn(json), SizeBytes = bytes };
        LogWithheld(notice.Name, notice.Tail ?? "the fleet", bytes);
        return notice;
    }

    // A message names its tail itself, or in the report or item that it carries.
    private static string? TailIn(JsonElement json) =>
        json.ValueKind != JsonValueKind.Object ? null
        : json.TryGetProperty("tail", out var tail) ? tail.GetString()
        : json.EnumerateObject().Select(field => TailIn(field.Value)).FirstOrDefault(found => found is not null);

    private async Task ConfirmAsync(object message, IPipe<PublishContext> labels, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(ConfirmTimeout);
        try
        {
            await QueuesDeclared().WaitAsync(deadline.Token);
            await bus.Publish(message, message.GetType(), labels, deadline.Token).WaitAsync(deadline.Token);
        }
        catch (Exception failure) when (failure is not OversizeMessageException && !cancellation.IsCancellationRequested)
        {
            limit?.Forget();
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

    [LoggerMessage(
        LogLevel.Error,
        "{Name} for {Tail} is withheld: {Bytes} bytes of it cannot be cut to fit the broker's max_message_size. "
        + "Its content is stored, and can be read over HTTP.")]
    private partial void LogWithheld(string name, string tail, int bytes);
}
