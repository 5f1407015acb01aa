using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class DispositionTests
{
    private static readonly InspectionReport Cracked = Report(3000, Crack());

    private readonly Rig rig = new();

    [Fact]
    public void A_replacement_closes_every_site_and_starts_the_interval_again()
    {
        var plan = rig.Plan(Cracked, Decided(3010, DispositionKind.Replaced));

        Assert.Equal(Verdict.Clean, plan.Verdict);
        Assert.Equal(rig.Plan(Report(3010, None)).NextInspection, plan.NextInspection);
    }

    [Fact]
    public void Damage_found_after_a_replacement_on_the_same_day_stays_open()
    {
        var replaced = Decided(3000, DispositionKind.Replaced);

        Assert.Equal(Verdict.Clean, rig.Plan(Cracked, replaced).Verdict);
        Assert.Equal(Verdict.OutOfScope, rig.Plan(Cracked with { FlightCycles = 12_002 }, replaced).Verdict);
    }

    [Fact]
    public void A_remeasurement_supersedes_kind_and_sizes_and_keeps_the_onset()
    {
        var plan = rig.Plan(Report(2000, None), Cracked, Remeasured(3005, Pit(0.1, 1)));

        Assert.Equal((Verdict.Admissible, ElementStatus.Inspect), (plan.Verdict, plan.Status));
        Assert.Equal((FindingKind.Pit, 0.1, 8000), (plan.Sites[0].Kind, plan.Sites[0].DepthMm, plan.Sites[0].OnsetCycles));
        Assert.Equal(On(3000), plan.LastInspectionDate);
    }

    [Fact]
    public void A_remeasurement_undoes_the_pace_of_a_slipped_decimal()
    {
        var first = Report(2000, Pit(0.2, 2));
        var mended = rig.Plan(first, Report(3000, Pit(3, 2)), Remeasured(3000, Pit(0.3, 2)));
        var right = rig.Plan(first, Report(3000, Pit(0.3, 2)));

        Assert.Equal((right.SafeUntil, right.NextInspection), (mended.SafeUntil, mended.NextInspection));
        Assert.DoesNotContain("suspectDecimal", mended.FlagCodes());
    }

    [Fact]
    public void A_remeasurement_that_finds_nothing_closes_only_that_site() => Assert.Equal(
        ["B"],
        rig.Plan(Report(3000, Crack(), Crack("B")), Remeasured(3001, None with { Site = "A" })).Sites.Select(site => site.Id));

    [Theory]
    [InlineData(0.3, 2, FindingKind.Crack, ElementStatus.Review)]
    [InlineData(2.0, 54, FindingKind.Pit, ElementStatus.Ground)]
    [InlineData(1.0, 60, FindingKind.Pit, ElementStatus.Repair)]
    public void An_approval_turns_a_bar_into_an_inspection_and_keeps_the_verdict(
        double depthMm, double widthMm, FindingKind kind, ElementStatus before)
    {
        var report = Report(7000, Pit(depthMm, widthMm) with { Kind = kind });
        var (barred, approved) = (rig.Plan(report), rig.Plan(report, Accepted(7010)));

        Assert.Equal(before, barred.Status);
        Assert.Equal((barred.Verdict, ElementStatus.Inspect), (approved.Verdict, approved.Status));
        Assert.Equal((7190, DueDriver.Approval), (approved.NextInspection.Day(), approved.NextInspection!.Driver));
        Assert.Contains("underApproval", approved.FlagCodes());
        Assert.Contains("EO-7", approved.Explanation);
    }

    [Fact]
    public void The_approved_interval_restarts_at_each_inspection_and_its_cycles_follow_readings()
    {
        var approval = Accepted(3010) with { IntervalCycles = 400 };
        var due = rig.Plan(Cracked, approval, Report(3100, Crack()), Reading(3150, 12_900)).NextInspection!;

        Assert.Equal(3110, rig.Plan(Cracked, approval).NextInspection.Day());
        Assert.Equal((3140, 12_800), (due.Day(), due.DueCycles));
    }

    public static TheoryData<int> Changes => [0, 1, 2, 3, 4];

    [Theory]
    [MemberData(nameof(Changes))]
    public void Other_or_larger_damage_voids_an_approval(int change)
    {
        Finding[] later =
        [
            Crack() with { DepthMm = 0.31, WidthMm = 1 },
            Crack() with { WidthMm = 2.1 },
            Crack() with { DepthMm = null, WidthMm = null },
            Crack() with { WidthMm = 0.5, Position = DamagePosition.HoleEdge },
            Pit(0.1, 1, "B"),
        ];
        var plan = rig.Plan(Cracked, Accepted(3010), Report(3100, later[change]));

        Assert.Equal(ElementStatus.Review, plan.Status);
        Assert.Contains("approvalVoid", plan.FlagCodes());
    }

    [Fact]
    public void Stated_covers_allow_growth_up_to_them_and_are_not_widened_by_a_late_report()
    {
        var covered = new ApprovedSite { Site = "A", Kind = FindingKind.Crack, DepthMm = 0.5, Measure = 0.1 };
        var approval = Accepted(3010) with { Covers = [covered] };

        Assert.Equal(ElementStatus.Inspect, rig.Plan(Cracked, approval, Report(3100, Crack() with { DepthMm = 0.5 })).Status);
        Assert.Equal(ElementStatus.Review, rig.Plan(Cracked, approval, Report(2900, Crack("B"))).Status);
    }

    [Fact]
    public void An_approval_ends_with_the_part() => Assert.Equal(
        ElementStatus.Review,
        rig.Plan(Cracked, Accepted(3010), Decided(3020, DispositionKind.Replaced), Report(3100, Crack())).Status);

    [Fact]
    public void An_approval_never_relaxes_a_plain_date()
    {
        var report = Report(3000, Pit(0.5, 3));

        Assert.Equal(rig.Plan(report).NextInspection, rig.Plan(report, Accepted(3010, intervalDays: 9000)).NextInspection);
        Assert.Equal(3190, rig.Plan(report, Accepted(3010)).NextInspection.Day());
    }

    [Fact]
    public void A_remeasurement_keeps_the_crater_even_if_it_states_a_smaller_one()
    {
        var report = Report(3000, Blended(0.5, 2) with { BlendWidthMm = 60 });
        var twice = rig.Plan(report, Remeasured(3001, Pit(0.5, 3)), Remeasured(3002, Pit(0.4, 3)));

        Assert.Equal((Verdict.OutOfScope, 2.0), (twice.Verdict, twice.Sites[0].DepthMm));
        Assert.Equal(rig.Plan(report).Sites[0].Measure, twice.Sites[0].Measure);
        Assert.Equal(2.0, rig.Plan(report, Remeasured(3001, Blended(0.5, 0.6))).Sites[0].DepthMm);
    }

    [Fact]
    public void A_new_crater_does_not_erase_that_of_an_earlier_inspection()
    {
        var (wide, later) = (Report(3000, Blended(0.5, 1) with { BlendWidthMm = 40 }), Report(4800, Pit(1.1, 3)));

        var plan = rig.Plan(wide, later, Remeasured(4801, Blended(1.1, 1.2) with { BlendWidthMm = 6 }));

        Assert.Equal(Math.PI / 4 * 40 / 16, plan.Sites[0].Measure!.Value, 1e-9);
    }

    [Theory]
    [InlineData(DamagePosition.Edge)]
    [InlineData(DamagePosition.HoleEdge)]
    public void A_remeasurement_does_not_move_a_site_from_an_edge(DamagePosition position)
    {
        var report = Report(3000, Pit(0.5, 3) with { Position = position });
        var (before, after) = (rig.Plan(report), rig.Plan(report, Remeasured(3001, Pit(0.5, 3))));

        Assert.Equal((before.Verdict, before.Sites[0].Measure), (after.Verdict, after.Sites[0].Measure));
    }

    [Fact]
    public void A_crack_is_remeasured_by_its_length_alone() =>
        Assert.Contains("remeasured", rig.Plan(Cracked, Remeasured(3001, Crack() with { DepthMm = null })).FlagCodes());

    [Fact]
    public void Remeasuring_one_site_does_not_put_off_anothers_halfway_date()
    {
        var report = Report(7000, Pit(1, 60), Pit(0.1, 1, "B"));

        Assert.Equal(
            rig.Plan(report).NextInspection.Day(),
            rig.Plan(report, Remeasured(7050, Pit(0.1, 1, "B"))).NextInspection.Day(),
            1.0);
    }

    [Fact]
    public void A_crack_that_lengthens_voids_an_approval_though_its_measure_falls()
    {
        Fact[] facts =
        [
            Report(3000, Crack() with { DepthMm = 2, WidthMm = 10 }),
            Accepted(3010),
            Report(3100, Crack() with { DepthMm = 1, WidthMm = 18 }),
        ];

        Assert.Contains("approvalVoid", rig.Plan(facts).FlagCodes());
        Assert.Equal(ElementStatus.Review, rig.Plan([.. facts, Report(3200, Crack())]).Status);
    }

    [Theory]
    [InlineData(Access.External, 1, DueDriver.Ceiling)]
    [InlineData(Access.Internal, 4, DueDriver.NewDamage)]
    public void An_approval_leaves_the_rest_of_the_element_its_dates(Access access, double zoneFactor, DueDriver driver)
    {
        var changed = rig.With(element => element with { Access = access, ZoneFactor = zoneFactor });
        var due = changed.Plan(Cracked, Accepted(3010, intervalDays: 3650)).NextInspection;

        Assert.Equal(driver, due!.Driver);
        Assert.Equal(changed.Plan(Report(3000, None)).NextInspection, due);
    }

    [Fact]
    public void An_approval_still_lifts_a_date_that_no_inspection_could_meet()
    {
        var coarse = rig.With(element => element with { DetectableDepthMm = 3 });

        Assert.Equal(ElementStatus.Review, coarse.Plan(Report(3000, None)).Status);
        Assert.Equal(3190, coarse.Plan(Report(3000, None), Accepted(3010)).NextInspection.Day());
    }
}
