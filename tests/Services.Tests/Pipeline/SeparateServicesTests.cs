using System.Diagnostics;
using System.Text.Json.Nodes;
using FleetCorrosion.Support;
using RabbitMQ.Client;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class SeparateServicesTests(SeparateServices services) : IClassFixture<SeparateServices>
{
    private ApiClient Api => services.Api;

    [Fact]
    public async Task Shuffled_and_repeated_reports_give_an_outside_subscriber_the_right_schedules()
    {
        await using var outside = await OutsideSystem.ConnectAsync(
            services.RabbitMq, nameof(InspectionReported), nameof(InspectionAssessed), nameof(InspectionScheduled));
        (await Api.PutAsync("fleet", await File.ReadAllTextAsync(RepositoryPaths.Case("mixed/fleet.json")))).As<FleetReceipt>();
        using var file = File.OpenRead(RepositoryPaths.Case("mixed/inspections.csv"));
        var reports = InspectionFiles.Read(file, "inspections.csv", ReadOptions.Default).Cast<InspectionReport>().ToList();
        InspectionReport[] sent = [.. reports, .. reports.Where((_, index) => index % 3 == 0)];
        new Random(20).Shuffle(sent);

        foreach (var burst in sent.Chunk(50))
        {
            await Task.WhenAll(burst.Select(report => outside.PublishAsync(report)));
        }

        await Patience.UntilAsync(
            () => Task.FromResult(
                outside.Received<InspectionReported>().Select(m => m.Report.ReportId).Distinct().Count() == reports.Count),
            () => "Not every report was announced.");
        await Api.SettleAsync();
        var tails = reports.Select(report => report.Tail).ToHashSet();
        var served = (await Api.GetAsync("plan")).Json["elements"]!.AsArray()
            .Where(entry => tails.Contains((string)entry!["tail"]!)).ToList();
        ExpectedPlan.AssertMatches("mixed", served);

        List<JsonNode?> Heard() => outside.LatestSchedules().FindAll(entry => tails.Contains((string)entry!["tail"]!));
        static IEnumerable<string> Versions(IEnumerable<JsonNode?> entries) =>
            entries.Select(entry => $"{entry!["tail"]}/{entry["element"]}/{entry["inputs"]!["factsVersion"]}").Order();
        await Patience.UntilAsync(
            () => Task.FromResult(Versions(Heard()).SequenceEqual(Versions(served))), () => "Schedules are missing.");
        ExpectedPlan.AssertMatches("mixed", Heard());
        Assert.Contains(
            outside.Received<InspectionAssessed>().SelectMany(m => m.Elements), e => e.Verdict == Verdict.Inadmissible);

        var history = await Api.HistoryAsync("ZZ-000");
        Assert.Equal(
            reports.Count(report => report.Tail == "ZZ-000"), history.Count(entry => entry.Type == "inspectionReported"));
    }

    [Theory]
    [InlineData(
        """{"reportId":"R","tail":"NOBODY","date":"2020-01-01","flightCycles":9,"findings":[{"element":"skin","kind":"none"}]}""",
        "tail")]
    [InlineData(
        """{"reportId":"R","tail":"$T","date":"2020-01-01","findings":[{"element":"skin","kind":"none"}]}""",
        "flightCycles")]
    [InlineData(
        """{"reportId":"R","tail":"$T","date":"2020-01-01","flightCycles":9,"findings":[{"element":"fin","kind":"none"}]}""",
        "findings[0].element")]
    [InlineData(
        """{"reportId":"R","tail":"$T","date":"2020-01-01","flightCycles":9,"findings":[{"element":"sk""",
        "findings[0].element")]
    [InlineData("""{"reportId":"R","tail":"\u0000","date":"2020-01-01","flightCycles":9,"findings":[]}""", "tail")]
    public async Task A_bad_message_is_rejected_by_field_and_kept_and_the_queue_moves_on(string template, string field)
    {
        var scenario = await RegisteredAsync(Api);
        var body = template.Replace("$T", scenario.Tail, StringComparison.Ordinal);
        await using var outside = await OutsideSystem.ConnectAsync(
            services.RabbitMq, nameof(InspectionRejected), nameof(InspectionScheduled));

        await outside.PublishAsync(body, new BasicProperties { CorrelationId = scenario.Tail });
        await outside.PublishAsync(scenario.Report("2025-03-01", 18_750, Pit(0.8, 5)));

        var rejection = await outside.WaitForAsync<InspectionRejected>(message => message.SenderReference == scenario.Tail);
        Assert.Equal("R", rejection.ReportId);
        Assert.Contains(field, rejection.Problems.Select(problem => problem.Field));
        var kept = Assert.Single(
            await Api.GetAsync<List<KeptMessage>>("rejections"), m => m.Rejection.RejectionId == rejection.RejectionId);
        Assert.Equal(body, (await Api.GetAsync($"rejections/{kept.Number}/body")).Body);
        await outside.WaitForAsync<InspectionScheduled>(
            m => m.Tail == scenario.Tail && m.Elements.Any(e => e.Verdict == Verdict.Admissible));
    }

    [Fact]
    public async Task A_report_from_the_broker_records_the_login_that_sent_it()
    {
        var scenario = await RegisteredAsync(Api);
        var login = services.RabbitMq.UserInfo.Split(':')[0];
        await using var outside = await OutsideSystem.ConnectAsync(services.RabbitMq, nameof(InspectionReported));

        await outside.PublishAsync(scenario.Report("2025-03-01", 18_750, Clean()), new BasicProperties { UserId = login });

        Assert.Equal(
            $"rabbitmq:{login}", (await outside.WaitForAsync<InspectionReported>(m => m.Report.Tail == scenario.Tail)).By);
    }

    [Fact]
    public async Task The_gateway_posts_the_planners_schedules_to_a_webhook()
    {
        await using var receiver = await WebhookReceiver.StartAsync();
        var webhook = await receiver.RegisterAsync(Api, "/hook");

        var scenario = await RegisteredAsync(Api);

        (await receiver.WaitForAsync(delivery => (string?)delivery.Data["tail"] == scenario.Tail)).Verify(webhook.Secret!);
        (await Api.SendAsync(HttpMethod.Delete, $"webhooks/{webhook.Id}")).As<Webhook>();
    }

    [Fact]
    public async Task One_trace_follows_a_report_through_all_three_services_and_across_each_relay()
    {
        var scenario = await RegisteredAsync(Api);
        await using var outside = await OutsideSystem.ConnectAsync(services.RabbitMq);
        await Api.SettleAsync();
        var (traceId, senderSpan) = (ActivityTraceId.CreateRandom().ToString(), ActivitySpanId.CreateRandom().ToString());

        await outside.PublishAsync(
            scenario.Report("2025-03-01", 18_750, Pit(0.8, 5)),
            new BasicProperties
            {
                Headers = new Dictionary<string, object?> { ["traceparent"] = $"00-{traceId}-{senderSpan}-01" },
            });

        // From the planner's relay, each span's parent leads back to the sender's own span.
        List<string> Chain()
        {
            var spans = services.Collector.Spans.Where(span => span.TraceId == traceId).ToDictionary(span => span.SpanId);
            List<CollectedSpan> chain =
                [.. spans.Values.Where(span => span is { Service: "fleetcorrosion-planner", Name: "relay" }).Take(1)];
            while (chain is [var first, ..] && spans.TryGetValue(first.ParentId, out var parent))
            {
                chain.Insert(0, parent);
            }

            return chain is [var root, ..] && root.ParentId == senderSpan
                ? chain.ConvertAll(span => $"{span.Service} {span.Name}")
                : [];
        }

        await Patience.UntilAsync(() => Task.FromResult(Chain().Count > 0), () => "The trace is broken.");
        string[] steps =
        [
            "fleetcorrosion-gateway relay", "fleetcorrosion-assessment assessment", "fleetcorrosion-assessment relay",
            "fleetcorrosion-planner planning", "fleetcorrosion-planner relay",
        ];
        Assert.Equal(steps, Chain().Intersect(steps));

        string[] metrics = ["fleetcorrosion.facts", "fleetcorrosion.results", "fleetcorrosion.lag", "fleetcorrosion.relay.lag"];
        await Patience.UntilAsync(
            () => Task.FromResult(metrics.All(services.Collector.Metrics.ContainsKey)), () => "A metric is missing.");
    }
}
