using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class SiteNameTests
{
    private readonly Rig rig = new();

    [Theory]
    [InlineData("A", "a")]
    [InlineData("a", "A")]
    public void A_site_keeps_its_pace_whatever_the_case_of_its_name(string first, string second) => Assert.Equal(
        Json(rig.Plan(Report(3000, Pit(0.2, 2)), Report(3200, Pit(1, 5)))),
        Json(rig.Plan(Report(3000, Pit(0.2, 2, first)), Report(3200, Pit(1, 5, second)))));

    [Fact]
    public void Dispositions_and_notes_find_a_site_in_any_case()
    {
        var cracked = Report(3000, Crack());
        var covered = new ApprovedSite { Site = "a", Kind = FindingKind.Crack, DepthMm = 0.5, Measure = 0.1 };
        var noted = rig.Plan(Report(2000, Pit(null, null)), Report(3000, Pit(null, null, "a") with { Note = "Deep." }));

        Assert.Empty(rig.Plan(cracked, Remeasured(3001, None with { Site = "a" })).Sites);
        Assert.Equal(ElementStatus.Inspect, rig.Plan(cracked, Accepted(3010) with { Covers = [covered] }).Status);
        Assert.Equal("A", noted.Flags.Single(flag => flag.Code == "inspectorNote").Site);
    }

    [Fact]
    public void Unnamed_damage_stays_apart_where_report_ids_differ_only_in_case()
    {
        var report = Report(3000, Pit(0.2, 2, site: null));

        Assert.Equal(2, rig.Plan(report, report with { ReportId = "r3000" }).Sites.Count);
    }
}
