using System.Net;
using UglyToad.PdfPig;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

[Collection(nameof(PlanningDesk))]
public class PassportTests(PlanningDesk desk)
{
    [Fact]
    public async Task The_passport_has_every_site_repair_verdict_and_date_in_any_alphabet()
    {
        var (api, scenario) = (desk.Api, new Scenario());
        var frames = Enumerable.Range(100, 30)
            .Select(number => new ElementDefinition { Id = $"frame-{number}", Name = $"Шпангоут №{number}", ThicknessMm = 6 });
        var longNote = string.Join(' ', Enumerable.Range(1, 400).Select(word => $"слово{word}"));
        await api.RegisterAsync(
            scenario.Fleet with { Types = [scenario.Type with { Elements = [.. scenario.Type.Elements, .. frames] }] });
        await api.ReportAsync(
            scenario.Report("2018-03-01", 10_000, Clean(), Pit(0.2, 1, Skin, "Закрытый") with { Action = RepairAction.Replaced }),
            scenario.Report(
                "2026-03-01",
                20_000,
                Pit(0.5, 3, site: "Язва-Ё") with
                {
                    Action = RepairAction.Blended,
                    BlendDepthMm = 0.65,
                    BlendWidthMm = 12,
                    Note = "<b>(x)\\</b> 腐",
                },
                Pit(0.3, 2, "frame-129") with { Kind = FindingKind.Crack, Note = longNote }),
            scenario.Report("2030-01-01", 24_000, Pit(0.1, 1, "frame-100", "Early")));
        var level = new LevelDetermination
        {
            Tail = scenario.Tail,
            ReportId = $"{scenario.Tail}-2026-03-01",
            Element = SparCap,
            Site = "Язва-Ё",
            Date = Day("2026-03-05"),
            Level = 3,
            Reason = "Board 7",
        };
        await api.StoreAsync("levels", new[] { level, level with { Date = Day("2026-03-02"), Level = 1, Reason = "Board 6" } });
        var plan = await api.PlanAsync(scenario.Tail);

        var bytes = await desk.DownloadAsync($"aircraft/{scenario.Tail}/passport.pdf");
        using var pdf = PdfDocument.Open(bytes);

        var text = string.Concat(pdf.GetPages().Select(page => page.Text)).Replace(" ", "");
        string[] expected =
        [
            $"Corrosion passport: {scenario.Tail}", "An engineer must decide: Шпангоут №129", "out of scope", "admissible",
            "OVERDUE",
            "HELD", "Suggested level", "an engineer set level 3 Board 7", "an engineer set level 1 NO LONGER APPLIES Board 6",
            "Закрытый", "replaced", "Язва-Ё", "blended, 0.65 mm deep, 12 mm wide", "<b>(x)\\</b> [U+8150]",
            $"Page {pdf.NumberOfPages} of {pdf.NumberOfPages}", .. longNote.Split(' '), .. frames.Select(frame => frame.Name!),
            .. plan.Elements.Select(element => $"{element.NextInspection?.DueDate:O}"),
        ];
        Assert.All(expected, words => Assert.Contains(words.Replace(" ", ""), text));
        Assert.True(pdf.NumberOfPages > 2);
        Assert.All(pdf.GetPages(), page => Assert.All(page.Letters, letter =>
            Assert.True(
                letter.EndBaseLine.X < page.Width - 30 && letter.EndBaseLine.Y > 25, $"{letter} is off page {page.Number}.")));
    }

    [Fact]
    public async Task Another_tails_passport_is_refused()
    {
        var (own, other) = (await RegisteredAsync(desk.Api), await RegisteredAsync(desk.Api));
        var viewer = await desk.ClientAsync(Role.Viewer, own.Tail);

        Assert.Equal("application/pdf", (await viewer.GetAsync($"aircraft/{own.Tail}/passport.pdf")).MediaType);
        Assert.Equal(HttpStatusCode.Forbidden, (await viewer.GetAsync($"aircraft/{other.Tail}/passport.pdf")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await desk.Api.GetAsync("aircraft/NOBODY/passport.pdf")).Status);
    }
}
