using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests;

/// <summary>What outsiders and old databases rely on is committed, so that a change to it is seen and meant.</summary>
public class TrackedFormatTests(Installation installation, TestServers servers) : IClassFixture<Installation>
{
    private const string AnswersSuffix = ".answers.json";

    private static readonly string Folder = Path.Combine(RepositoryPaths.Root, "tests", "Services.Tests", "Audit", "Archives");
    private static readonly string OpenApiFile = Path.Combine(RepositoryPaths.Root, "docs", "openapi.json");
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    public static TheoryData<string> Archives =>
        [.. Directory.GetFiles(Folder, "*.jsonl").Select(path => Path.GetFileName(path))];

    [Fact]
    public async Task The_OpenAPI_document_is_the_tracked_one()
    {
        if (IsTracking("openapi"))
        {
            File.WriteAllText(OpenApiFile, (await OpenApiAsync()).ToJsonString(Indented) + "\n");
        }

        var (tracked, served) = (JsonNode.Parse(File.ReadAllText(OpenApiFile)), await OpenApiAsync());

        var difference = JsonDifference.Between(tracked, served) ?? JsonDifference.Between(served, tracked);

        Assert.True(
            difference is null, $"The API changed at '{difference?.Path}'. If no caller breaks, run infra/track.sh openapi.");
    }

    [Fact]
    public async Task The_committed_archives_hold_every_type_of_event_and_of_fact()
    {
        if (IsTracking("archive"))
        {
            await WriteArchiveAsync();
        }

        var events =
            Directory.GetFiles(Folder, "*.jsonl").SelectMany(File.ReadLines).Select(line => JsonNode.Parse(line)!).ToList();
        var factTypes =
            typeof(Fact).GetCustomAttributes<JsonDerivedTypeAttribute>().Select(derived => $"{derived.TypeDiscriminator}");

        var missing = StoredFormat.EventTypes.Keys.Except(events.Select(line => (string?)line["type"]))
            .Concat(factTypes.Except(events.Select(line => (string?)line["data"]?["fact"]?["factType"]))).ToList();

        Assert.True(
            missing is [],
            $"No archive holds {string.Join(", ", missing)}. Add a step to EveryRecord, and run infra/track.sh archive.");
    }

    [Theory]
    [MemberData(nameof(Archives))]
    public async Task A_committed_archive_still_opens_to_the_same_plan_and_history(string name)
    {
        await using var target = new Installation(servers);
        await target.InitializeAsync();
        var archive = File.ReadAllText(Path.Combine(Folder, name));

        (await ArchiveTests.ImportAsync(target.Api, archive)).As<ArchiveReceipt>();

        await target.Api.SettleAsync();
        var answers = JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, name + AnswersSuffix)))!.AsObject();
        foreach (var (route, expected) in answers)
        {
            Assert.Null(JsonDifference.Between(expected, (await target.Api.GetAsync(route)).Json, route));
        }

        // A field that its class no longer has would be dropped without a word.
        foreach (var line in archive.Split('\n')[1..^2].Select(text => JsonNode.Parse(text)!).Where(IsEvent))
        {
            var opened = StoredFormat.Open(new("", 0, (string)line["type"]!, line["data"]!.ToJsonString())).Data;
            Assert.Null(JsonDifference.Between(line["data"], JsonSerializer.SerializeToNode(opened, ContractJson.Options)));
        }

        foreach (var aircraft in (await target.Api.GetAsync<FleetFile>("fleet")).Aircraft)
        {
            var differences = (await target.Api.GetAsync<ReplayReport>($"aircraft/{aircraft.Tail}/replay")).Differences;
            Assert.True(
                differences is [],
                $"The same facts now give another result, so raise Decisions.MethodVersion: {string.Join('\n', differences)}");
        }
    }

    private static bool IsEvent(JsonNode line) => line["file"] is null;

    private static bool IsTracking(string what) => Environment.GetEnvironmentVariable("FLEETCORROSION_TRACK") == what;

    /// <summary>Writes this release's archive. Those of earlier releases never change.</summary>
    private async Task WriteArchiveAsync()
    {
        var api = installation.Api;
        installation.Clock.MoveTo(EveryRecord.Today);
        await using (var elsewhere = new Installation(servers))
        {
            await elsewhere.InitializeAsync();
            elsewhere.Clock.MoveTo(EveryRecord.Today.AddDays(-1));
            var visitor = await Scenario.RegisteredAsync(elsewhere.Api);
            await elsewhere.Api.SettleAsync();
            (await ArchiveTests.ImportAsync(api, (await elsewhere.Api.GetAsync($"archive?tail={visitor.Tail}")).Body))
                .As<ArchiveReceipt>();
        }

        await EveryRecord.WriteAsync(installation);

        // As of now, because a later method adds its own results after these.
        var asOf = $"?asOf={installation.Clock.GetUtcNow().UtcDateTime:O}";
        var histories =
            (await api.GetAsync<FleetFile>("fleet")).Aircraft.Select(aircraft => $"aircraft/{aircraft.Tail}/history{asOf}");
        var answers = new JsonObject();
        foreach (var route in histories.Prepend($"plan{asOf}").Append("fleet"))
        {
            answers[route] = (await api.GetAsync(route)).Json;
        }

        var path = Path.Combine(Folder, $"{typeof(Fact).Assembly.GetName().Version!.ToString(3)}.jsonl");
        Directory.CreateDirectory(Folder);
        File.WriteAllText(path, (await api.GetAsync("archive")).Body);
        File.WriteAllText(path + AnswersSuffix, answers.ToJsonString() + "\n");
    }

    private async Task<JsonObject> OpenApiAsync()
    {
        var document = (await installation.Api.GetAsync("/openapi/v1.json")).Json.AsObject();
        document.Remove("servers");
        return document;
    }
}
