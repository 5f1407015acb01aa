using System.Globalization;
using System.IO.Compression;
using System.Net;
using System.Text;
using CsvHelper;
using ExcelDataReader;
using Ical.Net.CalendarComponents;
using Microsoft.Extensions.DependencyInjection;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

[Collection(nameof(PlanningDesk))]
public class DueListTests(PlanningDesk desk)
{
    private const string AwkwardName = "=SUM(1,2) <b>Обшивка</b>;@x \\n \"нижняя\" панель крыла между нервюрами\nEND:VEVENT";

    private ApiClient Api => desk.Api;

    [Fact]
    public async Task Filters_narrow_the_list_and_pages_cover_it_once()
    {
        var (fleet, calm, busy, cracked) = await FleetAsync();
        async Task<IEnumerable<(string, string)>> KeysAsync(string query) =>
            (await Api.GetAsync<DueList>($"due?type={fleet.Type.Id}&{query}")).Items.Select(item => (item.Tail, item.Element));

        var all = (await KeysAsync("")).ToList();
        Assert.Equal(6, all.Count);
        Assert.Equal([(cracked, SparCap), (busy, Skin)], all.Take(2));
        Assert.Equal(all, await KeysAsync("tail=&base=&status=&urgency=&daysAhead=&sort=&page="));
        Assert.Equal(all.Take(1), await KeysAsync("status=review,ground"));
        Assert.Equal(all.Take(2), await KeysAsync("urgency=review&urgency=overdue"));
        Assert.Equal(all.Take(2), await KeysAsync("daysAhead=0"));
        Assert.Equal(all.Where(key => key.Item1 == calm), await KeysAsync($"base={fleet.Coast}"));
        Assert.Equal([cracked, cracked, calm, calm, busy, busy], (await KeysAsync("sort=-tail")).Select(key => key.Item1));
        Assert.Equal([calm, calm], (await KeysAsync("sort=base")).Take(2).Select(key => key.Item1));
        Assert.Equal(all, (await KeysAsync("page=1&pageSize=4")).Concat(await KeysAsync("page=2&pageSize=4")));
        foreach (var sort in new[] { "urgency", "dueDate", "cyclesLeft", "status" })
        {
            Assert.Equal(all[0], (await KeysAsync($"sort={sort}")).First());
            Assert.Equal(all[0], (await KeysAsync($"sort=-{sort}")).Last());
        }

        var beyond = await Api.GetAsync<DueList>($"due?type={fleet.Type.Id}&page=3&pageSize=4");
        Assert.Equal((6, 0), (beyond.Total, beyond.Items.Count));
        var skin = Assert.Single((await Api.GetAsync<DueList>($"due?tail={calm}")).Items, item => item.Element == Skin);
        Assert.Equal((AwkwardName, "wing", fleet.Type.Id, fleet.Coast), (skin.ElementName, skin.Zone, skin.Type, skin.Base));
        Assert.Contains((calm, Skin), await KeysAsync($"daysAhead={skin.DaysLeft}"));
    }

    [Theory]
    [InlineData("type=nothing", "type")]
    [InlineData("base=nowhere", "base")]
    [InlineData("status=late", "status")]
    [InlineData("urgency=2", "urgency")]
    [InlineData("sort=colour", "sort")]
    [InlineData("page=0", "page")]
    [InlineData("daysAhead=soon", "daysAhead")]
    public async Task A_wrong_filter_is_refused_and_never_reads_as_nothing_due(string query, string field)
    {
        var answer = await Api.GetAsync($"due.csv?{query}");

        Assert.Equal(HttpStatusCode.UnprocessableEntity, answer.Status);
        Assert.Equal([field], answer.Fields);
    }

    [Fact]
    public async Task A_limited_key_sees_only_its_tails_in_every_form()
    {
        var (_, calm, busy, _) = await FleetAsync();
        var limited = await desk.ClientAsync(Role.Viewer, calm);

        Assert.Equal(2, (await limited.GetAsync<DueList>("due?page=1")).Total);
        foreach (var path in new[] { "due", "due.csv", "due.ics" })
        {
            var body = (await limited.GetAsync(path)).Body;
            Assert.Contains(calm, body);
            Assert.DoesNotContain(busy, body);
            Assert.Equal(HttpStatusCode.Forbidden, (await limited.GetAsync($"{path}?tail={busy}")).Status);
        }
    }

    [Fact]
    public async Task A_limited_key_learns_no_other_base_or_type_from_a_refusal()
    {
        var (own, other) = (await RegisteredAsync(Api), await RegisteredAsync(Api));
        var limited = await desk.ClientAsync(Role.Viewer, own.Tail);

        foreach (var (field, name) in new[] { ("base", other.Coast), ("type", other.Type.Id) })
        {
            (await limited.GetAsync($"due?{field}={name}")).IsRefusal(HttpStatusCode.UnprocessableEntity, field);
            Assert.DoesNotContain(name, (await limited.GetAsync($"due?{field}={name.Insert(1, "x")}")).Body);
        }

        Assert.Equal(HttpStatusCode.OK, (await limited.GetAsync($"due?base={own.Inland}&type={own.Type.Id}")).Status);
    }

    [Fact]
    public async Task A_pending_plan_does_not_pass_for_a_current_one()
    {
        var own = await RegisteredAsync(Api);
        await Api.SettleAsync();
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Api.Address };
        http.DefaultRequestHeaders.Authorization = new("Bearer", Installation.AdminKey);
        async Task<string?> FileNameAsync()
        {
            using var response = await http.GetAsync($"/api/v1/due.csv?tail={own.Tail}");
            return response.Content.Headers.ContentDisposition?.FileName;
        }

        Assert.Equal("due-2027-01-01.csv", await FileNameAsync());

        // The stages wait for this lock.
        await using var stall = await desk.Services.GetRequiredService<Database>().BeginAsync(default);
        await stall.ExecuteAsync("select from progress where tail = $1 for update", [own.Tail], default);
        await Api.ReportAsync(own.Report("2026-12-01", 20_900, Clean()));

        Assert.Equal("due-2027-01-01-INCOMPLETE.csv", await FileNameAsync());
        Assert.Contains("Results are pending", (await Api.GetAsync(Links.Packages)).Body);
        var elements = $"views/aircraft/{own.Tail}/elements";
        Assert.Equal(Urgency.Overdue, (await Api.GetAsync<ElementOverview>($"{elements}/{Skin}")).Due?.Urgency);
        Assert.Null((await Api.GetAsync<ElementOverview>($"{elements}/{SparCap}")).Due);
    }

    [Fact]
    public async Task The_API_document_spells_the_filters_as_the_docs_do()
    {
        var parameters = (await Api.GetAsync("/openapi/v1.json")).Json["paths"]!["/api/v1/due"]!["get"]!["parameters"]!;

        Assert.Contains("daysAhead", parameters.AsArray().Select(parameter => (string?)parameter!["name"]));
    }

    [Fact]
    public async Task Sheets_hold_every_item_with_names_as_text_and_numbers_as_numbers()
    {
        var (fleet, _, _, cracked) = await FleetAsync();
        var overdue = (await Api.GetAsync<DueList>($"due?type={fleet.Type.Id}")).Items[1];

        using var csv = new CsvParser(
            new StreamReader(new MemoryStream(await desk.DownloadAsync($"due.csv?type={fleet.Type.Id}"))),
            CultureInfo.InvariantCulture);
        List<string[]> rows = [];
        while (csv.Read())
        {
            rows.Add(csv.Record!);
        }

        string Cell(int row, string column) => rows[row][Array.IndexOf(rows[0], column)];
        Assert.Equal(7, rows.Count);
        Assert.Equal(("review", cracked, ""), (Cell(1, "urgency"), Cell(1, "tail"), Cell(1, "dueDate")));
        Assert.StartsWith("'=SUM(1,2) <b>Обшивка</b>;'@x", Cell(2, "elementName"));
        Assert.Equal(overdue.CyclesLeft, long.Parse(Cell(2, "cyclesLeft"), CultureInfo.InvariantCulture));

        var workbook = await desk.DownloadAsync($"due.xlsx?type={fleet.Type.Id}");
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var sheet = ExcelReaderFactory.CreateReader(new MemoryStream(workbook));
        Assert.Equal(7, sheet.RowCount);
        Assert.True(sheet.Read() && sheet.Read() && sheet.Read());
        object Value(string column) => sheet.GetValue(Array.IndexOf(rows[0], column));
        Assert.Equal(AwkwardName.Replace('\n', ' '), Value("elementName"));
        Assert.Equal((double)overdue.CyclesLeft!, Value("cyclesLeft"));
        Assert.Equal(overdue.DueDate!.Value.ToDateTime(default), Value("dueDate"));
        using var zip = new ZipArchive(new MemoryStream(workbook));
        using var xml = new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.DoesNotContain("<f>", await xml.ReadToEndAsync());
    }

    [Fact]
    public async Task The_calendar_shows_urgent_items_today_and_keeps_ids_when_dates_move()
    {
        var (fleet, calm, busy, cracked) = await FleetAsync();
        async Task<List<CalendarEvent>> EventsAsync()
        {
            var text = Encoding.UTF8.GetString(await desk.DownloadAsync($"due.ics?type={fleet.Type.Id}"));
            Assert.All(text.Split("\r\n"), line => Assert.InRange(Encoding.UTF8.GetByteCount(line), 0, 75));
            return [.. Ical.Net.Calendar.Load(text)!.Events];
        }

        var before = await EventsAsync();
        var clean = fleet.Report("2026-12-01", 20_900, Clean(Skin)) with { Tail = calm };
        await Api.ReportAsync(clean);
        await Api.SettleAsync(calm);
        var after = await EventsAsync();

        Assert.Equal(6, before.DistinctBy(entry => entry.Uid).Count());
        Assert.Equal(PlanningDesk.Today, before.Single(entry => entry.Summary == $"REVIEW: {cracked} {SparCap}").Start!.Date);
        var overdue = before.Single(entry => entry.Summary!.StartsWith("OVERDUE", StringComparison.Ordinal));
        Assert.Equal($"OVERDUE inspection: {busy} {Skin} ({AwkwardName.Replace('\n', ' ')})", overdue.Summary);
        Assert.Equal((Day("2026-03-01"), PlanningDesk.Today.AddDays(1)), (overdue.Start!.Date, overdue.End!.Date));
        var moved = before.Single(entry => entry.Summary!.Contains($"{calm} {Skin}", StringComparison.Ordinal));
        var later = after.Single(entry => entry.Uid == moved.Uid);
        Assert.True(later.Start!.Date > moved.Start!.Date);

        await Api.PostAsync($"inspections/{clean.ReportId}/withdrawal", new Justification { Reason = "Another tail's." });
        await Api.SettleAsync(calm);
        var earlier = (await EventsAsync()).Single(entry => entry.Uid == moved.Uid);
        Assert.True(earlier.Start!.Date < later.Start.Date);
        Assert.True(moved.Sequence < later.Sequence && later.Sequence < earlier.Sequence);
    }

    /// <summary>Three tails of one type: one with time and a new base, one overdue by cycles, and one in review.</summary>
    private async Task<(Scenario Fleet, string Calm, string Busy, string Cracked)> FleetAsync()
    {
        var fleet = new Scenario();
        var (calm, busy, cracked) = ($"{fleet.Tail}-CALM", $"{fleet.Tail}-BUSY", $"{fleet.Tail}-CRACKED");
        var skin = fleet.Type.Elements[1] with { Name = AwkwardName, Zone = "wing" };
        await Api.RegisterAsync(fleet.Fleet with
        {
            Types = [fleet.Type with { Elements = [fleet.Type.Elements[0], skin] }],
            Bases = [new() { Id = fleet.Inland, Severity = 1 }, new() { Id = fleet.Coast, Severity = 1 }],
            Aircraft =
            [
                fleet.Aircraft with { Tail = calm, Moves = [new() { Date = Day("2026-06-01"), Base = fleet.Coast }] },
                fleet.Aircraft with { Tail = busy, Moves = [new() { Date = Day("2028-06-01"), Base = fleet.Coast }] },
                fleet.Aircraft with { Tail = cracked },
            ],
        });
        InspectionReport Report(string tail, string date, int cycles, params Finding[] findings) =>
            fleet.Report(date, cycles, findings) with { Tail = tail, ReportId = tail + date };
        await Api.ReportAsync(
            Report(calm, "2026-03-01", 20_000, Clean(), Clean(Skin)),
            Report(busy, "2026-03-01", 20_000, Clean(Skin)),
            Report(busy, "2026-12-31", 26_000, Clean()),
            Report(cracked, "2026-03-01", 20_000, Pit(1, 4) with { Kind = FindingKind.Crack }, Clean(Skin)));
        await Api.SettleAsync();
        return (fleet, calm, busy, cracked);
    }
}
