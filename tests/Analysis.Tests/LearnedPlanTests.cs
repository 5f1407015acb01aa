using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Analysis.Tests;

public class LearnedPlanTests
{
    private static readonly Rig Coastal = new() { Aircraft = new Rig().Aircraft with { Base = "coast" } };

    private static readonly Rig WithMethods = Coastal with
    {
        DetectionMethods = [Method("eddy", 0.02, 0.03), Method("visual", 0.2, 0.3), Method("walkaround", 5, 10)],
    };

    private static DetectionMethod Method(string id, double depth50Mm, double depth90Mm) =>
        new() { Id = id, Depth50Mm = depth50Mm, Depth90Mm = depth90Mm };

    private static Finding By(string method) => None with { Method = method };

    private static CalibratedLaw Law(double depthMm) =>
        new() { DepthAtOneYearMm = depthMm, Exponent = 0.83, LogSd = 0.15, WidthToDepth = 5, LogMargin = 0 };

    private static GrowthLawDefinition Laws(double? fresh, double? sites = null, FindingKind kind = FindingKind.Pit) => new()
    {
        Material = "V95pchT2",
        Kind = kind,
        NewDamage = fresh is { } depthMm ? Law(depthMm) : null,
        KnownSites = sites is { } siteMm ? Law(siteMm) : null,
    };

    private static int Due(Rig rig, params Fact[] facts) => rig.Plan(facts).NextInspection.Day();

    private static List<GrowthInterval> Intervals(params Fact[] facts)
    {
        var evidence = new FleetEvidence();
        evidence.Add(new Rig().Receive(facts));
        return [.. evidence.All.Select(each => each.Interval)];
    }

    [Fact]
    public void A_clean_result_counts_from_the_depth_that_its_method_misses_once_in_a_hundred()
    {
        var missedMm = 0.2 * Math.Pow(1.5, 2.326348 / 1.281552);
        static double Exposure(double depthMm) => Math.Pow(depthMm / (0.141 * Math.Pow(10, 2.326348 * 0.15)), 1 / 0.83);

        // Damage so deep can date from the inspection before, which therefore sets its admissible measure.
        var limitMm = 4 * Math.Sqrt(Coastal.Plan(Report(700, None)).AdmissibleMeasure!.Value / (Math.PI / 4 * 5));
        var days = (int)((Exposure(limitMm) - Exposure(missedMm)) / 4 * 365.25);

        Assert.Equal(1000 + days, Due(WithMethods, Report(700, None), Report(1000, By("VISUAL"))));
        Assert.True(Due(WithMethods, Report(1000, By("eddy"))) > Due(Coastal, Report(1000, None)));
        Assert.Equal(Json(Coastal.Plan(Report(1000, None))), Json(WithMethods.Plan(Report(1000, None))));
    }

    [Fact]
    public void A_method_that_could_have_seen_nothing_earns_nothing_and_costs_nothing()
    {
        var without = Due(WithMethods, Report(1000, None));

        Assert.Equal(
            without, Due(WithMethods, Report(1000, None), Report(1200, By("walkaround")), Report(1400, By("walkaround"))));
    }

    [Fact]
    public void Nor_does_it_restart_a_craters_clock_or_move_an_onset()
    {
        Fact[] blended = [Report(1000, Blended(0.7, 0.8))];

        Assert.Equal(Due(WithMethods, blended), Due(WithMethods, [.. blended, Report(1100, By("walkaround"))]));
        Assert.Equal(4000, WithMethods.Plan(Report(1000, None), Report(1200, By("walkaround")), Report(1400, Pit(0.3, 2)))
            .Sites[0].OnsetCycles);
    }

    [Fact]
    public void The_best_clean_search_counts_but_sizing_one_spot_is_no_search()
    {
        var eddy = Due(WithMethods, Report(1000, By("eddy")));

        Assert.Equal(eddy, Due(WithMethods, Report(1000, By("visual")), Report(1000, By("eddy")) with { ReportId = "second" }));
        Assert.Contains("0.1 mm", WithMethods.Plan(Report(1000, Pit(0.1, 0.5) with { Method = "eddy" })).Flags
            .Single(flag => flag.Code == "detectionCredit").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unknown_method_is_kept_flagged_and_taken_for_the_worst()
    {
        var plan = WithMethods.Plan(Report(100, By("edy")));

        Assert.Contains("unknownMethod", plan.FlagCodes());
        Assert.Equal(Due(WithMethods, Report(100, By("walkaround"))), plan.NextInspection.Day());
    }

    [Fact]
    public void New_damage_follows_its_worst_kind_and_a_site_its_own_law()
    {
        Rig Stated(double depthMm) => Coastal.With(element => element with { Growth = new() { DepthAtOneYearMm = depthMm } });
        var learned = Coastal with { GrowthLaws = [Laws(0.05, sites: 0.6), Laws(0.2, kind: FindingKind.Exfoliation)] };

        Assert.Equal(Due(Stated(0.2), Report(1000, None)), Due(learned, Report(1000, None)));
        Assert.Equal(Due(Stated(0.6), Report(100, Pit(0.3, 2))), Due(learned, Report(100, Pit(0.3, 2))));
        Assert.DoesNotContain("uncalibratedGrowth", learned.Plan().FlagCodes());
        Assert.Equal(Due(Stated(0.1)), Due(Stated(0.1) with { GrowthLaws = learned.GrowthLaws }));
    }

    [Fact]
    public void Slow_new_damage_does_not_slow_a_known_site()
    {
        var learned = Coastal with { GrowthLaws = [Laws(0.02)] };

        Assert.Equal(Due(Coastal, Report(100, Pit(0.3, 2))), Due(learned, Report(100, Pit(0.3, 2))));
        Assert.Contains("uncalibratedGrowth", learned.Plan().FlagCodes());
    }

    [Fact]
    public void Unusable_laws_and_methods_are_refused_by_field()
    {
        var file = new Rig().File with
        {
            GrowthLaws =
                [Laws(0.1, kind: FindingKind.Crack), Laws(0.1) with { NewDamage = Law(0.1) with { LogMargin = -1 } }, Laws(0.1)],
            DetectionMethods = [Method("eddy", 0.3, 0.2)],
        };

        Assert.Equal(
            ["growthLaws[0].kind", "growthLaws[1].newDamage.logMargin", "growthLaws[2]", "detectionMethods[0].depth90Mm"],
            FleetChecks.Problems(file, Catalogue.Empty).Select(problem => problem.Field));
    }

    [Fact]
    public void A_history_is_cut_into_new_damage_and_known_site_intervals()
    {
        var intervals = Intervals(
            Report(1000, None), Report(2000, Pit(0.3, 2)), Report(2500, Blended(0.4, 0.5)), Report(3000, None),
            Report(3500, Pit(0.9, 6) with { Action = RepairAction.Replaced }), Report(4000, None));

        Assert.Equal(
            [(0, null), (0.1, 0.3), (0.1, null), (0.1, null), (0.1, null), (0, null)],
            intervals.Where(each => each.Stage == GrowthStage.NewDamage).Select(each => (each.FromMm, each.FoundMm)));
        Assert.Equal(
            [(0.3, 0.4, true), (0.5, null, false), (0.5, 0.9, false)],
            intervals.Where(each => each.Stage == GrowthStage.KnownSites)
                .Select(each => (each.FromMm, each.FoundMm, each.IsLive)));
    }

    [Fact]
    public void A_used_part_keeps_the_age_of_its_coating()
    {
        var used = Decided(1000, DispositionKind.Replaced) with { PartAgeYears = 10, PartCycles = 0 };

        var interval = Assert.Single(Intervals(used, Report(1730, None)));

        Assert.Equal(2, interval.Exposure, tolerance: 0.01);
        Assert.Equal(12, Assert.IsType<Engineering.Growth.PartSample>(interval.Sample).Look.AgeYears, tolerance: 0.01);
    }

    [Fact]
    public void A_remeasurement_corrects_the_evidence_and_unsized_or_held_damage_is_never_taken_for_clean()
    {
        Assert.Equal(0.3, Assert.Single(Intervals(Report(1000, Pit(3, 2)), Remeasured(1002, Pit(0.3, 2)))).FoundMm);
        Assert.Empty(Intervals(Report(1000, Pit(null, null))));
        Assert.Empty(Intervals(Report(Today + 500, Pit(0.5, 2))));
    }

    [Fact]
    public void A_serious_finding_names_the_tails_with_like_exposure_that_nobody_has_looked_at_since()
    {
        List<FleetAlert> Alerts(int today, params Fact[] found)
        {
            var alerts = new SisterAlerts(new DateTimeOffset(On(today), TimeOnly.MinValue, TimeSpan.Zero));
            void Sister(string tail, string place, params Fact[] facts) =>
                alerts.Add(new Rig { Aircraft = Coastal.Aircraft with { Tail = tail, Base = place } }.Receive(facts));

            alerts.Add(Coastal.Receive(found));
            Sister("ZZ-LIKE", "coast", Report(2900, None));
            Sister("ZZ-DRY", "inland");
            Sister("ZZ-SEEN", "coast", Report(3005, None));
            Sister("ZZ-NEW-PART", "coast", Decided(2500, DispositionKind.Replaced));
            Sister("ZZ-GONE", "coast", new Retirement { Tail = Tail, Date = On(2950) });
            return [.. alerts.Result()];
        }

        var replaced = Report(3000, Pit(3, 20) with { Action = RepairAction.Replaced });

        Assert.Equal("ZZ-LIKE", Assert.Single(Assert.Single(Alerts(3010, replaced)).SisterTails).Tail);
        Assert.Single(Alerts(3010, Report(3000, Crack()), Report(3008, Crack())));
        Assert.Empty(Alerts(3400, replaced));
        Assert.Empty(Alerts(3010, Report(3000, Pit(0.2, 1))));
        Assert.Empty(Alerts(3010, Report(3000, Pit(3, 20)), Remeasured(3001, Pit(0.3, 2))));
    }
}
