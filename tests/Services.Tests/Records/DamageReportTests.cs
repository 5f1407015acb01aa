using System.Net;
using System.Text;
using UglyToad.PdfPig;
using UglyToad.PdfPig.DocumentLayoutAnalysis.TextExtractor;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

[Collection(nameof(Desk))]
public sealed class DamageReportTests(Desk desk)
{
    private ApiClient Api => desk.Admin;

    [Fact]
    public async Task An_engineer_sets_level_2_on_the_pages_and_the_clock_offers_a_report_with_the_sites_photographs()
    {
        var tail = await RegisteredAsync(Api);
        var report = tail.Report("2025-03-01", 18_750, Pit(0.3, 2), Pit(1.3, 5, Skin));
        await Api.ReportAsync(report);
        var record = $"inspections/{report.ReportId}";
        await Api.AttachAsync(record, Pictures.Jpeg(4000, 3000), "cap.jpg", ("element", SparCap), ("caption", "From aft"));
        await Api.AttachAsync(record, Pictures.Jpeg(64, 48), "skin.jpg", ("element", Skin), ("caption", "The skin"));
        await Api.AttachAsync(record, "%PDF-1.7"u8.ToArray(), "eddy-current.pdf");
        string Finding(string element) => $"reportId={report.ReportId}&element={element}&site=A";

        var form = await PageForm.OpenAsync(Api, $"/reviews/level?tail={tail.Tail}&{Finding(SparCap)}");
        await form.SendAsync(("level", "2"), ("reason", "It recurs."));

        var address = $"aircraft/{tail.Tail}/damage-report.pdf?{Finding(SparCap)}";
        Assert.Contains(address, WebUtility.HtmlDecode((await Api.GetAsync($"/clocks?tail={tail.Tail}")).Body));
        var bytes = await Api.BytesAsync(address);
        var (text, images) = Read(bytes);
        Assert.All(
            ["not submitted", "0.3 mm (7.5% of the thickness) 0.4 mm Within the limit", "It recurs.", "From aft", "eddy-current"],
            words => Assert.Contains(words, text));
        Assert.Equal(1, images);
        Assert.InRange(bytes.Length, 1, 300_000);
        var inInches = Read(await Api.BytesAsync($"aircraft/{tail.Tail}/damage-report.pdf?{Finding(Skin)}&units=in")).Text;
        Assert.Contains("0.0236 in Beyond the limit by 0.0276 in", inInches);
        Assert.Equal(HttpStatusCode.NotFound, (await Api.GetAsync(address + "B")).Status);
    }

    [Theory]
    [InlineData("STA 727-887, S-24L to S-27L", null, ",727,887,24,L,27,L,")]
    [InlineData("STA 727-887, S-24L to S-27L", "BS 747+10, S-25L", ",747+10,,25,L,,,")]
    [InlineData("FR 30-36, RBL 10 to RBL 40", "under the galley", ",FR 30,FR 36,")]
    public async Task The_products_own_reader_reads_the_draft_back_to_the_same_finding(string place, string? words, string cells)
    {
        var tail = new Scenario();
        var number = $"9{string.Concat(tail.Tail.Where(char.IsAsciiDigit))}Z";
        var skin = tail.Type.Elements[1] with { Name = "=Belly skin", Location = place, Ata = "53", Zone = "141" };
        await Api.RegisterAsync(tail.Fleet with
        {
            Types = [tail.Type with { Elements = [tail.Type.Elements[0] with { Location = "STA 100-200" }, skin] }],
            Aircraft = [tail.Aircraft with { Tail = $"N{number}" }],
        });
        var pit = Pit(1.27, 5.08, Skin, site: "S1") with { Location = words, Note = "Wet, \"soft\"\ninsulation" };
        var report = tail.Report("2025-03-04", 18_750, pit) with { Tail = $"N{number}", FlightHours = 30_000.5 };
        await Api.ReportAsync(report);
        await Api.StoreAsync("filings", new Filing
        {
            Tail = report.Tail,
            ReportId = report.ReportId,
            Element = Skin,
            Site = "S1",
            Date = report.Date,
            Duty = ReportingDuty.DefectReport,
            Reference = $"SDR-{number}",
        });

        var draft = await Api.BytesAsync($"aircraft/{report.Tail}/sdr-draft.csv?reportId={report.ReportId}&element=skin&site=S1");
        (await Api.PostAsync("imports", new ByteArrayContent(draft))).As<ImportReport>();

        var read = (InspectionReport)(await Api.GetAsync<FactState>($"inspections/SDR-{number}")).Fact;
        var found = Assert.Single(read.Findings);
        Assert.Equal(report, read with { ReportId = report.ReportId, Findings = report.Findings });
        Assert.Equal((Skin, 2, "5300"), (found.Element, found.Level, found.Ata));
        Assert.Contains("depth 0.05 in (1.27 mm); width 0.2 in (5.08 mm); original thickness", found.Note);
        Assert.Contains("DRAFT, NOT SUBMITTED.", found.Note);
        var lines = Encoding.UTF8.GetString(draft).TrimEnd().Split("\r\n");
        Assert.Equal((2, 76), (lines.Length, lines[0].Split(',').Length));
        Assert.All([$",{number},", ",'=Belly skin,", cells], cell => Assert.Contains(cell, lines[1]));
    }

    private static (string Text, int Images) Read(byte[] bytes)
    {
        using var pdf = PdfDocument.Open(bytes);
        return (
            string.Join('\n', pdf.GetPages().Select(page => ContentOrderTextExtractor.GetText(page))),
            pdf.GetPages().Sum(page => page.GetImages().Count()));
    }
}
