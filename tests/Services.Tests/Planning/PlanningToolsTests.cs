using System.Net;
using FleetCorrosion.Services.Tests.Files;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

[Collection(nameof(PlanningDesk))]
public class PlanningToolsTests(PlanningDesk desk)
{
    private ApiClient Api => desk.Api;

    [Fact]
    public async Task A_planners_check_takes_work_until_it_is_withdrawn()
    {
        var (scenario, other) = (await RegisteredAsync(Api), await RegisteredAsync(Api));
        await Api.ReportAsync(scenario.Report("2026-03-01", 20_000, Clean(), Clean(Skin)));
        var due = (await Api.PlanAsync(scenario.Tail, Skin)).NextInspection!;
        var check = new HangarCheck
        {
            Tail = scenario.Tail,
            Date = due.DueDate.AddDays(-10),
            Access = [Access.InternalWet],
            LabourHours = 8,
        };
        var planner = await desk.ClientAsync(Role.Planner, scenario.Tail);

        Assert.Equal(HttpStatusCode.Forbidden, (await (await desk.ClientAsync(Role.Reporter)).PostAsync("checks", check)).Status);
        Assert.Equal(HttpStatusCode.Forbidden, (await planner.GetAsync($"work-packages?tail={other.Tail}")).Status);
        Assert.Equal(1, (await planner.PostAsync("checks", check)).As<Receipt>().Stored);

        var tail = Assert.Single((await planner.GetAsync<WorkPackageList>("work-packages")).Tails);
        var packed = Assert.Single(Assert.Single(tail.Packages).Inspections);
        Assert.Equal((Skin, due.DueDate, 10, true), (packed.Element, packed.DueDate, packed.DaysGivenUp, packed.HoursAssumed));
        Assert.Equal(due, (await Api.PlanAsync(scenario.Tail, Skin)).NextInspection);

        (await planner.PostAsync($"checks/{scenario.Tail}@{check.Date:O}/withdrawal", new Justification { Reason = "Cancelled" }))
            .As<Receipt>();
        tail = Assert.Single((await planner.GetAsync<WorkPackageList>("work-packages?daysAhead=2000")).Tails);
        Assert.Empty(tail.Packages);
        Assert.Contains(tail.OwnVisits, visit => visit.Element == Skin && visit.Date == due.DueDate);
    }

    [Fact]
    public async Task A_what_if_stores_nothing_and_keeps_to_the_callers_tails()
    {
        var (scenario, other) = (await RegisteredAsync(Api), await RegisteredAsync(Api));
        await Api.ReportAsync(scenario.Report("2026-12-01", 20_900, Clean(), Clean(Skin)));
        var before = await Api.HistoryAsync(scenario.Tail);
        var viewer = await desk.ClientAsync(Role.Viewer, scenario.Tail);
        var request = new WhatIfRequest { Base = scenario.Coast };

        var result = (await viewer.PostAsync("what-if", request)).As<WhatIfResult>();

        Assert.Equal(before.Count, (await Api.HistoryAsync(scenario.Tail)).Count);
        Assert.Equal(HttpStatusCode.Forbidden, (await viewer.PostAsync("what-if", request with { Tails = [other.Tail] })).Status);
        Assert.Equal(["bse"], (await viewer.PostAsync("what-if", """{"bse": "x"}""")).Fields);
        var dates = Assert.Single(result.Tails).Elements.Single(element => element.Element == SparCap).DueDate;
        Assert.Equal((await Api.PlanAsync(scenario.Tail, SparCap)).NextInspection!.DueDate, dates.Baseline);
        await Api.PostAsync("moves", new BaseMove { Tail = scenario.Tail, Date = PlanningDesk.Today, Base = scenario.Coast });
        Assert.Equal((await Api.PlanAsync(scenario.Tail, SparCap)).NextInspection!.DueDate, dates.Scenario);
        Assert.True(dates.Scenario < dates.Baseline);
    }

    [Fact]
    public async Task The_command_runs_a_what_if_from_files()
    {
        string[] files = ["what-if", RepositoryPaths.Case("small/fleet.json"), RepositoryPaths.Case("small/inspections.csv")];
        string[] faster = [.. files, "--today", "2026-01-01", "--tail", "zzpit", "--cycles-per-year", "2500"];

        var result = (await CommandRun.OfAsync([.. faster, "--json"])).Json<WhatIfResult>();

        var retirement = Assert.Single(result.Tails).Retirement;
        Assert.True(retirement.Scenario < retirement.Baseline);
        Assert.Contains($"{retirement.Baseline:O} -> {retirement.Scenario:O}", (await CommandRun.OfAsync(faster)).Output);
        Assert.Equal("--base", Assert.Single(await CommandRun.RefusalAsync([.. files, "--base", "moon"])).Field);
    }
}
