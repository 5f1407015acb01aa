using System.CommandLine;
using System.Text;
using FleetCorrosion.Cli.Files;
using FleetCorrosion.Cli.Output;
using RabbitMQ.Client.Exceptions;

namespace FleetCorrosion.Cli.Failed;

internal enum FailedState
{
    /// <summary>It is in a queue of failed messages.</summary>
    SetAside,

    /// <summary>It was rejected, and still would be.</summary>
    Refused,

    /// <summary>It was rejected, and would now be stored.</summary>
    Ready,

    Replayed,
}

/// <param name="Source">Its queue, or "rejection" and its number.</param>
/// <param name="State">Where it stands after the command.</param>
/// <param name="Reference">The report's id, or the sender's own reference.</param>
/// <param name="Cause">Why it failed.</param>
/// <param name="Start">The start of a queued message's body. The API serves a rejection's whole.</param>
internal sealed record FailedMessage(string Source, FailedState State, string? Reference, string Cause, string? Start = null);

/// <summary><c>failed</c>: the messages that were set aside or rejected, and sending them again.</summary>
internal static class FailedCommand
{
    private const int BytesShown = 1000;

    public static Command Create() => new("failed", "List or replay the messages that were set aside or rejected.")
    {
        Create("list", "List them, with each one's cause and whether a rejection would now be stored.", replay: false),
        Create("replay", "Send them again. This is harmless to repeat, and to interrupt.", replay: true),
    };

    private static Command Create(string name, string description, bool replay)
    {
        var rabbitMq = new Option<string>("--rabbitmq")
        {
            Description = $"The broker, as an amqp URI. Default: {ServiceSettings.RabbitMqVariable}",
            HelpName = "URI",
        };
        var numbers = new Argument<long[]>("NUMBERS") { Description = "Only these rejections, and no queue." };
        var http =
            new Option<bool>("--http") { Description = "Include what was rejected over HTTP, whose senders were told at once." };
        var json = CommandOutput.NewJsonOption();
        var command = new Command(name, description) { rabbitMq, json };
        var server = new ServerOptions(command);

        // An HTTP sender may have lacked the right to its report, so those are replayed only by number.
        if (replay)
        {
            command.Add(numbers);
        }
        else
        {
            command.Add(http);
        }

        command.SetAction(async (parsed, cancellation) =>
        {
            var chosen = (replay ? parsed.GetValue(numbers) : null) ?? [];
            var broker = parsed.GetValue(rabbitMq) ?? Environment.GetEnvironmentVariable(ServiceSettings.RabbitMqVariable);
            var takesQueues = chosen.Length == 0 && !string.IsNullOrEmpty(broker);
            List<FailedMessage> messages = [];
            if (!takesQueues || server.NamesServer(parsed) || ServerOptions.HasKey)
            {
                using var gateway = server.Connect(parsed);
                var rejections = new Rejections(gateway);
                messages.AddRange(replay
                    ? await rejections.ReplayAsync(chosen, cancellation)
                    : await rejections.ListAsync(parsed.GetValue(http), cancellation));
            }
            else
            {
                parsed.Tell("Rejections are left out. To include them, name the server and a key.");
            }

            if (takesQueues)
            {
                messages.AddRange(
                    await MoveQueuedAsync(ServiceSettings.ParseRabbitMq(broker!, rabbitMq.Name), replay, cancellation));
            }
            else if (chosen.Length == 0)
            {
                parsed.Tell("The broker's queues are left out. To include them, pass --rabbitmq.");
            }

            Print(parsed, messages, parsed.GetValue(json));
            return chosen.Length > 0 && messages.Exists(message => message.State == FailedState.Refused) ? ExitCodes.BadInput : 0;
        });
        return command;
    }

    private static async Task<List<FailedMessage>> MoveQueuedAsync(Uri broker, bool replay, CancellationToken cancellation)
    {
        List<FailedMessage> messages = [];
        void Note(SetAsideMessage message) => messages.Add(new(
            message.Queue, replay ? FailedState.Replayed : FailedState.SetAside, message.Reference, message.Cause,
            Encoding.UTF8.GetString(message.Body.Span[..Math.Min(message.Body.Length, BytesShown)])));

        try
        {
            var queues = new FailedQueues(new Broker(broker));
            await (replay ? queues.ReplayAsync(Note, cancellation) : queues.ListAsync(Note, cancellation));
            return messages;
        }
        catch (Exception failure) when (failure is BrokerUnreachableException or RabbitMQClientException)
        {
            throw new IOException(
                $"RabbitMQ at {broker.Host} failed after {Show.Several(messages.Count, "message")}, and none is lost. "
                + $"Run this again. The cause: {failure.GetBaseException().Message}",
                failure);
        }
    }

    private static void Print(ParseResult parsed, List<FailedMessage> messages, bool asJson)
    {
        if (asJson)
        {
            parsed.PrintJson(messages);
            return;
        }

        static string[] Row(FailedMessage message) =>
        [
            message.Source, message.State == FailedState.SetAside ? "set aside" : message.State.ToString().ToLowerInvariant(),
            message.Reference ?? "", message.Cause,
        ];

        parsed.Print(messages.Count == 0
            ? "There are no failed messages."
            : string.Join('\n', TerminalText.Columns([["Source", "State", "Reference", "Cause"], .. messages.Select(Row)])));
    }
}
