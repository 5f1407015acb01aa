using CsCheck;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class WhatIfTests
{
    private const int Now = 7000;

    // Inspected every 365 days, by the ceiling for its access. Its 50,000 cycles end on day 12,500.
    private static readonly Rig Yearly =
        new() { Element = new() { Id = Cap, ThicknessMm = 20, Access = Access.External, InspectionHours = 2.5 } };

    [Fact]
    public void Workload_is_every_inspection_until_retirement()
    {
        var result = Run(Yearly with { ServiceLifeYears = 25 }, new() { ServiceLifeYears = 30 }, Report(6900, None));

        // From day 7265, every 365 days, until day 9131 or day 10,957.
        Assert.Equal(new(On(9131), On(10_957)), result.Tails[0].Retirement);
        Assert.Equal(
            new(new() { Inspections = 6, LabourHours = 15 }, new() { Inspections = 11, LabourHours = 27.5 }), result.Total);
        Assert.Equal(Enumerable.Range(2019, 11), result.Years.Select(year => year.Year));
        Assert.Equal([1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0], result.Years.Select(year => year.Workload.Baseline.Inspections));
        Assert.Contains("clean findings", result.Assumptions[0]);
    }

    [Fact]
    public void A_new_rate_counts_only_from_its_date()
    {
        var result = Run(Yearly, new() { CyclesPerYear = 2922, From = On(7100) }, Report(6900, None));

        // 28,400 cycles by day 7100, and then 8 a day.
        Assert.Equal(new(On(12_500), On(9800)), result.Tails[0].Retirement);
        Assert.Equal(new(29_061, 28_400 + 1322), result.Tails[0].Elements[0].DueCycles);
    }

    [Fact]
    public void A_move_gives_the_date_that_recording_it_would_and_replaces_later_moves()
    {
        var rig = new Rig();
        var move = new BaseMove { Tail = Tail, Date = On(7100), Base = "coast" };

        var result = Run(
            rig, new() { Base = "coast", From = move.Date }, Report(6900, None), move with { Date = On(7110), Base = "inland" });

        var element = result.Tails[0].Elements[0];
        Assert.Equal(rig.Plan(Report(6900, None), move).NextInspection!.DueDate, element.DueDate.Scenario);
        Assert.Equal(
            $"The plan as it stands includes moves that are already planned: {Tail} to inland on {On(7110):O}. "
                + $"A new base replaces those from {On(7100):O} on.",
            result.Assumptions[^1]);
        Assert.True(element.ShiftDays < 0 && result.Total.Scenario.Inspections > result.Total.Baseline.Inspections);
    }

    [Fact]
    public void A_part_that_awaits_repair_is_replaced_and_one_in_review_is_undecided()
    {
        WhatIfRequest request = new() { Base = "coast" };

        Assert.Equal(1, Run(new(), request, Report(2500, None), Report(4900, Pit(1.5, 32))).Total.Baseline.Replacements);
        Assert.Equal(new() { Undecided = 1 }, Run(new(), request, Report(6900, Crack())).Total.Scenario);
    }

    [Fact]
    public void The_baseline_is_the_due_list_and_a_change_to_the_same_values_changes_nothing() =>
        Gen.Select(Histories.Rigs, Histories.Facts.Array[0, 6]).ForAll(
            sample =>
            {
                var (rig, facts) = (sample.Item1, sample.Item2.DistinctBy(fact => fact.Key).ToArray());
                var plan = rig.Plan(facts);

                var result = Run(rig, new() { Base = "inland", CyclesPerYear = 1461, ServiceLifeYears = 40 }, facts);

                var element = result.Tails[0].Elements[0];
                Assert.Equal(new(plan.Status, plan.Status), element.Status);
                var (due, _) = OfflineDueList.Build(rig.Catalogue, [rig.Aircraft, .. facts], result.Today);
                Assert.Equal(due.Items.SingleOrDefault()?.DueDate, element.DueDate.Baseline);
                Assert.Equal(element.DueDate.Baseline, element.DueDate.Scenario);
                Assert.Equal(result.Total.Baseline, result.Total.Scenario);
            },
            count: 300);

    [Fact]
    public void A_wrong_request_names_its_field()
    {
        var rig = new Rig().With(element => element with { CriticalLocation = new() { LogMean = 5.079, LogSd = 0.1616 } });
        string Field(WhatIfRequest request) =>
            Assert.Single(Assert.Throws<BadInputException>(() => Run(rig, request)).Problems).Field;

        Assert.Equal("", Field(new()));
        Assert.Equal("base", Field(new() { Base = "moon" }));
        Assert.Equal("from", Field(new() { Base = "coast", From = On(Now - 1) }));
        Assert.Equal("tails[0]", Field(new() { Base = "coast", Tails = ["ZZ-2"] }));
        Assert.Equal("tails", Field(new() { Base = "coast", AtBase = "gulf" }));
        Assert.Equal("cyclesPerYear", Field(new() { CyclesPerYear = 0 }));
        Assert.Equal("assignedLifeCycles", Field(new() { AssignedLifeCycles = 90_000 }));
    }

    private static WhatIfResult Run(Rig rig, WhatIfRequest request, params Fact[] facts) =>
        WhatIf.Run(request, rig.Catalogue, rig.Admit(facts), On(Now));
}
