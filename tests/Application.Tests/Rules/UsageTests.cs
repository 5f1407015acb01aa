using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class UsageTests
{
    private static readonly InspectionReport Clean = Report(3000, None);

    // Its calendar life ends by fatigue, and growth is too slow to matter.
    private static readonly InspectionReport Limited = Report(5000, Pit(1.5, 50));

    private readonly Rig rig = new();
    private readonly Rig dry = new Rig().With(element => element with { ZoneFactor = 0.001 });

    [Fact]
    public void Cycles_follow_readings_and_then_the_planned_rate()
    {
        var due = dry.Plan(Clean, Reading(3500, 13_000), Reading(4000, 13_500)).NextInspection!;

        Assert.Equal((5922, 13_500 + (4 * 1922L), DueDriver.Ceiling), (due.Day(), due.DueCycles, due.Driver));
    }

    [Fact]
    public void A_reading_moves_a_cycle_limit_both_ways()
    {
        var planned = dry.Plan(Limited).SafeUntil.Day();

        Assert.Equal(planned - 100, dry.Plan(Limited, Reading(5100, 20_800)).SafeUntil.Day(), 1.0);
        Assert.Equal(planned + 100, dry.Plan(Limited, Reading(5100, 20_000)).SafeUntil.Day(), 1.0);
    }

    [Fact]
    public void A_reading_past_a_cycle_limit_puts_the_date_before_the_reading()
    {
        var limit = dry.Plan(Limited).LimitCycles!.Value;
        var plan = dry.Plan(Limited, Reading(5900, (int)limit + 100));

        Assert.Equal(ElementStatus.Repair, plan.Status);
        Assert.InRange(plan.SafeUntil.Day(), 5800, 5899);
        Assert.InRange(plan.NextInspection.Day(), 5400, 5450);
        Assert.Equal(limit, plan.LimitCycles);
    }

    [Fact]
    public void Readings_and_legs_before_the_last_inspection_change_nothing() =>
        Assert.Equal(Json(dry.Plan(Limited)), Json(dry.Plan([Limited, Reading(4000, 19_000), .. Legs(4900, 100, 9)])));

    [Fact]
    public void The_verdict_ignores_readings_legs_and_retirement()
    {
        string Assess(params IEnumerable<Fact> facts)
        {
            var tail = rig.Receive(facts);
            return Json(tail.Decisions.Assess(Cap, tail.Of(Cap)));
        }

        Assert.Equal(Assess(Limited), Assess([Limited, Reading(6000, 40_000), Retired(6100), .. Legs(6001, 9, 9)]));
    }

    [Theory]
    [InlineData(5001, 8, -100)]
    [InlineData(5800, 8, -100)]
    [InlineData(5001, 1, 0)]
    public void Legs_bring_a_date_forward_whenever_they_begin_and_never_push_it_back(int firstDay, int perDay, int shiftDays) =>
        Assert.Equal(
            dry.Plan(Limited).SafeUntil.Day() + shiftDays,
            dry.Plan([Limited, .. Legs(firstDay, 100, perDay)]).SafeUntil.Day(),
            1.0);

    [Fact]
    public void A_reading_supersedes_the_legs_before_it() => Assert.Equal(
        Json(dry.Plan(Limited, Reading(5200, 20_750))),
        Json(dry.Plan([Limited, Reading(5200, 20_750), .. Legs(5001, 100, 8)])));

    [Fact]
    public void Legs_do_not_excuse_an_inspection_by_bringing_retirement_forward()
    {
        var changed = dry.With(element => element with { Access = Access.InternalWet });
        var late = Report(8000, None) with { FlightCycles = 44_000 };

        Assert.Equal(9461, changed.Plan([late, .. Legs(8001, 100, 8)]).NextInspection.Day());
        Assert.Equal(ElementStatus.RunOut, changed.Plan(late, Reading(8100, 44_800)).Status);
    }

    [Fact]
    public void A_date_that_retirement_drops_binds_a_tail_that_flies_on()
    {
        var changed = dry with { ServiceLifeYears = 12 };
        var (runOut, flownOn) = (changed.Plan(Clean), changed.Plan(Clean, Reading(6000, 24_000)));

        Assert.Equal((ElementStatus.RunOut, null, 5922), (runOut.Status, runOut.NextInspection, runOut.IfStillInService.Day()));
        Assert.Equal((ElementStatus.Inspect, 5922), (flownOn.Status, flownOn.NextInspection.Day()));
        Assert.Contains("flownPastRetirement", flownOn.FlagCodes());
    }

    [Theory]
    [InlineData(3000, ElementStatus.Expired, false)]
    [InlineData(4000, ElementStatus.RunOut, false)]
    [InlineData(5923, ElementStatus.RunOut, true)]
    [InlineData(5924, ElementStatus.Inspect, false)]
    public void Nothing_falls_due_after_a_withdrawal(int day, ElementStatus status, bool stillBinds)
    {
        var plan = dry.Plan(Clean, Retired(day));

        Assert.Equal((status, stillBinds), (plan.Status, plan.IfStillInService is not null));
        Assert.Equal(status == ElementStatus.Inspect, plan.NextInspection is not null);
    }

    [Fact]
    public void A_withdrawal_that_later_records_contradict_does_not_count()
    {
        Fact[][] histories = [[Report(4100, None)], [Clean, Reading(4100, 16_400)], [Clean, .. Legs(4001, 1, 1)]];

        Assert.All(histories, facts =>
        {
            var plan = dry.Plan([.. facts, Retired(4000)]);

            Assert.Equal((ElementStatus.Inspect, dry.Plan(facts).NextInspection), (plan.Status, plan.NextInspection));
            Assert.Contains("retirementContradicted", plan.FlagCodes());
        });
        Assert.Equal(ElementStatus.RunOut, dry.Plan([Clean, Reading(4000, 16_000), Retired(4000), .. Legs(4000, 1, 1)]).Status);
    }

    [Fact]
    public void A_withdrawal_does_not_hide_a_crack() =>
        Assert.Equal(ElementStatus.Review, rig.Plan(Report(3000, Crack()), Retired(3001)).Status);

    [Fact]
    public void The_policy_sets_the_ceilings() =>
        Assert.Equal(3730, (dry with { Policy = new Policy { InternalCeilingYears = 2 } }).Plan(Clean).NextInspection.Day());

    private static Retirement Retired(int day) => new() { Tail = Tail, Date = On(day) };
}
