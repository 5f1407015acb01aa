using System.Net;
using FleetCorrosion.Support;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests.Outages;

/// <summary>
/// The servers are shared, so each test takes one away with a proxy. The fault harness stops and kills real ones.
/// </summary>
public class OutageTests(TestServers servers)
{
    [Fact]
    public async Task While_the_broker_is_down_HTTP_intake_goes_on_and_everything_is_published_afterwards()
    {
        var broker = await servers.NewVirtualHostAsync();
        using var path = new LoopbackProxy(broker.Port);
        await using var outside =
            await OutsideSystem.ConnectAsync(broker, nameof(InspectionReported), nameof(InspectionScheduled));
        await using var installation = new Installation(servers) { RabbitMq = path.Through(broker) };

        // First it is down from the start, and then it goes while connected.
        path.Refuse();
        await installation.InitializeAsync();
        var api = installation.Api;
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await api.PostAsync("growth/proposals", null)).Status);
        for (var outage = 0; outage < 2; outage++)
        {
            path.Refuse();
            await Patience.UntilAsync(
                async () => await api.GetAsync("/health/ready") is { Status: HttpStatusCode.OK } ready
                    && (string?)ready.Json["checks"]!["reports"] == "degraded",
                () => "The gateway does not stay in service.");
            var scenario = await RegisteredAsync(api);
            var reports =
                Enumerable.Range(1, 20).Select(day => scenario.Report($"2025-03-{day:D2}", 18_750 + day, Clean())).ToList();

            var receipts = await Task.WhenAll(reports.Select(report => api.ReportAsync(report)));

            Assert.All(receipts, receipt => Assert.Equal(1, receipt.Stored));
            Assert.DoesNotContain(outside.Received<InspectionReported>(), message => message.Report.Tail == scenario.Tail);
            path.Restore();
            foreach (var report in reports)
            {
                await outside.WaitForAsync<InspectionReported>(message => message.Report.ReportId == report.ReportId);
            }

            await outside.WaitForAsync<InspectionScheduled>(message =>
                message.Tail == scenario.Tail && message.Elements.Any(entry => entry.LastInspectionDate == reports[^1].Date));
        }
    }

    [Fact]
    public async Task The_queues_for_failed_messages_exist_before_any_fails_and_a_large_change_comes_in_parts()
    {
        var broker = await servers.NewVirtualHostAsync();
        await using var outside = await OutsideSystem.ConnectAsync(broker, nameof(InspectionScheduled));
        await using var installation = new Installation(servers) { RabbitMq = broker };
        await installation.InitializeAsync();
        var scenario = new Scenario();
        var elements = Enumerable.Range(0, 120).Select(index => new ElementDefinition { Id = $"e{index}", ThicknessMm = 4 });

        await installation.Api.RegisterAsync(scenario.Fleet with { Types = [scenario.Type with { Elements = [.. elements] }] });

        await Patience.UntilAsync(() => Task.FromResult(outside.LatestSchedules().Count == 120), () => "A part is missing.");
        var parts = outside.Received<InspectionScheduled>().DistinctBy(part => part.Elements[0].Element).ToList();
        Assert.Equal([20, 50, 50], parts.Select(part => part.Elements.Count).Order());
        Assert.Single(parts.DistinctBy(part => part.Version));

        await using var connection = await new Broker(broker).ConnectAsync("test", CancellationToken.None);
        await using var channel = await connection.CreateChannelAsync();
        foreach (var queue in ServiceQueue.All.SelectMany(queue => new[] { queue.ErrorQueue, queue.SkippedQueue }))
        {
            Assert.Equal(0u, await channel.MessageCountAsync(queue));
        }
    }

    [Fact]
    public async Task While_the_database_is_down_the_gateway_answers_503_and_reports_from_the_broker_wait()
    {
        var broker = await servers.NewVirtualHostAsync();
        using var path = new LoopbackProxy((await servers.PostgresAsync()).Port);
        await using var outside = await OutsideSystem.ConnectAsync(broker, nameof(InspectionReported));
        await using var installation =
            new Installation(servers) { RabbitMq = broker, Postgres = path.Through(await servers.NewDatabaseAsync()) };
        await installation.StartAsync();
        var api = installation.Api;
        await api.WaitUntilHealthyAsync();
        var scenario = await RegisteredAsync(api);
        var (queued, posted) =
            (scenario.Report("2024-03-01", 17_500, Clean()), scenario.Report("2025-03-01", 18_750, Pit(0.8, 5)));

        path.Refuse();
        await outside.PublishAsync(queued);
        Answer[] answers =
        [
            await api.PostAsync("inspections", posted), await api.PutAsync("fleet", scenario.Fleet), await api.GetAsync("plan"),
            await api.GetAsync("due"), await api.GetAsync($"aircraft/{scenario.Tail}/history"),
        ];

        Assert.All(answers, answer => Assert.Equal(HttpStatusCode.ServiceUnavailable, answer.Status));
        Assert.All(answers, answer => Assert.Equal("application/problem+json", answer.MediaType));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await api.GetAsync("/health/ready")).Status);
        Assert.Equal(HttpStatusCode.OK, (await api.GetAsync("/health/live")).Status);

        // Long enough for several attempts at the queued report to fail.
        await Task.Delay(TimeSpan.FromSeconds(3));
        path.Restore();
        await outside.WaitForAsync<InspectionReported>(message => message.Report.ReportId == queued.ReportId);
        await Patience.UntilAsync(
            async () => (await api.PostAsync("inspections", posted)).Status == HttpStatusCode.OK, () => "It stays down.");
        var stored = (await api.HistoryAsync(scenario.Tail)).Where(entry => entry.Type == "inspectionReported");
        Assert.Equal([queued.ReportId, posted.ReportId], stored.Select(entry => entry.FactId));

        path.FallSilent();
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await api.GetAsync("/health/ready")).Status);
        path.Restore();
    }

    [Fact]
    public async Task A_read_only_database_is_an_outage_which_ends_although_its_sessions_stay_read_only()
    {
        var (server, broker) = (await servers.PostgresAsync(), await servers.NewVirtualHostAsync());
        await using var outside = await OutsideSystem.ConnectAsync(broker, nameof(InspectionScheduled));
        await using var installation = new Installation(servers) { RabbitMq = broker };
        await installation.InitializeAsync();
        var api = installation.Api;
        await api.WaitUntilHealthyAsync();
        var scenario = await RegisteredAsync(api);
        var (queued, posted) =
            (scenario.Report("2025-03-01", 18_750, Pit(0.8, 5)), scenario.Report("2024-03-01", 17_500, Clean()));

        await server.MakeReadOnlyAsync(installation.Postgres);
        await outside.PublishAsync(queued);

        // Reads succeed only on new sessions, which are the read-only ones.
        await Patience.UntilAsync(async () => (await api.GetAsync("plan")).Status == HttpStatusCode.OK, () => "Reads fail.");
        for (var attempt = 0; attempt < 15; attempt++, await Task.Delay(100))
        {
            Assert.Equal(HttpStatusCode.ServiceUnavailable, (await api.PostAsync("inspections", posted)).Status);
        }

        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await api.GetAsync("/health/ready")).Status);
        await server.MakeWritableAsync(installation.Postgres);
        await outside.WaitForAsync<InspectionScheduled>(
            message => message.Elements.Any(entry => entry.LastInspectionDate == queued.Date));
        await Patience.UntilAsync(
            async () => (await api.PostAsync("inspections", posted)).Status == HttpStatusCode.OK, () => "It stays read-only.");
        Assert.All((await new FailedQueues(new Broker(broker)).DepthsAsync(default)).Values, depth => Assert.Equal(0u, depth));

        // A full disk is an outage too, even if it is met only by the last statement before the commit.
        await Sql.ScalarAsync(installation.Postgres, """
            create function fleetcorrosion.no_room() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
            create trigger no_room before insert on fleetcorrosion.mt_events execute function fleetcorrosion.no_room()
            """);
        var refused = await api.PostAsync("inspections", scenario.Report("2025-04-01", 18_800, Clean()));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, refused.Status);
    }

    [Theory]
    [InlineData("25006", true, true)] // read-only
    [InlineData("53100", true, true)] // disk full
    [InlineData("53300", true, true)] // too many connections
    [InlineData("57P03", true, true)] // starting up
    [InlineData("08P01", true, true)] // a pooler that has no server
    [InlineData("28P01", true, false)] // wrong password
    [InlineData("3D000", true, false)] // no such database
    [InlineData("23514", false, false)] // a check failed
    [InlineData("54000", false, false)] // a value is too large
    public void A_refusal_is_an_outage_if_it_is_no_fault_of_the_work(string state, bool isOutage, bool delaysStart)
    {
        var wrapped = new InvalidOperationException("", new Npgsql.PostgresException("refused", "ERROR", "ERROR", state));

        Assert.Equal((isOutage, delaysStart), (Database.IsOutage(wrapped), Database.DelaysStart(wrapped)));
    }

    [Fact]
    public async Task A_service_that_starts_while_the_database_is_down_waits_for_it()
    {
        using var path = new LoopbackProxy((await servers.PostgresAsync()).Port);
        path.Refuse();
        await using var planner = ServiceProcess.Start("Planner", environment: new Dictionary<string, string?>
        {
            [ServiceSettings.PostgresVariable] = path.Through(await servers.NewDatabaseAsync()),
            [ServiceSettings.RabbitMqVariable] = (await servers.NewVirtualHostAsync()).AbsoluteUri,
        });

        await planner.Process.WaitUntilAsync(
            () => Task.FromResult(planner.Output.Contains("Waiting for PostgreSQL")), "say that it waits");
        path.Restore();

        await planner.WaitUntilReadyAsync();
        Assert.Equal(0, await planner.StopAsync());
    }

    [Fact]
    public async Task A_silent_transaction_has_a_time_limit_whatever_other_options_the_operator_sets()
    {
        await using var pool = Connections.Pool(await servers.NewDatabaseAsync() + ";Options=-c work_mem=7MB", "work_mem=9MB");

        Assert.Equal("1min", await pool.CreateCommand("show idle_in_transaction_session_timeout").ExecuteScalarAsync());
        Assert.Equal("7MB", await pool.CreateCommand("show work_mem").ExecuteScalarAsync());
    }
}
