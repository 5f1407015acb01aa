using System.Net;
using FleetCorrosion.Services.Tests.Files;
using FleetCorrosion.Support;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>A skin with a two-year task, blended beyond its manual limit at every visit. Today is 2025-03-10.</summary>
[Collection(nameof(Desk))]
public class ProgrammeReviewPageTests(Desk desk)
{
    private readonly Scenario own = new();

    private ApiClient Admin => desk.Admin;

    private FleetFile Fleet => own.Fleet with
    {
        Types =
        [
            own.Type with
            {
                Tasks =
                [
                    new() { Id = "53-100", Name = "Bilge skin", Reference = "CPCP 4.2", Elements = [Skin], RepeatYears = 2 },
                    new() { Id = "57-200", Elements = [SparCap], ThresholdYears = 10, RepeatYears = 4, RepeatCycles = 6000 },
                ],
            },
        ],
    };

    private InspectionReport[] Reports =>
    [
        .. Enumerable.Range(0, 4).Select(visit => own.Report(
            $"{2019 + (2 * visit)}-03-01",
            11_250 + (2500 * visit),
            Clean(),
            Pit(0.8, 5, Skin, $"S{visit}") with { Action = RepairAction.Blended, BlendDepthMm = 0.9, BlendWidthMm = 18 })),
    ];

    [Fact]
    public async Task An_engineer_sees_the_task_that_is_too_long_and_closes_its_follow_up()
    {
        await using var visit = await desk.SignInAsync(await StockAsync());
        await visit.SeeAsync("Follow-ups (1 open)");
        await visit.FollowAsync("Analysis");
        await visit.FollowAsync("Programme");
        await visit.SeeAsync("found at 4 of 4 inspections", ".card:has-text('Tasks that are too long')");

        await visit.FollowAsync("Record it");
        await visit.FillAsync(("Decision", "Programme changed"), ("What was changed, or why nothing need be", "Now yearly."));
        await visit.PressAsync("Close the follow-up");
        await visit.SeeAsync("name the revision or approval", "[role=alert]");
        await visit.FillAsync(("Reference", "CPCP revision 12"));
        await visit.PressAsync("Close the follow-up");

        await visit.SeeAsync("CPCP revision 12", "tr:has-text('Closed')");
        await visit.FollowAsync("Programme");
        await visit.SeeAsync("No follow-up is open.");
        await visit.FollowAsync("Fleet");
        await visit.SeeAsync("Follow-ups (0 open)");
    }

    [Fact]
    public async Task An_untypical_event_takes_a_finding_out_of_the_rate_and_leaves_its_verdict()
    {
        var engineer = await StockAsync();
        var before = await Admin.PlanAsync(own.Tail, Skin);
        await using var visit = await desk.SignInAsync(engineer, $"/element?tail={own.Tail}&element={Skin}");

        await visit.Page.Locator($"tr:has-text('{own.Tail}-2025-03-01')").GetByText("State an untypical event").ClickAsync();
        await visit.FillAsync(("What happened", "A battery leaked in the hold."));
        await visit.PressAsync("Set level 1");

        await visit.SeeAsync("Level 1 at S3, from an untypical event");
        await Admin.SettleAsync();
        var after = await Admin.PlanAsync(own.Tail, Skin);
        var review = (await engineer.GetAsync("programme-review")).As<ProgrammeReview>();
        Assert.Equal(
            (before.Verdict, before.Status, before.NextInspection), (after.Verdict, after.Status, after.NextInspection));
        Assert.Equal(new FindingCounts { Level2 = 3, Untypical = 1 }, review.Tasks[0].Findings);
        Assert.Equal(3, review.Tasks[0].Rate.Count);
        Assert.Empty(review.OpenFollowUps);
    }

    [Fact]
    public async Task The_server_and_the_command_give_the_same_review()
    {
        await StockAsync();
        using var folder = new TemporaryFolder();
        string[] command =
        [
            "review", folder.Write("fleet.json", StoredJson.Write(Fleet)), folder.Write("found.json", StoredJson.Write(Reports)),
            "--today", "2025-03-10", "--type", own.Type.Id, "--from", "2020-01-01",
        ];

        var served = (await Admin.GetAsync($"programme-review?type={own.Type.Id}&from=2020-01-01")).As<ProgrammeReview>();
        var offline = (await CommandRun.OfAsync([.. command, "--json"])).Json<ProgrammeReview>();
        var printed = await CommandRun.OfAsync([.. command, "--pdf", folder["review.pdf"]]);

        Assert.Equal((3, 1), (served.TooLong[0].Inspections, served.OpenFollowUps.Count));
        Assert.Equal(StoredJson.Write(served), StoredJson.Write(offline));
        Assert.Contains(served.TooLong[0].Reason, printed.Output);
        Assert.StartsWith("%PDF", File.ReadAllText(folder["review.pdf"]));
        Assert.StartsWith("%PDF", (await Admin.GetAsync($"programme-review.pdf?type={own.Type.Id}")).Body);
    }

    [Theory]
    [InlineData("from=March", "YYYY-MM-DD")]
    [InlineData("from=2024-01-01&to=2023-01-01", "before the start of the period")]
    [InlineData("type=unheard-of", "There is no type")]
    public async Task A_bad_filter_is_refused_with_its_cause(string query, string cause)
    {
        var answer = await Admin.GetAsync($"programme-review?{query}");

        Assert.Equal(HttpStatusCode.UnprocessableEntity, answer.Status);
        Assert.Contains(cause, answer.Body);
    }

    private async Task<ApiClient> StockAsync()
    {
        await Admin.RegisterAsync(Fleet);
        await Admin.ReportAsync(Reports);
        await Admin.SettleAsync();
        return await Admin.AsAsync($"engineer-{own.Tail}", Role.Engineer, own.Tail);
    }
}
