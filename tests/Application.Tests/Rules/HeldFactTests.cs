using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class HeldFactTests
{
    private static readonly Fact[] Sound = [Report(1000, None), Report(2000, None), Report(3000, None)];

    private readonly Rig rig = new();

    [Theory]
    [InlineData(3500, 1400)]
    [InlineData(3500, 140_000)]
    [InlineData(9500, 38_000)]
    [InlineData(-10, 0)]
    public void An_impossible_report_earns_no_credit_but_its_damage_counts(int day, int cycles)
    {
        ElementPlan With(Finding finding) => rig.Plan([.. Sound, Report(day, finding) with { FlightCycles = cycles }]);

        Assert.Equal(rig.Plan(Sound).NextInspection, With(None).NextInspection);
        Assert.Contains("heldFact", With(None).FlagCodes());
        Assert.Equal(ElementStatus.Review, With(Crack()).Status);
        Assert.Contains("heldDamage", With(Crack()).FlagCodes());
    }

    [Fact]
    public void Held_damage_shortens_a_date()
    {
        var plan = rig.PlanHolding(Report(3100, Pit(1.8, 9)) with { FlightCycles = 124 }, Sound);

        Assert.True(plan.NextInspection.Day() < rig.Plan(Sound).NextInspection.Day());
        Assert.Equal((On(3000), DueDriver.SiteGrowth), (plan.LastInspectionDate, plan.NextInspection!.Driver));
    }

    [Fact]
    public void A_held_fact_closes_nothing()
    {
        Fact[] closers =
        [
            Report(3100, None with { Action = RepairAction.Replaced }),
            Decided(3100, DispositionKind.Replaced),
            Remeasured(3100, Pit(0.1, 1)),
            Report(3100, Pit(0.1, 1)),
            Accepted(3100),
        ];

        Assert.All(closers, held =>
            Assert.Equal(ElementStatus.Review, rig.PlanHolding(held, Report(3000, Pit(null, null))).Status));
    }

    [Fact]
    public void A_wrong_year_cannot_hide_damage_behind_a_replacement()
    {
        var misdated = Report(1500, Crack()) with { FlightCycles = 20_000 };

        Assert.Equal(ElementStatus.Review, rig.PlanHolding(misdated, Decided(2000, DispositionKind.Replaced)).Status);
        Assert.Equal(Verdict.Clean, rig.PlanHolding(misdated, Decided(Today, DispositionKind.Replaced)).Verdict);
    }

    [Fact]
    public void A_held_reading_moves_nothing_and_is_flagged()
    {
        var plan = rig.Plan([.. Sound, Reading(3500, 1400)]);

        Assert.Equal(rig.Plan(Sound).NextInspection, plan.NextInspection);
        Assert.Contains("cycles would run backwards", plan.Flags.Single(flag => flag.Code == "heldFact").Message);
    }
}
