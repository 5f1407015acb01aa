using System.Net;
using static FleetCorrosion.Contracts.DispositionKind;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class ReviewQueueTests(Installation installation) : IClassFixture<Installation>
{
    private ApiClient Api => installation.Api;

    [Theory]
    [InlineData(Remeasured)]
    [InlineData(Replaced)]
    [InlineData(Reinforced)]
    [InlineData(Accepted)]
    public async Task A_disposition_closes_the_item_and_the_queue_says_who_and_why(DispositionKind kind)
    {
        var (tail, _) = await InReviewAsync();
        var open = Assert.Single((await Api.ReviewsAsync(tail.Tail)).Open);
        var engineer = await Api.AsAsync("stress-office", Role.Engineer);
        var decision = tail.Decision(kind, "2025-03-03", 18_750, kind == Remeasured ? [Pit(0.3, 2)] : []);

        var receipts =
            new[] { await engineer.StoreAsync("dispositions", decision), await engineer.StoreAsync("dispositions", decision) };

        var queue = await Api.ReviewsAsync(tail.Tail);
        var closed = Assert.Single(queue.Closed);
        Assert.Equal((ReviewKind.Review, SparCap), (open.Kind, open.Element));
        Assert.Contains("depth limit", open.Why);
        Assert.Contains(Enum.Parse<Resolution>($"{kind}"), open.Resolutions);
        Assert.Equal([(1, 0), (0, 1)], receipts.Select(receipt => (receipt.Stored, receipt.Duplicates)));
        Assert.Empty(queue.Open);
        Assert.Equal((open.Since, ElementStatus.Inspect), (closed.Since, closed.Closure?.Status));
        Assert.Equal(decision.DispositionId, Assert.Single(closed.Closure!.Causes).FactId);
        Assert.Contains("by stress-office", closed.Closure.Summary);
        Assert.Contains(decision.Reason, closed.Closure.Summary);
    }

    [Theory]
    [InlineData("factCorrected")]
    [InlineData("factWithdrawn")]
    [InlineData("inspectionReported")]
    [InlineData("fleetRevisionAdopted")]
    public async Task Whatever_else_ends_an_item_is_recorded_with_who_did_it(string cause)
    {
        var (tail, report) = await InReviewAsync();
        var engineer = await Api.AsAsync("night-shift", Role.Engineer);
        await engineer.ReportAsync(tail.Report("2025-02-01", 18_700, Clean(Skin)));
        await Api.SettleAsync(tail.Tail);

        await (cause switch
        {
            "factCorrected" => (Task)engineer.CorrectAsync(report with { Findings = [Pit(0.3, 2)] }),
            "factWithdrawn" => engineer.WithdrawAsync($"inspections/{report.ReportId}"),
            "inspectionReported" =>
                engineer.ReportAsync(tail.Report("2025-03-09", 18_750, Pit(3, 4) with { Action = RepairAction.Replaced })),
            _ => engineer.RegisterAsync(tail.Fleet with
            {
                Types = [tail.Type with { Elements = [new() { Id = SparCap, ThicknessMm = 90 }, tail.Type.Elements[1]] }],
            }),
        });

        var queue = await Api.ReviewsAsync(tail.Tail);
        var step = Assert.Single(Assert.Single(queue.Closed).Closure!.Causes);
        Assert.Equal((cause, "night-shift", 0), (step.Type, step.By, queue.Open.Count));
    }

    [Fact]
    public async Task An_unmatched_finding_that_leaves_the_plan_is_recorded_too()
    {
        var tail = await RegisteredAsync(Api);
        var report = tail.Report("2025-03-01", 18_750, Pit(0.2, 1) with { Element = null, Location = "somewhere aft" });
        await Api.ReportAsync(report);
        var open = Assert.Single((await Api.ReviewsAsync(tail.Tail)).Open);

        await Api.CorrectAsync(report with { Findings = [Pit(0.2, 1)] });

        var closed = Assert.Single((await Api.ReviewsAsync(tail.Tail)).Closed);
        Assert.Equal((open.Element, null), (closed.Element, closed.Closure!.Status));
        Assert.Contains("Misread", closed.Closure.Summary);
    }

    [Theory]
    [InlineData("2025-06-01", 19_000, false)]
    [InlineData("2025-02-01", 18_700, false)]
    [InlineData("2025-06-01", 19_000, true)]
    public async Task Worse_damage_voids_an_approval_whenever_it_is_dated_or_entered(string date, int cycles, bool enteredFirst)
    {
        var (tail, _) = await InReviewAsync();
        var (approval, worse) = (tail.Decision(Accepted, "2025-03-03", 18_750), tail.Report(date, cycles, Pit(3.4, 5)));

        await (enteredFirst ? Api.ReportAsync(worse) : Api.StoreAsync("dispositions", approval));
        await (enteredFirst ? Api.StoreAsync("dispositions", approval) : Api.ReportAsync(worse));
        var resent = await Api.StoreAsync("dispositions", approval);
        (await Api.CorrectAsync($"dispositions/{approval.DispositionId}", approval with { IntervalDays = 90 }, "A typo."))
            .As<Receipt>();

        var plan = await Api.PlanAsync(tail.Tail, SparCap);
        Assert.Equal((1, ElementStatus.Review), (resent.Duplicates, plan.Status));
        Assert.Contains(plan.Flags, flag => flag.Code == "approvalVoid");
        Assert.Single((await Api.ReviewsAsync(tail.Tail)).Open);
    }

    [Fact]
    public async Task Stated_covers_are_content_and_an_approved_part_can_still_be_replaced()
    {
        var (tail, _) = await InReviewAsync();
        var approval = tail.Decision(Accepted, "2025-03-03", 18_750);
        await Api.StoreAsync("dispositions", approval);
        await Api.ReportAsync(tail.Report("2025-06-01", 19_000, Pit(3.2, 4)));
        var wider = approval with { Covers = [new() { Site = "A", Kind = FindingKind.Pit, DepthMm = 3.5, Measure = 2 }] };

        (await Api.PostAsync("dispositions", wider)).IsRefusal(HttpStatusCode.Conflict, "dispositionId");
        (await Api.CorrectAsync($"dispositions/{approval.DispositionId}", wider, "The approval allows 3.5 mm.")).As<Receipt>();
        var approved = await Api.PlanAsync(tail.Tail, SparCap);
        await Api.StoreAsync("dispositions", tail.Decision(Replaced, "2025-07-01", 19_100));

        Assert.Equal(
            (DueDriver.Approval, Day("2025-06-01").AddDays(180)),
            (approved.NextInspection?.Driver, approved.NextInspection?.DueDate));
        Assert.Equal(Verdict.Clean, (await Api.PlanAsync(tail.Tail, SparCap)).Verdict);
    }

    [Fact]
    public async Task A_disposition_that_would_close_nothing_is_refused()
    {
        var (tail, _) = await InReviewAsync();
        var decision = tail.Decision(Replaced, "2025-03-03", 18_750);

        (await Api.PostAsync("dispositions", decision with { Element = Skin })).IsRefusal(HttpStatusCode.Conflict, "element");
        (await Api.PostAsync("dispositions", decision with { Date = Day("2025-02-03") }))
            .IsRefusal(HttpStatusCode.Conflict, "date");
        (await Api.PostAsync("dispositions", new[] { decision, decision with { DispositionId = "twice" } }))
            .IsRefusal(HttpStatusCode.Conflict, "[1].element");

        Assert.Single((await Api.ReviewsAsync(tail.Tail)).Open);
    }

    [Fact]
    public async Task A_held_disposition_closes_nothing_and_its_item_shows_it()
    {
        var (tail, _) = await InReviewAsync();
        var decision = tail.Decision(Replaced, "2052-03-03", 18_750);

        var receipt = await Api.StoreAsync("dispositions", decision);
        var held = await Api.ReviewsAsync(tail.Tail);
        (await Api.CorrectAsync($"dispositions/{decision.DispositionId}", decision with { Date = Day("2025-03-03") }, "Year."))
            .As<Receipt>();

        Assert.Equal(decision.DispositionId, Assert.Single(receipt.Held).FactId);
        Assert.Equal([ReviewKind.Review, ReviewKind.HeldFact], held.Open.Select(item => item.Kind));
        Assert.Equal(receipt.Held, held.Open[0].HeldFacts);
        var after = await Api.ReviewsAsync(tail.Tail);
        Assert.Equal((0, 2), (after.Open.Count, after.ClosedCount));
    }

    [Fact]
    public async Task Withdrawing_a_disposition_opens_the_item_again()
    {
        var (tail, _) = await InReviewAsync();
        var decision = tail.Decision(Replaced, "2025-03-03", 18_750);
        await Api.StoreAsync("dispositions", decision);
        await Api.SettleAsync(tail.Tail);

        await Api.WithdrawAsync($"dispositions/{decision.DispositionId}");

        var queue = await Api.ReviewsAsync(tail.Tail);
        Assert.True(Assert.Single(queue.Open).Since > Assert.Single(queue.Closed).Closure!.At);
    }

    private async Task<(Scenario, InspectionReport)> InReviewAsync()
    {
        var tail = await RegisteredAsync(Api);
        var report = tail.Report("2025-03-01", 18_750, Pit(3, 4));
        await Api.ReportAsync(report);
        await Api.SettleAsync(tail.Tail);
        return (tail, report);
    }
}
