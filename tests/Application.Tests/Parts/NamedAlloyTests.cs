using System.Text.Json;
using static FleetCorrosion.Application.Tests.Parts.OneElement;

namespace FleetCorrosion.Application.Tests.Parts;

public class NamedAlloyTests
{
    private static readonly ElementDefinition Skin = Cap with { Material = "2024-T3", StressMpa = null };
    private static readonly CrackData Wide = new() { WidthMm = 1e6, ToughnessMpaSqrtM = 35 };
    private static readonly ElementDefinition Panel = Skin with { StressMpa = 100, Cracks = Wide };
    private static readonly Finding Deep = Found(FindingKind.Pit, widthMm: 10, depthMm: 1);

    private static readonly MaterialDefinition Own = new()
    {
        Id = "2024-T3",
        Levels = [new() { StressMpa = 120, A = 5, B = -0.5, Centre = 0, LogSd = 0.1 }],
        MinMeasure = 0.1,
        MaxMeasure = 2,
        MaxThicknessMm = 5,
    };

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.4)]
    [InlineData(1)]
    public void Pits_are_judged_exactly_as_with_no_material(double depthMm)
    {
        string Judged(ElementDefinition element) => Json(
            new OneElement(element).Plan(Inspected(10_000, Deep with { DepthMm = depthMm })) with { Flags = [], Inputs = null });

        Assert.Equal(Judged(Skin with { Material = null }), Judged(Skin));
        Assert.Equal(Judged(Skin), Judged(Skin with { Material = null, Alloy = "6061-T6" }));
    }

    [Theory]
    [InlineData("2024T3", "2024-T3")]
    [InlineData("AA 2024 t3 sheet", "2024-T3")]
    [InlineData("Alclad 2024–T3", "2024-T3")]
    [InlineData("2024-T351", "2024-T351")]
    [InlineData("Al 7075-T6 bare", "7075-T6")]
    [InlineData("7075-T7351 plate", "7075-T7351")]
    [InlineData("7050-T73651", "7050-T7451")]
    public void Every_spelling_resolves_to_the_name_that_growth_laws_are_kept_under(string spelling, string name)
    {
        var law = new CalibratedLaw { DepthAtOneYearMm = 0.05, Exponent = 0.5, LogSd = 0.1, WidthToDepth = 5, LogMargin = 0 };
        var fleet = new OneElement(Skin with { Material = spelling }).Fleet with
        {
            GrowthLaws = [new() { Material = name, Kind = FindingKind.Pit, NewDamage = law }],
        };

        Assert.Equal((name, 1L), (Plan(fleet).Inputs!.Material, Plan(fleet).Inputs!.GrowthRevision));
    }

    [Theory]
    [InlineData("6061-T6")]
    [InlineData("7075-T651")]
    [InlineData("2024")]
    [InlineData("2024-T3 plate")]
    [InlineData("Ti-6Al-4V")]
    public void Another_alloy_is_refused_as_a_material_and_shown_as_a_label(string name)
    {
        var plan = new OneElement(Skin with { Material = null, Alloy = name }).Plan();

        Assert.Contains("give this name as alloy", Assert.Single(Problems(Skin with { Material = name })).Message);
        Assert.Equal(name, plan.Inputs!.Alloy);
        Assert.Contains(name, plan.Flags.Single(flag => flag.Code == "manualLimitOnly").Message);
    }

    [Fact]
    public void A_crack_lives_by_the_built_in_law_which_is_flagged_unless_the_operator_states_one()
    {
        var report = Inspected(10_000, Found(FindingKind.Crack, 10));
        var plan = new OneElement(Panel).Plan(report);
        var ownLaw = Wide with { Air = new() { ParisC = 4e-10, ParisM = 3 } };
        var stated = new OneElement(Panel with { Cracks = ownLaw }).Plan(report);

        Assert.Equal(10_000 + Life(halfLengthMm: 5), plan.SafeUntil!.DueCycles, 1.0);
        Assert.Contains(plan.Flags, flag => flag.Code == "meanCrackCurve");
        Assert.NotEqual(plan.SafeUntil, stated.SafeUntil);
        Assert.DoesNotContain(stated.Flags, flag => flag.Code == "meanCrackCurve");
    }

    [Fact]
    public void Crack_data_must_state_what_is_not_built_in()
    {
        (string Field, ElementDefinition Element)[] cases =
        [
            ("stressMpa", Panel with { StressMpa = null }),
            ("cracks.yieldMpa", Panel with { Material = "2024-T351" }),
            ("cracks.yieldMpa", Panel with { Material = "2024-T3 clad" }),
            ("cracks.yieldMpa", Panel with { Cracks = Wide with { YieldMpa = -1 } }),
            ("cracks.air", Panel with { Material = null, Alloy = "2024-T3", Cracks = Wide with { YieldMpa = 300 } }),
            ("cracks.air.alloy", Panel with { Cracks = Wide with { Air = new() { Alloy = "6061-T6" } } }),
            ("cracks.corrosive.alloy", Panel with { Cracks = Wide with { Corrosive = new() { Alloy = "2024-T3" } } }),
        ];

        Assert.All(cases, bad => Assert.Equal($"types[0].elements[0].{bad.Field}", Assert.Single(Problems(bad.Element)).Field));
    }

    [Fact]
    public void The_operators_own_material_of_that_name_wins()
    {
        var plan = Plan(new OneElement(Skin with { StressMpa = 100 }).Fleet with { Materials = [Own] });

        Assert.NotNull(plan.AdmissibleMeasure);
        Assert.Equal(1, plan.Inputs!.MaterialRevision);
        Assert.EndsWith("stressMpa", Assert.Single(Problems(Skin, Own)).Field);
        Assert.Contains("use that spelling", Assert.Single(Problems(Skin with { Material = "2024T3" }, Own)).Message);
    }

    [Theory]
    [InlineData("2024-T3")]
    [InlineData("2024T3")]
    public void A_new_material_may_not_take_the_law_from_a_registered_element(string spelling)
    {
        var current = Catalogue.Empty.With(new OneElement(Panel with { Material = spelling }).Fleet);
        var problems = FleetChecks.Problems(new() { Bases = [], Types = [], Aircraft = [], Materials = [Own] }, current);

        Assert.Equal(["materials[0]"], problems.Select(problem => problem.Field).Distinct());
    }

    [Fact]
    public void Damage_beyond_the_manual_limit_is_given_its_life_as_a_through_crack_and_no_other_verdict()
    {
        var report = Inspected(10_000, Deep);
        var (plan, without) = (new OneElement(Panel).Plan(report), new OneElement(Skin).Plan(report));
        var referral = Assert.Single(plan.Referrals!);

        Assert.Equal(Life(halfLengthMm: 5), referral.ThroughCrackLifeCycles!.Value, 1.0);
        Assert.Contains($"{referral.ThroughCrackLifeCycles:N0} flight cycles", referral.Why);
        Assert.Null(Assert.Single(without.Referrals!).ThroughCrackLifeCycles);
        Assert.Equal(ElementStatus.Review, plan.Status);
        Assert.Equal(
            Json(without with { Flags = [], Referrals = null }), Json(plan with { Flags = [], Referrals = null }));
    }

    [Fact]
    public void That_life_counts_craters_and_the_tails_usage_and_is_withheld_where_it_would_be_a_guess()
    {
        static long? Flights(Finding found, double? usage = null) => Assert.Single(
            new OneElement(Panel) { UsageSeverity = usage }.Plan(Inspected(10_000, found)).Referrals!).ThroughCrackLifeCycles;

        var blended = Deep with { Action = RepairAction.Blended, BlendDepthMm = 1.1, BlendWidthMm = 30 };

        Assert.Equal(Life(halfLengthMm: 15), Flights(blended)!.Value, 1.0);
        Assert.Equal(Life(halfLengthMm: 5) / 2, Flights(Deep, usage: 2)!.Value, 1.0);
        Assert.Equal(0, Flights(Deep with { WidthMm = 100 }));
        Assert.Null(Flights(Deep with { WidthMm = null }));
        Assert.Null(Flights(Deep with { WidthMm = null, AreaMm2 = 8 }));
        Assert.Null(Flights(Deep with { Position = DamagePosition.HoleEdge }));
        Assert.Null(Flights(Deep with { DepthMm = 0.1, Level = 2 }));
    }

    // The constants are typed again from the source's table.
    [Theory]
    [InlineData("2024-T3", 7.13e-9, 2.70, 71.3)]
    [InlineData("2024-T351", 5.00e-9, 2.88, 63.2)]
    [InlineData("7075-T6", 1.37e-8, 3.02, 63.9)]
    [InlineData("7075-T7351", 6.27e-9, 2.78, 55.8)]
    [InlineData("7050-T7451", 4.11e-9, 2.98, 55.0)]
    [InlineData("7010-T73651", 2.06e-8, 2.46, 46.0)]
    [InlineData("7475-T7351", 3.24e-8, 2.32, 78.2)]
    public void The_calculator_meets_the_closed_form_and_counts_no_life_beyond_Kf(string alloy, double c, double n, double kf)
    {
        CrackResult Grown(double toughness) => CrackCalculations.Life(new CrackRequest
        {
            Geometry = CrackGeometry.Centre,
            WidthMm = 1e6,
            StressMpa = 100,
            FromMm = 2,
            ToughnessMpaSqrtM = toughness,
            Rate = new() { Alloy = alloy },
        });

        Assert.Equal(1, Grown(30).Cycles / ClosedForm(c, n, kf, halfLengthMm: 2, endIntensity: 30), 1e-6);
        Assert.Equal(1, Grown(200).Cycles / ClosedForm(c, n, kf, halfLengthMm: 2, endIntensity: kf), 1e-6);
        Assert.Equal(("toughness", "rateData"), (Grown(30).End, Grown(200).End));
        Assert.Contains(Grown(30).Notes, note => note.Contains("second hand", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("2024-T3", 324)]
    [InlineData("7075-T6", 483)]
    public void The_built_in_yield_ends_growth_in_a_narrow_strip(string alloy, double yieldMpa)
    {
        var element = Panel with { Material = alloy, Cracks = new() { WidthMm = 20, ToughnessMpaSqrtM = 60 } };
        var model = Catalogue.Empty.With(new OneElement(element).Fleet).Resolve("T")[element.Id].Model;

        Assert.Equal(20 * (1 - (100 / (0.8 * yieldMpa))), model.Cracks!.Life(new Crack(AtEdge: false, WidthMm: 2)).EndMm, 1e-9);
    }

    private static double Life(double halfLengthMm) => ClosedForm(7.13e-9, 2.70, 71.3, halfLengthMm, endIntensity: 35);

    // In an endless sheet at 100 MPa, K = σ·√(π·l), so that N = 2 / (π·σ²·C) · ∫ (Kf − K)·K^(1 − n) dK.
    private static double ClosedForm(double c, double n, double kf, double halfLengthMm, double endIntensity)
    {
        double Integral(double k) => (kf * Math.Pow(k, 2 - n) / (2 - n)) - (Math.Pow(k, 3 - n) / (3 - n));
        var start = 100 * Math.Sqrt(Math.PI * halfLengthMm / 1000);
        return 2 / (Math.PI * 100 * 100 * c) * (Integral(endIntensity) - Integral(start));
    }

    private static string Json(ElementPlan plan) => JsonSerializer.Serialize(plan, ContractJson.Compact);

    private static IReadOnlyList<InputProblem> Problems(ElementDefinition element, params MaterialDefinition[] materials) =>
        FleetChecks.Problems(new OneElement(element).Fleet with { Materials = materials }, Catalogue.Empty);
}
