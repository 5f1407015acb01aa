using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using FleetCorrosion.Support;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace FleetCorrosion.Services.Tests;

/// <summary>A sender and subscriber that knows only AMQP, JSON and the documented names, as one in any language would.</summary>
public sealed class OutsideSystem : IAsyncDisposable
{
    private readonly ConcurrentQueue<(string Name, JsonNode Message, JsonNode? Headers)> received = new();
    private readonly IConnection connection;
    private readonly IChannel channel;

    private OutsideSystem(IConnection connection, IChannel channel) => (this.connection, this.channel) = (connection, channel);

    public static async Task<OutsideSystem> ConnectAsync(Uri broker, params string[] messageNames)
    {
        var connection = await new ConnectionFactory { Uri = broker }.CreateConnectionAsync();
        var channel = await connection.CreateChannelAsync(
            new(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true));
        var system = new OutsideSystem(connection, channel);
        if (messageNames is [])
        {
            return system;
        }

        var queue = (await channel.QueueDeclareAsync()).QueueName;
        foreach (var exchange in messageNames.Select(name => $"FleetCorrosion.Contracts:{name}"))
        {
            await channel.ExchangeDeclareAsync(exchange, ExchangeType.Fanout, durable: true);
            await channel.QueueBindAsync(queue, exchange, "");
        }

        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, delivery) =>
        {
            var envelope = JsonNode.Parse(delivery.Body.Span)!;
            system.received.Enqueue((delivery.Exchange.Split(':')[1], envelope["message"]!, envelope["headers"]));
            return Task.CompletedTask;
        };
        await channel.BasicConsumeAsync(queue, autoAck: true, consumer);
        return system;
    }

    public Task PublishAsync(InspectionReport report, BasicProperties? properties = null) =>
        PublishAsync(JsonSerializer.Serialize(report, ContractJson.Options), properties);

    public Task PublishAsync(string body, BasicProperties? properties = null) =>
        PublishAsync(Encoding.UTF8.GetBytes(body), properties);

    public async Task PublishAsync(byte[] body, BasicProperties? properties = null) =>
        await channel.BasicPublishAsync(
            "fleetcorrosion-reports", "", mandatory: true, properties ?? new() { Persistent = true }, body);

    public List<JsonNode> Received(string name) => [.. received.Where(item => item.Name == name).Select(item => item.Message)];

    public List<T> Received<T>() => Received(typeof(T).Name).ConvertAll(message => message.Deserialize<T>(ContractJson.Options)!);

    /// <summary>The pieces, in order, of each message that was cut and has come in full.</summary>
    public List<List<T>> ReceivedInPieces<T>() =>
    [
        .. received.Where(item => item.Name == typeof(T).Name && item.Headers?["piece-of"] is not null)
            .GroupBy(item => (string)item.Headers!["piece-of"]!)
            .Where(pieces => pieces.Count() == (int)pieces.First().Headers!["piece-count"]!)
            .Select(pieces => pieces.OrderBy(item => (int)item.Headers!["piece-number"]!)
                .Select(item => item.Message.Deserialize<T>(ContractJson.Options)!).ToList()),
    ];

    /// <summary>
    /// Each element's schedule from the message with the highest version, as the docs tell subscribers to keep it.
    /// </summary>
    public List<JsonNode?> LatestSchedules() =>
    [
        .. Received(nameof(InspectionScheduled))
            .SelectMany(message =>
                message["elements"]!.AsArray().Select(entry => (Version: (long)message["version"]!, Entry: entry)))
            .GroupBy(item => ((string)item.Entry!["tail"]!, (string)item.Entry["element"]!))
            .Select(versions => versions.MaxBy(item => item.Version).Entry),
    ];

    public async Task<T> WaitForAsync<T>(Predicate<T> match)
    {
        await Patience.UntilAsync(() => Task.FromResult(Received<T>().Exists(match)), () => $"No such {typeof(T).Name} came.");
        return Received<T>().Find(match)!;
    }

    public async ValueTask DisposeAsync()
    {
        await channel.DisposeAsync();
        await connection.DisposeAsync();
    }
}
