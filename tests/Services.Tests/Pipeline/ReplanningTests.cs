using FleetCorrosion.Support;
using Hangfire;
using Microsoft.Extensions.DependencyInjection;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class ReplanningTests(Installation installation) : IClassFixture<Installation>
{
    private ApiClient Api => installation.Api;

    [Fact]
    public async Task A_counter_reading_moves_the_due_cycles_and_a_later_report_keeps_it()
    {
        var scenario = await InspectedAsync();
        var planned = (await Api.PlanAsync(scenario.Tail, SparCap)).NextInspection!;

        // 750 cycles more than the planned 1,250 in the year.
        (await Api.PostAsync(
            "readings",
            new CounterReading { Tail = scenario.Tail, Date = Day("2026-03-01"), FlightCycles = 20_750 })).As<Receipt>();
        var afterReading = (await Api.PlanAsync(scenario.Tail, SparCap)).NextInspection!;
        await Api.ReportAsync(scenario.Report("2018-03-01", 10_000, Clean()));

        Assert.InRange(afterReading.DueCycles - planned.DueCycles, 749, 752);
        Assert.Equal(afterReading, (await Api.PlanAsync(scenario.Tail, SparCap)).NextInspection);
    }

    [Fact]
    public async Task A_move_to_the_coast_brings_the_inspection_forward()
    {
        var scenario = await InspectedAsync();
        var inland = (await Api.PlanAsync(scenario.Tail, SparCap)).NextInspection!;

        (await Api.PostAsync("moves", new BaseMove { Tail = scenario.Tail, Date = Day("2025-06-01"), Base = scenario.Coast }))
            .As<Receipt>();

        var coast = (await Api.PlanAsync(scenario.Tail, SparCap)).NextInspection!;
        Assert.Equal((DueDriver.Ceiling, DueDriver.NewDamage), (inland.Driver, coast.Driver));
        Assert.True(coast.DueDate < inland.DueDate);
    }

    [Fact]
    public async Task A_retired_tail_runs_out_and_leaves_the_due_list()
    {
        var scenario = await InspectedAsync();

        (await Api.PostAsync("retirements", new Retirement { Tail = scenario.Tail, Date = Day("2026-01-01") })).As<Receipt>();

        Assert.Equal(ElementStatus.RunOut, (await Api.PlanAsync(scenario.Tail, SparCap)).Status);
        Assert.Empty((await Api.GetAsync<DueList>($"due?tail={scenario.Tail}")).Items);
    }

    [Fact]
    public async Task A_revised_base_replans_its_own_tails_in_a_background_job_and_no_others()
    {
        var (affected, other) = (await InspectedAsync(), await InspectedAsync());
        var otherSteps = (await Api.HistoryAsync(other.Tail)).Count;

        var receipt = await Api.RegisterAsync(
            new() { Bases = [new() { Id = affected.Inland, Severity = 6 }], Types = [], Aircraft = [] });

        Assert.Equal([affected.Tail], receipt.AffectedTails);
        Assert.Equal(DueDriver.NewDamage, (await Api.PlanAsync(affected.Tail, SparCap)).NextInspection?.Driver);
        Assert.Equal(otherSteps, (await Api.HistoryAsync(other.Tail)).Count);
        var jobs = installation.Services.GetRequiredService<JobStorage>().GetMonitoringApi();
        await Patience.UntilAsync(
            () => Task.FromResult(jobs.SucceededJobs(0, 100)
                .Any(job => job.Value.Job.Args is [long revision, ..] && revision == receipt.Revision)),
            () => "No replan job succeeded.");
    }

    [Fact]
    public async Task An_element_dropped_from_its_type_leaves_the_plan_only_if_it_has_no_damage()
    {
        var scenario = await RegisteredAsync(Api);
        await Api.ReportAsync(scenario.Report("2025-03-01", 18_750, Pit(0.8, 5), Clean(Skin)));

        var receipt = await Api.RegisterAsync(
            scenario.Fleet with { Types = [scenario.Type with { Elements = [new() { Id = "rib", ThicknessMm = 5 }] }] });

        var plan = (await Api.PlanAsync(scenario.Tail)).Elements;
        Assert.Equal(2, receipt.RemovedElements.Count);
        Assert.Equal(["rib", SparCap], plan.Select(entry => entry.Element));
        Assert.Equal(ElementStatus.Review, plan[1].Status);
    }

    [Fact]
    public async Task A_load_of_more_facts_than_a_queue_in_memory_holds_is_published_to_its_end()
    {
        var scenario = await InspectedAsync();
        var readings = Enumerable.Range(1, 3 * MemoryQueueLimit.MostMessages).Select(days => new CounterReading
        {
            Tail = scenario.Tail,
            Date = Day("2025-03-01").AddDays(-days),
            FlightCycles = 18_750 - (3 * days),
        });

        (await Api.PostAsync("readings", readings)).As<Receipt>();

        await Patience.UntilAsync(
            () => installation.Services.GetRequiredService<Database>().ScalarAsync<bool>(
                """
                select exists (
                    select from mt_event_progression where name = 'gateway-relay:All'
                    and last_seq_id >= (select max(seq_id) from mt_events where stream_id = $1::varchar))
                """,
                [Streams.Facts(scenario.Tail)], default),
            () => "The relay did not get to the end.");
        await Api.SettleAsync(scenario.Tail);
    }

    private async Task<Scenario> InspectedAsync()
    {
        var scenario = await RegisteredAsync(Api);
        await Api.ReportAsync(scenario.Report("2025-03-01", 18_750, Clean(), Clean(Skin)));
        return scenario;
    }
}
