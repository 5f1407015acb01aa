using System.Net;
using FleetCorrosion.Services.Tests.Files;
using FleetCorrosion.Support;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>Least cost on the pages. Laws and the policy are fleet-wide, so these have their own installation.</summary>
public class LossPageTests(Desk desk) : IClassFixture<Desk>
{
    private static readonly OnsetDefinition Onset = new()
    {
        RatePerExposure = 0.05,
        CoatingYears = 6,
        CoatingLogSd = 0.2,
        DepthAtOneYearMm = 0.15,
        Exponent = 0.7,
        PaceLogSd = 0.2,
        WidthToDepth = 5,
        RecurrenceShare = 0.3,
        RecurrenceMeanExposure = 3,
        LongestExposure = 12,
        RateLogError = 0.05,
    };

    private readonly Scenario own = new();

    private ApiClient Admin => desk.Admin;

    private FleetFile Fleet => own.Fleet with
    {
        Types = [own.Type with { Tasks = [new() { Id = "53-100", Name = "Bilge skin", Elements = [Skin], RepeatYears = 2 }] }],
        Policy = new() { Intervals = IntervalRule.LeastCost },
        GrowthLaws =
        [
            new() { Kind = FindingKind.Pit, Onset = Onset },
            new() { Kind = FindingKind.Pit, Onset = Onset, Material = "V95pchT2" },
        ],
    };

    private InspectionReport Report => own.Report("2025-03-01", 18_750, Clean(), Clean(Skin));

    [Fact]
    public async Task A_least_cost_date_explains_itself_and_is_advice_beside_a_task()
    {
        await using var visit = await desk.SignInAsync(await StockAsync(), $"/element?tail={own.Tail}&element={SparCap}");
        var (cap, skin) = (await Admin.PlanAsync(own.Tail, SparCap), await Admin.PlanAsync(own.Tail, Skin));

        await visit.SeeAsync($"The least-cost date is {cap.NextInspection!.DueDate:O}", ".card:has-text('Why this date')");
        await visit.SeeAsync($"{cap.LeastCost!.Sooner!.Date:O}", "tr:has-text('Sooner')");
        await LookAsync(visit);

        await visit.Page.GotoAsync($"/element?tail={own.Tail}&element={Skin}");
        await visit.SeeAsync(
            $"Task 53-100 falls due on {skin.NextInspection!.DueDate:O}, and that date stands.",
            ".card:has-text('Advice only: it changes no date')");
        Assert.Equal(2, await visit.Page.Locator(".card:has-text('Least-cost advice') svg.chart").CountAsync());
        await LookAsync(visit);
    }

    [Fact]
    public async Task A_planner_goes_from_a_tails_losses_to_a_comparison_of_bases()
    {
        var viewer = await StockAsync();
        var forecast = (await viewer.GetAsync("losses")).As<LossForecast>();
        await using var visit = await desk.SignInAsync(viewer, $"/aircraft?tail={own.Tail}");

        await visit.FollowAsync("Expected losses");
        await visit.SeeAsync($"{forecast.Total.LabourHours.Expected:N0}", "tr:has-text('All years')");
        await LookAsync(visit);

        await visit.FollowAsync("Compare bases");
        await visit.Page.GetByLabel(own.Inland, new() { Exact = true }).CheckAsync();
        await visit.PressAsync("Compare");
        await visit.SeeAsync($"{forecast.Total.LabourHours.Expected:N0}", $"tr:has-text('At {own.Inland}')");
        Assert.Equal(own.Tail, Assert.Single(forecast.Tails).Tail);
        Assert.DoesNotContain("With the change", await visit.TextAsync());

        await visit.Page.GotoAsync($"/what-if?run=true&cyclesPerYear=1000&bases={own.Coast}&bases={own.Inland}");
        await visit.SeeAsync($"At {own.Coast}", "[aria-label='Expected losses'] tr:last-child");
        await LookAsync(visit);
    }

    [Fact]
    public async Task The_server_and_the_commands_give_the_same_losses()
    {
        await StockAsync();
        using var folder = new TemporaryFolder();
        string[] files =
        [
            folder.Write("fleet.json", StoredJson.Write(Fleet)), folder.Write("found.json", StoredJson.Write(new[] { Report })),
            "--today", "2025-03-10",
        ];
        string[] whatIf = ["what-if", .. files, "--compare-base", own.Coast, "--compare-base", own.Inland];

        var served = (await Admin.GetAsync($"losses?tail={own.Tail}")).As<LossForecast>();
        var request = new WhatIfRequest { Tails = [own.Tail], Bases = [own.Coast, own.Inland] };
        var compared = (await Admin.PostAsync("what-if", request)).As<WhatIfResult>();

        Assert.True(served.Total.HeavyRepairs.Expected > 0);
        Assert.Equal(
            StoredJson.Write(served),
            StoredJson.Write((await CommandRun.OfAsync(["losses", .. files, "--json"])).Json<LossForecast>()));
        Assert.Equal(
            StoredJson.Write(compared), StoredJson.Write((await CommandRun.OfAsync([.. whatIf, "--json"])).Json<WhatIfResult>()));
        Assert.Matches($@"All +{served.Total.Inspections} ", (await CommandRun.OfAsync(["losses", .. files])).Output);
        Assert.Matches(
            $@"At {own.Coast} +{compared.Bases![0].Losses.Total.Inspections} ", (await CommandRun.OfAsync(whatIf)).Output);
        Assert.Equal("--compare-base", (await CommandRun.RefusalAsync([.. whatIf, "--compare-base", "moon"]))[0].Field);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await Admin.GetAsync("losses?base=moon")).Status);
    }

    [Fact]
    public async Task The_programme_review_advises_a_threshold_and_a_repeat()
    {
        var viewer = await StockAsync();
        var advice = Assert.Single((await viewer.GetAsync("programme-review")).As<ProgrammeReview>().LeastCost);
        await using var visit = await desk.SignInAsync(viewer, "/programme-review");

        await visit.SeeAsync("Least-cost advice, which changes no date");
        await visit.SeeAsync($"{advice.RepeatYears:0.###} years", "[aria-label^='Least cost for'] td");
        await LookAsync(visit);
        Assert.True(advice.ThresholdYears > advice.RepeatYears && advice.HoursSaved > 0);
        Assert.StartsWith("%PDF", (await viewer.GetAsync("programme-review.pdf")).Body);
    }

    private static async Task LookAsync(Visit visit)
    {
        Assert.Equal(768, await visit.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.Empty(await visit.ViolationsAsync());
    }

    private async Task<ApiClient> StockAsync()
    {
        await Admin.RegisterAsync(Fleet);
        await Admin.ReportAsync(Report);
        await Admin.SettleAsync();
        return await Admin.AsAsync($"viewer-{own.Tail}", Role.Viewer, own.Tail);
    }
}
