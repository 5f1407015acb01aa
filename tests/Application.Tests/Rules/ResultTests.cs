using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class ResultTests
{
    private readonly Rig rig = new();

    [Fact]
    public void An_ordinary_finding_raises_only_the_standing_flags() => Assert.Equal(
        ["uncalibratedGrowth", "staticStrengthUnchecked", "singleBatchScatter"],
        rig.Plan(Report(2000, None), Report(3000, Pit(0.35, 3))).FlagCodes());

    [Theory]
    [InlineData("beyondManualLimit", 0.41, 3)]
    [InlineData("measureBelowTested", 0.3, 2)]
    [InlineData("depthBelowTested", 0.27, 9)]
    [InlineData("missedEarlier", 1.5, 9)]
    [InlineData("suspectDecimal", 8, 30)]
    [InlineData("suspectDecimal", 2, 0.5)]
    [InlineData("suspectUnits", 0.02, 0.2)]
    public void A_first_finding_is_flagged(string code, double depthMm, double widthMm) =>
        Assert.Equal("A", rig.Plan(Report(2000, None), Report(3000, Pit(depthMm, widthMm))).Flags.Single(Is(code)).Site);

    [Theory]
    [InlineData("siteShrank", 0.19, 3)]
    [InlineData("siteShrank", 0.2, 1)]
    [InlineData("suspectDecimal", 2.1, 3)]
    [InlineData("suspectUnits", 0.2, 52)]
    public void A_second_finding_is_flagged_and_the_larger_size_stands(string code, double depthMm, double widthMm)
    {
        var plan = rig.Plan(Report(2000, Pit(0.2, 2)), Report(3000, Pit(depthMm, widthMm)));

        Assert.Contains(code, plan.FlagCodes());
        Assert.Equal(Math.Max(0.2, depthMm), plan.Sites[0].DepthMm);
    }

    [Fact]
    public void Omitted_sites_and_shallow_blends_are_flagged()
    {
        Assert.Contains("siteNotRemeasured", rig.Plan(Report(2000, Pit(0.2, 2)), Report(3000, None)).FlagCodes());
        Assert.DoesNotContain("siteNotRemeasured", rig.Plan(Report(2000, Blended(0.2, 0.3)), Report(3000, None)).FlagCodes());
        Assert.Contains("blendShallowerThanDamage", rig.Plan(Report(2000, Blended(0.3, 0.1))).FlagCodes());
    }

    [Fact]
    public void Definitions_are_flagged()
    {
        IEnumerable<string> Of(Func<ElementDefinition, ElementDefinition> change) => rig.With(change).Plan().FlagCodes();

        Assert.Contains("manualLimitOnly", Of(element => element with { Material = null }));
        Assert.Contains("thicknessCapped", Of(element => element with { ThicknessMm = 6 }));
        Assert.Contains("stressBelowTested", Of(element => element with { StressMpa = 80 }));
        Assert.Contains("admissibleBelowTested", Of(element => element with { StressMpa = 176 }));
        Assert.Contains("climateOutOfRange", rig.Plan(new BaseMove { Tail = Tail, Date = On(10), Base = "gulf" }).FlagCodes());
    }

    [Fact]
    public void The_usual_rules_stand_beside_the_verdict()
    {
        var (small, large) = (rig.Plan(Report(3000, Pit(0.8, 5))), rig.Plan(Report(3000, Pit(1.5, 22))));

        Assert.Equal((Verdict.Admissible, false), (small.Verdict, small.Comparison!.WithinManualLimit));
        Assert.Equal(0.4, small.Comparison.ManualLimitMm);
        Assert.Equal((Verdict.LifeLimited, true), (large.Verdict, large.Comparison!.WithinEqualProbability));
        Assert.True(large.Comparison.EqualProbabilityMeasure > large.Sites[0].Measure);
        Assert.Equal(large.LimitCycles - 12_000, large.ResidualCycles);
        Assert.Null(rig.Plan(Report(3000, Pit(null, null))).Comparison!.WithinManualLimit);
    }

    [Fact]
    public void A_result_names_the_revisions_that_it_rests_on()
    {
        var revised = rig.Catalogue.With(new CatalogueChange { Policy = new Policy { RiskShare = 0.02 } });
        var inputs = new TailDecisions(revised, [new KnownFact(rig.Aircraft, On(0))], factsVersion: 7).Assess(Cap, [])!.Inputs!;

        Assert.Equal((7, 1, 2), (inputs.FactsVersion, inputs.TypeRevision, inputs.PolicyRevision));
        Assert.Equal(("V95pchT2", 0, 0), (inputs.Material, inputs.MaterialRevision, inputs.GrowthRevision));
    }

    [Fact]
    public void An_element_that_inspection_cannot_protect_says_why()
    {
        var plan = rig.With(element => element with { Material = null, DetectableDepthMm = 0.5 }).Plan(Report(3000, None));

        Assert.Equal((Verdict.Clean, ElementStatus.Review, null), (plan.Verdict, plan.Status, plan.NextInspection));
        Assert.Contains("more sensitive inspection method", plan.Explanation);
    }

    [Fact]
    public void Levels_tell_repeated_light_blends_from_one_heavy_one()
    {
        var tail = rig.Receive(
            Report(1000, Blended(0.2, 0.3), Blended(0.4, 0.5, "B"), Pit(0.1, 1, "C") with { Widespread = true }),
            Report(2000, Blended(0.5, 0.6), Pit(0.1, 1, "D") with { Level = 3 }, Pit(null, null, "E")),
            Report(3000, Blended(1.0, 1.1) with { Level = 1 }));

        Assert.Equal(
            [("R1000", "A", 1), ("R1000", "B", 2), ("R1000", "C", 2), ("R2000", "A", 1), ("R2000", "D", 3), ("R2000", "E", 2),
                ("R3000", "A", 2)],
            tail.Decisions.Levels(Cap, tail.Of(Cap)).Select(level => (level.ReportId, level.Site, level.Level)));
        Assert.Equal([2, 2, 2, 3, 2], tail.Plan(Cap)!.Sites.Select(site => site.SuggestedLevel));
    }

    [Fact]
    public void The_working_reaches_the_permitted_probability_at_the_calendar_life()
    {
        var tail = rig.Receive(Report(3000, Pit(0.8, 45)));
        var (element, _, judgement, schedule) = tail.Decisions.Working(Cap, tail.Of(Cap));
        var safeDay = schedule.SafeUntil!.Value.Day;

        var risk = element.Model.Risk!;
        var atLimit = schedule.Forecast.CrackProbabilityAt(risk, judgement.State.Sites, safeDay) / risk.Permitted;
        var (depthMm, measure) = schedule.Forecast.SizeAt(judgement.State.Sites[0], safeDay);
        Assert.Equal(1, Math.Max(atLimit, Math.Max(depthMm / 2.4, measure / 5.4)), 1e-6);
    }

    private static Func<ResultFlag, bool> Is(string code) => flag => flag.Code == code;
}
