using System.Net;
using static FleetCorrosion.Contracts.DispositionKind;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class RepairRegisterTests(Installation installation) : IClassFixture<Installation>
{
    private static readonly CrackData Panel =
        new() { WidthMm = 200, ToughnessMpaSqrtM = 35, YieldMpa = 450, Air = new() { ParisC = 1e-10, ParisM = 3 } };

    private ApiClient Api => installation.Api;

    [Fact]
    public async Task A_correction_past_the_critical_length_grounds_an_accepted_crack()
    {
        var (tail, report, approval) = await AcceptedCrackAsync();
        var stored = (Disposition)(await Api.GetAsync<FactState>($"dispositions/{approval.DispositionId}")).Fact;

        await Api.CorrectAsync(report with { Findings = [Crack(120)] });
        var mended = approval with { Covers = [new() { Site = "A" }], IntervalDays = 60 };
        (await Api.CorrectAsync($"dispositions/{approval.DispositionId}", mended, "A typo.")).As<Receipt>();

        Assert.Equal(12, Assert.Single(stored.Covers!).WidthMm);
        Assert.Equal(ElementStatus.Ground, (await Api.PlanAsync(tail.Tail, SparCap)).Status);
        Assert.Equal(1, (await Api.StoreAsync("dispositions", approval)).Duplicates);
        Assert.Empty((await Api.GetAsync<ReplayReport>($"aircraft/{tail.Tail}/replay")).Differences);
    }

    [Fact]
    public async Task Withdrawing_an_approval_and_restoring_it_does_not_stretch_it()
    {
        var (tail, report, approval) = await AcceptedCrackAsync();

        await Api.CorrectAsync(report with { Findings = [Crack(120)] });
        await Api.WithdrawAsync($"dispositions/{approval.DispositionId}");
        (await Api.CorrectAsync($"dispositions/{approval.DispositionId}", approval, "Withdrawn in error.")).As<Receipt>();

        var plan = await Api.PlanAsync(tail.Tail, SparCap);
        Assert.Equal((ElementStatus.Ground, 12), (plan.Status, Assert.Single(plan.Approvals!).Site!.WidthMm));
    }

    [Fact]
    public async Task A_doubler_over_a_pit_leaves_the_cracks_interval()
    {
        var (tail, _, _) = await AcceptedCrackAsync();

        await Api.ReportAsync(tail.Report("2025-04-01", 18_850, Pit(1, 8, site: "B")));
        await Api.StoreAsync("dispositions", tail.Decision(Reinforced, "2025-04-02", 18_850) with { IntervalDays = 1460 });

        var plan = await Api.PlanAsync(tail.Tail, SparCap);
        Assert.Equal((ElementStatus.Inspect, Day("2025-06-01")), (plan.Status, plan.NextInspection!.DueDate));
        Assert.Equal([("A", 90), ("B", 1460)], plan.Approvals!.Select(entry => (entry.Site!.Site, entry.IntervalDays)));
    }

    [Theory]
    [InlineData(Accepted)]
    [InlineData(Replaced)]
    public async Task An_engineer_may_decide_on_damage_that_needed_no_decision(DispositionKind kind)
    {
        var tail = await RegisteredAsync(Api);
        await Api.ReportAsync(tail.Report("2025-03-01", 18_750, Pit(0.2, 1)));

        Assert.Equal(1, (await Api.StoreAsync("dispositions", tail.Decision(kind, "2025-03-03", 18_750))).Stored);
    }

    [Fact]
    public async Task A_replacement_does_not_close_damage_of_its_day_that_was_reported_after_it()
    {
        var (tail, _, _) = await AcceptedCrackAsync();
        await Api.StoreAsync("dispositions", tail.Decision(Replaced, "2025-04-01", 18_850));

        await Api.ReportAsync(tail.Report("2025-04-01", 18_850, Crack(12), Crack(120) with { Site = "B" }));

        var plan = await Api.PlanAsync(tail.Tail, SparCap);
        Assert.Equal((ElementStatus.Ground, "B"), (plan.Status, Assert.Single(plan.Sites).Id));
    }

    [Fact]
    public async Task A_reporter_who_shrinks_a_crack_that_awaits_repair_waits_for_an_engineer()
    {
        var (tail, _, _) = await AcceptedCrackAsync();
        var shop = await Api.AsAsync($"shop-{tail.Tail}", Role.Reporter);
        var report = tail.Report("2025-04-01", 18_850, Crack(40) with { Site = "B" });
        await shop.ReportAsync(report);

        var receipt = await shop.CorrectAsync(report with { Findings = [Crack(20) with { Site = "B" }] });

        Assert.Single(receipt.Waiting!);
    }

    [Fact]
    public async Task An_approval_of_a_site_that_does_not_exist_is_refused_with_those_that_do()
    {
        var (tail, _, _) = await AcceptedCrackAsync();

        var answer = await Api.PostAsync(
            "dispositions", tail.Decision(Accepted, "2025-04-02", 18_850) with { Covers = [new() { Site = "Z" }] });

        answer.IsRefusal(HttpStatusCode.UnprocessableEntity, "covers");
        Assert.Contains("Its sites then were: A.", answer.Body);
    }

    [Fact]
    public async Task An_inspection_of_another_element_contradicts_a_retirement_until_it_is_withdrawn()
    {
        var tail = await RegisteredAsync(Api);
        var later = tail.Report("2025-09-01", 19_300, Clean(Skin));
        await Api.ReportAsync(tail.Report("2025-03-01", 18_750, Clean()));
        await Api.StoreAsync("retirements", new Retirement { Tail = tail.Tail, Date = Day("2025-04-01") });
        Assert.Null((await Api.PlanAsync(tail.Tail, SparCap)).NextInspection);

        await Api.ReportAsync(later);
        Assert.NotNull((await Api.PlanAsync(tail.Tail, SparCap)).NextInspection);

        await Api.WithdrawAsync($"inspections/{later.ReportId}");
        Assert.Null((await Api.PlanAsync(tail.Tail, SparCap)).NextInspection);
        Assert.Empty((await Api.GetAsync<ReplayReport>($"aircraft/{tail.Tail}/replay")).Differences);
    }

    private static Finding Crack(double lengthMm) =>
        new() { Element = SparCap, Kind = FindingKind.Crack, Site = "A", WidthMm = lengthMm };

    private async Task<(Scenario, InspectionReport, Disposition)> AcceptedCrackAsync()
    {
        var tail = new Scenario();
        var cracked = tail.Type with { Elements = [tail.Type.Elements[0] with { Cracks = Panel }] };
        var report = tail.Report("2025-03-01", 18_750, Crack(12));
        var approval = tail.Decision(Accepted, "2025-03-03", 18_750) with { IntervalDays = 90 };
        await Api.RegisterAsync(tail.Fleet with { Types = [cracked] });
        await Api.ReportAsync(report);
        await Api.StoreAsync("dispositions", approval);
        return (tail, report, approval);
    }
}
