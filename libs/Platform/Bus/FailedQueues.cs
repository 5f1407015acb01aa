using System.Text;
using RabbitMQ.Client;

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
    private const string ReasonHeader = "MT-Reason";
    private const string Rejected = "rejected";
    private const string WithheldCause =
        "A message could not be cut to fit the broker's max_message_size. Subscribers must read its content over HTTP.";

    private static readonly string[] FailureHeaders = ["MT-Fault-", ReasonHeader, "x-death", "x-first-death-", "x-last-death-"];

    // A notice of a withheld message has no origin to go back to.
    private static readonly (string Queue, string? Origin)[] All =
    [
        (ReportQueue.ErrorQueue, ReportQueue.Name),
        .. ServiceQueue.All.Select(queue => (queue.ErrorQueue, queue.Name)),
        .. ServiceQueue.All.Select(queue => (queue.SkippedQueue, queue.Name)),
        (Broker.WithheldQueue, null),
    ];

    /// <summary>
    /// Each is put back as a new message, since RabbitMQ 4 drops one that has been read and returned twenty times.
    /// </summary>
    public Task ListAsync(Action<SetAsideMessage> listed, CancellationToken cancellation) =>
        MoveAsync(replay: false, listed, cancellation);

    /// <summary>Returns each to the queue that it came from.</summary>
    public Task ReplayAsync(Action<SetAsideMessage> replayed, CancellationToken cancellation) =>
        MoveAsync(replay: true, replayed, cancellation);

    /// <summary>Puts a copy of a report in the error queue. The channel must confirm.</summary>
    public ValueTask SetAsideAsync(
        IChannel channel, IReadOnlyBasicProperties original, ReadOnlyMemory<byte> body, CancellationToken cancellation)
    {
        var properties = Copy(original, forgetFailure: true);
        (properties.Headers ??= new Dictionary<string, object?>())[ReasonHeader] = Rejected;
        return channel.BasicPublishAsync(ReportQueue.ErrorQueue, routingKey: "", mandatory: true, properties, body, cancellation);
    }

    /// <summary>How many messages wait in each.</summary>
    public async Task<Dictionary<string, uint>> DepthsAsync(CancellationToken cancellation)
    {
        await using var connection = await broker.ConnectAsync("queue depths", cancellation);
        Dictionary<string, uint> depths = [];
        foreach (var (queue, _) in All)
        {
            depths[queue] = (uint)(await HoldersAsync(connection, queue, cancellation)).Sum(holder => holder.Count);
        }

        return depths;
    }

    private async Task MoveAsync(bool replay, Action<SetAsideMessage> moved, CancellationToken cancellation)
    {
        await using var connection = await broker.ConnectAsync("failed messages", cancellation);
        await using var channel = await connection.CreateChannelAsync(Broker.Confirming, cancellation);
        foreach (var (queue, origin) in All)
        {
            if ((replay ? origin : queue) is not { } destination)
            {
                continue;
            }

            var newest = (await HoldersAsync(connection, destination, cancellation)).Select(holder => holder.Queue)
                .LastOrDefault(destination);

            // Only those that are there now: a message that fails again comes back to the end.
            foreach (var (holder, count) in await HoldersAsync(connection, queue, cancellation))
            {
                for (var left = count; left > 0; left--)
                {
                    if (await channel.BasicGetAsync(holder, autoAck: false, cancellation) is not { } message)
                    {
                        break;
                    }

                    var properties = Copy(message.BasicProperties, forgetFailure: replay);
                    await channel.BasicPublishAsync("", newest, mandatory: true, properties, message.Body, cancellation);
                    await channel.BasicAckAsync(message.DeliveryTag, multiple: false, cancellation);
                    var cause = queue == Broker.WithheldQueue ? WithheldCause : CauseOf(message.BasicProperties);
                    moved(new(queue, properties.CorrelationId ?? properties.MessageId, cause, message.Body));
                }
            }
        }

        // Closing in good order makes sure that the last acknowledgement has arrived.
        await channel.CloseAsync(cancellation);
    }

    private BasicProperties Copy(IReadOnlyBasicProperties original, bool forgetFailure) => new(original)
    {
        Persistent = true,
        Expiration = null,

        // The broker refuses any login but the publisher's own.
        UserId = original.UserId is null ? null : broker.Settings.UserName,
        Headers = original.Headers?
            .Where(header => !forgetFailure || !RecordsFailure(header.Key))
            .Where(header => header.Key != "x-delivery-count")
            .ToDictionary(),
    };

    private static bool RecordsFailure(string header) =>
        Array.Exists(FailureHeaders, prefix => header.StartsWith(prefix, StringComparison.Ordinal));

    // The queue of that name and its successor, as far as they exist. Users know both by the one name.
    private static async Task<List<(string Queue, uint Count)>> HoldersAsync(
        IConnection connection, string name, CancellationToken cancellation)
    {
        List<(string, uint)> holders = [];
        foreach (var queue in (string[])[name, KeptQueue.SuccessorOf(name)])
        {
            if (await Broker.CountAsync(connection, queue, cancellation) is { } count)
            {
                holders.Add((queue, count));
            }
        }

        return holders;
    }

    private static string CauseOf(IReadOnlyBasicProperties properties)
    {
        string? Header(string name) => properties.Headers?.TryGetValue(name, out var value) == true && value is byte[] text
            ? Encoding.UTF8.GetString(text)
            : null;

        return Header("MT-Fault-Message") ?? (Header(ReasonHeader) ?? Header("x-first-death-reason")) switch
        {
            "dead-letter" => "The service takes no message of this type.",
            Rejected => "It could be neither stored nor rejected. The gateway's log has the cause.",
            "delivery_limit" => "It was delivered too often without an answer.",
            "expired" => "Its sender's time limit passed.",
            var other => other ?? "No cause was recorded.",
        };
    }
}
