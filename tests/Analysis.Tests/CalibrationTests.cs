namespace FleetCorrosion.Analysis.Tests;

public class CalibrationTests
{
    private static readonly DateOnly Today = new(2030, 1, 1);

    private static IEnumerable<Fact> Facts(GrowingFleet fleet) => [.. fleet.File.Aircraft, .. fleet.Reports()];

    private static Task<GrowthFit> FitAsync(GrowingFleet fleet) => FitAsync(fleet.File, Facts(fleet));

    private static Task<GrowthFit> FitAsync(FleetFile file, IEnumerable<Fact> facts) =>
        GrowthFitting.FitAsync(Catalogue.Empty.With(file), OfflinePlan.Reader(facts, Today));

    private static GroupFit Zone(GrowthFit fit, string? zone) => fit.Groups.Single(group => group.Zone == zone);

    [Fact]
    public async Task Faster_corrosion_brings_dates_forward_exactly_as_the_plan_then_shows()
    {
        var fleet = new GrowingFleet(DepthAtOneYearMm: 0.4);

        var fit = await FitAsync(fleet);

        Assert.InRange(Zone(fit, "100").Law.DepthAtOneYearMm, 0.32, 0.5);
        Assert.InRange(Zone(fit, "100").Law.WidthToDepth, 7.9, 8.2);
        Assert.Equal(2 * 12 * 40, fit.Findings + fit.CleanIntervals);
        Assert.True(fit.BackTest is { Passed: true, UntestedLaws: 0, ExceededInForce: > 5 }, $"{fit.BackTest}");
        Assert.Equal((80, 0), (fit.Moves.Earlier, fit.Moves.Later));

        var file = fleet.File with { GrowthLaws = fit.Laws };
        Assert.Empty(FleetChecks.Problems(file, Catalogue.Empty));
        var plan = OfflinePlan.Build(Catalogue.Empty.With(file), Facts(fleet), Today)
            .Elements.ToDictionary(entry => (entry.Tail, entry.Element));
        Assert.All(fit.Moves.Largest, move => Assert.Equal(move.To, plan[(move.Tail, move.Element)].NextInspection!.DueDate));
    }

    [Theory]
    [InlineData(99, 0)]
    [InlineData(198, 0)]
    [InlineData(199, 1)]
    [InlineData(1000, 9)]
    public void The_findings_left_above_the_curve_give_the_next_one_at_most_the_permitted_chance(int findings, int mostAbove) =>
        Assert.Equal(mostAbove, Calibration.MostAbove(findings, exceedance: 0.01));

    [Fact]
    public async Task Zones_with_data_part_and_a_zone_without_any_gets_a_wider_margin()
    {
        var fit = await FitAsync(new GrowingFleet(0.3, Tails: 80) { DryFactor = 0.4 });

        Assert.InRange(Zone(fit, "200").PlanningDepthAtOneYearMm / Zone(fit, "100").PlanningDepthAtOneYearMm, 0.35, 0.65);
        Assert.Equal(0, Zone(fit, null).Findings);
        Assert.True(Zone(fit, null).Law.LogMargin > Zone(fit, "100").Law.LogMargin);
    }

    [Fact]
    public async Task A_wrong_severity_is_pointed_out_and_a_right_one_is_not()
    {
        var (right, wrong) = (await FitAsync(new GrowingFleet(0.2)), await FitAsync(new GrowingFleet(0.2) { CoastError = 3 }));

        Assert.All(right.Bases, place => Assert.True(place.Agrees));
        Assert.True(wrong.Bases.Single(place => place.Base == "coast") is { Agrees: false, Factor.Lower: > 1 });
        Assert.Contains(wrong.Warnings, warning => warning.Contains("'coast'", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_law_whose_findings_are_all_recent_is_counted_as_untested()
    {
        var fleet = new GrowingFleet(0.14);
        var type = fleet.File.Types[0];
        var twoMaterials = type with { Elements = [type.Elements[0], type.Elements[1] with { Material = "V95pchT2" }] };
        var reports = fleet.Reports().Select(
            (report, index) => index % 12 < 9 ? report with { Findings = [report.Findings[0]] } : report);

        var fit = await FitAsync(fleet.File with { Types = [twoMaterials] }, [.. fleet.File.Aircraft, .. reports]);

        Assert.Equal(1, fit.BackTest!.UntestedLaws);
    }

    [Fact]
    public async Task Growth_that_quickens_fails_the_back_test()
    {
        var fit = await FitAsync(new GrowingFleet(0.14) { LateFactor = 4 });

        Assert.False(fit.BackTest!.Passed);
        Assert.Contains(fit.Warnings, warning => warning.StartsWith("The back-test failed", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Clean_inspections_alone_lengthen_nothing()
    {
        var fleet = new GrowingFleet(DepthAtOneYearMm: 0.14);
        Finding[] nothing = [Rig.None with { Element = GrowingFleet.Wet }, Rig.None with { Element = GrowingFleet.Dry }];
        var clean = fleet.Reports().Select(report => report with { Findings = nothing });

        var fit = await FitAsync(fleet.File, [.. fleet.File.Aircraft, .. clean]);

        Assert.Equal((0, 960), (fit.Findings, fit.CleanIntervals));
        Assert.Empty(fit.Laws);
        Assert.StartsWith("Nothing was fitted", Assert.Single(fit.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_curve_is_raised_over_deep_findings_that_the_model_calls_outliers()
    {
        var fleet = new GrowingFleet(0.14);
        var deep = 0;
        Finding Deepen(Finding found) =>
            found is { Element: GrowingFleet.Wet, DepthMm: not null } && deep++ < 4 ? found with { DepthMm = 2.9 } : found;
        List<Fact> facts =
            [.. fleet.File.Aircraft, .. fleet.Reports()
                .Select(report => report with { Findings = [.. report.Findings.Select(Deepen)] })];

        var catalogue = Catalogue.Empty.With(fleet.File with { GrowthLaws = (await FitAsync(fleet.File, facts)).Laws });
        var evidence = await GrowthFitting.ReadAsync(catalogue, OfflinePlan.Reader(facts, Today));
        var wet = evidence.All.Where(each => each.Place.Zone == "100" && each.Interval.FoundMm is not null).ToList();

        // With so few, even one above the curve would leave the next finding more than a 1% chance.
        Assert.InRange(wet.Count, 100, 198);
        Assert.Equal(0, wet.Count(each => each.Interval.Beats(each.Place.InForce)));
    }

    [Fact]
    public async Task The_order_of_the_facts_makes_no_difference()
    {
        var fleet = new GrowingFleet(0.2, Tails: 12);

        Assert.Equal(Rig.Json(await FitAsync(fleet)), Rig.Json(await FitAsync(fleet.File, Facts(fleet).Reverse())));
    }

    [Fact]
    public async Task Forecast_alerts_come_only_when_findings_beat_it_too_often()
    {
        async Task<List<FleetAlert>> AlertsAsync(GrowingFleet fleet, IReadOnlyList<GrowthLawDefinition>? laws = null)
        {
            var catalogue = Catalogue.Empty.With(fleet.File with { GrowthLaws = laws });
            var evidence = await GrowthFitting.ReadAsync(catalogue, OfflinePlan.Reader(Facts(fleet), Today));
            return [.. ForecastAlerts.Of(catalogue, evidence, DateTimeOffset.UnixEpoch)];
        }

        var fast = new GrowingFleet(0.35) { DryFactor = 0.4 };

        Assert.Empty(await AlertsAsync(new GrowingFleet(0.141)));
        var alert = Assert.Single(await AlertsAsync(fast));
        Assert.All(alert.Findings, found => Assert.True(found.Element == GrowingFleet.Wet && found.DepthMm > found.ForecastMm));
        Assert.Empty(await AlertsAsync(fast, (await FitAsync(fast)).Laws));
    }
}
