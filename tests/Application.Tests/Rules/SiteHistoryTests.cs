using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class SiteHistoryTests
{
    private readonly Rig rig = new();

    [Fact]
    public void The_onset_goes_back_past_inspections_that_must_have_missed_the_damage()
    {
        Fact[] clean = [Report(1000, None), Report(2000, None), Report(2900, None)];
        SiteAssessment Found(double depthMm) => rig.Plan([.. clean, Report(3000, Pit(depthMm, 4))]).Sites[0];

        Assert.Equal([11_600, 8000, 4000, 0], new[] { 0.15, 0.6, 1.2, 2 }.Select(depthMm => Found(depthMm).OnsetCycles));
    }

    [Fact]
    public void The_onset_stops_at_the_fitting_of_the_part()
    {
        var plan = rig.Plan(Report(2900, Crack() with { Action = RepairAction.Replaced }), Report(3000, Pit(2, 4)));

        Assert.Equal((FindingKind.Pit, 11_600), (plan.Sites[0].Kind, plan.Sites[0].OnsetCycles));
    }

    [Fact]
    public void A_replacement_closes_sites_only_if_every_finding_of_the_day_says_so()
    {
        var replaced = Report(3000, Crack() with { Action = RepairAction.Replaced });
        var partly = rig.Plan(replaced, Report(3000, Pit(0.2, 1, "B")) with { ReportId = "other" });

        Assert.Equal(Verdict.Clean, rig.Plan(Report(2000, Pit(1, 4, "B")), replaced).Verdict);
        Assert.Equal(["A", "B"], partly.Sites.Select(site => site.Id));
        Assert.Contains("partialReplacement", partly.FlagCodes());
    }

    [Fact]
    public void Silence_restarts_the_clock_of_a_blended_site_only()
    {
        int SafeDay(params Fact[] facts) => rig.Plan(facts).SafeUntil.Day();
        var (live, blended, later) = (Report(3000, Pit(0.5, 3)), Report(3000, Blended(0.5, 0.6)), Report(3500, None));

        Assert.Equal(SafeDay(live), SafeDay(live, later));
        Assert.Equal(SafeDay(blended) + 500, SafeDay(blended, later));
    }

    [Fact]
    public void A_site_that_outgrew_the_forecast_keeps_its_pace()
    {
        var growth = new GrowthDefinition { DepthAtOneYearMm = 0.1, Exponent = 1, LogSd = 0, WidthToDepth = 1 };
        var changed = rig.With(element => element with { Growth = growth });

        // 1.2 mm in four years is three times the law's rate, so the 0.9 mm to the depth limit take three years more.
        var plan = changed.Plan(Report(2000, Pit(0.3, 1)), Report(3461, Pit(1.5, 2)));
        Assert.Equal(3461 + 1095, plan.SafeUntil.Day());
        Assert.Contains("3.0 times", plan.Flags.Single(flag => flag.Code == "fasterThanForecast").Message);
        Assert.DoesNotContain("uncalibratedGrowth", plan.FlagCodes());
    }

    [Theory]
    [InlineData(null, 1.0, 8000)]
    [InlineData(true, 0.9, 8000)]
    [InlineData(true, 1.0, 12_000)]
    public void A_deep_blend_resets_the_onset_only_by_policy(bool? optIn, double craterMm, int onsetCycles)
    {
        var changed = rig with { Policy = new Policy { DeepBlendResetsOnset = optIn } };
        var plan = changed.Plan(Report(2000, None), Report(3000, Blended(0.5, craterMm)));

        Assert.Equal(onsetCycles, plan.Sites[0].OnsetCycles);
        Assert.Equal(onsetCycles == 12_000, plan.FlagCodes().Contains("onsetReset"));
    }

    [Fact]
    public void Condensation_adds_exposure_with_every_flight()
    {
        var damp = rig.With(element => element with { ExposurePerFlight = 2.0 / 1461 });
        var report = Report(3000, Pit(0.5, 3));
        var (byFlights, byZone) = (damp.Plan(report), rig.With(element => element with { ZoneFactor = 3 }).Plan(report));

        Assert.Equal(byZone.NextInspection, byFlights.NextInspection);
        Assert.Equal(byZone.SafeUntil, byFlights.SafeUntil);
        Assert.True(damp.Plan(report, Reading(3500, 12_000)).SafeUntil.Day() > byFlights.SafeUntil.Day() + 300);
    }

    [Fact]
    public void A_move_sent_as_a_fact_overrides_the_fleet_file_on_its_date()
    {
        var moved = rig with { Aircraft = rig.Aircraft with { Moves = [new Move { Date = On(3100), Base = "coast" }] } };
        var (report, stay) = (Report(3000, Pit(0.5, 3)), new BaseMove { Tail = Tail, Date = On(3100), Base = "INLAND" });
        var inlandDays = rig.Plan(report).SafeUntil.Day() - 3100;

        Assert.Equal(3100 + (inlandDays / 4), moved.Plan(report).SafeUntil.Day(), 1.0);
        Assert.Equal(Json(rig.Plan(report)), Json(moved.Plan(report, stay)));
    }
}
