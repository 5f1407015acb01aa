using FleetCorrosion.Support;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests.Calculating;

/// <summary>Each method changes a plan through the services. The arithmetic is tested without them.</summary>
public partial class DisciplineTests(Installation installation, TestServers servers) : IClassFixture<Installation>
{
    private readonly Scenario tail = new();

    private ApiClient Api => installation.Api;

    [Fact]
    public async Task A_fitted_material_is_a_revision_that_limits_its_scope_and_takes_a_confidence()
    {
        // The policy is the whole fleet's, and the other tests' built-in material would refuse a confidence.
        await using var own = new Installation(servers);
        await own.InitializeAsync();
        var tests = new LaboratoryFile(InputFile.At(CalculatorRun.Specimens), ReadOptions.Default, new ReadLog())
            .CorrodedTests(new(Ratio: null, (_, max) => max));
        async Task<ElementPlan> RegisterFitAsync(IEnumerable<CorrodedTest> specimens, Policy policy)
        {
            var fit = (await own.Api.PostAsync("fit/material", new MaterialFitRequest { Id = "own", Tests = [.. specimens] }))
                .As<MaterialFit>();
            await own.Api.RegisterAsync(
                FleetWith(cap => cap with { Material = "own" }) with { Materials = [fit.Material!], Policy = policy });
            await own.Api.ReportAsync(tail.Report("2025-03-01", 18_750, Pit(1.5, 12)));
            return await own.Api.PlanAsync(tail.Tail, SparCap);
        }

        var fitted = await RegisterFitAsync(tests, new());
        var bounded = await RegisterFitAsync(tests, new() { Confidence = 0.95 });
        var narrow = await RegisterFitAsync(tests.Where(test => test.Measure < 1), new());

        Assert.Equal((Verdict.Admissible, Verdict.LifeLimited), (fitted.Verdict, bounded.Verdict));
        Assert.True(bounded.LimitCycles < fitted.LimitCycles);
        Assert.Equal((Verdict.OutOfScope, ElementStatus.Review), (narrow.Verdict, narrow.Status));
        Assert.True(narrow.Inputs!.MaterialRevision > fitted.Inputs!.MaterialRevision);
    }

    [Fact]
    public async Task A_spectrum_and_a_tails_severity_each_change_the_plan()
    {
        var plain = await PlanWithAsync(cap => cap with { CriticalLocation = null });
        var spectrum = new SpectrumDefinition { HistoryMpa = [0, 98, 0, 98], Exponent = 4 };
        var twice = await PlanWithAsync(cap => cap with { CriticalLocation = null, Spectrum = spectrum });
        await Api.RegisterAsync(new() { Bases = [], Types = [], Aircraft = [tail.Aircraft with { UsageSeverity = 1.25 }] });
        var hard = await PlanAsync();

        Assert.Equal(Math.Pow(2, -1 / 0.779), twice.AdmissibleMeasure!.Value / plain.AdmissibleMeasure!.Value, 1e-9);
        Assert.Equal(
            (ElementStatus.Inspect, ElementStatus.Repair, 40_000), (twice.Status, hard.Status, hard.SafeUntil?.DueCycles));
    }

    [Fact]
    public async Task Crack_data_turn_a_review_into_a_life_and_a_repeat_interval()
    {
        await PlanWithAsync(cap => cap);
        await Api.ReportAsync(tail.Report("2025-03-01", 18_750, Pit(1, 30) with { Kind = FindingKind.Crack }));
        var bare = await PlanAsync();
        var data =
            new CrackData { WidthMm = 200, ToughnessMpaSqrtM = 35, YieldMpa = 450, Air = new() { ParisC = 1e-10, ParisM = 3 } };
        var grown = await PlanWithAsync(cap => cap with { Cracks = data });

        Assert.Equal((ElementStatus.Review, ElementStatus.Repair), (bare.Status, grown.Status));
        Assert.Equal(DueDriver.CrackGrowth, grown.NextInspection?.Driver);
        var working = (await Api.GetAsync($"views/aircraft/{tail.Tail}/elements/{SparCap}")).Body;
        Assert.Contains("all of the damage is crack-like", working);
        Assert.DoesNotContain("There is no damage.", working);
        Assert.Equal((18_750 + grown.SafeUntil!.DueCycles) / 2.0, grown.NextInspection!.DueCycles, 1.0);
    }

    [Fact]
    public async Task A_recorded_treatment_lifts_the_life_limit_of_a_hole_until_it_is_withdrawn()
    {
        var open = await PlanWithAsync(
            cap => cap with { CriticalLocation = new() { Hole = new() { Detail = "oneHole", StressMpa = 150 } } });
        var treatment = new HoleTreatment
        {
            Tail = tail.Tail,
            Element = SparCap,
            Date = Day("2022-03-01"),
            FlightCycles = 15_000,
            Detail = "dimpled0.3",
        };
        (await Api.PostAsync("hole-treatments", treatment)).As<Receipt>();
        var treated = await PlanAsync();
        (await Api.PostAsync($"hole-treatments/{tail.Tail}@2022-03-01@{SparCap}/withdrawal", """{"reason": "Wrong tail."}"""))
            .As<Receipt>();

        Assert.Equal((ElementStatus.Repair, ElementStatus.Inspect), (open.Status, treated.Status));
        Assert.Equal(15_000 + ((open.SafeUntil!.DueCycles - 15_000) * 335 / 53.7), treated.SafeUntil!.DueCycles, 100.0);
        Assert.Equal(open.SafeUntil, (await PlanAsync()).SafeUntil);
    }

    [Fact]
    public async Task Fretting_sets_a_life_limit()
    {
        var fretting = new FrettingDefinition { Partner = "VT3-1", PressureMpa = 106 };
        var plan = await PlanWithAsync(
            cap => cap with { Material = null, StressMpa = 500, CriticalLocation = new() { Fretting = fretting } });

        Assert.Equal(ElementStatus.Repair, plan.Status);
        Assert.Equal(64_130 * Math.Pow(10, -2.32635 * Math.Sqrt(0.0295)), plan.SafeUntil!.DueCycles, 20.0);
    }

    [Fact]
    public async Task A_damping_reading_shortens_the_plan_and_is_in_the_history()
    {
        var unread = await PlanWithAsync(cap => cap with { Damping = new() { Initial = 0.02, Limit = 0.04, Exponent = 6 } });
        var reading = new DampingReading
        {
            Tail = tail.Tail,
            Element = SparCap,
            Date = Day("2022-03-01"),
            FlightCycles = 15_000,
            Decrement = 0.025,
        };
        (await Api.PostAsync("damping-readings", reading)).As<Receipt>();
        var read = await PlanAsync();

        Assert.Equal((ElementStatus.Inspect, ElementStatus.Repair), (unread.Status, read.Status));
        Assert.Equal((long)(37_500 / 1.15), read.SafeUntil?.DueCycles);
        Assert.Contains("0.025", (await Api.GetAsync($"aircraft/{tail.Tail}/history")).Body);
    }

    [Fact]
    public async Task Thermal_cycling_sets_a_life_limit()
    {
        var plan = await PlanWithAsync(cap => cap with { Thermal = new() { AmplitudeC = 150 } });

        Assert.Equal((ElementStatus.Repair, 25_334), (plan.Status, plan.SafeUntil?.DueCycles));
        Assert.Equal(LifeLimitSource.Thermal, Assert.Single(plan.LifeLimits!).Source);
    }

    [Fact]
    public async Task A_life_limit_beyond_retirement_is_due_on_a_tail_that_was_never_retired()
    {
        var fleet = FleetWith(cap => cap with { Thermal = new() { AmplitudeC = 150, CyclesPerFlight = 4 } });
        await Api.RegisterAsync(fleet with { Types = [fleet.Types[0] with { ServiceLifeYears = 4 }] });

        Assert.Equal(ElementStatus.RunOut, (await PlanAsync()).Status);
        Assert.Equal(25_334 / 4, Assert.Single((await Api.GetAsync<DueList>($"due?tail={tail.Tail}")).Items).DueCycles);
    }

    [Fact]
    public async Task A_pit_is_shown_with_its_stress_concentration()
    {
        await PlanWithAsync(cap => cap);
        await Api.ReportAsync(tail.Report("2025-03-01", 18_750, Pit(0.8, 6.4)));

        Assert.Equal(1.61, Assert.Single((await PlanAsync()).Sites).StressConcentration!.Value, 1e-9);
    }

    private FleetFile FleetWith(Func<ElementDefinition, ElementDefinition> change) =>
        tail.Fleet with { Types = [tail.Type with { Elements = [change(tail.Type.Elements[0])] }] };

    private Task<ElementPlan> PlanAsync() => Api.PlanAsync(tail.Tail, SparCap);

    private async Task<ElementPlan> PlanWithAsync(Func<ElementDefinition, ElementDefinition> change)
    {
        await Api.RegisterAsync(FleetWith(change));
        return await PlanAsync();
    }
}
