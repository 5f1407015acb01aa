using static FleetCorrosion.Application.Tests.Panels;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class GroundingTests
{
    private static readonly Finding Unsized = Pit(null, null, "U");
    private readonly Rig rig = WithCrackData;

    public static TheoryData<int> MoreDamage => [0, 1, 2, 3, 4, 5];

    [Theory]
    [MemberData(nameof(MoreDamage))]
    public void More_damage_never_lifts_a_grounding(int index)
    {
        Finding[] more =
        [
            Unsized, Pit(null, null, "G"), Pit(2, 90, "G"), Pit(3.5, 54, "G"), CrackOf(2, "G"),
            Pit(0.2, 1, "H") with { Position = DamagePosition.HoleEdge },
        ];
        var grounded = Report(7000, Grounding());

        Assert.All([rig, NoCrackData], panel =>
        {
            Assert.Equal(ElementStatus.Ground, panel.Plan(Report(7000, Grounding(), more[index])).Status);
            Assert.Equal(ElementStatus.Ground, panel.Plan(grounded, Report(7100, more[index])).Status);
            Assert.Equal(ElementStatus.Ground, panel.PlanHolding(Report(7100, more[index]), grounded).Status);
        });
    }

    [Fact]
    public void A_critical_crack_grounds_whatever_else_is_in_doubt()
    {
        Finding[] more = [Unsized, CrackOf(null, "B"), CrackOf(120) with { Position = DamagePosition.HoleEdge }];

        Assert.All(more, found => Assert.Equal(ElementStatus.Ground, rig.Plan(Report(5000, CrackOf(120), found)).Status));
        Assert.Equal(ElementStatus.Ground, rig.Plan(Report(5000, CrackOf(120)), Report(5010, Pit(0.2, 1))).Status);
    }

    [Fact]
    public void A_sized_crack_does_not_size_another_finding_of_the_same_day() =>
        Assert.Equal(Verdict.OutOfScope, rig.Plan(Report(5000, CrackOf(null), CrackOf(12))).Verdict);

    [Fact]
    public void A_replacement_that_is_in_doubt_keeps_the_new_parts_shorter_forecast()
    {
        var damped = rig.With(element => element with { Damping = new() { Initial = 0.0184, Limit = 0.0388, Exponent = 6 } });
        var replaced = Pit(0.2, 1) with { Action = RepairAction.Replaced };
        DampingReading reading = new() { Tail = Tail, Element = Cap, Date = On(5300), FlightCycles = 21_200, Decrement = 0.03 };

        Assert.Equal(
            damped.Plan(Report(5000, replaced), reading).LifeLimits,
            damped.Plan(Report(5000, replaced, Pit(0.2, 1, "B")), reading).LifeLimits);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Accepting_an_unsized_pit_does_not_release_the_grounding_beside_it(bool named)
    {
        Fact[] facts = [Report(7000, Grounding(), Unsized), named ? Accepted(7010).For("U") : Accepted(7010)];

        var plan = rig.Plan(facts);

        Assert.Equal(ElementStatus.Ground, plan.Status);
        Assert.Contains("covers site U, and not site G", plan.Explanation);
        Assert.Equal(ElementStatus.Inspect, rig.Plan([.. facts, Doubler(7011)]).Status);
    }

    [Fact]
    public void Accepting_an_unsized_pit_does_not_give_the_damage_beside_it_more_life()
    {
        Finding[][] beside = [[Pit(1, 30)], [CrackOf(60)], [CrackOf(40), CrackOf(40, "B")]];

        Assert.All(beside, found =>
        {
            var (alone, accepted) = (rig.Plan(Report(7000, found)), rig.Plan(Report(7000, [.. found, Unsized]), Accepted(7010)));

            Assert.Equal((alone.Status, alone.GroundAfter?.DueDate), (accepted.Status, accepted.GroundAfter?.DueDate));
        });
    }

    [Fact]
    public void The_end_of_a_life_still_grounds_an_element_that_goes_to_review()
    {
        Assert.All([Pit(1, 30), CrackOf(25)], found =>
        {
            var (alone, inDoubt) = (rig.Plan(Report(7000, found)), rig.Plan(Report(7000, found, Unsized)));

            Assert.Equal((ElementStatus.Repair, ElementStatus.Review), (alone.Status, inDoubt.Status));
            Assert.Equal(alone.GroundAfter, inDoubt.GroundAfter);
        });
        Assert.Equal(
            rig.Plan(Report(7000, Pit(1, 30))).SafeUntil!.DueDate, rig.Plan(Report(7000, Pit(1, 30))).GroundAfter!.DueDate);
    }

    [Fact]
    public void An_inspection_that_omits_spent_damage_does_not_give_it_another_day()
    {
        var dry = rig.With(element => element with { ZoneFactor = 3 });
        var found = Report(3000, Pit(1, 30));
        var day = dry.Plan(found).SafeUntil.Day() + 10;

        Assert.True(dry.Plan(found, Report(day, None)).GroundAfter!.DueDate < On(day));
    }

    [Fact]
    public void A_tail_past_its_service_life_keeps_the_limit_of_its_crack()
    {
        var plan = (rig with { ServiceLifeYears = 10 }).Plan(Report(5000, CrackOf(60)));

        Assert.Equal((ElementStatus.Expired, DeadlineCause.CrackLife), (plan.Status, plan.GroundAfter!.Cause));
        Assert.Equal(plan.LimitCycles, plan.GroundAfter.DueCycles);
    }

    [Fact]
    public void Another_elements_inspection_contradicts_a_retirement()
    {
        Fact[] facts = [Report(3000, None), new Retirement { Tail = Tail, Date = On(3100) }];
        var elsewhere = Report(3200, Pit(0.2, 1) with { Element = null, Location = "STA 900" });

        var plan = rig.Plan([.. facts, elsewhere]);

        Assert.Null(rig.Plan(facts).NextInspection);
        Assert.Equal(rig.Plan(facts[0]).NextInspection, plan.NextInspection);
        Assert.Contains("retirementContradicted", plan.FlagCodes());
    }
}
