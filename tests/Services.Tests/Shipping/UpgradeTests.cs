using System.Text.Json.Nodes;
using FleetCorrosion.Support;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests.Shipping;

/// <summary>What release 1.0.0 stored opens whole, by each way in, and is judged by today's rules.</summary>
public abstract class UpgradeTests(UpgradeTests.Upgraded upgraded)
{
    private ApiClient Api => upgraded.Installation.Api;

    [Fact]
    public async Task Every_tail_is_planned_again_and_keeps_its_history()
    {
        var histories = JsonNode.Parse(File.ReadAllText(Stored("histories.json")))!.AsObject();
        var plan = await Api.PlanAsync();

        Assert.Equal(histories.Select(tail => tail.Key).Order(), plan.Elements.Select(element => element.Tail).Order());
        Assert.All(plan.Elements, element => Assert.True(element.Inputs!.MethodVersion > 1));
        foreach (var (tail, before) in histories)
        {
            var after = (await Api.GetAsync($"aircraft/{tail}/history")).Json["entries"]!.AsArray();
            var kept = new JsonArray([.. after.Take(before!.AsArray().Count).Select(entry => entry!.DeepClone())]);
            Assert.Null(JsonDifference.Between(before, kept, tail));

            var replay = await Api.GetAsync<ReplayReport>($"aircraft/{tail}/replay");
            Assert.Empty(replay.Differences);
            Assert.True(replay.PresentPlanChecked);
        }
    }

    [Theory]
    [InlineData("ZZ-ENLARGED")]
    [InlineData("ZZ-CRATER")]
    public async Task A_crack_corrected_past_its_approval_and_a_crater_measured_away_ground_the_tail(string tail)
    {
        Assert.Equal(ElementStatus.Ground, (await Api.PlanAsync(tail, SparCap)).Status);
        Assert.Equal(Urgency.Ground, (await DueAsync(tail)).Urgency);
        Assert.Contains((await Api.ReviewsAsync(tail)).Open, item => item.Kind == ReviewKind.Ground);
    }

    // The doubler's inspection measured the crack again, a month after the others.
    [Theory]
    [InlineData("ZZ-UNTOUCHED", "2027-01-30")]
    [InlineData("ZZ-RETYPED", "2027-01-30")]
    [InlineData("ZZ-DOUBLER", "2027-03-01")]
    public async Task A_crack_of_the_size_that_was_accepted_is_due_at_its_90_days(string tail, string date)
    {
        var plan = await Api.PlanAsync(tail, SparCap);
        var due = await DueAsync(tail);

        Assert.Equal((ElementStatus.Inspect, Day(date)), (plan.Status, plan.NextInspection?.DueDate));
        Assert.Equal((Day(date), DueDriver.Approval), (due.DueDate, due.Driver));
    }

    [Fact]
    public async Task Contested_counters_stay_held_and_the_higher_one_counts()
    {
        var due = await DueAsync("ZZ-CONTESTED");

        Assert.Equal(2, (await Api.ReviewsAsync("ZZ-CONTESTED")).Open.Count(item => item.Kind == ReviewKind.HeldFact));
        Assert.Equal(21_400, due.DueCycles - due.CyclesLeft);
    }

    [Fact]
    public async Task A_reading_far_below_the_legs_is_now_held() =>
        Assert.Equal("ZZ-LOW@2026-10-08", Assert.Single((await Api.ReviewsAsync("ZZ-LOW")).Open).FactId);

    [Fact]
    public async Task Each_fact_sent_again_is_a_duplicate()
    {
        var requests = File.ReadLines(Stored("requests.jsonl")).Select(line => JsonNode.Parse(line)!);
        foreach (var request in requests.Where(request => (string?)request["path"] != "fleet"))
        {
            var body = request["body"]!;
            var answer = await Api.SendAsync(new((string)request["method"]!), (string)request["path"]!, body.ToJsonString());

            var receipt = answer.As<Receipt>();
            Assert.Equal((0, (body as JsonArray)?.Count ?? 1), (receipt.Stored, receipt.Duplicates));
        }
    }

    private static string Stored(string name) =>
        Path.Combine(RepositoryPaths.Root, "tests", "Services.Tests", "Shipping", "Release-1.0.0", name);

    private async Task<DueItem> DueAsync(string tail) => Assert.Single((await Api.GetAsync<DueList>($"due?tail={tail}")).Items);

    public sealed class OfADataFolder(FromDataFolder upgraded) : UpgradeTests(upgraded), IClassFixture<FromDataFolder>;

    public sealed class OfABackup(FromBackup upgraded) : UpgradeTests(upgraded), IClassFixture<FromBackup>;

    public sealed class OfAnArchive(FromArchive upgraded) : UpgradeTests(upgraded), IClassFixture<FromArchive>;

    /// <summary>This release, on the day after the data was stored, once it has planned everything.</summary>
    public abstract class Upgraded(TestServers servers) : IAsyncLifetime
    {
        public Installation Installation { get; } = new(servers);

        public async ValueTask InitializeAsync()
        {
            Installation.Postgres = await servers.NewDatabaseAsync();
            Installation.Clock.MoveTo(Day("2026-12-22"));
            await OpenAsync();
            await Installation.Api.SettleAsync();
        }

        public async ValueTask DisposeAsync()
        {
            await Installation.DisposeAsync();
            GC.SuppressFinalize(this);
        }

        protected abstract Task OpenAsync();
    }

    public sealed class FromDataFolder(TestServers servers) : Upgraded(servers)
    {
        protected override async Task OpenAsync()
        {
            await Sql.ScalarAsync(Installation.Postgres, File.ReadAllText(Stored("data-folder.sql")));
            await Installation.StartAsync();
        }
    }

    public sealed class FromBackup(TestServers servers) : Upgraded(servers)
    {
        protected override async Task OpenAsync()
        {
            using var backup = await BackupArchive.OpenAsync(Stored("backup.zip"), CancellationToken.None);
            await BackupRestorer.RestoreAsync(backup, Installation.Postgres, CancellationToken.None);
            await Installation.StartAsync();
        }
    }

    public sealed class FromArchive(TestServers servers) : Upgraded(servers)
    {
        protected override async Task OpenAsync()
        {
            await Installation.StartAsync();
            (await ArchiveTests.ImportAsync(Installation.Api, File.ReadAllText(Stored("archive.jsonl")))).As<ArchiveReceipt>();
        }
    }
}
