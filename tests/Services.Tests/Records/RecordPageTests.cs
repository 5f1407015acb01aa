using System.Net;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

[Collection(nameof(Desk))]
public sealed class RecordPageTests(Desk desk)
{
    private static readonly (string, string) Why = ("reason", "A slip of the pen.");

    private ApiClient Api => desk.Admin;

    [Fact]
    public async Task A_correction_in_inches_changes_only_what_was_typed_and_the_history_says_what()
    {
        var tail = await RegisteredAsync(Api);
        var pit = Pit(0.123456789, 1.1) with { Note = "Two\nlines", Widespread = true, Location = "STA 500\nleft" };
        var report = tail.Report("2025-03-01", 18_750, Clean(Skin), pit) with { FlightHours = 30_000.123456789012 };
        await Api.ReportAsync(report);
        var form = await PageForm.OpenAsync(Api, Address("/record/correction", report) + "&units=in");

        var refused = await form.SendAsync(Why, ("new-findings-1-action", "blended"));
        var saved = await form.SendAsync(Why, ("new-findings-1-widthMm", "0.05"), ("new-findings-1-note", "Two\r\nlines"));
        var stale = await form.SendAsync(Why, ("new-flightCycles", "18751"));

        Assert.Equal("0.004861", form["new-findings-1-depthMm"]);
        Assert.Contains("""<a href="#new-findings-1-blendDepthMm">""", refused.Body);
        Assert.Equal((HttpStatusCode.Found, HttpStatusCode.Conflict), (saved.Status, stale.Status));
        var stored = await StoredAsync(report);
        Assert.Equal(1.27, stored.Findings[1].WidthMm!.Value, precision: 12);
        Assert.Equal([Clean(Skin), pit], [stored.Findings[0], stored.Findings[1] with { WidthMm = 1.1 }]);
        Assert.Equal(report, stored with { Findings = report.Findings });
        var page = await PageAsync(report);
        Assert.Contains("spar-cap, site A. Width: from 1.1 mm to 1.27 mm", page);
        Assert.Contains("A slip of the pen.", page);
    }

    [Fact]
    public async Task Removing_a_finding_and_withdrawing_a_report_ask_first_and_a_withdrawn_report_can_be_restored()
    {
        var tail = await RegisteredAsync(Api);
        var report = tail.Report("2025-03-01", 18_750, Pit(0.2, 1, Skin), Clean());
        await Api.ReportAsync(report);

        var correction = await PageForm.OpenAsync(Api, Address("/record/correction", report));
        var question = await correction.SendAsync(
            Why, ("new-findings-0-remove", "true"), ("new-findings-2-element", Skin), ("new-findings-2-kind", "none"));
        Assert.Equal(report.Findings, (await StoredAsync(report)).Findings);
        await correction.ConfirmAsync(question);
        Assert.Equal([Clean(Skin), Clean()], (await StoredAsync(report)).Findings);

        var withdrawal = await PageForm.OpenAsync(Api, Address("/record", report));
        question = await withdrawal.SendAsync(Why);
        Assert.DoesNotContain("This record is withdrawn", await PageAsync(report));
        await withdrawal.ConfirmAsync(question);
        Assert.Contains("This record is withdrawn", await PageAsync(report));

        await (await PageForm.OpenAsync(Api, Address("/record/correction", report))).SendAsync(Why);
        Assert.False((await Api.GetAsync<FactState>($"inspections/{report.ReportId}")).Withdrawn);
    }

    [Fact]
    public async Task A_shops_correction_that_would_lift_a_review_says_that_it_waits_and_another_shop_cannot_make_one()
    {
        var tail = await RegisteredAsync(Api);
        var (shop, other) = (await Api.AsAsync("own-shop", Role.Reporter), await Api.AsAsync("rival-shop", Role.Reporter));
        var report = tail.Report("2025-03-01", 18_750, Pit(3, 4));
        await shop.ReportAsync(report);

        var form = await PageForm.OpenAsync(shop, Address("/record/correction", report));
        await form.SendAsync(Why, ("new-findings-0-depthMm", "0.03"));

        Assert.Equal(3, (await StoredAsync(report)).Findings[0].DepthMm);
        var page = await PageAsync(report);
        Assert.Contains("A correction by own-shop waits for an engineer.", page);
        Assert.Contains("Depth: from 3 mm to 0.03 mm", page);
        Assert.Equal(HttpStatusCode.Forbidden, (await other.GetAsync(Address("/record/correction", report))).Status);
    }

    [Fact]
    public async Task A_reading_whose_date_is_corrected_keeps_its_history_and_a_days_newest_report_leads_its_tail()
    {
        var tail = await RegisteredAsync(Api);
        var reading = new CounterReading { Tail = tail.Tail, Date = Day("2025-02-01"), FlightCycles = 18_700 };
        await Api.StoreAsync("readings", reading);
        var report = tail.Report("2025-03-01", 18_750, Clean());
        await Api.ReportAsync(report);
        await Api.ReportAsync(report with { ReportId = $"{report.ReportId}-later" });

        await (await PageForm.OpenAsync(Api, Address("/record/correction", reading))).SendAsync(Why, ("new-date", "2025-02-02"));

        Assert.Contains("Date: from 2025-02-01 to 2025-02-02", await PageAsync(reading with { Date = Day("2025-02-02") }));
        var timeline = (await Api.GetAsync($"views/aircraft/{tail.Tail}")).Json["timeline"]!;
        Assert.Equal($"{report.ReportId}-later", (string?)timeline[0]!["id"]);
    }

    [Fact]
    public async Task A_file_is_attached_withdrawn_and_put_back_from_the_page()
    {
        var tail = await RegisteredAsync(Api);
        var report = tail.Report("2025-03-01", 18_750, Pit(0.2, 1));
        await Api.ReportAsync(report);
        Task<Answer> AttachAsync() => Api.PostAsync(
            Address("/record/attachments", report),
            new MultipartFormDataContent { { new ByteArrayContent(Pictures.Jpeg(8, 8)), "photograph", "pit.jpg" } });
        async Task<Attachment> FileAsync() =>
            Assert.Single(await Api.GetAsync<List<Attachment>>($"inspections/{report.ReportId}/attachments"));

        await AttachAsync();
        var file = await FileAsync();
        await (await PageForm.OpenAsync(Api, $"/record/attachments/withdrawal?file={file.Id}")).SendAsync(Why);
        var without = await PageAsync(report);
        await AttachAsync();

        Assert.Contains("Withdrew pit.jpg", without);
        Assert.DoesNotContain(file.Id, without);
        Assert.Contains($"""<img src="/api/v1/attachments/{file.Id}" """, await PageAsync(report));
    }

    internal static string Address(string path, Fact fact) =>
        $"{path}?type={fact.Key.Type}&id={Uri.EscapeDataString(fact.Key.Id)}";

    private async Task<string> PageAsync(Fact fact) => (await Api.GetAsync(Address("/record", fact))).Body;

    private async Task<InspectionReport> StoredAsync(InspectionReport report) =>
        (InspectionReport)(await Api.GetAsync<FactState>($"inspections/{report.ReportId}")).Fact;
}
