using System.CommandLine;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using FleetCorrosion.Cli.Auditing;
using FleetCorrosion.Support;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>An installation that holds a record of every kind.</summary>
public sealed class StockedInstallation(TestServers servers) : IAsyncLifetime
{
    // The test of access tries two wrong keys on every route, which is more than an address may fail in a minute.
    public Installation Installation { get; } =
        new(servers) { Configure = builder => builder.Configuration[RequestLimits.SignInVariable] = "10000" };

    public Scenario Tail { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        await Installation.InitializeAsync();
        Installation.Clock.MoveTo(EveryRecord.Today);
        Tail = await EveryRecord.WriteAsync(Installation);
    }

    public ValueTask DisposeAsync() => Installation.DisposeAsync();
}

public sealed class ArchiveTests(StockedInstallation stocked, TestServers servers) : IClassFixture<StockedInstallation>
{
    private ApiClient Source => stocked.Installation.Api;

    private string Tail => stocked.Tail.Tail;

    [Fact]
    public async Task Export_import_into_an_empty_store_and_rebuild_give_an_identical_plan_and_history()
    {
        using var folder = new TemporaryFolder();
        await using var target = await StartedAsync();
        var expected = await EverythingAsync(Source);

        await RunAsync(Source, "archive", "export", folder["all.jsonl"]);
        var lines = await File.ReadAllLinesAsync(folder["all.jsonl"], TestContext.Current.CancellationToken);
        string[][] damaged =
        [
            lines[..^1],
            lines[..^9],
            [.. lines[..9], .. lines[10..]],
            [.. lines[..^2], lines[^2].Replace('2', '3'), lines[^1]],
            lines[1..],
        ];
        foreach (var archive in damaged)
        {
            (await ImportAsync(target.Api, string.Join('\n', archive))).IsRefusal(HttpStatusCode.UnprocessableEntity, "archive");
        }

        await RunAsync(target.Api, "archive", "import", folder["all.jsonl"]);
        Assert.Equal(expected, await EverythingAsync(target.Api));
        (await ImportAsync(target.Api, string.Join('\n', lines))).IsRefusal(HttpStatusCode.Conflict, "archive");

        await Sql.ScalarAsync(
            target.Postgres, "set search_path = fleetcorrosion; update schedules set body = '{}'; delete from review_items");
        await RunAsync(target.Api, "archive", "rebuild");
        Assert.Equal(expected, await EverythingAsync(target.Api));
        Assert.Equal(lines[1..^1], (await target.Api.GetAsync("archive")).Body.Split('\n')[1..^2]);

        // It is a working store: it knows what was sent before, and goes on from there.
        Assert.Equal(
            1,
            (await target.Api.StoreAsync("dispositions", stocked.Tail.Decision(DispositionKind.Accepted, "2025-03-03", 18_750)))
                .Duplicates);
        await target.Api.ReportAsync(stocked.Tail.Report("2026-02-15", 20_200, Pit(3.5, 5)));
        Assert.Equal(ElementStatus.Review, (await target.Api.PlanAsync(Tail, SparCap)).Status);
        Assert.Contains("all agree", await RunAsync(target.Api, "replay", Tail));
    }

    [Fact]
    public async Task A_tail_moves_twice_between_different_catalogues_and_its_history_still_replays()
    {
        await using var second = await StartedAsync();
        await using var third = await StartedAsync(await servers.NewVirtualHostAsync());
        await using var subscriber = await OutsideSystem.ConnectAsync(
            third.RabbitMq!, nameof(InspectionReported), nameof(InspectionScheduled), nameof(TailChanged));
        var resident = await RegisteredAsync(second.Api);
        await second.Api.RegisterAsync(resident.Fleet with { Bases = [new() { Id = stocked.Tail.Inland, Severity = 3 }] });
        var (archive, history) = ((await Source.GetAsync($"archive?tail={Tail}")).Body, await StepsAsync(Source));

        var refused = await ImportAsync(second.Api, archive);
        var afterRefusal = await second.Api.GetAsync($"plan?tail={Tail}");
        var receipt = (await ImportAsync(second.Api, archive, "?acceptDifferences=true")).As<ArchiveReceipt>();

        refused.IsRefusal(HttpStatusCode.Conflict, "acceptDifferences");
        Assert.Equal(HttpStatusCode.NotFound, afterRefusal.Status);
        Assert.Single(archive.Split("\"assignedLifeCycles\"").Skip(1));
        Assert.Equal([$"base '{stocked.Tail.Inland}'", "growth laws"], receipt.DifferingDefinitions);
        Assert.Equal([$"type '{stocked.Tail.Type.Id}'", $"base '{stocked.Tail.Coast}'"], receipt.AddedDefinitions);
        Assert.Equal(history, (await StepsAsync(second.Api)).Take(history.Count));
        Assert.NotEqual(await Source.BarePlanAsync(Tail), await second.Api.BarePlanAsync(Tail));
        (await ImportAsync(second.Api, archive)).IsRefusal(HttpStatusCode.Conflict, "tail");

        (await ImportAsync(third.Api, (await second.Api.GetAsync($"archive?tail={Tail}")).Body)).As<ArchiveReceipt>();
        (await third.Api.PostAsync("archive/rebuild", null)).As<ArchiveReceipt>();
        Assert.Equal(await second.Api.BarePlanAsync(Tail), await third.Api.BarePlanAsync(Tail));
        var replay = await third.Api.GetAsync<ReplayReport>($"aircraft/{Tail}/replay");
        Assert.Equal((true, 0), (replay.PresentPlanChecked, replay.ByOtherMethod));
        Assert.Empty(replay.Differences);

        // Subscribers get its plan, but its old reports are not news.
        await subscriber.WaitForAsync<TailChanged>(message => message.Change?.Type == "tailArrived");
        await subscriber.WaitForAsync<InspectionScheduled>(message => message.Version == 1);
        Assert.Empty(subscriber.Received<InspectionReported>());
    }

    [Fact]
    public async Task A_detection_method_that_arrives_with_a_tail_replans_the_tails_that_were_here()
    {
        await using var origin = await StartedAsync();
        await using var target = await StartedAsync();
        var (newcomer, resident) = (new Scenario(), await RegisteredAsync(target.Api));
        await origin.Api.RegisterAsync(
            newcomer.Fleet with { DetectionMethods = [new() { Id = "visual", Depth50Mm = 0.3, Depth90Mm = 0.5 }] });
        await target.Api.ReportAsync(resident.Report("2025-03-01", 18_750, Clean() with { Method = "visual" }));
        var before = await target.Api.PlanAsync(resident.Tail, SparCap);
        await origin.Api.SettleAsync();

        (await ImportAsync(target.Api, (await origin.Api.GetAsync($"archive?tail={newcomer.Tail}")).Body)).As<ArchiveReceipt>();

        Assert.Equal([resident.Tail], (await target.Api.GetAsync<List<FleetRevision>>("fleet/revisions"))[^1].AffectedTails);
        Assert.NotEqual(before.NextInspection, (await target.Api.PlanAsync(resident.Tail, SparCap)).NextInspection);
    }

    [Fact]
    public async Task A_tail_whose_report_id_is_taken_is_refused_whole()
    {
        await using var target = await StartedAsync();
        var resident = await RegisteredAsync(target.Api);
        await target.Api.ReportAsync(resident.Report("2025-03-01", 18_750, Pit(3, 4)) with { ReportId = $"{Tail}-2025-03-01" });
        var before = await EverythingAsync(target.Api, resident.Tail);

        var answer = await ImportAsync(target.Api, (await Source.GetAsync($"archive?tail={Tail}")).Body);

        answer.IsRefusal(HttpStatusCode.Conflict, "archive");
        Assert.Equal(before, await EverythingAsync(target.Api, resident.Tail));
    }

    [Fact]
    public async Task Replay_notices_a_result_that_does_not_follow_from_its_inputs()
    {
        await using var target = await StartedAsync();
        var tail = await RegisteredAsync(target.Api);
        await target.Api.ReportAsync(tail.Report("2025-03-01", 18_750, Pit(3, 4)));
        await target.Api.SettleAsync();
        Assert.Contains("all agree", await RunAsync(target.Api, "replay", tail.Tail));

        await Sql.ScalarAsync(target.Postgres, """
            update fleetcorrosion.mt_events set data = replace(data::text, 'outOfScope', 'admissible')::jsonb
            where type = 'tail_assessed';
            delete from fleetcorrosion.schedules where element = 'skin'
            """);

        var text = await RunAsync(target.Api, exitCode: 1, "replay", tail.Tail);
        Assert.Contains("""verdict is stored as "admissible", but the inputs give "outOfScope".""", text);
        Assert.Contains("skin, presentPlan", text);
    }

    [Fact]
    public async Task Every_record_has_a_page_and_a_correction_form_that_changes_nothing_by_itself()
    {
        var history = await Source.HistoryAsync(Tail);
        var facts = history.Select(entry => entry.Fact).OfType<Fact>().DistinctBy(fact => fact.GetType()).ToList();

        Assert.Empty(FactKind.All.Select(kind => kind.Contract).Except(facts.Select(fact => fact.GetType())));
        await Assert.AllAsync(facts, async fact =>
        {
            Assert.Contains("Recorded", (await Source.GetAsync(RecordPageTests.Address("/record", fact))).Body);
            var form = await PageForm.OpenAsync(Source, RecordPageTests.Address("/record/correction", fact) + "&units=in");
            Assert.Contains("Nothing is different", (await form.SendAsync(("reason", "None."))).Body);
        });
    }

    [Fact]
    public async Task Every_table_is_rebuilt_from_the_events_or_known_not_to_follow_from_them()
    {
        string[] notDerived = ["api_keys", "file_parts", "sessions", "migrations", "progress", "webhooks", "mailings"];

        var tables = (string[])(await Sql.ScalarAsync(
            stocked.Installation.Postgres,
            "select array_agg(tablename::text) from pg_tables where schemaname = 'fleetcorrosion' and tablename !~ '^mt_'"))!;

        Assert.Empty(tables.Except(notDerived).Except(Projections.All.SelectMany(projection => projection.Tables)));
    }

    internal static Task<Answer> ImportAsync(ApiClient api, string archive, string query = "") =>
        api.PostAsync("archive" + query, new StringContent(archive, Encoding.UTF8, "application/x-ndjson"));

    private static Task<string> RunAsync(ApiClient api, params string[] arguments) => RunAsync(api, exitCode: 0, arguments);

    private static async Task<string> RunAsync(ApiClient api, int exitCode, params string[] arguments)
    {
        using var output = new StringWriter();
        var parsed = new RootCommand { ArchiveCommand.Create(), ReplayCommand.Create() }
            .Parse([.. arguments, "--url", $"{api.Address}", "--key", Installation.AdminKey]);
        var exited = await parsed.InvokeAsync(new() { Output = output, Error = output, EnableDefaultExceptionHandler = false });
        Assert.True(exited == exitCode, $"{output}");
        return $"{output}";
    }

    private async Task<Installation> StartedAsync(Uri? broker = null)
    {
        var installation = new Installation(servers) { RabbitMq = broker };
        await installation.InitializeAsync();
        installation.Clock.MoveTo(EveryRecord.Today);
        return installation;
    }

    private async Task<List<string>> EverythingAsync(ApiClient api, string? tail = null)
    {
        await api.SettleAsync();
        string[] routes =
        [
            "plan",
            $"aircraft/{tail ?? Tail}/history",
            "due",
            "reviews",
            "clocks?all=true",
            "fleet",
            "fleet/revisions",
            "rejections",
            "alerts",
            "growth/proposals",
        ];
        return [.. (await Task.WhenAll(routes.Select(api.GetAsync))).Select(answer => answer.As<JsonNode>().ToJsonString())];
    }

    private async Task<List<string>> StepsAsync(ApiClient api)
    {
        await api.SettleAsync();
        return
        [
            .. (await api.GetAsync($"aircraft/{Tail}/history")).Json["entries"]!.AsArray().Select(entry => entry!.ToJsonString()),
        ];
    }
}
