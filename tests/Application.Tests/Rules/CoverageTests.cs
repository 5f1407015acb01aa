using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class CoverageTests
{
    private static readonly InspectionReport First = Report(2000, None);
    private readonly Rig rig = new Rig().With(element => element with { Location = "STA 600-800" });

    [Fact]
    public void A_look_at_less_than_the_whole_element_puts_off_no_date()
    {
        Finding[][] looks =
        [
            [None with { Coverage = Coverage.Part }],
            [None with { Coverage = Coverage.NotAccessed }],
            [None, None with { Coverage = Coverage.NotAccessed }],
            [None with { Note = "Not accessed: galley not removed" }],
            [Pit(0.05, 0.5) with { Note = "Aft bay not accessed" }],
            [None with { Location = "STA 650-700" }],
            [None with { Element = null, Location = "STA 650" }],
            [Pit(0.05, 0.5) with { Element = null, Location = "STA 650" }],
        ];

        Assert.All(looks, findings =>
        {
            var plan = rig.Plan(First, Report(3000, findings));

            Assert.Equal((On(2000), rig.Plan(First).NextInspection), (plan.LastInspectionDate, plan.NextInspection));
            Assert.Contains("partialInspection", plan.FlagCodes());
        });
    }

    [Fact]
    public void A_look_at_all_of_it_counts_however_it_is_placed()
    {
        Finding[][] looks =
        [
            [None with { Location = "STA 600-800" }],
            [None with { Location = "aft bilge" }],
            [None with { Location = "STA 650", Coverage = Coverage.Whole }],
            [Pit(0.2, 1) with { Location = "STA 650" }],
            [None, Pit(0.2, 1) with { Element = null, Location = "STA 650" }],
        ];

        Assert.All(looks, findings => Assert.Equal(On(3000), rig.Plan(First, Report(3000, findings)).LastInspectionDate));
    }

    [Fact]
    public void A_partial_look_counts_its_damage_but_closes_nothing_and_clears_no_crater()
    {
        var (crater, part) = (Report(2000, Blended(0.5, 0.6)), None with { Coverage = Coverage.Part });
        var found = rig.Plan(First, Report(2500, part), Report(3000, Crack() with { Coverage = Coverage.Part }));

        Assert.Equal((ElementStatus.Review, 8000), (found.Status, found.Sites[0].OnsetCycles));
        Assert.Equal(rig.Plan(crater).SafeUntil, rig.Plan(crater, Report(2500, part)).SafeUntil);
        Assert.Single(rig.Plan(crater, Report(2500, part with { Action = RepairAction.Replaced })).Sites);
    }
}
