using static FleetCorrosion.Application.Tests.Parts.OneElement;

namespace FleetCorrosion.Application.Tests.Parts;

public class CrackPlanTests
{
    private static readonly CrackRateDefinition Paris = new() { ParisC = 4e-10, ParisM = 3 };
    private static readonly CrackData Wide = new() { WidthMm = 1e6, ToughnessMpaSqrtM = 35, YieldMpa = 450, Air = Paris };
    private static readonly OneElement Panel = new(Cap with { Cracks = Wide });
    private static readonly Finding Crack = Found(FindingKind.Crack, 10);

    [Fact]
    public void A_crack_gets_its_closed_form_life_and_is_measured_again_halfway()
    {
        var plan = Panel.Plan(Inspected(10_000, Crack));

        Assert.Equal((Verdict.LifeLimited, ElementStatus.Repair), (plan.Verdict, plan.Status));
        Assert.Equal(10_000 + Life(5), plan.SafeUntil!.DueCycles, 1.0);
        Assert.Equal(plan.SafeUntil.DueCycles, plan.LimitCycles);
        Assert.Equal(10_000 + (Life(5) / 2), plan.NextInspection!.DueCycles, 1.0);
        Assert.Equal(DueDriver.CrackGrowth, plan.NextInspection.Driver);
    }

    [Fact]
    public void Remeasuring_a_crack_clears_no_corrosion()
    {
        var remeasured = Replaced(10_001) with { Kind = DispositionKind.Remeasured, Findings = [Crack] };

        Assert.Equal(Verdict.OutOfScope, Panel.Plan(Inspected(10_000, Crack, Found(FindingKind.Pit, 10, 3)), remeasured).Verdict);
        Assert.Equal(Verdict.LifeLimited, Panel.Plan(Inspected(10_000, Crack), remeasured).Verdict);
    }

    [Fact]
    public void An_edge_crack_grows_from_its_whole_width_and_two_cracks_are_taken_as_linked()
    {
        Assert.Equal(Life(10, 1.99), Residual(Panel, Crack with { Position = DamagePosition.Edge }), 1.0);
        Assert.Equal(Life(10), Residual(Panel, Crack, Crack with { Site = "B" }), 1.0);
    }

    [Fact]
    public void Stress_corrosion_needs_a_corrosive_law_and_the_worse_law_counts()
    {
        var found = Crack with { Kind = FindingKind.StressCorrosion };
        var wet = new OneElement(Cap with { Cracks = Wide with { Corrosive = Paris with { ParisC = 8e-10 } } });

        AssertReview(Panel.Plan(Inspected(10_000, found)));
        Assert.Equal(Life(5) / 2, Residual(wet, found), 1.0);
    }

    [Fact]
    public void A_crack_with_no_length_or_at_a_hole_stays_in_review()
    {
        AssertReview(Panel.Plan(Inspected(10_000, Found(FindingKind.Crack, null, 1))));
        AssertReview(Panel.Plan(Inspected(10_000, Crack with { Position = DamagePosition.HoleEdge })));
    }

    [Fact]
    public void A_critical_crack_grounds_the_tail_and_a_crack_never_clears_other_damage()
    {
        Assert.Equal(ElementStatus.Ground, Panel.Plan(Inspected(10_000, Found(FindingKind.Crack, 90))).Status);
        Assert.Equal(
            ElementStatus.Ground,
            Panel.Plan(Inspected(10_000, Found(FindingKind.Crack, 1e6, site: "A"), Crack with { Site = "B" })).Status);
        Assert.Equal(ElementStatus.Review, Panel.Plan(Inspected(10_000, Crack, Found(FindingKind.Pit, 20, 3, "B"))).Status);
        Assert.Equal(2, Panel.Plan(Inspected(10_000, Crack, Found(FindingKind.Pit, 3, 0.4, "B"))).Sites.Count);
    }

    [Fact]
    public void An_inspection_that_omits_the_crack_earns_no_time()
    {
        var first = Inspected(10_000, Crack);

        Assert.Equal(Panel.Plan(first).NextInspection?.DueCycles, Panel.Plan(first, Inspected(11_000)).NextInspection?.DueCycles);
        Assert.Equal(ElementStatus.Review, Panel.Plan(first, Inspected(10_000 + (int)(0.7 * Life(5)))).Status);
        Assert.Equal(ElementStatus.Ground, Panel.Plan(first, Inspected(10_001 + (int)Life(5))).Status);
    }

    [Fact]
    public void A_pit_reported_at_a_cracks_site_does_not_restart_its_clock() =>
        AssertReview(Panel.Plan(Inspected(10_000, Crack), Inspected(11_000, Found(FindingKind.Pit, 2, 0.3))));

    [Theory]
    [InlineData(2.3, null, 100.0)]
    [InlineData(0.5, null, 20.0)]
    [InlineData(3, 5.0, null)]
    [InlineData(2, 60.0, null)]
    public void A_crack_does_not_rescue_corrosion_that_is_too_large_or_of_unknown_width(
        double depthMm, double? widthMm, double? areaMm2)
    {
        var corrosion = Found(FindingKind.Exfoliation, widthMm, depthMm) with { AreaMm2 = areaMm2 };
        var crack = Found(FindingKind.Crack, 1);

        AssertReview(Panel.Plan(Inspected(10_000, corrosion), Inspected(11_000, crack)));
        AssertReview(Panel.Plan(Inspected(10_000, corrosion, crack)));
    }

    [Fact]
    public void A_crack_does_not_take_its_site_out_of_the_lost_section()
    {
        var slim = new OneElement(Panel.Element with { SectionAreaMm2 = 150 });
        var pits = Inspected(10_000, Found(FindingKind.Pit, 10, 1), Found(FindingKind.Pit, 10, 1, "B"));

        Assert.Equal(Verdict.OutOfScope, slim.Plan(pits, Inspected(10_100, Crack)).Verdict);
    }

    [Fact]
    public void A_crack_keeps_its_largest_length_and_its_fastest_pace()
    {
        var fast = Panel.Plan(Inspected(10_000, Crack), Inspected(11_000, Found(FindingKind.Crack, 20)));

        Assert.Equal(Life(10) * 1000 / (Life(5) - Life(10)), fast.ResidualCycles!.Value, 1.0);
        Assert.Contains(fast.Flags, flag => flag.Code == "crackFasterThanForecast");
        Assert.Equal(
            Life(5),
            Panel.Plan(Inspected(10_000, Crack), Inspected(11_000, Found(FindingKind.Crack, 4))).ResidualCycles!.Value,
            1.0);
    }

    [Fact]
    public void A_crack_that_outgrows_its_approved_length_voids_the_approval()
    {
        var approval = Replaced(10_000) with { Kind = DispositionKind.Accepted, ApprovalReference = "RD-1", IntervalDays = 365 };
        ElementStatus After(double widthMm) =>
            Panel.Plan(Inspected(10_000, Crack), approval, Inspected(11_000, Crack with { WidthMm = widthMm })).Status;

        Assert.Equal((ElementStatus.Inspect, ElementStatus.Ground), (After(10), After(90)));
    }

    [Fact]
    public void A_spectrum_grows_a_crack_by_the_Paris_exponent_and_breaks_it_at_the_peak()
    {
        var spectrum = new SpectrumDefinition
        {
            Cycles = [new() { MinMpa = 0, MaxMpa = 49, Count = 8 }, new() { MinMpa = 0, MaxMpa = 147, Count = 0.1 }],
            Exponent = 6,
        };

        Assert.Equal(
            Life(5, toughness: 35 / 1.5) / (1 + (0.1 * 1.5 * 1.5 * 1.5)),
            Residual(new(Panel.Element with { Spectrum = spectrum }), Crack),
            1.0);
    }

    private static double Life(double lengthMm, double? factor = null, double toughness = 35)
    {
        var scale = 98 * (factor ?? Math.Sqrt(Math.PI));
        return 2 * ((1 / Math.Sqrt(lengthMm / 1000)) - (scale / toughness)) / (4e-10 * Math.Pow(scale, 3));
    }

    private static double Residual(OneElement element, params Finding[] found) =>
        element.Plan(Inspected(10_000, found)).ResidualCycles!.Value;

    private static void AssertReview(ElementPlan plan)
    {
        Assert.Equal((Verdict.OutOfScope, ElementStatus.Review), (plan.Verdict, plan.Status));
        Assert.Contains(plan.Flags, flag => flag.Code == "crackNotAssessed");
    }
}
