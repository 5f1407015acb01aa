using System.Net;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class WaitingChangeTests(Installation installation) : IClassFixture<Installation>
{
    // It grounds the spar cap at 37,500 cycles. At 18,750 it leaves about a year of life.
    private static readonly Finding Grounding = Pit(2.2, 35);
    private static readonly Finding OutOfRange = Pit(3, 4);

    private ApiClient Api => installation.Api;

    private DateOnly Today => DateOnly.FromDateTime(installation.Clock.GetUtcNow().UtcDateTime);

    [Theory]
    [InlineData(ElementStatus.Ground, "lift the grounding")]
    [InlineData(ElementStatus.Review, "lift the review")]
    public async Task A_shops_withdrawal_is_stored_and_waits(ElementStatus status, string lift)
    {
        var (tail, shop, report) = await ReportedAsync(status == ElementStatus.Ground ? Grounding : OutOfRange);
        var plan = await Api.BarePlanAsync(tail.Tail);

        var path = $"inspections/{report.ReportId}/withdrawal";
        var first = await shop.PostAsync(path, new Justification { Reason = "Wrong aircraft." });
        var again = await shop.PostAsync(path, new Justification { Reason = "Wrong aircraft." });

        var change = Assert.Single(first.As<Receipt>().Waiting!);
        Assert.Equal((HttpStatusCode.Accepted, HttpStatusCode.Accepted), (first.Status, again.Status));
        Assert.Equal((0, 1), (first.As<Receipt>().Stored, again.As<Receipt>().Duplicates));
        Assert.Equal(change.Number, Assert.Single(again.As<Receipt>().Waiting!).Number);
        Assert.Equal([$"It would {lift} of '{SparCap}' on {tail.Tail}."], change.Lifts);
        Assert.Equal((plan, status), (await Api.BarePlanAsync(tail.Tail), await StatusAsync(tail)));
        var item = Assert.Single((await Api.ReviewsAsync(tail.Tail)).Open, open => open.Kind == ReviewKind.Change);
        Assert.Equal((report.ReportId, "shop", "Wrong aircraft."), (item.FactId, item.Change?.By, item.Change?.Reason));
        Assert.Equal([Resolution.Approve, Resolution.Decline], item.Resolutions);
        Assert.Single(await Api.HistoryAsync(tail.Tail), entry => entry.Type == "changeRequested");
    }

    [Fact]
    public async Task An_approved_change_takes_effect_and_the_history_names_both_people()
    {
        var (tail, shop, report) = await ReportedAsync(OutOfRange);
        var ada = await Api.AsAsync("ada", Role.Engineer);
        var asked = await shop.CorrectAsync(report with { Findings = [Pit(0.3, 2)] });

        Assert.Equal(HttpStatusCode.Forbidden, (await shop.TryAnswerAsync(asked, "approval")).Status);
        (await ada.TryAnswerAsync(asked, "approval", reason: " ")).IsRefusal(HttpStatusCode.UnprocessableEntity, "reason");
        await ada.AnswerAsync(asked, "approval");

        Assert.Equal(ElementStatus.Inspect, await StatusAsync(tail));
        var corrected = Assert.Single(await Api.HistoryAsync(tail.Tail), entry => entry.Type == "factCorrected");
        Assert.Equal(("shop", "ada"), (corrected.By, corrected.ApprovedBy));
        var queue = await Api.ReviewsAsync(tail.Tail);
        Assert.Equal((0, 2), (queue.Open.Count, queue.ClosedCount));
        Assert.All(queue.Closed, item => Assert.Contains("ada", item.Closure!.Summary));
        (await ada.TryAnswerAsync(asked, "rejection")).IsRefusal(HttpStatusCode.Conflict, "number");
    }

    [Fact]
    public async Task A_declined_change_leaves_the_fact_as_it_is()
    {
        var (tail, shop, report) = await ReportedAsync(Grounding);

        await Api.AnswerAsync(await shop.WithdrawAsync($"inspections/{report.ReportId}"), "rejection");

        var queue = await Api.ReviewsAsync(tail.Tail);
        Assert.Equal(ReviewKind.Ground, Assert.Single(queue.Open).Kind);
        Assert.Contains("declined", Assert.Single(queue.Closed).Closure!.Summary);
        Assert.False((await Api.GetAsync<FactState>($"inspections/{report.ReportId}")).Withdrawn);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_change_that_a_later_one_overtakes_lapses(bool laterWaitsToo)
    {
        var (tail, shop, report) = await ReportedAsync(Grounding);
        var asked = await shop.WithdrawAsync($"inspections/{report.ReportId}");

        var finding = laterWaitsToo ? Clean() : Grounding with { Note = "Aft." };
        var later = await shop.CorrectAsync(report with { Findings = [finding] });

        (await Api.TryAnswerAsync(asked, "approval")).IsRefusal(HttpStatusCode.Conflict, "number");
        var queue = await Api.ReviewsAsync(tail.Tail);
        Assert.Equal(laterWaitsToo, later.Waiting is not null);
        Assert.Equal(laterWaitsToo, queue.Open.Any(item => item.Kind == ReviewKind.Change));
        Assert.Equal("changeLapsed", Assert.Single(Assert.Single(queue.Closed).Closure!.Causes).Type);
        Assert.Equal(ElementStatus.Ground, await StatusAsync(tail));
    }

    [Fact]
    public async Task An_engineers_change_applies_at_once_and_so_does_one_that_lifts_nothing()
    {
        var (tail, shop, report) = await ReportedAsync(Grounding);
        var harmless = tail.Report("2025-04-01", 37_600, Pit(0.1, 1, Skin));
        await shop.ReportAsync(harmless);

        Receipt[] receipts =
        [
            await shop.WithdrawAsync($"inspections/{harmless.ReportId}"),
            await shop.CorrectAsync(report with { Findings = [Pit(2.2, 36)] }),
            await (await Api.AsAsync("ada", Role.Engineer)).WithdrawAsync($"inspections/{report.ReportId}"),
        ];

        Assert.All(receipts, receipt => Assert.Equal((1, null), (receipt.Stored, receipt.Waiting)));
        Assert.Equal(ElementStatus.Inspect, await StatusAsync(tail));
    }

    [Theory]
    [InlineData("approval")]
    [InlineData("rejection")]
    public async Task Damage_that_is_being_moved_to_another_tail_grounds_both_until_an_engineer_answers(string answer)
    {
        var (tail, shop, report) = await ReportedAsync(Grounding with { Site = null });
        var other = await RegisteredAsync(Api);

        var asked = await shop.CorrectAsync(report with { Tail = other.Tail });

        Assert.Equal([other.Tail], asked.Waiting![0].AddsDamageOn);
        Assert.Equal((ElementStatus.Ground, ElementStatus.Ground), (await StatusAsync(tail), await StatusAsync(other)));
        var limited = await Api.AsAsync("one-tail", Role.Engineer, tail.Tail);
        Assert.Equal(HttpStatusCode.Forbidden, (await limited.TryAnswerAsync(asked, answer)).Status);

        await Api.AnswerAsync(asked, answer);

        var (grounded, cleared) = answer == "approval" ? (other, tail) : (tail, other);
        Assert.Equal((ElementStatus.Ground, ElementStatus.Inspect), (await StatusAsync(grounded), await StatusAsync(cleared)));
        Assert.Single((await Api.PlanAsync(grounded.Tail, SparCap)).Sites);
        Assert.Empty((await Api.GetAsync<ReplayReport>($"aircraft/{other.Tail}/replay")).Differences);
    }

    [Fact]
    public async Task Damage_that_is_being_moved_to_another_element_outlasts_a_further_request_and_a_rebuild()
    {
        var (tail, shop, report) = await ReportedAsync(OutOfRange);

        await shop.CorrectAsync(report with { Findings = [OutOfRange with { Element = Skin }] });
        var further = await shop.CorrectAsync(report with { Findings = [OutOfRange with { Note = "As first reported." }] });
        await Api.SettleAsync();
        var queue = (await Api.GetAsync($"reviews?tail={tail.Tail}")).Body;
        (await Api.PostAsync("archive/rebuild", null)).As<ArchiveReceipt>();

        Assert.Equal(queue, (await Api.GetAsync($"reviews?tail={tail.Tail}")).Body);
        Assert.Equal(3, Assert.Single((await Api.PlanAsync(tail.Tail, Skin)).Sites).DepthMm);
        await Api.AnswerAsync(further, "approval");
        Assert.Empty((await Api.PlanAsync(tail.Tail, Skin)).Sites);
    }

    [Fact]
    public async Task Damage_that_is_only_asked_for_is_no_cover_for_withdrawing_the_real_one()
    {
        var (tail, shop, real) = await ReportedAsync(Grounding);
        var decoy = tail.Report("2025-04-01", 37_600, OutOfRange with { Element = Skin });
        await shop.ReportAsync(decoy);
        Assert.NotNull((await shop.CorrectAsync(decoy with { Findings = [Grounding] })).Waiting);

        Assert.NotNull((await shop.WithdrawAsync($"inspections/{real.ReportId}")).Waiting);
    }

    [Theory]
    [InlineData("restored")]
    [InlineData("redated")]
    public async Task A_replacement_that_is_restored_or_moved_past_the_damage_waits(string how)
    {
        var tail = await RegisteredAsync(Api);
        var shop = await Api.AsAsync("shop", Role.Reporter);
        var earlier = tail.Report("2025-02-01", 37_450, Pit(0.1, 1) with { Action = RepairAction.Replaced });
        var later = earlier with { Date = Day("2025-04-01"), FlightCycles = 37_600 };
        await shop.ReportAsync(tail.Report("2025-03-01", 37_500, OutOfRange), how == "restored" ? later : earlier);
        if (how == "restored")
        {
            await shop.WithdrawAsync($"inspections/{later.ReportId}");
        }

        Assert.NotNull((await shop.CorrectAsync(later)).Waiting);

        Assert.Equal(ElementStatus.Review, await StatusAsync(tail));
    }

    [Fact]
    public async Task Withdrawing_a_counter_waits_if_the_hold_that_it_releases_would_lift_a_review()
    {
        var (tail, shop, _) = await ReportedAsync(OutOfRange);
        await shop.StoreAsync(
            "readings", new CounterReading { Tail = tail.Tail, Date = Day("2025-03-20"), FlightCycles = 37_650 });
        await shop.ReportAsync(tail.Report("2025-04-01", 37_600, OutOfRange with { Action = RepairAction.Replaced }));

        Assert.NotNull((await shop.WithdrawAsync($"readings/{tail.Tail}@2025-03-20")).Waiting);

        var kinds = (await Api.ReviewsAsync(tail.Tail)).Open.Select(item => item.Kind);
        Assert.Equal([ReviewKind.Review, ReviewKind.Change, ReviewKind.HeldFact, ReviewKind.HeldFact], kinds);
    }

    [Fact]
    public async Task An_import_stores_the_rest_while_the_resend_that_would_lift_something_waits()
    {
        var (tail, shop, _) = await ReportedAsync(OutOfRange);
        CounterReading Reading(string date, int cycles) => new() { Tail = tail.Tail, Date = Day(date), FlightCycles = cycles };

        // The replacement is held against one reading. A second that agrees with it would tip the balance.
        await shop.StoreAsync("readings", new[] { Reading("2024-01-01", 36_000), Reading("2025-05-01", 37_605) });
        await shop.WithdrawAsync($"readings/{tail.Tail}@2024-01-01");
        await shop.WithdrawAsync($"readings/{tail.Tail}@2025-05-01");
        await shop.StoreAsync("readings", Reading("2025-03-20", 37_650));
        await shop.ReportAsync(tail.Report("2025-04-01", 37_600, OutOfRange with { Action = RepairAction.Replaced }));
        var rows = $"{tail.Tail},2024-01-01,36100\n{tail.Tail},2025-05-01,37610\n{tail.Tail},2023-01-01,35000\n";

        var answer = await shop.PostAsync("imports", new StringContent("tail,date,flightCycles\n" + rows));

        var receipt = answer.As<ImportReport>().Receipt!;
        Assert.Equal((HttpStatusCode.Accepted, 2), (answer.Status, receipt.Stored));
        Assert.Equal($"{tail.Tail}@2025-05-01", Assert.Single(receipt.Waiting!).FactId);
        Assert.Contains("Waits for an engineer", Cli.Files.ImportText.Of(answer.As<ImportReport>()));
        Assert.Equal(ElementStatus.Review, await StatusAsync(tail));
    }

    [Fact]
    public async Task A_change_waits_if_it_would_lift_only_todays_urgency()
    {
        var (tail, shop) = (await RegisteredAsync(Api), await Api.AsAsync("shop", Role.Reporter));
        await shop.ReportAsync(tail.Report($"{Today.AddDays(-100):O}", 18_750, Grounding));
        var lastCycles = (int)(await Api.PlanAsync(tail.Tail, SparCap)).GroundAfter!.DueCycles!.Value;
        var pastItsLife = tail.Report($"{Today:O}", lastCycles + 50, Clean(Skin));
        Assert.Empty((await shop.ReportAsync(pastItsLife)).Held);

        var asked = await shop.WithdrawAsync($"inspections/{pastItsLife.ReportId}");

        Assert.Equal(ElementStatus.Repair, await StatusAsync(tail));
        Assert.Contains("lift the grounding", Assert.Single(Assert.Single(asked.Waiting!).Lifts));
    }

    [Fact]
    public async Task A_planners_change_waits_too()
    {
        var (tail, _, _) = await ReportedAsync(Grounding, cycles: 18_750);
        var planner = await Api.AsAsync("planning", Role.Planner);
        var retirement = new Retirement { Tail = tail.Tail, Date = Day("2045-01-01") };
        await planner.StoreAsync("retirements", retirement);

        var answer =
            await planner.CorrectAsync($"retirements/{tail.Tail}", retirement with { Date = Day("2025-06-01") }, "Sold.");

        Assert.Equal(ElementStatus.Repair, await StatusAsync(tail));
        Assert.Contains("lift the grounding", Assert.Single(Assert.Single(answer.As<Receipt>().Waiting!).Lifts));
    }

    [Fact]
    public async Task A_change_that_would_close_a_repair_item_waits()
    {
        var (tail, shop) = (await RegisteredAsync(Api), await Api.AsAsync("shop", Role.Reporter));
        var report = tail.Report($"{Today:O}", 18_750, Grounding);
        await shop.ReportAsync(report);

        var asked = await shop.CorrectAsync(report with { Findings = [Pit(0.5, 1)] });

        Assert.Contains("close the repair item", Assert.Single(Assert.Single(asked.Waiting!).Lifts));
    }

    [Fact]
    public async Task A_referral_opens_a_finding_that_a_shop_cannot_close()
    {
        var (tail, shop, report) = await ReportedAsync(Pit(0.45, 0.5));
        var plan = await Api.PlanAsync(tail.Tail, SparCap);
        var item = Assert.Single((await Api.ReviewsAsync(tail.Tail)).Open);

        var asked = await shop.CorrectAsync(report with { Findings = [Pit(0.2, 0.5)] });
        await Api.AnswerAsync(asked, "approval");

        Assert.Equal((ElementStatus.Inspect, ReviewKind.Finding), (plan.Status, item.Kind));
        Assert.Contains(plan.Referrals![0].Why, item.Why);
        Assert.Contains("close the finding at A", asked.Waiting![0].Lifts[0]);
        Assert.Empty((await Api.ReviewsAsync(tail.Tail)).Open);
    }

    [Fact]
    public async Task An_item_of_another_kind_keeps_the_referrals_in_its_why()
    {
        var (tail, _, _) = await ReportedAsync(Grounding);

        var (plan, item) = (await Api.PlanAsync(tail.Tail, SparCap), Assert.Single((await Api.ReviewsAsync(tail.Tail)).Open));

        Assert.Equal(ReviewKind.Ground, item.Kind);
        Assert.Contains(plan.Explanation, item.Why);
        Assert.Contains(plan.Referrals![0].Why, item.Why);
    }

    private async Task<ElementStatus> StatusAsync(Scenario tail) => (await Api.PlanAsync(tail.Tail, SparCap)).Status;

    private async Task<(Scenario Tail, ApiClient Shop, InspectionReport Report)> ReportedAsync(
        Finding finding, int cycles = 37_500)
    {
        var (tail, shop) = (await RegisteredAsync(Api), await Api.AsAsync("shop", Role.Reporter));
        var report = tail.Report("2025-03-01", cycles, finding);
        await shop.ReportAsync(report);
        await Api.SettleAsync(tail.Tail);
        return (tail, shop, report);
    }
}
