using System.Text.Json;
using FleetCorrosion.Support;
using Microsoft.Extensions.DependencyInjection;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests.Outages;

public class MessageSizeTests(TestServers servers)
{
    private const int LimitBytes = 30_000;

    [Fact]
    public async Task What_the_broker_would_refuse_comes_in_pieces_or_is_announced_and_holds_up_no_other_tail()
    {
        // The limit is the whole broker's, so this one is not shared.
        await using var strict = new TestServers { BrokerSettings = $"max_message_size = {LimitBytes}" };
        var broker = await strict.NewVirtualHostAsync();
        await using var outside = await OutsideSystem.ConnectAsync(
            broker, nameof(InspectionReported), nameof(InspectionAssessed), nameof(InspectionScheduled), nameof(MessageWithheld));
        await using var installation = new Installation(servers) { RabbitMq = broker };
        await installation.InitializeAsync();
        var api = installation.Api;
        var (heavy, light) = (await RegisteredAsync(api), await RegisteredAsync(api));
        var sites = Enumerable.Range(0, 500).Select(number => $"S{number:D3}").ToList();
        var large = heavy.Report("2025-03-01", 18_750, [.. sites.Select(site => Pit(0.2, 5, site: site)), Clean(Skin)]);

        await api.ReportAsync(large);
        await api.ReportAsync(light.Report("2025-03-01", 18_750, Pit(0.8, 5)));

        await outside.WaitForAsync<InspectionScheduled>(
            message => message.Tail == light.Tail && message.Elements.Any(entry => entry.Sites.Count == 1));
        await Patience.UntilAsync(
            () => Task.FromResult(outside.ReceivedInPieces<InspectionScheduled>() is [_, ..]
                && outside.ReceivedInPieces<InspectionAssessed>() is [_, ..]
                && outside.ReceivedInPieces<InspectionReported>() is [_, ..]),
            () => "A piece is missing.");
        var findings = outside.ReceivedInPieces<InspectionReported>()[0].SelectMany(piece => piece.Report.Findings);
        Assert.Equal(sites, findings.Select(finding => finding.Site).OfType<string>().Order());
        var assessed = outside.ReceivedInPieces<InspectionAssessed>()[0].SelectMany(piece => piece.Elements);
        Assert.Equal(sites, assessed.SelectMany(entry => entry.Sites).Select(site => site.Id).Order());

        var stored = await api.PlanAsync(heavy.Tail, SparCap);
        var pieces = outside.ReceivedInPieces<InspectionScheduled>()[0].SelectMany(piece => piece.Elements)
            .Where(entry => entry.Element == SparCap).ToList();
        Assert.True(pieces.Count > 1);
        Assert.All(pieces, piece => Assert.Equal(
            (stored.Verdict, stored.Status, stored.NextInspection), (piece.Verdict, piece.Status, piece.NextInspection)));
        Assert.Equal(Json(stored.Sites), Json(pieces.SelectMany(piece => piece.Sites)));
        Assert.Equal(Json(stored.Flags), Json(pieces.SelectMany(piece => piece.Flags)));
        Assert.Empty(outside.Received<MessageWithheld>());

        // One value that is over the limit cannot be cut.
        var uncut = new InspectionReported { Report = large, FactsVersion = 9, At = default, By = new('x', LimitBytes) };
        await installation.Services.GetRequiredService<IMessagePublisher>().PublishAsync(uncut, default);

        var notice = await outside.WaitForAsync<MessageWithheld>(_ => true);
        Assert.Equal((nameof(InspectionReported), heavy.Tail), (notice.Name, notice.Tail));
        List<SetAsideMessage> listed = [];
        await new FailedQueues(new Broker(broker)).ListAsync(listed.Add, default);
        Assert.Equal(Broker.WithheldQueue, Assert.Single(listed).Queue);
    }

    [Fact]
    public void Entries_stay_whole_where_they_fit_and_every_item_of_every_list_comes_once()
    {
        static ElementAssessment Entry(int number, int flags) => new()
        {
            Tail = "ZZ-A",
            Element = $"e{number}",
            Verdict = Verdict.Inadmissible,
            Explanation = "Too deep.",
            Sites = [new() { Id = $"site of e{number}", Kind = FindingKind.Pit, OnsetCycles = 1 }],
            Flags = [.. Enumerable.Range(0, flags).Select(flag => new ResultFlag { Code = $"{flag}", Message = "A note." })],
        };
        var message = new InspectionAssessed
        {
            Tail = "ZZ-A",
            Version = 3,
            FactsVersion = 7,
            Elements = [.. Enumerable.Range(0, 50).Select(number => Entry(number, flags: number == 17 ? 2000 : 30))],
            RemovedElements = ["gone", "also gone", "gone too"],
        };

        var pieces = MessagePieces.Cut(message, LimitBytes).ConvertAll(piece => (InspectionAssessed)piece.Message);

        Assert.All(pieces, piece => Assert.InRange(Json(piece).Length, 1, LimitBytes));
        Assert.All(pieces, piece => Assert.Equal((3, 7), (piece.Version, piece.FactsVersion)));
        Assert.Equal(message.RemovedElements, pieces.SelectMany(piece => piece.RemovedElements));
        var entries = pieces.SelectMany(piece => piece.Elements).GroupBy(entry => entry.Element).ToList();
        Assert.Equal(["e17"], entries.Where(parts => parts.Count() > 1).Select(parts => parts.Key));
        Assert.Equal(Json(message.Elements), Json(entries.Select(parts => parts.First() with
        {
            Sites = [.. parts.SelectMany(part => part.Sites)],
            Flags = [.. parts.SelectMany(part => part.Flags)],
        })));
    }

    private static string Json<T>(T value) => JsonSerializer.Serialize(value, ContractJson.Options);
}
