using static FleetCorrosion.Application.Tests.Panels;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class RepairRegisterTests
{
    private static readonly InspectionReport Cracked = Report(5000, CrackOf(12));
    private static readonly Disposition Quarterly = Accepted(5010, intervalDays: 90);
    private readonly Rig rig = WithCrackData;

    [Fact]
    public void An_approval_stores_the_sizes_that_its_engineer_saw_in_millimetres()
    {
        var report = Report(5000, Pit(1, 8) with { LengthMm = 20 }, Pit(0.1, 1, "B"));

        var stored = rig.Stored(Quarterly.For("a"), report);

        var site = Assert.Single(stored.Covers!);
        Assert.Equal(("A", FindingKind.Pit, 1, 8, 20), (site.Site, site.Kind, site.DepthMm, site.WidthMm, site.LengthMm));
        Assert.Equal("B", Assert.Single(stored.OtherSites!).Site);
        Assert.Equal(ElementStatus.Review, rig.Plan(report, stored, Report(5050, Pit(1, 8) with { LengthMm = 21 })).Status);
    }

    [Theory]
    [InlineData(120.0, ElementStatus.Ground)]
    [InlineData(13.0, ElementStatus.Review)]
    [InlineData(null, ElementStatus.Review)]
    [InlineData(11.0, ElementStatus.Inspect)]
    public void A_report_that_is_corrected_beyond_its_approval_is_no_longer_covered(double? lengthMm, ElementStatus status) =>
        Assert.Equal(status, rig.Plan(Report(5000, CrackOf(lengthMm)), rig.Stored(Quarterly, Cracked)).Status);

    [Fact]
    public void A_thicker_element_does_not_stretch_an_approval()
    {
        var stored = rig.Stored(Quarterly, Report(5000, Pit(1, 8)));
        var thicker = rig.With(element => element with { ThicknessMm = 4.5 });

        Assert.Equal(ElementStatus.Review, thicker.Plan(Report(5000, Pit(1, 9)), stored).Status);
    }

    [Theory]
    [InlineData(true, true)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(false, false)]
    public void A_doubler_over_one_site_leaves_anothers_interval(bool foundTogether, bool named)
    {
        var pit = Pit(1, 8, "B");
        Fact[] found = foundTogether ? [Report(5000, CrackOf(12), pit)] : [Cracked, Report(5020, pit)];

        var plan = rig.Plan([.. found, named ? Quarterly.For("A") : Quarterly, named ? Doubler(5030).For("B") : Doubler(5030)]);

        Assert.Equal((ElementStatus.Inspect, 5100), (plan.Status, plan.NextInspection.Day()));
        Assert.Contains("site A was accepted", plan.Explanation);
        Assert.Null(plan.Referrals);
    }

    [Fact]
    public void Only_an_approval_that_names_the_site_relaxes_its_interval()
    {
        Assert.Equal(5100, rig.Plan(Cracked, Quarterly, Doubler(5030)).NextInspection.Day());
        Assert.Equal(5330, rig.Plan(Cracked, Quarterly, Doubler(5030, intervalDays: 300).For("A")).NextInspection.Day());
    }

    [Fact]
    public void Accepted_damage_that_misses_its_measurement_is_grounded_at_the_end_of_its_life()
    {
        var accepted = rig.Plan(Cracked, Quarterly).GroundAfter;

        Assert.Equal(rig.Plan(Cracked).GroundAfter! with { Cause = DeadlineCause.MissedMeasurement }, accepted);
        Assert.Equal(On(7190), rig.Plan(Report(7000, Grounding()), Accepted(7010)).GroundAfter!.DueDate);
        Assert.Null(rig.Plan(Cracked, Doubler(5010)).GroundAfter);
    }

    [Fact]
    public void A_crack_that_is_a_little_longer_than_approved_goes_to_review_until_it_is_approved_again()
    {
        Fact[] facts = [Cracked, Quarterly, Report(5090, CrackOf(12.2))];

        var plan = rig.Plan(facts);
        var renewed = rig.Plan([.. facts, Accepted(5095, intervalDays: 120)]);

        Assert.Equal((ElementStatus.Review, null), (plan.Status, plan.NextInspection));
        Assert.Contains("12.2 mm long, against 12 mm long approved", plan.Explanation);
        Assert.Equal(ApprovalState.Exceeded, Assert.Single(plan.Approvals!).State);
        Assert.Equal(5215, renewed.NextInspection.Day());
        Assert.Equal([ApprovalState.Superseded, ApprovalState.Standing], renewed.Approvals!.Select(entry => entry.State));
    }

    [Fact]
    public void Only_a_measurement_of_the_site_restarts_its_interval()
    {
        int DueAfter(Fact fact) => rig.Plan(Cracked, Quarterly, fact).NextInspection.Day();

        Assert.Equal(5100, DueAfter(Report(5080, None)));
        Assert.Equal(5100, DueAfter(Accepted(5080, intervalDays: 90)));
        Assert.Equal(5170, DueAfter(Report(5080, CrackOf(12))));
        Assert.Equal(5170, DueAfter(Remeasured(5080, CrackOf(12))));
        Assert.Equal(5170, DueAfter(Report(5080, CrackOf(12) with { Coverage = Coverage.Part })));
    }

    [Theory]
    [InlineData(null, 5100)]
    [InlineData("visual", 5100)]
    [InlineData("hfec", 5170)]
    public void A_measurement_must_use_the_method_that_the_approval_calls_for(string? method, int dueDay) => Assert.Equal(
        dueDay,
        rig.Plan(Cracked, Quarterly with { Method = "HFEC" }, Report(5080, CrackOf(12) with { Method = method }))
            .NextInspection.Day());

    [Fact]
    public void An_expiry_brings_back_what_the_approval_had_lifted()
    {
        var temporary = Doubler(7010, intervalDays: 90) with { ExpiresOn = On(7200) };
        var (grounded, cracked) = (Report(7000, Grounding()), Report(7000, CrackOf(12)));
        var expiry = new Deadline { DueDate = On(7200), Cause = DeadlineCause.ApprovalExpiry };

        Assert.Equal(expiry, rig.Plan(grounded, temporary).GroundAfter);
        Assert.Equal(expiry, NoCrackData.Plan(cracked, temporary).ReviewAfter);
        Assert.Null(NoCrackData.Plan(cracked, temporary).GroundAfter);
        Assert.Equal(ElementStatus.Ground, rig.Plan(grounded, temporary, Report(7201, Grounding())).Status);
        Assert.Equal(ElementStatus.Review, rig.Plan(cracked, temporary, Report(7201, CrackOf(12))).Status);
        Assert.Equal(28_500, rig.Plan(grounded, temporary with { ExpiresAtCycles = 28_500 }).GroundAfter!.DueCycles);
        Assert.Null(rig.Plan(grounded, temporary, Doubler(7100).For("G")).GroundAfter);
    }

    [Fact]
    public void A_site_that_the_engineer_left_out_is_still_judged_by_the_method()
    {
        var beside = rig.Plan(Report(7000, CrackOf(12), Pit(1, 30, "B")), Accepted(7010, intervalDays: 3000).For("A"));
        var alone = rig.Plan(Report(7000, Pit(1, 30, "B")));

        Assert.Equal(ElementStatus.Repair, alone.Status);
        Assert.Equal(
            (alone.Status, alone.NextInspection, alone.GroundAfter), (beside.Status, beside.NextInspection, beside.GroundAfter));
    }

    [Fact]
    public void Damage_that_no_engineer_has_seen_puts_every_site_back_under_the_method()
    {
        var plan = rig.Plan(Report(7000, Grounding()), Doubler(7010), Report(7020, Pit(0.1, 1, "B")));

        Assert.Equal(ElementStatus.Ground, plan.Status);
        Assert.Contains("seen the damage now at site B", plan.Explanation);
    }

    [Fact]
    public void Damage_of_the_same_name_that_is_found_later_is_not_what_was_approved() => Assert.Equal(
        ElementStatus.Review, rig.Plan(rig.Stored(Quarterly, Cracked), Report(5500, CrackOf(10))).Status);

    [Fact]
    public void An_approval_of_format_1_covers_only_what_was_known_when_it_was_stored()
    {
        var old = Quarterly with { Covers = [new() { Site = "A", Kind = FindingKind.Crack }] };
        ElementStatus With(double lengthMm)
        {
            var tail = rig.Receive(Report(5000, CrackOf(lengthMm)));
            var known = new KnownFact(old, On(Today)) { KnownWhenStored = rig.Receive(Cracked).Of(Cap) };
            return tail.Decisions.Plan(Cap, [.. tail.Of(Cap), known])!.Status;
        }

        Assert.Equal((ElementStatus.Inspect, ElementStatus.Ground), (With(12), With(120)));
    }
}
