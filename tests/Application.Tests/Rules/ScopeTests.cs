using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class ScopeTests
{
    private readonly Rig rig = new();

    public static TheoryData<string, string> Breaches => new()
    {
        { Json(Pit(null, null)), "without a depth" },
        { Json(Pit(0.5, null)), "without a depth" },
        { Json(Crack()), "a crack" },
        { Json(Pit(0.3, 2) with { Kind = FindingKind.StressCorrosion }), "stress corrosion" },
        { Json(Pit(0.3, 2) with { Kind = FindingKind.Unspecified }), "no stated kind" },
        { Json(Pit(0.3, 2) with { Position = DamagePosition.HoleEdge }), "stressIsLocal" },
        { Json(Pit(2.5, 5)), "depth limit of 2.4 mm" },
        { Json(Blended(2, craterMm: 2.5)), "depth limit of 2.4 mm" },
        { Json(Pit(2, 60)), "above the 5.4" },
    };

    [Theory]
    [MemberData(nameof(Breaches))]
    public void What_is_out_of_scope_goes_to_review_with_the_reason_and_a_cure(string finding, string reason)
    {
        var plan = rig.Plan(Report(3000, System.Text.Json.JsonSerializer.Deserialize<Finding>(finding, ContractJson.Options)!));

        Assert.Equal((Verdict.OutOfScope, ElementStatus.Review), (plan.Verdict, plan.Status));
        Assert.Equal((null, null, null), (plan.NextInspection, plan.SafeUntil, plan.LimitCycles));
        Assert.Contains(reason, plan.Explanation);
        Assert.Contains("disposition", plan.Explanation);
    }

    [Fact]
    public void Sites_that_fit_alone_can_take_too_much_of_the_section_together()
    {
        var changed = rig.With(element => element with { SectionAreaMm2 = 100 });

        Assert.Equal(Verdict.Admissible, changed.Plan(Report(3000, Pit(1, 6))).Verdict);
        Assert.Contains("8% of the section", changed.Plan(Report(3000, Pit(1, 6), Pit(1, 6, "B"))).Explanation);
    }

    [Fact]
    public void A_later_size_resolves_an_unsized_finding_but_a_crack_stays_a_crack()
    {
        Assert.Equal(Verdict.Admissible, rig.Plan(Report(3000, Pit(null, null)), Report(3010, Pit(0.5, 3))).Verdict);
        Assert.Equal(Verdict.OutOfScope, rig.Plan(Report(3000, Pit(null, null)), Report(3010, None)).Verdict);
        Assert.Equal(Verdict.OutOfScope, rig.Plan(Report(3000, Pit(0.5, 3)), Report(3010, Pit(null, null))).Verdict);
        Assert.Equal(FindingKind.Crack, rig.Plan(Report(3000, Crack()), Report(3010, Pit(0.5, 3))).Sites[0].Kind);
    }

    [Fact]
    public void Unnamed_damage_is_never_merged_and_can_be_continued_by_its_given_name()
    {
        var twins = Report(3000, Pit(0.5, 3, null), Pit(0.5, 3, " "), Pit(0.2, 1, "R3000#1"));
        var plan = rig.Plan(twins, Report(3400, Pit(0.6, 3, null), Pit(0.7, 3, "R3000#3")));

        Assert.Equal(
            [("R3000#1", 0.2), ("R3000#2", 0.5), ("R3000#3", 0.7), ("R3400#1", 0.6)],
            plan.Sites.Select(site => (site.Id, site.DepthMm!.Value)));
    }

    [Fact]
    public void Damage_that_matches_no_element_stands_in_review_until_a_disposition_closes_it()
    {
        var stray = Report(3000, Pit(0.2, 1) with { Element = null, Location = "STA 900", Action = RepairAction.Replaced });
        var closed = Decided(3001, DispositionKind.Replaced) with { Element = "unmatched:R3000" };

        var plan = rig.Receive(stray).Plans().Last();
        Assert.Equal(("unmatched:R3000", Verdict.OutOfScope, ElementStatus.Review), (plan.Element, plan.Verdict, plan.Status));
        Assert.Contains("'STA 900'", plan.Explanation);
        Assert.Null(plan.Sites[0].Measure);
        Assert.Equal([Cap], rig.Receive(stray, closed).Plans().Select(entry => entry.Element));

        var accepted = rig.Receive(stray, Accepted(3001) with { Element = plan.Element }).Plans().Last();
        Assert.Equal((ElementStatus.Inspect, 3181), (accepted.Status, accepted.NextInspection.Day()));
    }

    [Fact]
    public void An_element_that_a_revision_removed_stays_in_review_only_while_it_has_damage()
    {
        var revised = rig.Catalogue.With(rig.With(element => element with { Id = "web" }).File);
        ElementPlan? PlanOf(params Fact[] facts) =>
            new TailFacts(revised, TailFacts.Received(rig.Admit(facts), On(Today))).Plan(Cap);

        Assert.Equal(ElementStatus.Review, PlanOf(Report(3000, Pit(0.2, 1)))!.Status);
        Assert.Null(PlanOf(Report(3000, None)));
        Assert.Null(PlanOf(Report(3000, Pit(0.2, 1)), Decided(3001, DispositionKind.Replaced)));
    }

    [Fact]
    public void An_own_material_brings_its_own_lines_and_range()
    {
        MaterialLevel level = new() { StressMpa = 120, A = 5.2, B = -0.5, Centre = 0, LogSd = 0.1 };
        MaterialDefinition own = new() { Id = "own", Levels = [level], MinMeasure = 0.1, MaxMeasure = 2, MaxThicknessMm = 2 };
        var changed = rig.With(element => element with { Material = "own" }) with { Materials = [own] };

        // H = 50,000 · 10^(0.15·(z(0.0099010) − z(0.01))) = 49,935.6, and z(0.0001) = −3.719016.
        var expected = Math.Pow(10, (Math.Log10(49_935.6) + (0.1 * 3.719016) - 5.2) / -0.5);
        Assert.Equal(expected, changed.Plan().AdmissibleMeasure!.Value, 1e-4);
        Assert.Equal(Verdict.OutOfScope, changed.Plan(Report(3000, Pit(1, 11))).Verdict);
        Assert.Equal(("own", 1L), (changed.Plan().Inputs!.Material, changed.Plan().Inputs!.MaterialRevision));
    }
}
