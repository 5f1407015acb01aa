using System.Collections.Concurrent;
using System.Text;
using FleetCorrosion.Support;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Logging.Abstractions;
using RabbitMQ.Client;

namespace FleetCorrosion.Services.Tests.Outages;

public class ReportQueueTests(TestServers servers)
{
    private const string Reports = "fleetcorrosion-reports";
    private const string Errors = "fleetcorrosion-reports_error";

    [Fact]
    public async Task The_queues_of_earlier_versions_are_taken_over_with_their_reports_and_their_names_keep_working()
    {
        var broker = new Broker(await servers.NewVirtualHostAsync());
        await using var connection = await broker.ConnectAsync("test", default);
        await using var channel = await connection.CreateChannelAsync(Broker.Confirming);
        await DeclareAsReleasedAsync(channel);
        await SendAsync(channel, Errors, "failed before");
        await SendAsync(channel, Reports, "waiting", login: broker.Settings.UserName);
        await SendAsync(channel, Reports, "waiting, and failing");
        var store = new FakeStore { FailsOn = "failing" };
        using var queue = new ReportQueue(broker, store, NullLogger<ReportQueue>.Instance);

        await queue.StartAsync(default);
        var during = 0;
        while ((await queue.CheckHealthAsync(new())).Status != HealthStatus.Healthy)
        {
            await SendAsync(channel, Reports, $"during {during++}");
        }

        await channel.BasicPublishAsync("", Reports, mandatory: true, Encoding.UTF8.GetBytes("straight to the queue"));
        await SendAsync(channel, Reports, "new, and failing");

        var failed = new FailedQueues(broker);
        await Patience.UntilAsync(async () => (await failed.DepthsAsync(default))[Errors] == 3, () => "One was not set aside.");
        store.FailsOn = null;
        await failed.ReplayAsync(message => Assert.Equal(Errors, message.Queue), default);
        string[] all =
        [
            "failed before", "waiting", "waiting, and failing", "straight to the queue", "new, and failing",
            .. Enumerable.Range(0, during).Select(number => $"during {number}"),
        ];
        await Patience.UntilAsync(
            () => Task.FromResult(all.All(store.Senders.ContainsKey)), () => string.Join(", ", all.Except(store.Senders.Keys)));
        Assert.Equal(broker.Settings.UserName, store.Senders["waiting"]);

        // From now on the exchange feeds only the successor, and whoever declares the old queue as before still can.
        await queue.StopAsync(default);
        await SendAsync(channel, Reports, "afterwards");
        await Patience.UntilAsync(async () => await channel.MessageCountAsync($"{Reports}-2") > 0, () => "It went elsewhere.");
        while (await channel.BasicGetAsync(Reports, autoAck: true) is { } left)
        {
            Assert.NotEqual("afterwards", Encoding.UTF8.GetString(left.Body.Span));
        }

        await DeclareAsReleasedAsync(channel);
    }

    [Fact]
    public async Task A_report_outlasts_many_deliveries_and_is_held_until_the_error_queue_has_taken_it()
    {
        var broker = new Broker(await servers.NewVirtualHostAsync());
        await using var connection = await broker.ConnectAsync("test", default);
        await using var channel = await connection.CreateChannelAsync(Broker.Confirming);
        Assert.Equal([Reports], await KeptQueue.Reports.DeclareAsync(connection, default));
        await SendAsync(channel, Reports, "report");

        for (var delivery = 1; delivery <= 25; delivery++)
        {
            await channel.BasicRejectAsync((await NextAsync(channel, Reports)).DeliveryTag, requeue: delivery < 25);
        }

        // There was nowhere to put it. At most once, that would have been its end.
        Assert.Null(await channel.BasicGetAsync(Reports, autoAck: false));
        Assert.Equal([Errors], await KeptQueue.FailedReports.DeclareAsync(connection, default));
        Assert.Equal("report", Encoding.UTF8.GetString((await NextAsync(channel, Errors)).Body.Span));
    }

    private static async Task<BasicGetResult> NextAsync(IChannel channel, string queue)
    {
        BasicGetResult? next = null;
        await Patience.UntilAsync(
            async () => (next = await channel.BasicGetAsync(queue, autoAck: false)) is not null, () => $"{queue} stays empty.");
        return next!;
    }

    private static async Task DeclareAsReleasedAsync(IChannel channel)
    {
        Dictionary<string, object?> quorum = new() { ["x-queue-type"] = "quorum" };
        Dictionary<string, object?> deadLettering = new(quorum) { ["x-dead-letter-exchange"] = Errors };
        foreach (var (name, arguments) in new[] { (Errors, quorum), (Reports, deadLettering) })
        {
            await channel.ExchangeDeclareAsync(name, ExchangeType.Fanout, durable: true);
            await channel.QueueDeclareAsync(name, durable: true, exclusive: false, autoDelete: false, arguments);
            await channel.QueueBindAsync(name, name, routingKey: "");
        }
    }

    private static async Task SendAsync(IChannel channel, string exchange, string text, string? login = null) =>
        await channel.BasicPublishAsync(
            exchange, "", mandatory: true, new BasicProperties { UserId = login }, Encoding.UTF8.GetBytes(text));

    private sealed class FakeStore : IMessageHandler<RawMessage>
    {
        /// <summary>Who sent each message that it took.</summary>
        public ConcurrentDictionary<string, string?> Senders { get; } = new();

        public string? FailsOn { get; set; }

        public Task HandleAsync(RawMessage message, CancellationToken cancellation)
        {
            var text = Encoding.UTF8.GetString(message.Body.Span);
            Senders[text] =
                FailsOn is { } word && text.Contains(word) ? throw new InvalidOperationException() : message.BrokerUser;
            return Task.CompletedTask;
        }
    }
}
