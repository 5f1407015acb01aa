using System.Net;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class CorrectionTests(Installation installation) : IClassFixture<Installation>
{
    private ApiClient Api => installation.Api;

    [Theory]
    [InlineData("Spar-Cap")]
    [InlineData("spar cap")]
    public async Task A_revision_that_respells_an_element_is_refused(string id)
    {
        var tail = await RegisteredAsync(Api);
        var type = tail.Type with { Elements = [tail.Type.Elements[0] with { Id = id }] };

        var answer = await Api.PutAsync("fleet", tail.Fleet with { Types = [type] });

        answer.IsRefusal(HttpStatusCode.UnprocessableEntity, "types[0].elements[0].id");
        Assert.Contains($"Keep the id '{SparCap}'", (string)answer.Json["detail"]!);
    }

    [Fact]
    public async Task A_withdrawn_move_that_is_sent_again_is_refused_and_a_report_is_a_duplicate()
    {
        var tail = await RegisteredAsync(Api);
        var move = new BaseMove { Tail = tail.Tail, Date = Day("2025-06-01"), Base = tail.Coast };
        var (report, path) = (tail.Report("2025-03-01", 18_750, Clean()), $"moves/{tail.Tail}@2025-06-01");
        await Api.StoreAsync("moves", move);
        await Api.ReportAsync(report);
        await Api.WithdrawAsync(path);
        await Api.WithdrawAsync($"inspections/{report.ReportId}");

        var again = await Api.PostAsync("moves", move);

        again.IsRefusal(HttpStatusCode.Conflict, "date");
        Assert.Contains($"PUT /{path}", (string)again.Json["detail"]!);
        Assert.Equal(1, (await Api.ReportAsync(report)).Duplicates);
        Assert.Equal(1, (await Api.CorrectAsync(path, move, "It is back on.")).As<Receipt>().Stored);
        Assert.Equal(1, (await Api.StoreAsync("moves", move)).Duplicates);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task A_history_entered_late_and_wrong_and_then_corrected_gives_the_plan_of_a_clean_one(int seed)
    {
        var (clean, muddled, bystander) = (await RegisteredAsync(Api), await RegisteredAsync(Api), await RegisteredAsync(Api));
        var untouched = await Api.BarePlanAsync(bystander.Tail);
        foreach (var (path, truth, _) in Entries(clean, bystander))
        {
            await Api.StoreAsync(path, truth);
        }

        var random = new Random(seed);
        var entries = Entries(muddled, bystander);
        var stray = muddled.Report("2025-09-01", 19_300, Pit(3, 9, site: "Z"));
        await Api.ReportAsync(stray);
        foreach (var (path, _, wrong) in entries.OrderBy(_ => random.Next()))
        {
            await Api.StoreAsync(path, wrong);
        }

        var before = await Api.BarePlanAsync(muddled.Tail);
        foreach (var (path, truth, wrong) in entries.OrderBy(_ => random.Next()))
        {
            (await Api.CorrectAsync($"{path}/{wrong.Key.Id}", truth, "Checked against the log book.")).As<Receipt>();

            // Correcting a move's date withdraws the move of the old date. Neither answer undoes the correction.
            var retry = await Api.PostAsync(path, path == "legs" ? truth : wrong);
            Assert.Equal(wrong is BaseMove && wrong.Key != truth.Key ? HttpStatusCode.Conflict : HttpStatusCode.OK, retry.Status);
        }

        await Api.WithdrawAsync($"inspections/{stray.ReportId}");

        var expected = await Api.BarePlanAsync(clean.Tail);
        Assert.NotEqual(expected, before);
        Assert.Equal(expected, await Api.BarePlanAsync(muddled.Tail));
        Assert.Equal(untouched, await Api.BarePlanAsync(bystander.Tail));

        // The pit is truly beyond the manual limit, and nothing of the muddle stays in the queue.
        var open = Assert.Single((await Api.ReviewsAsync(muddled.Tail)).Open);
        Assert.Equal((ReviewKind.Finding, Assert.Single((await Api.ReviewsAsync(clean.Tail)).Open).Why), (open.Kind, open.Why));
        Assert.Empty((await Api.GetAsync<ReplayReport>($"aircraft/{muddled.Tail}/replay")).Differences);
    }

    [Fact]
    public async Task The_original_stays_visible_beside_the_reason_and_who_gave_it()
    {
        var tail = await RegisteredAsync(Api);
        var shop = await Api.AsAsync("north-shop", Role.Reporter);
        var report = tail.Report("2025-03-01", 18_750, Pit(8, 5));
        await shop.ReportAsync(report);

        (await shop.PutAsync($"inspections/{report.ReportId}", report)).IsRefusal(HttpStatusCode.UnprocessableEntity, "reason");
        await Api.AnswerAsync(await shop.CorrectAsync(report with { Findings = [Pit(0.8, 5)] }), "approval");

        var stated = (await Api.HistoryAsync(tail.Tail))
            .Where(entry => entry is { Fact: InspectionReport, ChangeNumber: null }).ToList();
        Assert.Equal([8, 0.8], stated.Select(entry => ((InspectionReport)entry.Fact!).Findings[0].DepthMm));
        Assert.Equal(
            [("north-shop", null), ("north-shop", "Misread from the work card.")],
            stated.Select(entry => (entry.By, entry.Reason)));
    }

    [Fact]
    public async Task A_corrected_counter_reaches_the_due_list()
    {
        var tail = await RegisteredAsync(Api);
        await Api.ReportAsync(tail.Report("2025-03-01", 18_750, Clean(), Clean(Skin)));
        var reading = new CounterReading { Tail = tail.Tail, Date = Day("2026-03-01"), FlightCycles = 20_000 };
        await Api.StoreAsync("readings", reading);
        var before = await DueAsync();

        (await Api.CorrectAsync($"readings/{reading.Key.Id}", reading with { FlightCycles = 21_000 }, "A digit.")).As<Receipt>();

        Assert.InRange((await DueAsync()).DueCycles!.Value - before.DueCycles!.Value, 999, 1001);

        async Task<DueItem> DueAsync()
        {
            await Api.SettleAsync(tail.Tail);
            return (await Api.GetAsync<DueList>($"due?tail={tail.Tail}")).Items.Single(item => item.Element == Skin);
        }
    }

    [Theory]
    [InlineData("2025-03-01", 1_875, "backwards")]
    [InlineData("2020-03-09", 18_750, "calendar")]
    [InlineData("2052-03-01", 18_750, "future")]
    [InlineData("2005-03-01", 18_750, "before entry into service")]
    public async Task An_impossible_report_extends_no_date_but_its_damage_counts(string date, int cycles, string why)
    {
        var tail = await RegisteredAsync(Api);
        await Api.ReportAsync(
            tail.Report("2018-03-01", 10_000, Clean()), tail.Report("2020-03-01", 12_500, Clean(), Clean(Skin)));
        await Api.StoreAsync(
            "readings", new CounterReading { Tail = tail.Tail, Date = Day("2020-03-06"), FlightCycles = 12_517 });
        var due = (await Api.PlanAsync(tail.Tail, Skin)).NextInspection;

        var receipt = await Api.ReportAsync(tail.Report(date, cycles, Pit(3, 4), Clean(Skin)));

        Assert.Contains(receipt.Held, held => held.FactType == "inspection");
        Assert.Contains(
            (await Api.ReviewsAsync(tail.Tail)).Open, item => item.Kind == ReviewKind.HeldFact && item.Why.Contains(why));
        Assert.True((await Api.PlanAsync(tail.Tail, Skin)).NextInspection!.DueDate <= due!.DueDate);
        Assert.Equal(ElementStatus.Review, (await Api.PlanAsync(tail.Tail, SparCap)).Status);
    }

    [Fact]
    public async Task Only_an_engineer_confirms_a_held_report_and_it_then_counts()
    {
        var tail = await RegisteredAsync(Api);
        var shop = await Api.AsAsync("south-shop", Role.Reporter);
        var report = tail.Report("2010-03-10", 900, Clean(Skin));
        await shop.ReportAsync(report);

        var byShop =
            await shop.PostAsync($"inspections/{report.ReportId}/confirmation", new Justification { Reason = "It is right." });
        var whileHeld = await Api.PlanAsync(tail.Tail, Skin);
        await Api.ConfirmAsync($"inspections/{report.ReportId}");

        Assert.Equal((HttpStatusCode.Forbidden, null), (byShop.Status, whileHeld.LastInspectionDate));
        Assert.Equal(report.Date, (await Api.PlanAsync(tail.Tail, Skin)).LastInspectionDate);
        Assert.Contains("confirmed by admin", Assert.Single((await Api.ReviewsAsync(tail.Tail)).Closed).Closure!.Summary);
    }

    [Fact]
    public async Task Correcting_one_of_two_contradicting_records_releases_the_other()
    {
        var tail = await RegisteredAsync(Api);
        var (sound, wrong) = (tail.Report("2020-03-01", 12_500, Clean()), tail.Report("2025-03-01", 1_875, Clean()));
        Assert.Equal(2, (await Api.ReportAsync(sound, wrong)).Held.Count);

        await Api.CorrectAsync(wrong with { FlightCycles = 18_750 });

        var queue = await Api.ReviewsAsync(tail.Tail);
        Assert.Empty(queue.Open);
        Assert.Equal(
            [("factCorrected", "admin"), ("factReleased", null)],
            queue.Closed.Single(item => item.FactId == sound.ReportId).Closure!.Causes.Select(cause => (cause.Type, cause.By)));
    }

    [Fact]
    public async Task A_corrected_entry_into_service_releases_the_reports_that_seemed_to_precede_it()
    {
        var tail = new Scenario();
        await Api.RegisterAsync(tail.Fleet with { Aircraft = [tail.Aircraft with { InServiceDate = Day("2020-03-01") }] });
        Assert.Single((await Api.ReportAsync(tail.Report("2018-03-01", 10_000, Clean()))).Held);

        (await Api.CorrectAsync($"aircraft/{tail.Tail}", tail.Aircraft, "That was the day of its purchase.")).As<Receipt>();

        Assert.Equal(Day("2018-03-01"), (await Api.PlanAsync(tail.Tail, SparCap)).LastInspectionDate);
    }

    [Fact]
    public async Task The_plan_and_the_history_can_be_read_as_they_were_known()
    {
        var tail = await RegisteredAsync(Api);
        var report = tail.Report("2025-03-01", 18_750, Pit(0.3, 2));
        await Api.ReportAsync(report);
        await Api.SettleAsync(tail.Tail);
        var (plan, history) = (await Api.GetAsync($"plan?tail={tail.Tail}"), await Api.GetAsync($"aircraft/{tail.Tail}/history"));
        var then = $"asOf={installation.Clock.GetUtcNow().ToOffset(TimeSpan.FromHours(3)):O}";

        await Api.CorrectAsync(report with { Findings = [Pit(3, 2)] });
        var revision = (await Api.RegisterAsync(tail.Fleet with { Bases = [new() { Id = tail.Inland, Severity = 4 }] })).Revision;
        var corrected =
            (await Api.HistoryAsync(tail.Tail)).Single(entry => entry.Type == "factCorrected").At.AddMilliseconds(0.002);

        Assert.Equal(ElementStatus.Review, (await Api.PlanAsync(tail.Tail, SparCap)).Status);
        Assert.True(
            System.Text.Json.Nodes.JsonNode.DeepEquals(plan.Json, (await Api.GetAsync($"plan?tail={tail.Tail}&{then}")).Json));
        Assert.Equal(history.Body, (await Api.GetAsync($"aircraft/{tail.Tail}/history?{then}")).Body);
        Assert.Equal(1, (await Api.GetAsync<Plan>($"plan?tail={tail.Tail}&asOf={corrected:O}")).Pending);
        Assert.Empty((await Api.GetAsync<Plan>("plan?asOf=2001-01-01")).Elements);
        (await Api.GetAsync("plan?asOf=yesterday")).IsRefusal(HttpStatusCode.UnprocessableEntity, "asOf");

        var listed = (await Api.GetAsync<List<FleetRevision>>("fleet/revisions")).Single(entry => entry.Revision == revision);
        Assert.Equal(("admin", $"base '{tail.Inland}'"), (listed.By, Assert.Single(listed.Changed)));
        Assert.Equal(
            1,
            (await Api.GetAsync<FleetFile>($"fleet/revisions/{revision - 1}")).Bases.Single(b => b.Id == tail.Inland).Severity);
    }

    // Each true entry, and a way in which it is really got wrong.
    private static List<(string Path, Fact Truth, Fact Wrong)> Entries(Scenario tail, Scenario other)
    {
        InspectionReport[] reports =
        [
            tail.Report("2014-03-01", 5_000, Clean(), Clean(Skin)),
            tail.Report(
                "2018-03-01",
                10_000,
                Clean(),
                Pit(0.2, 1, Skin) with { Action = RepairAction.Blended, BlendDepthMm = 0.3, BlendWidthMm = 6 }),
            tail.Report("2021-03-01", 13_750, Pit(0.3, 2), Clean(Skin)),
            tail.Report("2023-03-01", 16_250, Pit(0.4, 2)),
            tail.Report("2025-03-01", 18_750, Pit(0.5, 3), Clean(Skin)),
        ];
        var reading = new CounterReading { Tail = tail.Tail, Date = Day("2026-03-01"), FlightCycles = 20_400 };
        var move = new BaseMove { Tail = tail.Tail, Date = Day("2026-06-01"), Base = tail.Coast };
        var retirement = new Retirement { Tail = tail.Tail, Date = Day("2041-01-01") };
        var leg = new FlightLeg { Tail = tail.Tail, Date = Day("2026-03-02"), Leg = "FC1" };
        return
        [
            ("inspections", reports[0], reports[0] with { Date = Day("2004-03-01") }),
            ("inspections", reports[1], reports[1] with { Tail = other.Tail }),
            ("inspections", reports[2], reports[2] with { Findings = [Pit(3, 2), Clean(Skin)] }),
            ("inspections", reports[3], reports[3] with { Findings = [Pit(0.4, 2, Skin)] }),
            ("inspections", reports[4], reports[4] with { FlightCycles = 1_875 }),
            ("readings", reading, reading with { Date = Day("2026-01-03") }),
            ("moves", move, move with { Date = Day("2016-06-01") }),
            ("retirements", retirement, retirement with { Date = Day("2026-01-01") }),
            ("legs", leg, leg with { Date = Day("2026-02-03") }),
        ];
    }
}
