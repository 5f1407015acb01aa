using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using Microsoft.Extensions.DependencyInjection;
using UglyToad.PdfPig;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

[Collection(nameof(PlanningDesk))]
public class CheckTests(PlanningDesk desk)
{
    private const string Formula = "=1+1";

    private ApiClient Api => desk.Api;

    [Fact]
    public async Task A_move_keeps_added_work_names_what_is_late_and_loses_nothing_when_refused()
    {
        var (own, check) = await PlannedAsync("2027-02-01");
        var planner = await desk.ClientAsync(Role.Planner, own.Tail);
        await Api.StoreAsync("checks", check with { Date = Day("2040-01-01") });
        var stale = await desk.Services.GetRequiredService<CheckReader>().FindAsync(own.Tail, check.Date, Planner, default);

        (await planner.PostAsync($"{PathOf(check)}/work", new CheckJob { Element = "SKIN", Task = "deep" })).As<JsonNode>();
        var unknown = await planner.PostAsync($"{PathOf(check)}/work", new CheckJob { Element = SparCap, Task = "deep" });
        var taken = await planner.PostAsync($"{PathOf(check)}/move", """{"date": "2040-01-01"}""");
        var overtaken = await Assert.ThrowsAsync<RefusedException>(() => desk.Services.GetRequiredService<CheckPlanner>()
            .ApplyAsync(stale, CheckChanges.Move(stale.Work(), Day("2027-02-02")), Planner, default));
        var asked = await PostFormAsync(planner, check, "act=move&date=2035-01-01");
        var moved = (await planner.PostAsync($"{PathOf(check)}/move", """{"date": "2035-01-01"}""")).As<MovedCheck>();

        Assert.Equal(HttpStatusCode.UnprocessableEntity, unknown.Status);
        Assert.Equal((HttpStatusCode.Conflict, 409), (taken.Status, overtaken.Status));
        Assert.Contains("would no longer be in time", asked.Body);
        Assert.Contains(moved.NoLongerInTime, late => late.Element == SparCap);
        Assert.Equal(HttpStatusCode.NotFound, (await planner.GetAsync(PathOf(check))).Status);
        Assert.Equal(
            [new CheckJob { Element = Skin, Task = "deep" }],
            (await planner.GetAsync<CheckOverview>(PathOf(moved.Check))).Check.AddedWork!);
    }

    [Fact]
    public async Task A_workbook_in_inches_records_what_is_filled_in_and_the_rest_stays_due_after_closing()
    {
        var (own, check) = await PlannedAsync("2026-12-30", new CheckJob { Element = Skin, Task = "deep" });
        var before = await Api.PlanAsync(own.Tail, Skin);
        var untouched = await desk.DownloadAsync($"{PathOf(check)}/results.xlsx?units=in");

        var nothing = await ImportAsync(untouched);
        Assert.Equal((0, 0), (nothing.Receipt!.Stored, nothing.Problems.Count));
        Assert.Contains("row 5 (spar-cap), row 6 (spar-cap), row 7 (skin), row 8 (skin)", Assert.Single(nothing.Notes));

        using var book = new XLWorkbook(new MemoryStream(untouched));
        var sheet = book.Worksheet(1);
        Assert.DoesNotContain(sheet.CellsUsed(), cell => cell.HasFormula);
        byte[] Fill(int row, params (string Column, XLCellValue Value)[] cells)
        {
            (string, XLCellValue)[] signed = [("Total cycles", 21_000), ("Inspector", "Kim"), ("Authorisation", "Q7")];
            foreach (var (column, value) in cells.Concat(signed))
            {
                sheet.Row(4).CellsUsed().Single(cell => cell.GetText() == column).CellBelow(row - 4).Value = value;
            }

            // Not disposed: the library reads it again at the next save.
            var saved = new MemoryStream();
            book.SaveAs(saved);
            return saved.ToArray();
        }

        Fill(5, ("Finding", "nothing new"));
        Fill(7);
        var first = await ImportAsync(Fill(6, ("Finding", "pit"), ("Depth (in)", 0.01), ("Width (in)", 0.05)));
        var second = await ImportAsync(Fill(8, ("Finding", "not accessed")));

        Assert.Equal((1, 1, 1), (first.Receipt!.Stored, second.Receipt!.Stored, second.Receipt.Duplicates));
        var cap = await Api.PlanAsync(own.Tail, SparCap);
        Assert.Equal((check.Date, Formula, 0.254), (cap.LastInspectionDate, cap.Sites.Single().Id, cap.Sites[0].DepthMm));
        var report = (InspectionReport)(await Api.GetAsync<FactState>($"inspections/{own.Tail}-20261230-spar-cap")).Fact;
        Assert.Equal(("-WO 7", "Kim", "Q7"), (report.WorkOrder, report.Inspector, report.Authorisation));

        // The next sheet has what is left, under ids that are still free.
        var left = Encoding.UTF8.GetString(await desk.DownloadAsync($"{PathOf(check)}/results.csv")).Trim().Split("\r\n");
        Assert.Equal(
            [$"{own.Tail}-20261230-skin-look", $"{own.Tail}-20261230-skin-deep-2"], left[1..].Select(row => row.Split(',')[^1]));

        Assert.Contains("Not accessed: 1", (await PostFormAsync(Api, check, "act=close")).Body);
        Assert.Equal(CheckStage.Open, (await Api.GetAsync<CheckOverview>(PathOf(check))).Stage);
        Assert.Equal(HttpStatusCode.Redirect, (await PostFormAsync(Api, check, "act=close&confirmed=true")).Status);
        var closed = await Api.GetAsync<CheckOverview>(PathOf(check));
        Assert.Equal(PlanningDesk.Today, closed.Check.ClosedOn);
        Assert.Equal([CheckResult.Findings, CheckResult.NotAccessed], closed.Work.Select(entry => entry.Result));
        Assert.Equal(before.NextInspection!.DueDate, (await Api.PlanAsync(own.Tail, Skin)).NextInspection!.DueDate);
    }

    [Fact]
    public async Task Names_that_look_like_formulas_come_back_from_the_csv_and_a_partial_look_earns_no_credit()
    {
        var (own, check) = await PlannedAsync("2026-12-30");
        var csv = Encoding.UTF8.GetString(await desk.DownloadAsync($"{PathOf(check)}/results.csv"));
        Assert.Equal(0, (await ImportAsync(Encoding.UTF8.GetBytes(csv))).Receipt!.Stored);

        var filled = csv.Replace("Inspect spar-cap,,,,,,,,,,,,,", "Inspect spar-cap,,,nothing new,,,,,,,,,21000,")
            .Replace($",'{Formula},,,,,,,,,,,", $",'{Formula},pit,part,0.3,1.5,,,,,,21000,");
        await ImportAsync(Encoding.UTF8.GetBytes(filled));

        var site = Assert.Single((await Api.PlanAsync(own.Tail, SparCap)).Sites);
        Assert.Equal((Formula, 0.3), (site.Id, site.DepthMm));
        Assert.NotEqual(check.Date, (await Api.PlanAsync(own.Tail, SparCap)).LastInspectionDate);
    }

    [Fact]
    public async Task A_file_whose_inspector_was_once_not_read_is_still_a_repeat()
    {
        var own = await RegisteredAsync(Api);
        var report = own.Report("2026-03-01", 20_000, Clean());
        await Api.ReportAsync(report);

        var again = await ImportAsync(Encoding.UTF8.GetBytes(
            $"Report no,Work order,Inspector,tail,date,cycles,element,kind\n{report.ReportId},7,Kim,{own.Tail},2026-03-01,20000,"
            + $"{SparCap},none"));

        Assert.Equal((0, 1), (again.Receipt!.Stored, again.Receipt.Duplicates));
    }

    [Fact]
    public async Task A_card_has_its_task_limits_known_damage_photograph_and_boxes_in_the_readers_units()
    {
        var (own, check) = await PlannedAsync("2026-12-30");
        using var photograph = new ByteArrayContent(Convert.FromBase64String(
            "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="));
        using var element = new StringContent(SparCap);
        using var form = new MultipartFormDataContent { { photograph, "file", "pit.png" }, { element, "element" } };
        (await Api.PostAsync($"inspections/{own.Tail}-2019-03-01/attachments", form)).As<Attachment>();

        using var pdf = PdfDocument.Open(await desk.DownloadAsync($"{PathOf(check)}/cards.pdf?units=in"));

        // 10% of 4 mm is 0.01575 in, and a limit is never rounded up.
        var text = string.Concat(pdf.GetPages().Select(page => page.Text));
        string[] expected =
        [
            "allows a depth of 0.0157 in", "0.25 in wide", "Pit, 0.0079 in deep, 0.0394 in wide", Formula, "Task look",
            "CPCP 53-1", "Not accessed", "Blend depth, in", "Authorisation", "the manual's is its only limit",
        ];
        Assert.All(expected, words => Assert.Contains(words, text));
        Assert.DoesNotContain(" mm", text);
        Assert.Single(pdf.GetPages().SelectMany(page => page.GetImages()));
    }

    private static Caller Planner => new("pat", Role.Planner, null);

    private static string PathOf(HangarCheck check) => $"aircraft/{check.Tail}/checks/{check.Date:O}";

    private static Task<Answer> PostFormAsync(ApiClient api, HangarCheck check, string fields) =>
        api.PostAsync(Links.Check.Of(check), new StringContent(fields, null, "application/x-www-form-urlencoded"));

    private async Task<ImportReport> ImportAsync(byte[] file) =>
        (await Api.PostAsync("imports", new ByteArrayContent(file))).As<ImportReport>();

    // Both elements are due, and the cap has a known pit.
    private async Task<(Scenario, HangarCheck)> PlannedAsync(string date, params CheckJob[] added)
    {
        var own = new Scenario();
        TaskDefinition[] tasks =
        [
            new() { Id = "look", Reference = "CPCP 53-1", Elements = [Skin], RepeatYears = 2 },
            new() { Id = "deep", Elements = [Skin], RepeatYears = 35 },
        ];
        await Api.RegisterAsync(own.Fleet with { Types = [own.Type with { Tasks = tasks }] });
        await Api.ReportAsync(
            own.Report("2019-03-01", 11_250, Pit(0.2, 1, site: Formula)), own.Report("2024-03-01", 17_500, Clean(Skin)));
        var check = new HangarCheck
        {
            Tail = own.Tail,
            Date = Day(date),
            Access = Enum.GetValues<Access>(),
            LabourHours = 8,
            WorkOrder = "-WO 7",
            AddedWork = added,
        };
        await Api.StoreAsync("checks", check);
        return (own, check);
    }
}
