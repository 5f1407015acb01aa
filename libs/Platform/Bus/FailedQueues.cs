using System.Text;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace FleetCorrosion.Platform;

/// <summary>A message that a service set aside.</summary>
/// <param name="Queue">Where it was set aside.</param>
/// <param name="Reference">Its correlation id or message id.</param>
/// <param name="Cause">Why, as far as the message records it.</param>
/// <param name="Body">Its bytes, which may be anything.</param>
internal sealed record SetAsideMessage(string Queue, string? Reference, string Cause, ReadOnlyMemory<byte> Body);

/// <summary>
/// The <c>_error</c> and <c>_skipped</c> queues. A message leaves one only after the broker has confirmed its copy, so an
/// interruption can repeat a message and cannot lose one.
/// </summary>
internal sealed class FailedQueues(Broker broker)
{
    private static readonly string[] FailureHeaders = ["MT-Fault-", "MT-Reason", "x-death", "x-first-death-", "x-last-death-"];

    private static readonly (string Queue, string Origin)[] All =
    [
        (ReportQueue.ErrorQueue, ReportQueue.Name),
        .. ServiceQueue.All.Select(queue => (queue.ErrorQueue, queue.Name)),
        .. ServiceQueue.All.Select(queue => (queue.SkippedQueue, queue.Name)),
    ];

    /// <summary>
    /// Each is put back as a new message, since RabbitMQ 4 drops one that has been read and returned twenty times.
    /// </summary>
    public Task ListAsync(Action<SetAsideMessage> listed, CancellationToken cancellation) =>
        MoveAsync(replay: false, listed, cancellation);

    /// <summary>Returns each to the queue that it came from.</summary>
    public Task ReplayAsync(Action<SetAsideMessage> replayed, CancellationToken cancellation) =>
        MoveAsync(replay: true, replayed, cancellation);

    /// <summary>How many messages wait in each.</summary>
    public async Task<Dictionary<string, uint>> DepthsAsync(CancellationToken cancellation)
    {
        await using var connection = await broker.ConnectAsync("queue depths", cancellation);
        Dictionary<string, uint> depths = [];
        foreach (var (queue, _) in All)
        {
            depths[queue] = await CountAsync(connection, queue, cancellation);
        }

        return depths;
    }

    private async Task MoveAsync(bool replay, Action<SetAsideMessage> moved, CancellationToken cancellation)
    {
        await using var connection = await broker.ConnectAsync("failed messages", cancellation);
        await using var channel = await connection.CreateChannelAsync(
            new(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true), cancellation);
        foreach (var (queue, origin) in All)
        {
            // Only those that are there now: a message that fails again comes back to the end.
            for (var left = await CountAsync(connection, queue, cancellation); left > 0; left--)
            {
                if (await channel.BasicGetAsync(queue, autoAck: false, cancellation) is not { } message)
                {
                    break;
                }

                var properties = Copy(message.BasicProperties, replay);
                await channel.BasicPublishAsync(
                    exchange: "", replay ? origin : queue, mandatory: true, properties, message.Body, cancellation);
                await channel.BasicAckAsync(message.DeliveryTag, multiple: false, cancellation);
                var reference = properties.CorrelationId ?? properties.MessageId;
                moved(new(queue, reference, CauseOf(message.BasicProperties), message.Body));
            }
        }

        // Closing in good order makes sure that the last acknowledgement has arrived.
        await channel.CloseAsync(cancellation);
    }

    private BasicProperties Copy(IReadOnlyBasicProperties original, bool replay) => new(original)
    {
        Persistent = true,
        Expiration = null,

        // The broker refuses any login but the publisher's own.
        UserId = original.UserId is null ? null : broker.Settings.UserName,
        Headers = original.Headers?
            .Where(header => !replay || !RecordsFailure(header.Key))
            .Where(header => header.Key != "x-delivery-count")
            .ToDictionary(),
    };

    private static bool RecordsFailure(string header) =>
        Array.Exists(FailureHeaders, prefix => header.StartsWith(prefix, StringComparison.Ordinal));

    private static async Task<uint> CountAsync(IConnection connection, string queue, CancellationToken cancellation)
    {
        // Asking for a queue that was never needed closes the channel.
        await using var channel = await connection.CreateChannelAsync(cancellationToken: cancellation);
        try
        {
            return await channel.MessageCountAsync(queue, cancellation);
        }
        catch (OperationInterruptedException refusal) when (refusal.ShutdownReason?.ReplyCode == Constants.NotFound)
        {
            return 0;
        }
    }

    private static string CauseOf(IReadOnlyBasicProperties properties)
    {
        string? Header(string name) => properties.Headers?.TryGetValue(name, out var value) == true && value is byte[] text
            ? Encoding.UTF8.GetString(text)
            : null;

        return Header("MT-Fault-Message") ?? (Header("MT-Reason") ?? Header("x-first-death-reason")) switch
        {
            "dead-letter" => "The service takes no message of this type.",
            "rejected" => "It could be neither stored nor rejected. The gateway's log has the cause.",
            "delivery_limit" => "It was delivered too often without an answer.",
            "expired" => "Its sender's time limit passed.",
            var other => other ?? "No cause was recorded.",
        };
    }
}
