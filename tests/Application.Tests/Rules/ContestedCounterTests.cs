using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class ContestedCounterTests
{
    private static readonly Fact[] Grounded = [Report(4000, None), Report(5500, Pit(1.9, 16)) with { FlightCycles = 42_000 }];

    private readonly Rig rig = new Rig().With(element => element with { StressMpa = 132 });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_mistyped_counter_does_not_lift_a_grounding(bool inReport)
    {
        Fact mistyped = inReport ? Report(5600, None) with { FlightCycles = 22_050 } : Reading(5600, 22_050);
        var tail = rig.Receive([.. Grounded, mistyped]);
        var plan = tail.Plan(Cap)!;

        Assert.Equal(ElementStatus.Ground, rig.Plan(Grounded).Status);
        Assert.Equal((Verdict.Inadmissible, ElementStatus.Ground), (plan.Verdict, plan.Status));
        Assert.Equal(On(4000), plan.LastInspectionDate);
        Assert.Equal(Verdict.Inadmissible, tail.Decisions.Assess(Cap, tail.Of(Cap))!.Verdict);
    }

    [Fact]
    public void A_mistyped_reading_does_not_undo_the_one_that_brought_a_date_forward()
    {
        var dry = new Rig().With(element => element with { ZoneFactor = 0.001 });
        Fact[] facts = [Report(5000, Pit(1.5, 50)), Reading(5300, 25_500)];

        Assert.True(dry.Plan(facts).NextInspection.Day() < dry.Plan(facts[0]).NextInspection.Day());
        Assert.Equal(dry.Plan(facts).NextInspection, dry.Plan([.. facts, Reading(5330, 20_550)]).NextInspection);
    }

    [Fact]
    public void A_contested_reading_from_before_the_last_inspection_changes_nothing()
    {
        var last = Report(5000, Pit(1, 8));

        Assert.Equal(Json(rig.Plan(last)), Json(rig.Plan(Reading(3000, 15_000), Reading(3100, 12_000), last)));
    }
}
