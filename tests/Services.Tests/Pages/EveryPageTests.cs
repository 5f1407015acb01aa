using Microsoft.Playwright;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>What holds on every page, tried on a tail whose every name and note looks like markup.</summary>
[Collection(nameof(Desk))]
public class EveryPageTests(Desk desk)
{
    private const string Markup = "=\"'></title></textarea><i data-injected>Ж&amp;";

    [Fact]
    public async Task Names_stay_text_and_each_page_fits_a_tablet_and_passes_the_accessibility_rules()
    {
        var (tail, element) = ($"T{Markup}", $"e/..?#{Markup}");
        await StockAsync(tail, element);
        var of = $"tail={Uri.EscapeDataString(tail)}&element={Uri.EscapeDataString(element)}";
        var report = $"type=inspection&id=r{Uri.EscapeDataString(Markup)}";
        string[] paths =
        [
            "/", "/due", "/reviews", "/clocks", "/packages", "/growth", "/upload", "/report", $"/aircraft?{of}", $"/element?{of}",
            $"/packages?{of}", $"/report?{of}&note={Uri.EscapeDataString(Markup)}", $"/reviews/disposition?{of}",
            $"/reviews/held?factType=inspection&factId=held{Uri.EscapeDataString(Markup)}",
            "/what-if?run=true&cyclesPerYear=2000", $"/what-if?run=true&bases=b{Uri.EscapeDataString(Markup)}", "/losses",
            "/programme-review", "/programme-review/follow-ups", $"/programme-review/follow-ups?{of}&reportId=R&site=A&level=2",
            $"/reviews/untypical?{of}&reportId=R&site=A",
            "/inbox", "/inbox?group=held", $"/search?q={Uri.EscapeDataString(Markup)}",
            $"/damage-map?{of}", "/hot-spots", "/setup", $"/setup/structure?type=y{Uri.EscapeDataString(Markup)}",
            $"/setup/reading?{of}", $"/setup/move?{of}", $"/setup/retirement?{of}", $"/setup/last-done?{of}",
            $"/record?{report}", $"/record/correction?{report}",
            $"/reviews/level?{of}&reportId=r{Uri.EscapeDataString(Markup)}&site={Uri.EscapeDataString(Markup)}",
            $"/check?{of}&check=2025-05-01", $"/checklist?{of}&check=2025-05-01",
            $"/task?{of}", $"/element?{of}-unknown",
        ];
        await using var visit = await desk.SignInAsync(await desk.Admin.AsAsync($"n{Markup}", Role.Engineer, tail));

        foreach (var (index, path) in paths.Index())
        {
            // The pages share their colours, so each theme takes every other one.
            await visit.Page.EmulateMediaAsync(new() { ColorScheme = index % 2 == 0 ? ColorScheme.Dark : ColorScheme.Light });
            var response = await visit.Page.GotoAsync(path);

            Assert.Equal((path, path.EndsWith("-unknown", StringComparison.Ordinal) ? 404 : 200), (path, response!.Status));
            Assert.Equal((path, 0), (path, await visit.Page.Locator("[data-injected]").CountAsync()));
            Assert.Contains(
                Markup, await visit.Page.Locator(path is "/growth" or "/upload" ? "header.top" : "main").TextContentAsync());
            Assert.Equal((path, 768), (path, await visit.Page.EvaluateAsync<int>("document.documentElement.scrollWidth")));
            Assert.Empty(await visit.ViolationsAsync());
            Assert.DoesNotContain("", await visit.Page.Locator(".badge, .notice").AllTextContentsAsync());
        }

        // The rules do bite.
        await visit.Page.EvaluateAsync("document.querySelector('main').append(document.createElement('input'))");
        Assert.Contains(await visit.ViolationsAsync(), violation => violation.Contains(": label,"));
    }

    [Fact]
    public async Task Each_state_on_the_heat_map_is_a_word_and_leads_to_the_working()
    {
        var own = await RegisteredAsync(desk.Admin);
        await desk.Admin.ReportAsync(own.Report("2018-03-01", 10_000, Clean(), Clean(Skin)));
        await using var visit = await desk.SignInAsync(await desk.Admin.AsAsync("one-tail", Role.Viewer, own.Tail));
        await visit.SeeAsync("Overdue", ".heat");

        await desk.Admin.ReportAsync(own.Report("2025-03-01", 18_750, Pit(0.8, 5), Pit(2, 5, Skin)));
        await visit.SeeAsync("Review", ".heat");
        await visit.FollowAsync(own.Tail);
        await visit.FollowAsync(SparCap);

        // F = π/4 × 0.8 × 5 = 3.142 mm², on a 4 mm cap.
        await visit.SeeAsync("Site A: f = 3.142 mm² / (4 mm)² = 0.1963", ".steps");
        await visit.SeeAsync("Beyond", "tr:has-text('10% rule')");
        Assert.Equal(4, await visit.Page.Locator("svg.chart").CountAsync());
        Assert.DoesNotContain("Report a finding", await visit.TextAsync());
    }

    private async Task StockAsync(string tail, string element)
    {
        var model = new Scenario();
        var type = model.Type with
        {
            Id = $"y{Markup}",
            Tasks = [new() { Id = $"k{Markup}", Reference = Markup, Elements = [element], RepeatYears = 4 }],
            Elements =
            [
                model.Type.Elements[0] with { Id = element, Name = Markup, Zone = "551", Location = $"WS 200 {Markup}" },
                model.Type.Elements[1] with { Name = Markup, Zone = Markup },
            ],
        };
        await desk.Admin.RegisterAsync(new()
        {
            Bases = [new() { Id = $"b{Markup}", Severity = 1 }],
            Types = [type],
            Aircraft = [model.Aircraft with { Tail = tail, Type = type.Id, Base = $"b{Markup}", Serial = Markup }],
        });
        var report = model.Report(
            "2025-03-01", 18_750, Pit(1.5, 16, element, Markup) with { Note = Markup }, Pit(2, 5, Skin, Markup));
        await desk.Admin.ReportAsync(
            report with { Tail = tail, ReportId = $"r{Markup}" },
            model.Report("2052-03-01", 19_000, Clean(Skin)) with { Tail = tail, ReportId = $"held{Markup}" });
        await desk.Admin.AttachAsync(
            $"inspections/r{Uri.EscapeDataString(Markup)}", Pictures.Jpeg(64, 48), "pit.jpg", ("caption", Markup));
        HangarCheck check = new() { Tail = tail, Date = Day("2025-05-01"), Access = [Access.Internal], LabourHours = 8 };
        await desk.Admin.StoreAsync(
            "checks", check with { Name = Markup, WorkOrder = Markup, AddedWork = [new() { Element = element }] });
        await desk.Admin.SettleAsync();
    }
}
