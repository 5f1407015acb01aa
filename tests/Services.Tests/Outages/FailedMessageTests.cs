using System.Text;
using FleetCorrosion.Cli.Failed;
using FleetCorrosion.Services.Tests.Files;
using FleetCorrosion.Support;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests.Outages;

public class FailedMessageTests(TestServers servers)
{
    [Fact]
    public async Task Rejected_and_set_aside_reports_are_listed_and_replayed_once_their_cause_is_gone()
    {
        var broker = await servers.NewVirtualHostAsync();
        await using var installation = new Installation(servers) { RabbitMq = broker };
        await installation.InitializeAsync();
        var api = installation.Api;
        await api.WaitUntilHealthyAsync();
        await using var outside =
            await OutsideSystem.ConnectAsync(broker, nameof(InspectionRejected), nameof(InspectionReported));
        string[] addresses = ["--rabbitmq", broker.AbsoluteUri, "--url", api.Address.AbsoluteUri, "--key", Installation.AdminKey];
        Task<CommandRun> FailedAsync(params string[] arguments) => CommandRun.OfAsync(["failed", .. arguments, .. addresses]);
        async Task<List<(string, FailedState, string?)>> StatesAsync(params string[] arguments) =>
            (await FailedAsync([.. arguments, "--json"])).Json<List<FailedMessage>>()
                .ConvertAll(message => (message.Source, message.State, message.Reference));

        var scenario = new Scenario();
        var early = scenario.Report("2023-03-01", 16_000, Clean());
        var posted = scenario.Report("2024-03-01", 17_500, Clean());
        var unlucky = scenario.Report("2025-03-01", 18_750, Pit(0.8, 5));
        await outside.PublishAsync(early);
        await outside.WaitForAsync<InspectionRejected>(message => message.ReportId == early.ReportId);
        await api.PostAsync("inspections", posted);
        Assert.Equal([("rejection 1", FailedState.Refused, early.ReportId)], await StatesAsync("list"));
        Assert.Contains("not a registered tail", (await FailedAsync("list")).Output);
        Assert.Equal(2, (await FailedAsync("replay", "1")).ExitCode);

        // A failure that is neither an outage nor the report's fault.
        await api.RegisterAsync(scenario.Fleet);
        await Sql.ScalarAsync(
            installation.Postgres, "alter table fleetcorrosion.facts add constraint broken check (false) not valid");
        await outside.PublishAsync(unlucky, new BasicProperties { CorrelationId = "WO-7" });
        await Patience.UntilAsync(async () => (await QueuedAsync(broker)).Count == 1, () => "It was not set aside.");
        await Sql.ScalarAsync(installation.Postgres, "alter table fleetcorrosion.facts drop constraint broken");

        Assert.Equal(
            [
                ("rejection 1", FailedState.Ready, early.ReportId), ("rejection 2", FailedState.Ready, posted.ReportId),
                (ReportQueue.ErrorQueue, FailedState.SetAside, "WO-7"),
            ],
            await StatesAsync("list", "--http"));
        Assert.Equal(
            [("rejection 1", FailedState.Replayed, early.ReportId), (ReportQueue.ErrorQueue, FailedState.Replayed, "WO-7")],
            await StatesAsync("replay"));
        await outside.WaitForAsync<InspectionReported>(message => message.Report.ReportId == unlucky.ReportId);
        Assert.Equal([("rejection 2", FailedState.Replayed, posted.ReportId)], await StatesAsync("replay", "2"));

        Assert.Empty(await StatesAsync("replay"));
        Assert.Empty(await StatesAsync("list", "--http"));
        var stored = (await api.HistoryAsync(scenario.Tail)).Where(entry => entry.Type == "inspectionReported").ToList();
        Assert.Equal([early.ReportId, unlucky.ReportId, posted.ReportId], stored.Select(entry => entry.FactId));
        Assert.Equal("admin, replaying rejection 1 from rabbitmq", stored[0].By);
        await Assert.ThrowsAsync<BadInputException>(() => FailedAsync("replay", "3"));
    }

    [Fact]
    public async Task A_replay_that_is_refused_or_cut_off_loses_nothing()
    {
        var broker = await servers.NewVirtualHostAsync();
        var (origin, bodies) =
            (ServiceQueue.Planner.Name, Enumerable.Range(0, 60).Select(number => $"message {number}").ToHashSet());
        await using var connection = await new ConnectionFactory { Uri = broker }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync(new(true, publisherConfirmationTrackingEnabled: true));
        await Broker.DeclareQueueAsync(channel, $"{origin}_skipped");
        await Task.WhenAll(
            bodies.Select(body => channel.BasicPublishAsync($"{origin}_skipped", "", Encoding.UTF8.GetBytes(body)).AsTask()));
        using var path = new LoopbackProxy(broker.Port);
        var queues = new FailedQueues(new Broker(path.Through(broker)));

        // Their queue does not exist, so the broker returns the first copy.
        await Assert.ThrowsAnyAsync<PublishException>(() => queues.ReplayAsync(_ => { }, default));
        await Broker.DeclareQueueAsync(channel, origin);
        for (var cut = 0; cut < 5; cut++)
        {
            var moved = 0;
            await Assert.ThrowsAnyAsync<Exception>(() => queues.ReplayAsync(_ => (++moved == 4 ? path : null)?.Cut(), default));
        }

        HashSet<string> arrived = [];
        await Patience.UntilAsync(
            async () =>
            {
                await queues.ReplayAsync(_ => { }, default);
                while (await channel.BasicGetAsync(origin, autoAck: true) is { } message)
                {
                    arrived.Add(Encoding.UTF8.GetString(message.Body.Span));
                }

                return arrived.SetEquals(bodies);
            },
            () => $"Lost: {string.Join(", ", bodies.Except(arrived))}");
    }

    private static async Task<List<SetAsideMessage>> QueuedAsync(Uri broker)
    {
        List<SetAsideMessage> messages = [];
        await new FailedQueues(new Broker(broker)).ListAsync(messages.Add, default);
        return messages;
    }
}
