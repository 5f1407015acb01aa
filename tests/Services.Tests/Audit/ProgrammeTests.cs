using System.Net;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>The skin's manual limit is 0.6 mm. Each tail is registered on 1 March 2025.</summary>
public class ProgrammeTests(Installation installation) : IClassFixture<Installation>
{
    private ApiClient Api => installation.Api;

    [Fact]
    public async Task Each_finding_has_a_suggested_level_and_none_is_suggested_3()
    {
        var tail = await RegisteredOnFirstOfMarchAsync();
        await Api.ReportAsync(
            tail.Report("2020-03-01", 12_500, Blended("light", 0.3, 0.4)),
            tail.Report(
                "2025-03-01",
                18_750,
                Blended("light", 0.7, 0.8),
                Blended("heavy", 5, 5.5),
                Blended("wide", 0.1, 0.2) with { Widespread = true }));

        var levels = await LevelsAsync(tail);

        Assert.Equal([("light", 1), ("heavy", 2), ("light", 1), ("wide", 2)], levels.Select(level => (level.Site, level.Level)));
        Assert.Equal(["heavy", "wide"], (await ClocksAsync(tail)).Select(clock => clock.Site));
    }

    [Fact]
    public async Task A_clock_runs_from_the_day_of_the_finding_and_follows_its_correction()
    {
        var tail = await RegisteredOnFirstOfMarchAsync();
        installation.Clock.MoveTo(Day("2025-09-10"));
        var report = tail.Report("2025-09-07", 19_400, Blended("A", 0.8, 0.9));
        await Api.ReportAsync(report);
        var running = Assert.Single(await ClocksAsync(tail));

        await Api.CorrectAsync(report with { Date = Day("2025-07-09") });
        var late = Assert.Single(await ClocksAsync(tail));
        await Api.CorrectAsync(report with { Findings = [Blended("A", 0.08, 0.09)] });

        Assert.Equal((ClockState.Running, "2025-09-11 00:00"), (running.State, $"{running.DueAt:yyyy-MM-dd HH:mm}"));
        Assert.Equal((ClockState.Overdue, Day("2025-07-09")), (late.State, late.StartedOn));
        Assert.Empty(await ClocksAsync(tail));
    }

    [Fact]
    public async Task A_first_load_starts_clocks_only_for_recent_findings_and_for_dates_that_cannot_be_true()
    {
        var tail = await RegisteredOnFirstOfMarchAsync();

        await Api.ReportAsync(
            tail.Report("2015-03-01", 6_250, Blended("old", 0.8, 0.9)),
            tail.Report("2025-02-10", 18_700, Blended("recent", 0.8, 0.9)),
            tail.Report("2005-02-28", 18_750, Blended("past", 0.8, 0.9)),
            tail.Report("2052-02-28", 18_750, Blended("future", 0.8, 0.9)));

        var clocks = await ClocksAsync(tail);
        Assert.Equal(["past", "recent", "future"], clocks.Select(clock => clock.Site));
        Assert.Equal(Day("2025-03-01"), clocks[2].StartedOn);
    }

    [Fact]
    public async Task An_engineer_sets_level_3_and_filings_stop_both_clocks()
    {
        var tail = await RegisteredOnFirstOfMarchAsync();
        var report = tail.Report("2025-03-01", 18_750, Blended("A", 0.2, 0.3));
        await Api.ReportAsync(report);
        installation.Clock.MoveTo(Day("2025-03-20"));

        await Api.StoreAsync("levels", new[] { Level(report, "2025-03-10", 2), Level(report, "2025-03-18", 3) });
        var started = await ClocksAsync(tail);
        await Api.StoreAsync("filings", Enum.GetValues<ReportingDuty>().Select(duty => new Filing
        {
            Tail = tail.Tail,
            ReportId = report.ReportId,
            Element = Skin,
            Site = "A",
            Date = Day("2025-03-20"),
            Duty = duty,
            Reference = "SDR-4",
        }).ToList());
        var (open, stopped) = (await ClocksAsync(tail), await ClocksAsync(tail, "&all=true"));
        await Api.WithdrawAsync($"filings/{stopped[1].FilingId}");

        Assert.Equal(
            [(ReportingDuty.DefectReport, ClockState.Overdue, 14), (ReportingDuty.Level3Action, ClockState.Running, 25)],
            started.Select(clock => (clock.Duty, clock.State, clock.DueAt.Day)));
        Assert.Empty(open);
        Assert.Equal([ClockState.MetLate, ClockState.Met], stopped.Select(clock => clock.State));
        Assert.Equal(ReportingDuty.Level3Action, Assert.Single(await ClocksAsync(tail)).Duty);
    }

    [Fact]
    public async Task A_lowered_level_lapses_when_its_report_is_corrected()
    {
        var tail = await RegisteredOnFirstOfMarchAsync();
        var report = tail.Report("2025-03-01", 18_750, Blended("A", 0.7, 0.8));
        await Api.ReportAsync(report);

        await Api.StoreAsync("levels", Level(report, "2025-03-01", 3));
        await Api.StoreAsync("levels", Level(report, "2025-03-01", 1));
        var lowered = Assert.Single(await LevelsAsync(tail));
        await Api.CorrectAsync(report with { Findings = [Blended("A", 2.7, 2.8)] });

        Assert.Equal((1, 2, 0), (lowered.Level, lowered.SuggestedLevel, lowered.Clocks.Count));
        Assert.Equal(2, Assert.Single(await ClocksAsync(tail)).Level);
    }

    [Theory]
    [InlineData("site")]
    [InlineData("element")]
    [InlineData("tail")]
    [InlineData("withdrawal")]
    public async Task An_engineers_level_and_its_clocks_outlive_their_finding_until_the_level_is_withdrawn(string change)
    {
        var (tail, other) = (await RegisteredOnFirstOfMarchAsync(), await RegisteredAsync(Api));
        var found = Blended("A", 0.2, 0.3);
        var report = tail.Report("2025-03-01", 18_750, found);
        await Api.ReportAsync(report);
        await Api.StoreAsync("levels", Level(report, "2025-03-01", 3));
        var before = await ClocksAsync(tail);

        await (change switch
        {
            "site" => Api.CorrectAsync(report with { Findings = [found with { Site = "B" }] }),
            "element" => Api.CorrectAsync(report with { Findings = [found with { Element = SparCap }] }),
            "tail" => Api.CorrectAsync(report with { Tail = other.Tail }),
            _ => Api.WithdrawAsync($"inspections/{report.ReportId}"),
        });

        Assert.Equal(before, await ClocksAsync(tail));
        var orphan = Assert.Single(await LevelsAsync(tail), level => level.Level == 3);
        Assert.Contains(orphan.Reason, (await Api.GetAsync($"/element?tail={tail.Tail}&element={Skin}")).Body);
        await Api.StoreAsync("filings", new Filing
        {
            Tail = tail.Tail,
            ReportId = report.ReportId,
            Element = Skin,
            Site = "A",
            Date = report.Date,
            Duty = ReportingDuty.DefectReport,
            Reference = "SDR-5",
        });
        Assert.Equal(ReportingDuty.Level3Action, Assert.Single(await ClocksAsync(tail)).Duty);
        await Api.WithdrawAsync($"levels/{orphan.DeterminationId}");
        Assert.Empty(await ClocksAsync(tail));
    }

    [Fact]
    public async Task A_level_names_its_site_in_any_letter_case()
    {
        var tail = await RegisteredOnFirstOfMarchAsync();
        var report = tail.Report("2025-03-01", 18_750, Blended("a", 0.2, 0.3));
        await Api.ReportAsync(report);

        await Api.StoreAsync("levels", Level(report, "2025-03-01", 3));

        Assert.Equal(3, Assert.Single(await LevelsAsync(tail)).Level);
    }

    [Fact]
    public async Task A_level_needs_a_stored_finding_and_a_possible_date()
    {
        var tail = await RegisteredOnFirstOfMarchAsync();
        var report = tail.Report("2025-03-01", 18_750, Blended("A", 0.7, 0.8));
        await Api.ReportAsync(report);

        (await Api.PostAsync("levels", Level(report, "2025-03-01", 3) with { Site = "B" }))
            .IsRefusal(HttpStatusCode.UnprocessableEntity, "site");
        (await Api.PostAsync("levels", Level(report, "2025-03-01", 4))).IsRefusal(HttpStatusCode.UnprocessableEntity, "level");
        (await Api.PostAsync("levels", Level(report, "2025-01-03", 3))).IsRefusal(HttpStatusCode.UnprocessableEntity, "date");
        (await Api.PostAsync("levels", Level(report, "2026-03-01", 3))).IsRefusal(HttpStatusCode.UnprocessableEntity, "date");
    }

    [Fact]
    public async Task The_policy_sets_the_time_allowed_and_the_first_day()
    {
        var tail = await RegisteredOnFirstOfMarchAsync();
        await Api.ReportAsync(tail.Report("2024-03-01", 17_500, Blended("A", 0.2, 0.3) with { Level = 3 }));
        Assert.Empty(await ClocksAsync(tail));

        await Api.RegisterAsync(
            tail.Fleet with { Policy = new() { DefectReportHours = 72, Level3ActionDays = 5, ClocksFrom = Day("2024-01-01") } });
        var clocks = await ClocksAsync(tail);
        await Api.RegisterAsync(tail.Fleet with { Policy = new() });

        Assert.Equal([4, 6], clocks.Select(clock => clock.DueAt.Day));
    }

    private static Finding Blended(string site, double depthMm, double craterMm) =>
        Pit(depthMm, 3, Skin, site) with { Action = RepairAction.Blended, BlendDepthMm = craterMm, BlendWidthMm = 12 };

    private static LevelDetermination Level(InspectionReport report, string date, int level) => new()
    {
        Tail = report.Tail,
        ReportId = report.ReportId,
        Element = Skin,
        Site = "A",
        Date = Day(date),
        Level = level,
        Reason = "Decided by the reliability board.",
    };

    private Task<Scenario> RegisteredOnFirstOfMarchAsync()
    {
        installation.Clock.MoveTo(Day("2025-03-01"));
        return RegisteredAsync(Api);
    }

    private Task<List<ProgrammeLevel>> LevelsAsync(Scenario tail) =>
        Api.GetAsync<List<ProgrammeLevel>>($"aircraft/{tail.Tail}/levels");

    private Task<List<ReportingClock>> ClocksAsync(Scenario tail, string more = "") =>
        Api.GetAsync<List<ReportingClock>>($"clocks?tail={tail.Tail}{more}");
}
