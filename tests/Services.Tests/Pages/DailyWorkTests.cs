using FleetCorrosion.Support;
using Microsoft.Playwright;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>A day's work in a real browser, at tablet width. Today is 2025-03-10.</summary>
[Collection(nameof(Desk))]
public class DailyWorkTests(Desk desk)
{
    private ApiClient Admin => desk.Admin;

    [Fact]
    public async Task A_finding_is_previewed_and_saved_and_an_open_due_list_changes()
    {
        var own = await InspectedAsync();
        await using var planner = await desk.SignInAsync(Admin, $"/due?tail={own.Tail}");
        await planner.SeeAsync("2026-03-01", "tr:has-text('spar-cap')");
        var shop = await Admin.AsAsync("hangar-3", Role.Reporter, own.Tail);
        await using var inspector = await desk.SignInAsync(shop, $"/report?tail={own.Tail}");

        await inspector.FillAsync(
            ("Date", "2025-03-01"), ("Flight cycles", "18,750"), ("Element", SparCap), ("Site", "A"), ("Found", "Pit"),
            ("Depth, mm", "0,8"), ("Width, mm", "5"));
        await inspector.SeeAsync("The damage costs no fatigue life", "#preview .verdict");
        await inspector.SeeAsync("About 20:1", "#preview");
        await inspector.FillAsync(("Depth, mm", "3"));
        await inspector.SeeAsync("Out of scope", "#preview .verdict");
        Assert.Empty((await Admin.PlanAsync(own.Tail, SparCap)).Sites);
        await inspector.PressAsync("Save the report");

        await inspector.SeeAsync("Saved R-20250310");
        await planner.SeeAsync("An engineer must decide", "tr:has-text('spar-cap')");
        var stored = (await Admin.HistoryAsync(own.Tail)).Last(entry => entry.Type == "inspectionReported");
        Assert.Equal(("hangar-3", 18_750), (stored.By, ((InspectionReport)stored.Fact!).FlightCycles));
    }

    [Fact]
    public async Task A_look_at_part_of_an_element_keeps_its_finding_and_earns_no_credit()
    {
        var own = await InspectedAsync();
        var before = await Admin.PlanAsync(own.Tail, SparCap);
        await using var visit = await desk.SignInAsync(Admin, $"/report?tail={own.Tail}&element={SparCap}");

        await visit.FillAsync(
            ("Flight cycles", "18750"), ("Inspected", "A part of it"), ("Found", "Pit"), ("Depth, mm", "0.5"), ("Width, mm", "3"),
            ("Length, mm", "7"));
        await visit.PressAsync("Save the report");

        await visit.SeeAsync("Saved R-20250310");
        var after = await Admin.PlanAsync(own.Tail, SparCap);
        Assert.Equal((7, before.LastInspectionDate), (Assert.Single(after.Sites).LengthMm, after.LastInspectionDate));
    }

    [Fact]
    public async Task A_refused_finding_names_its_field_and_keeps_what_was_typed()
    {
        var own = await InspectedAsync();
        await using var visit = await desk.SignInAsync(Admin, $"/report?tail={own.Tail}&element={SparCap}");

        await visit.FillAsync(("Flight cycles", "18750"), ("Found", "Pit"), ("Depth, mm", "-1"), ("Note", "Under the strap."));
        await visit.PressAsync("Save the report");

        await visit.SeeAsync("Nothing was saved");
        await visit.SeeAsync("Depth, mm", "[role=alert]");
        Assert.Equal("true", await visit.Page.GetByLabel("Depth, mm", new() { Exact = true }).GetAttributeAsync("aria-invalid"));
        Assert.Equal("Under the strap.", await visit.Page.GetByLabel("Note").InputValueAsync());
        Assert.Empty((await Admin.PlanAsync(own.Tail, SparCap)).Sites);
    }

    [Fact]
    public async Task A_finding_can_be_reported_by_keyboard_alone()
    {
        var own = await InspectedAsync();
        await using var visit = await desk.SignInAsync(Admin, $"/report?tail={own.Tail}");
        var keyboard = visit.Page.Keyboard;

        await keyboard.PressAsync("Tab");
        await keyboard.PressAsync("Enter");
        (string Field, string Keys)[] typing =
        [
            ("#flightCycles", "18780"), ("#element", "spar"), ("#site", "K"), ("#kind", "Pit"), ("#depthMm", "0.5"),
            ("#widthMm", "3"),
        ];
        foreach (var (field, keys) in typing.Append(("[value=save]", "\n")))
        {
            for (var tabs = 0; await visit.Page.Locator($"{field}:focus").CountAsync() == 0; tabs++)
            {
                Assert.True(tabs < 10, $"Tab does not reach {field}.");
                await keyboard.PressAsync("Tab");
            }

            await keyboard.TypeAsync(keys);
        }

        await visit.SeeAsync("Saved R-20250310");
        Assert.Equal(
            [("K", 0.5)], (await Admin.PlanAsync(own.Tail, SparCap)).Sites.Select(site => (site.Id, site.DepthMm!.Value)));
    }

    [Fact]
    public async Task An_engineer_closes_a_review_item_and_stops_its_clock()
    {
        var own = await InspectedAsync();
        await Admin.ReportAsync(own.Report("2025-03-01", 18_750, Pit(0.9, 2) with { Kind = FindingKind.Intergranular }));
        await using var visit = await desk.SignInAsync(await Admin.AsAsync("ada", Role.Engineer, own.Tail), "/reviews");

        await visit.FollowAsync("Resolve");
        await visit.FillAsync(
            ("Decision", "accepted"), ("Flight cycles", "18770"), ("Approved data", "RDAS 17"), ("Reason", "The maker agrees."));
        await visit.PressAsync("Save the disposition");
        await visit.SeeAsync("Interval, days: is required", "[role=alert]");
        await visit.FillAsync(("Interval, days", "90"));
        await visit.PressAsync("Save the disposition");

        await visit.SeeAsync("Under approval", ".verdict");
        await visit.FollowAsync("Inbox");
        await visit.FollowAsync("Reviews");
        await visit.SeeAsync("Nothing waits for an engineer");
        await visit.SeeAsync("ada", "[aria-label='Closed items']");
        Assert.Equal(Day("2025-06-08"), (await Admin.PlanAsync(own.Tail, SparCap)).NextInspection!.DueDate);

        await visit.FollowAsync("reporting clocks");
        await visit.FollowAsync("Record it");
        await visit.FillAsync(("Its reference", "SDR-88"));
        await visit.PressAsync("Stop the clock");
        await visit.SeeAsync("Met late", "tr:has-text('SDR-88')");
    }

    [Fact]
    public async Task An_engineer_ticks_the_sites_that_an_approval_is_for()
    {
        var own = await InspectedAsync();
        await Admin.ReportAsync(own.Report("2025-03-01", 18_750, Pit(3, 4), Pit(2.9, 3, site: "B, aft")));
        await Admin.SettleAsync(own.Tail);
        await using var visit = await desk.SignInAsync(Admin, $"/reviews?tail={own.Tail}");

        await visit.FollowAsync("Resolve");
        await visit.FillAsync(
            ("Decision", "accepted"), ("Flight cycles", "18770"), ("Approved data", "RDAS 17"), ("Interval, days", "90"),
            ("Expiry date", "2026-03-01"), ("Expiry, total cycles", "20000"), ("Reason", "The maker agrees."));
        await visit.SeeAsync("2.9 mm deep, 3 mm wide", "tr:has-text('Site B, aft')");
        await visit.PressAsync("Save the disposition");
        await visit.SeeAsync("Tick at least one site", "[role=alert]");
        await visit.Page.GetByLabel("Site B, aft").CheckAsync();
        await visit.PressAsync("Save the disposition");
        await visit.FollowAsync("Record a disposition");
        await visit.FillAsync(("Decision", "accepted"));

        await visit.SeeAsync("RDAS 17, every 90 days", "tr:has-text('Site B, aft')");
        var entry = Assert.Single((await Admin.PlanAsync(own.Tail, SparCap)).Approvals!);
        Assert.Equal(
            ("B, aft", 2.9, Day("2026-03-01"), 20_000),
            (entry.Site?.Site, entry.Site?.DepthMm, entry.ExpiresOn, entry.ExpiresAtCycles));
    }

    [Fact]
    public async Task An_engineer_approves_a_shops_correction()
    {
        var own = await InspectedAsync();
        var shop = await Admin.AsAsync("wing-shop", Role.Reporter);
        var report = own.Report("2025-03-01", 18_750, Pit(3, 4));
        await shop.ReportAsync(report);
        await shop.CorrectAsync(report with { Findings = [Pit(0.3, 4), Pit(0.2, 1, Skin)] });
        await Admin.SettleAsync(own.Tail);
        await using var visit = await desk.SignInAsync(Admin, $"/reviews?tail={own.Tail}");

        await visit.Page.Locator("tr:has-text('wing-shop asks to correct')").GetByText("Resolve").ClickAsync();
        await visit.SeeAsync("0.3 mm deep", ".card:has-text('As corrected')");
        await visit.FillAsync(("Decision", "approve"), ("Reason", "The work card says 0.3."));
        await visit.PressAsync("Save the decision");

        await visit.SeeAsync("The work card says 0.3.", "[aria-label='Closed items']");
        Assert.Equal(0.3, Assert.Single((await Admin.PlanAsync(own.Tail, SparCap)).Sites).DepthMm);
    }

    [Fact]
    public async Task An_engineer_corrects_a_held_report()
    {
        var own = await InspectedAsync();
        Assert.Single((await Admin.ReportAsync(own.Report("2052-03-01", 18_750, Clean()))).Held);
        await using var visit = await desk.SignInAsync(Admin, $"/reviews?tail={own.Tail}");

        await visit.FollowAsync("Resolve");
        await visit.FillAsync(("Decision", "correct"), ("Date", "2025-03-01"), ("Reason", "Two digits were exchanged."));
        await visit.PressAsync("Save the decision");

        await visit.SeeAsync("Review queue", "h1");
        Assert.Equal(Day("2025-03-01"), (await Admin.PlanAsync(own.Tail, SparCap)).LastInspectionDate);
    }

    [Fact]
    public async Task A_what_if_shows_both_sides_and_stores_nothing()
    {
        var own = await InspectedAsync();
        var events = (await Admin.HistoryAsync(own.Tail)).Count;
        var total = (await Admin.PostAsync("what-if", new WhatIfRequest { Tails = [own.Tail], Base = own.Coast }))
            .As<WhatIfResult>().Total;
        await using var visit = await desk.SignInAsync(await Admin.AsAsync("visitor", Role.Viewer), "/what-if");

        await visit.FillAsync(("Tails, with commas", own.Tail), ("Move to", own.Coast));
        await visit.PressAsync("Compare");

        await visit.SeeAsync("Work to retirement on 1 tail");
        var (before, after) = (total.Baseline.Inspections, total.Scenario.Inspections);
        Assert.Equal(
            ["Inspections", $"{before}", $"{after}", $"+{after - before}"],
            await visit.Page.Locator("[aria-label=Totals] tbody tr:first-child td").AllInnerTextsAsync());
        Assert.Equal(events, (await Admin.HistoryAsync(own.Tail)).Count);
    }

    [Fact]
    public async Task A_file_is_checked_first_and_then_imported()
    {
        var own = await InspectedAsync();
        await using var visit = await desk.SignInAsync(Admin, "/upload");
        Task ChooseAsync(string depth) =>
            visit.Page.GetByLabel("Files", new() { Exact = true }).First.SetInputFilesAsync(new FilePayload
            {
                Name = "check.csv",
                MimeType = "text/csv",
                Buffer = System.Text.Encoding.UTF8.GetBytes(
                "reportId,tail,element,date,flightCycles,kind,depthMm,widthMm\n"
                + $"U-{own.Tail},{own.Tail},{SparCap},2025-03-01,18750,pit,{depth},5\n"),
            });

        await ChooseAsync("deep");
        await visit.PressAsync("Check only");
        await visit.SeeAsync("depthMm", "[aria-label=Problems]");
        await ChooseAsync("0.8");
        await visit.PressAsync("Check only");
        await visit.SeeAsync("Checked, with no problem");
        Assert.Empty((await Admin.PlanAsync(own.Tail, SparCap)).Sites);
        await visit.PressAsync("Import");

        await visit.SeeAsync("Imported, with no problem");
        Assert.Single((await Admin.PlanAsync(own.Tail, SparCap)).Sites);
    }

    [Fact]
    public async Task A_planned_check_takes_an_inspection_and_gives_it_back_when_cancelled()
    {
        var own = await InspectedAsync();
        await using var visit = await desk.SignInAsync(await Admin.AsAsync("pat", Role.Planner), $"/packages?tail={own.Tail}");
        await visit.SeeAsync(SparCap, "[aria-label='Work that fits no check']");

        await visit.FillAsync(("Date", "2026-02-01"), ("Labour hours", "8"));
        await visit.Page.GetByLabel("Internal", new() { Exact = true }).CheckAsync();
        await visit.PressAsync("Add the check");
        await visit.SeeAsync("28 d", "[aria-label='Check on 2026-02-01'] tr:has-text('spar-cap')");
        await visit.FollowAsync("Open this check");
        await visit.PressAsync("Cancel this check");
        await visit.PressAsync("Cancel the check");

        await visit.SeeAsync("2026-03-01", "[aria-label='Work that fits no check'] tr:has-text('spar-cap')");
    }

    [Fact]
    public async Task An_engineer_asks_for_a_growth_law_and_rejects_it_with_a_reason()
    {
        await desk.LoadSampleAsync();
        await using var visit = await desk.SignInAsync(Admin, "/growth");

        await visit.PressAsync("Calibrate now");
        await Patience.UntilAsync(
            async () => (await Admin.GetAsync<List<GrowthProposal>>("growth/proposals")).Count > 0, () => "No proposal came.");
        await visit.FollowAsync("Look again");
        await visit.FollowAsync("Proposal 1");
        await visit.PressAsync("Reject");
        await visit.SeeAsync("is required", "[role=alert]");
        await visit.FillAsync(("Reason", "Too few findings."));
        await visit.PressAsync("Reject");
        await visit.PressAsync("Reject it");

        await visit.SeeAsync("Too few findings.", "[aria-label=Decisions]");
        Assert.Equal(ProposalStatus.Rejected, (await Admin.GetAsync<GrowthProposal>("growth/proposals/1")).Status);
    }

    [Fact]
    public async Task A_page_that_has_lost_its_server_says_so()
    {
        await using var visit = await desk.SignInAsync(Admin);

        await visit.Page.RouteAsync("**/freshness", route => route.FulfillAsync(new() { Status = 408 }));
        await visit.SeeAsync("The server does not answer");
        await visit.Page.UnrouteAllAsync();

        await visit.Page.GetByText("The server does not answer").WaitForAsync(new() { State = WaitForSelectorState.Detached });
    }

    private async Task<Scenario> InspectedAsync()
    {
        var own = await RegisteredAsync(Admin);
        await Admin.ReportAsync(own.Report("2018-03-01", 10_000, Clean(), Clean(Skin)));
        return own;
    }
}
