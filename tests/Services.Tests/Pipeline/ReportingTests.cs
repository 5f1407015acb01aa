using System.Net;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class ReportingTests(Installation installation) : IClassFixture<Installation>
{
    private ApiClient Api => installation.Api;

    [Fact]
    public async Task A_finding_gives_a_verdict_and_a_date_and_the_history_holds_all_three()
    {
        var scenario = await RegisteredAsync(Api);
        await Api.ReportAsync(scenario.Report("2018-03-01", 10_000, Clean()));
        var before = (await Api.HistoryAsync(scenario.Tail)).Count;

        await Api.ReportAsync(scenario.Report("2025-03-01", 18_750, Pit(0.8, 5)));

        var plan = await Api.PlanAsync(scenario.Tail, SparCap);
        Assert.Equal(
            (Verdict.Admissible, 50_473, Day("2033-03-01")), (plan.Verdict, plan.LimitCycles, plan.NextInspection?.DueDate));
        var steps = (await Api.HistoryAsync(scenario.Tail)).Skip(before).ToList();
        Assert.Equal(["inspectionReported", "inspectionAssessed", "inspectionScheduled"], steps.Select(step => step.Type));
        Assert.All(steps, step => Assert.Equal(plan.Inputs?.FactsVersion, step.FactsVersion));
        Assert.Equal("admin", steps[0].By);
        Assert.Equal(SparCap, Assert.Single(steps[2].Schedules!).Element);
    }

    [Fact]
    public async Task The_same_id_is_harmless_with_the_same_content_and_a_conflict_with_other()
    {
        var scenario = await RegisteredAsync(Api);
        var report = scenario.Report("2025-03-01", 18_750, Pit(0.8, 5));

        var receipts = await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => Api.ReportAsync(report)));
        var conflict = await Api.PostAsync("inspections", report with { Findings = [Clean()] });

        Assert.Equal((1, 19), (receipts.Sum(receipt => receipt.Stored), receipts.Sum(receipt => receipt.Duplicates)));
        Assert.Equal((HttpStatusCode.Conflict, "reportId"), (conflict.Status, Assert.Single(conflict.Fields)));
        Assert.Equal(Verdict.Admissible, (await Api.PlanAsync(scenario.Tail, SparCap)).Verdict);
    }

    [Theory]
    [InlineData("""{"element":"fin","kind":"none"}""", "findings[0].element")]
    [InlineData("""{"element":"skin","kind":"pit","depthMm":-1,"widthMm":2}""", "findings[0].depthMm")]
    [InlineData("""{"element":"skin","kind":"pit","depthMm":1e999,"widthMm":2}""", "findings[0].depthMm")]
    [InlineData("""{"element":"skin","kind":"pit","depthMm":"NaN","widthMm":2}""", "findings[0].depthMm")]
    [InlineData("""{"element":"skin","kind":"pit","depth":1,"widthMm":2}""", "findings[0].depth")]
    [InlineData("""{"element":"skin"}""", "findings[0].kind")]
    public async Task A_bad_finding_is_refused_by_field_and_nothing_beside_it_is_stored(string finding, string field)
    {
        var scenario = await RegisteredAsync(Api);
        string Report(string id, string content) =>
            $$"""{"reportId":"{{scenario.Tail}}{{id}}","tail":"{{scenario.Tail}}","date":"2020-01-01","flightCycles":12000"""
            + $$""","findings":[{{content}}]}""";

        var answer = await Api.PostAsync(
            "inspections", $"[{Report("a", """{"element":"skin","kind":"none"}""")},{Report("b", finding)}]");

        Assert.Equal((HttpStatusCode.UnprocessableEntity, "application/problem+json"), (answer.Status, answer.MediaType));
        Assert.Contains($"[1].{field}", answer.Fields);
        Assert.DoesNotContain(await Api.HistoryAsync(scenario.Tail), entry => entry.Type == "inspectionReported");
    }

    [Fact]
    public async Task A_refused_report_does_not_fail_those_that_share_its_transaction()
    {
        var scenario = await RegisteredAsync(Api);
        var reports = Enumerable.Range(0, 40)
            .Select(n => scenario.Report("2025-03-01", 18_750, Clean(n % 4 == 0 ? "fin" : Skin)) with
            {
                ReportId = $"{scenario.Tail}/{n}",
            });

        var answers = await Task.WhenAll(reports.Select(report => Api.PostAsync("inspections", report)));

        Assert.All(
            answers,
            (answer, n) => Assert.Equal(n % 4 == 0 ? HttpStatusCode.UnprocessableEntity : HttpStatusCode.OK, answer.Status));
        Assert.Equal(30, (await Api.HistoryAsync(scenario.Tail)).Count(entry => entry.Type == "inspectionReported"));
        Assert.False((await Api.GetAsync<FactState>($"inspections/{Uri.EscapeDataString($"{scenario.Tail}/1")}")).Withdrawn);
    }

    [Theory]
    [InlineData("plan?tail=NOBODY")]
    [InlineData("due?tail=NOBODY")]
    [InlineData("aircraft/NOBODY/history")]
    public async Task An_unknown_tail_is_an_error_and_not_an_empty_answer(string path)
    {
        var answer = await Api.GetAsync(path);

        Assert.Equal((HttpStatusCode.NotFound, "tail"), (answer.Status, Assert.Single(answer.Fields)));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("wrong")]
    public async Task Only_health_and_the_reference_need_no_key(string? key)
    {
        var stranger = Api.WithKey(key);

        var refusal = await stranger.GetAsync("plan");

        Assert.Equal((HttpStatusCode.Unauthorized, "application/problem+json"), (refusal.Status, refusal.MediaType));
        Assert.Equal(HttpStatusCode.Unauthorized, (await stranger.GetAsync("/jobs")).Status);
        Assert.Equal(HttpStatusCode.OK, (await stranger.GetAsync("/health/live")).Status);
        Assert.Equal(HttpStatusCode.OK, (await stranger.GetAsync("/health/ready")).Status);
        Assert.Equal(HttpStatusCode.OK, (await stranger.GetAsync("/reference/")).Status);
        Assert.NotNull((await stranger.GetAsync("/openapi/v1.json")).Json["paths"]!["/api/v1/inspections"]);
    }
}
