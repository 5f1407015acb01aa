using static FleetCorrosion.Application.Tests.Parts.OneElement;

namespace FleetCorrosion.Application.Tests.Parts;

public class LifeLimitTests
{
    // One hole at 150 MPa has a median of 53,652 cycles, and 1% crack by 10^(−2.326·0.15) of that.
    private const double OpenLife = 24_023;
    private const double DimpleGain = 335.0 / 53.7;

    private static readonly OneElement Holed = new(
        Cap with { CriticalLocation = new() { Hole = new() { Detail = "oneHole", StressMpa = 150 } } });
    private static readonly OneElement Damped = new(Cap with { Damping = new() { Initial = 0.02, Limit = 0.04 } });
    private static readonly OneElement Heated = new(Cap with { Thermal = new() { AmplitudeC = 150, CyclesPerFlight = 2 } });

    [Fact]
    public void A_hole_that_falls_short_of_the_assigned_life_is_replaced_in_time()
    {
        var plan = Holed.Plan();

        Assert.Equal((Verdict.Clean, ElementStatus.Repair), (plan.Verdict, plan.Status));
        Assert.Equal(OpenLife, plan.SafeUntil!.DueCycles, 30.0);
        Assert.Contains("critical location ends at", plan.Explanation);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(12_000)]
    [InlineData(23_000)]
    public void A_treatment_multiplies_only_the_life_not_yet_used(int cycles)
    {
        var expected = cycles + ((Limit(Holed.Plan()) - cycles) * DimpleGain);

        Assert.Equal(expected, Limit(Holed.Plan(Treated(cycles, "dimpled0.3"))), expected * 2e-3);
    }

    [Fact]
    public void A_treatment_after_the_life_is_spent_or_repeated_gives_nothing_back()
    {
        var late = Holed.Plan(Treated(25_000, "dimpled0.3"), Inspected(25_000));

        Assert.Equal((ElementStatus.Review, Limit(Holed.Plan())), (late.Status, Limit(late)));
        Assert.Equal(
            Limit(Holed.Plan(Treated(10_000, "dimpled0.3"))),
            Limit(Holed.Plan(Treated(10_000, "dimpled0.3"), Treated(20_000, "dimpled0.3"))),
            1.0);
    }

    [Fact]
    public void A_new_part_starts_afresh_and_untreated()
    {
        Assert.Equal(20_000 + Limit(Holed.Plan()), Limit(Holed.Plan(Treated(10_000, "dimpled0.3"), Replaced(20_000))), 1.0);
        Assert.Equal(10_000 + (25_335 / 2), Limit(Heated.Plan(Replaced(10_000))), 1.0);
        Assert.Null(Damped.Plan(Read(10_000, 0.039), Replaced(11_000)).LifeLimits);
    }

    [Fact]
    public void Damage_on_a_new_part_is_judged_against_that_parts_life()
    {
        Assert.Equal(Holed.Plan().AdmissibleMeasure!.Value, Holed.Plan(Replaced(30_000)).AdmissibleMeasure!.Value, 1e-9);
    }

    [Fact]
    public void A_treatment_that_is_held_or_no_longer_tested_earns_nothing()
    {
        var milder =
            new OneElement(Cap with { CriticalLocation = new() { Hole = new() { Detail = "oneHole", StressMpa = 120 } } });
        var untested = milder.Plan(Treated(10_000, "dimpled0.3"));

        Assert.Equal(Limit(Holed.Plan()), Limit(Holed.Plan(Treated(10_000, "dimpled0.3") with { Date = new(2090, 1, 1) })));
        Assert.Equal(Limit(milder.Plan()), Limit(untested));
        Assert.Contains(untested.Flags, flag => flag.Code == "treatmentNotCredited");
    }

    [Fact]
    public void Hard_usage_spends_the_types_life_sooner_and_light_usage_sets_no_limit()
    {
        var (plain, hard, light) =
            (new OneElement(Cap), new OneElement(Cap) { UsageSeverity = 2 }, new OneElement(Cap) { UsageSeverity = 0.5 });

        Assert.Equal((ElementStatus.Repair, 25_000), (hard.Plan().Status, hard.Plan().SafeUntil?.DueCycles));
        Assert.Equal(plain.Plan(Inspected(20_000)).AdmissibleMeasure, hard.Plan(Inspected(10_000)).AdmissibleMeasure);
        Assert.Null(light.Plan().LifeLimits);
    }

    [Fact]
    public void An_approval_of_damage_does_not_lift_a_life_limit()
    {
        var approval = Replaced(10_000) with { Kind = DispositionKind.Accepted, ApprovalReference = "RD-1", IntervalDays = 365 };
        var plan = Heated.Plan(Inspected(10_000, Found(FindingKind.Pit, 20, 3)), approval);

        Assert.Equal((ElementStatus.Repair, 25_335 / 2), (plan.Status, plan.SafeUntil?.DueCycles));
        Assert.Equal(DueDriver.Approval, plan.NextInspection?.Driver);
    }

    [Fact]
    public void Two_damping_readings_forecast_the_life_less_a_margin()
    {
        // With m = 6 these lie on a life of 20,000 cycles.
        var plan = Damped.Plan(Read(8_000, 0.025), Read(15_000, 0.032));

        Assert.Equal((ElementStatus.Repair, (long)(20_000 / 1.15)), (plan.Status, plan.SafeUntil?.DueCycles));
        Assert.Contains(plan.Flags, flag => flag.Code == "dampingForecast");
    }

    [Fact]
    public void Readings_with_no_root_still_bound_the_life_and_one_at_the_limit_ends_it()
    {
        var rootless = Damped.Plan(Read(8_000, 0.03), Read(10_000, 0.0301));

        Assert.Equal(8_000 * Math.Log(2) / Math.Log(1.5) / 1.15, Limit(rootless), 1.0);
        Assert.Contains(rootless.Flags, flag => flag.Code == "dampingNoRoot");
        Assert.Equal(ElementStatus.Review, Damped.Plan(Read(8_000, 0.04)).Status);
    }

    [Fact]
    public void No_further_damping_reading_ever_extends_a_plan()
    {
        var random = new Random(12);
        for (var trial = 0; trial < 100; trial++)
        {
            List<Fact> facts = [Inspected(5_000, Found(FindingKind.Pit, 8, 0.3 + random.NextDouble()))];
            var before = Damped.Plan([.. facts]);
            for (var cycles = 6_000; cycles < 12_000 && before.Status != ElementStatus.Review; cycles += 1_000)
            {
                // Some counters lag the planned rate, which would put dates off if they were taken as counter readings.
                facts.Add(
                    Read(cycles, 0.019 + (0.012 * random.NextDouble())) with { FlightCycles = cycles + random.Next(-400, 400) });
                var after = Damped.Plan([.. facts]);

                Assert.True(after.Status <= before.Status);
                Assert.False(after.SafeUntil?.DueCycles > before.SafeUntil?.DueCycles);
                Assert.False(after.SafeUntil?.DueDate > before.SafeUntil?.DueDate);
                Assert.False(after.NextInspection?.DueDate > before.NextInspection?.DueDate);
                before = after;
            }
        }
    }

    [Fact]
    public void A_damping_reading_at_any_date_never_lengthens_the_limit()
    {
        var random = new Random(13);
        for (var trial = 0; trial < 100; trial++)
        {
            var dates = Enumerable.Range(1, 20).Select(step => 1_000 * step).ToArray();
            random.Shuffle(dates);
            List<Fact> facts = [];
            var before = double.PositiveInfinity;
            foreach (var cycles in dates[..5])
            {
                facts.Add(Read(cycles, 0.0201 + (cycles * 4e-7 * random.NextDouble())));
                var after = Limit(Damped.Plan([.. facts]));

                Assert.True(after <= before);
                before = after;
            }
        }
    }

    [Fact]
    public void Any_pair_of_damping_readings_may_give_the_root() => Assert.Contains(
        Damped.Plan(Read(1_000, 0.021), Read(8_000, 0.025), Read(15_000, 0.032)).Flags, flag => flag.Code == "dampingForecast");

    [Fact]
    public void Hard_usage_limits_an_element_with_no_material() =>
        Assert.Equal(40_000, Limit(new OneElement(Cap with { Material = null }) { UsageSeverity = 1.25 }.Plan()), 1.0);

    [Fact]
    public void A_life_limit_beyond_retirement_is_the_first_limit_of_a_tail_that_flies_on()
    {
        var fleet = new OneElement(Cap) { UsageSeverity = 1.25 }.Fleet;
        var plan = Plan(fleet with { Types = [fleet.Types[0] with { ServiceLifeYears = 39.5 }] }, Inspected(39_000));

        Assert.Equal(ElementStatus.RunOut, plan.Status);
        Assert.Equal(40_000, PlanLimits.Of(plan).GroundAfter!.DueCycles!.Value, 1.0);
    }

    private static double Limit(ElementPlan plan) => Assert.Single(plan.LifeLimits!).Cycles;
}
