using static FleetCorrosion.Application.Tests.PricedRig;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class CostOutlookTests
{
    private static readonly Policy LeastCost = new() { Intervals = IntervalRule.LeastCost };

    [Fact]
    public void It_explains_the_plans_own_date_which_is_the_lowest_point_of_its_curve()
    {
        var rig = Skin with { Policy = LeastCost };

        var (cost, plan) = (CostOf(rig, Report(6900, None))!, rig.Plan(Report(6900, None)));

        Assert.Equal((true, DateBound.Cost, plan.NextInspection!.DueDate), (cost.SetsDate, cost.BoundBy, cost.Best.Date));
        Assert.Equal(plan.LeastCost!.HoursToRetirement, cost.Best.Hours, 0.001);
        Assert.Equal(cost.Best.Hours, cost.Curve.Min(day => day.Hours), 1e-6);
        Assert.True(cost.Sooner!.Date < cost.Best.Date && cost.Best.Date < cost.Later!.Date);
        Assert.Contains(cost.Later, cost.Curve);
        Assert.Null(cost.Planned);
    }

    [Theory]
    [InlineData(IntervalRule.Programme)]
    [InlineData(IntervalRule.LeastCost)]
    public void Under_a_short_task_it_advises_the_date_that_least_cost_would_set_with_no_task(IntervalRule rule)
    {
        var rig = Every(years: 1) with { Policy = new() { Intervals = rule } };

        var cost = CostOf(rig, Report(6900, None))!;

        Assert.Equal((false, "53-100"), (cost.SetsDate, cost.Task));
        Assert.Equal(rig.Plan(Report(6900, None)).NextInspection!.DueDate, cost.Planned!.Date);
        Assert.Equal((Skin with { Policy = LeastCost }).Plan(Report(6900, None)).NextInspection!.DueDate, cost.Best.Date);
        Assert.True(cost.Best.Date > cost.Planned.Date && cost.Planned.Hours > cost.Best.Hours);
    }

    [Fact]
    public void The_chances_at_a_tasks_date_are_those_of_sites_drawn_one_by_one()
    {
        var random = new Random(14);
        var drawn = Enumerable.Range(0, 200_000).Select(_ => Draw(random, years: 4.3)).ToList();

        var planned = CostOf(Every(years: 4.3), Report(6900, None))!.Planned!;

        Assert.Equal(1 - Math.Exp(-Rate * 4.3), planned.ChanceOfFinding, 0.005);
        Assert.Equal(drawn.Average(each => each.IsHeavy ? 1.0 : 0), planned.ChanceOfHeavyRepair, 0.004);
    }

    [Fact]
    public void Advice_counts_from_an_earlier_operators_record_of_the_task()
    {
        var done = new TaskRecord { Tail = Tail, Task = "53-100", Date = On(6900), FlightCycles = 27_600 };

        Assert.Equal(On(6900), CostOf(Every(years: 1), done)!.From);
    }

    [Fact]
    public void There_is_none_with_no_law_or_with_open_damage()
    {
        Assert.Null(CostOf(Skin with { GrowthLaws = null }, Report(6900, None)));
        Assert.Null(CostOf(Skin, Report(6900, Pit(0.1, 1))));
    }

    private static CostOutlook? CostOf(Rig rig, params Fact[] facts)
    {
        var tail = rig.Receive(facts);
        return CostOutlook.Of(tail.Decisions.Working(Cap, tail.Of(Cap)), tail.Decisions.Usage);
    }
}
