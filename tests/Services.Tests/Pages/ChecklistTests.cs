using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>A check of twelve elements on a tablet. Today is 2025-03-10.</summary>
[Collection(nameof(Desk))]
public class ChecklistTests(Desk desk)
{
    private const string Today = "2025-03-10";

    private ApiClient Admin => desk.Admin;

    [Fact]
    public async Task Twelve_elements_with_two_pits_take_few_actions_and_survive_a_reload_and_a_dropped_connection()
    {
        var own = await InCheckAsync();
        await using var visit = await desk.SignInAsync(await Admin.AsAsync("tablet", Role.Reporter, own.Tail), Address(own));
        var photograph = Pictures.Jpeg(640, 480);

        await visit.FillAsync(("Flight cycles", "18,780"), ("Inspector", "Inspector 7"), ("Authorisation", "B1-0007"));
        await visit.Within("Frame 2").PressAsync("Measure site A");
        await visit.Within("Frame 2").FillAsync(("Depth, mm", "0.35"), ("Width, mm", "3"));
        await visit.SeeAsync("Site A (pit) is 0.35 mm deep; the manual allows 0.4 mm.", "[aria-label='Frame 2'] .verdict");

        await visit.Context.SetOfflineAsync(true);
        await visit.Within("Frame 5").ChooseAsync("Damage found");
        await visit.Within("Frame 5").FillAsync(("Found", "Pit"), ("Depth, mm", "3"), ("Width, mm", "9"));
        await visit.Within("Frame 5").AttachAsync("Photograph", "pit.jpg", photograph);
        await visit.Within("Frame 9").ChooseAsync("Not accessed");
        await visit.PressAsync("Mark the rest clean");
        await visit.PressAsync("Sign and save");
        await visit.SeeAsync("No answer came");
        await visit.Context.SetOfflineAsync(false);

        await visit.Page.ReloadAsync();
        await visit.SeeAsync("This is your draft");
        await visit.SeeAsync("An engineer must decide", "[aria-label='Frame 5'] .verdict");
        await visit.PressAsync("Sign and save");
        await visit.ReachAsync("/check");

        Assert.InRange(visit.Actions, 1, 25);
        var report = Assert.Single(await ReportsAsync(own));
        Assert.Equal((18_780, "WO-7", "Inspector 7"), (report.FlightCycles, report.WorkOrder, report.Inspector));
        var plans = (await Admin.PlanAsync()).Elements.Where(plan => plan.Tail == own.Tail).ToList();
        Assert.Equal(["frame-9"], plans.Where(plan => plan.LastInspectionDate != Day(Today)).Select(plan => plan.Element));
        Assert.Equal(
            [("frame-2", 0.35), ("frame-5", 3.0)],
            plans.SelectMany(plan => plan.Sites.Select(site => (plan.Element, site.DepthMm!.Value))).Order());
        var attached = Assert.Single(await Admin.GetAsync<List<Attachment>>($"inspections/{report.ReportId}/attachments"));
        Assert.Equal(("frame-5", photograph.LongLength), (attached.Element, attached.SizeBytes));
        Assert.Equal(0, await visit.Page.EvaluateAsync<int>("localStorage.length"));
    }

    [Fact]
    public async Task Without_the_script_no_finding_is_swept_away_and_known_damage_needs_its_own_answer()
    {
        var own = await InCheckAsync();
        await using var visit = await desk.SignInAsync(Admin, Address(own), scripted: false);
        await visit.FillAsync(("Flight cycles", "18780"), ("Inspector", "Inspector 7"), ("Authorisation", "B1-0007"));

        await visit.Within("Frame 1").PressAsync("Add a finding");
        await visit.Within("Frame 1").FillAsync(("Found", "Pit"), ("Depth, mm", "0.2"), ("Action", "Blended out"));
        await visit.Within("Frame 1").ChooseAsync("Nothing new");
        await visit.Page.Locator("[aria-label='Frame 3'] summary").ClickAsync();
        await visit.Within("Frame 3").FillAsync(("Remark", "A suspect line under the sealant."));
        await visit.PressAsync("Mark the rest clean");
        await visit.PressAsync("Sign and save");
        await visit.SeeAsync("Frame 1: Result: has a finding", "[role=alert]");
        await visit.SeeAsync("Frame 3: Result: is needed", "[role=alert]");
        await visit.Within("Frame 3").ChooseAsync("Not accessed");

        await visit.Within("Frame 1").ChooseAsync("Damage found");
        await visit.PressAsync("Sign and save");
        await visit.SeeAsync("Frame 1: Crater depth, mm: is required", "[role=alert]");
        Assert.Empty(await ReportsAsync(own));

        await visit.Within("Frame 1").FillAsync(("Action", "Left as it is"), ("Width, mm", "2"));
        await visit.PressAsync("Sign and save");
        await visit.ReachAsync("/check");
        var findings = Assert.Single(await ReportsAsync(own)).Findings;
        Assert.Equal(11, findings.Count);
        Assert.DoesNotContain(findings, finding => finding.Element == "frame-2");
        Assert.Equal("frame-1", Assert.Single(findings, finding => finding.Kind == FindingKind.Pit).Element);
        Assert.Equal("frame-3", Assert.Single(findings, finding => finding.Note is not null).Element);

        // The same draft again, as after an answer that never came, with one result changed.
        await visit.Page.GotoAsync($"{Address(own)}&draft={(await ReportsAsync(own))[0].ReportId[..^7]}");
        await visit.FillAsync(("Flight cycles", "18780"), ("Inspector", "Inspector 7"), ("Authorisation", "B1-0007"));
        await visit.Within("Frame 4").ChooseAsync("Not accessed");
        await visit.PressAsync("Sign and save");
        await visit.SeeAsync("An earlier save of this checklist was stored too");
    }

    private static string Address(Scenario own) => $"/checklist?tail={own.Tail}&check={Today}";

    private async Task<List<InspectionReport>> ReportsAsync(Scenario own) =>
    [
        .. (await Admin.HistoryAsync(own.Tail)).Select(entry => entry.Fact).OfType<InspectionReport>()
            .Where(report => report.Date == Day(Today)),
    ];

    /// <summary>Twelve frames, all in today's check. The second has a known pit.</summary>
    private async Task<Scenario> InCheckAsync()
    {
        var own = new Scenario();
        List<ElementDefinition> frames =
            [.. Enumerable.Range(1, 12).Select(n => own.Type.Elements[0] with { Id = $"frame-{n}", Name = $"Frame {n}" })];
        await Admin.RegisterAsync(own.Fleet with { Types = [own.Type with { Elements = frames }] });
        await Admin.ReportAsync(own.Report("2024-03-01", 17_500, Pit(0.3, 2, "frame-2")));
        await Admin.StoreAsync("checks", new HangarCheck
        {
            Tail = own.Tail,
            Date = Day(Today),
            Access = [Access.Internal],
            LabourHours = 40,
            WorkOrder = "WO-7",
            AddedWork = [.. frames.Select(frame => new CheckJob { Element = frame.Id })],
        });
        return own;
    }
}
