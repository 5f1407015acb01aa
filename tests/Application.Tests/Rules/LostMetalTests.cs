using static FleetCorrosion.Application.Tests.Panels;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class LostMetalTests
{
    private static readonly Finding NothingAtA = None with { Site = "A" };
    private readonly Rig rig = WithCrackData;

    [Theory]
    [InlineData(7000)]
    [InlineData(7010)]
    [InlineData(7500)]
    public void A_remeasurement_that_finds_nothing_keeps_the_crater(int day)
    {
        var report = Report(7000, Blended(2, craterMm: 2.2) with { BlendWidthMm = 48 });

        var plan = rig.Plan(report, Remeasured(day, NothingAtA));

        Assert.Equal(ElementStatus.Ground, rig.Plan(report).Status);
        Assert.Equal((ElementStatus.Ground, 2.2), (plan.Status, Assert.Single(plan.Sites).DepthMm));
        Assert.Contains("siteNotCleared", plan.FlagCodes());
    }

    [Fact]
    public void A_crack_that_was_blended_out_leaves_its_crater_as_plain_corrosion()
    {
        var blendedCrack = Blended(0.3, craterMm: 0.35) with { Kind = FindingKind.Crack };

        var plan = NoCrackData.Plan(Report(3000, blendedCrack), Remeasured(3001, NothingAtA));

        Assert.Equal((Verdict.Admissible, FindingKind.Pit, 0.35), (plan.Verdict, plan.Sites[0].Kind, plan.Sites[0].DepthMm));
    }

    [Theory]
    [InlineData(150)]
    [InlineData(10)]
    public void A_crack_grows_at_the_pace_that_was_seen_by_either_route(int days)
    {
        var first = Report(5000, CrackOf(10));

        var inspected = rig.Plan(first, Report(5000 + days, CrackOf(25)));
        var remeasured = rig.Plan(first, Remeasured(5000 + days, CrackOf(25)));

        Assert.Equal((inspected.LimitCycles, inspected.GroundAfter), (remeasured.LimitCycles, remeasured.GroundAfter));
        Assert.Contains("crackFasterThanForecast", remeasured.FlagCodes());
    }

    [Fact]
    public void A_pit_keeps_the_pace_that_a_remeasurement_shows()
    {
        var first = Report(3000, Pit(0.2, 2));

        Assert.Equal(
            rig.Plan(first, Report(3200, Pit(0.9, 4))).SafeUntil!.DueDate,
            rig.Plan(first, Remeasured(3200, Pit(0.9, 4))).SafeUntil!.DueDate);
    }

    [Fact]
    public void Growth_is_not_lost_between_two_readings_with_no_flight_between_them()
    {
        var (first, last) = (Report(5000, CrackOf(10)), Report(5151, CrackOf(25)) with { FlightCycles = 20_600 });

        Assert.Equal(rig.Plan(first, last).LimitCycles, rig.Plan(first, Report(5150, CrackOf(10)), last).LimitCycles);
    }

    [Theory]
    [InlineData(30, 0.3)]
    [InlineData(31, 2.0)]
    public void Only_a_prompt_check_overrules_a_measured_size(int daysLater, double depthMm) => Assert.Equal(
        depthMm, rig.Plan(Report(3000, Pit(2, 10)), Remeasured(3000 + daysLater, Pit(0.3, 2))).Sites[0].DepthMm);

    [Fact]
    public void A_check_that_contradicts_an_earlier_reading_overrules_nothing()
    {
        Fact[] twice = [Report(3000, Pit(1.5, 10)), Report(3400, Pit(2, 10))];

        Assert.Equal(2, rig.Plan([.. twice, Remeasured(3401, Pit(0.3, 2))]).Sites[0].DepthMm);
        Assert.Equal(1.6, rig.Plan([.. twice, Remeasured(3401, Pit(1.6, 10))]).Sites[0].DepthMm);
    }

    [Fact]
    public void Finding_nothing_removes_no_measured_corrosion() =>
        Assert.Equal(ElementStatus.Ground, rig.Plan(Report(7000, Grounding("A")), Remeasured(7004, NothingAtA)).Status);

    [Fact]
    public void A_crack_that_was_seen_to_grow_keeps_its_pace_through_a_prompt_check()
    {
        Fact[] grown = [Report(5000, CrackOf(10)), Report(5150, CrackOf(25))];

        Assert.All([NothingAtA, CrackOf(11)], found =>
            Assert.Contains("crackFasterThanForecast", rig.Plan([.. grown, Remeasured(5159, found)]).FlagCodes()));
    }

    [Fact]
    public void What_had_no_size_or_no_kind_can_be_settled_at_any_time()
    {
        var unspecified = Report(3000, Pit(0.3, 2) with { Kind = FindingKind.Unspecified });

        Assert.Equal(Verdict.Clean, rig.Plan(Report(3000, Pit(null, null)), Remeasured(3400, NothingAtA)).Verdict);
        Assert.Equal(Verdict.Admissible, rig.Plan(unspecified, Remeasured(3400, Pit(0.3, 2))).Verdict);
    }

    [Fact]
    public void A_lone_crack_indication_can_be_cleared_late_but_a_crack_that_was_seen_twice_cannot()
    {
        var (first, cleared) = (Report(3000, CrackOf(10)), Remeasured(3400, NothingAtA));

        Assert.Equal(Verdict.Clean, rig.Plan(first, cleared).Verdict);
        Assert.Equal(14, rig.Plan(first, Report(3200, CrackOf(14)), cleared).Sites[0].WidthMm);
    }
}
