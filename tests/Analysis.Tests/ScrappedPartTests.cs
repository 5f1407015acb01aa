using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Analysis.Tests;

public class ScrappedPartTests
{
    private const int Inspected = 1500;

    private static readonly Rig Bilge = new() { Aircraft = new Rig().Aircraft with { Base = "coast" } };
    private static readonly Finding Scrapped = Pit(null, null) with { Action = RepairAction.Replaced };

    /// <summary>The days to the next look at a clean bilge, after 20 tails had light pits and ten had something else.</summary>
    private static async Task<int> IntervalAsync(Finding worst, double stepMm)
    {
        var facts = Enumerable.Range(0, 30).SelectMany(number =>
        {
            var (tail, depthMm) = ($"ZZ-S{number}", 0.3 + (stepMm * (number - 15)));
            var cleanOn = 700 + (number * 370 % 3000);
            var found = number % 3 == 0 ? worst : Pit(depthMm, 5 * depthMm);
            return new Fact[]
            {
                Bilge.Aircraft with { Tail = tail },
                Report(cleanOn, None) with { Tail = tail, ReportId = $"{tail}-1" },
                Report(cleanOn + 900, found) with { Tail = tail, ReportId = $"{tail}-2" },
            };
        });
        var fit = await GrowthFitting.FitAsync(Bilge.Catalogue, OfflinePlan.Reader([.. facts], On(Today)));
        return Interval(Bilge with { GrowthLaws = fit.Laws });
    }

    private static int Interval(Rig rig) => rig.Plan(Report(Inspected, None)).NextInspection.Day() - Inspected;

    private static List<GrowthInterval> Intervals(params Fact[] facts)
    {
        var evidence = new FleetEvidence();
        evidence.Add(Bilge.Receive(facts));
        return [.. evidence.All.Select(each => each.Interval).Where(each => each.Found is not null)];
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.003)]
    [InlineData(0)]
    public async Task Parts_scrapped_with_no_size_bring_the_date_forward_about_as_measuring_them_would(double stepMm)
    {
        var (starter, lightAlone) = (Interval(Bilge), await IntervalAsync(None, stepMm));
        var unsized = await IntervalAsync(Scrapped, stepMm);
        var measured = await IntervalAsync(Scrapped with { DepthMm = 2.6, WidthMm = 13 }, stepMm);

        Assert.True(unsized < starter && starter < lightAlone, $"{unsized}, {starter} and {lightAlone} days");
        Assert.InRange((double)unsized / measured, 0.6, 1.3);
    }

    [Fact]
    public void Such_a_part_was_at_least_at_its_limit_whoever_recorded_its_replacement()
    {
        var onTheSpot = Assert.Single(Intervals(Report(1000, Scrapped, Scrapped with { Site = "B" })));
        var later = Assert.Single(Intervals(
            Report(1000, Pit(null, null) with { Kind = FindingKind.Unspecified }), Decided(1010, DispositionKind.Replaced)));

        Assert.True(onTheSpot.Found is { IsLowerBound: true, Mm: > 0.4 and <= 2.4 });
        Assert.Equal(onTheSpot.Found, later.Found);
        Assert.True(Intervals(Report(500, Pit(0.3, 2)), Report(1000, Scrapped))[1] is { IsLive: true, Found.IsLowerBound: true });
    }

    [Fact]
    public void Nothing_is_assumed_where_something_else_explains_the_replacement()
    {
        var (crack, deep) = (Crack("B") with { Action = RepairAction.Replaced }, Scrapped with { Site = "B", DepthMm = 3 });

        Assert.Empty(Intervals(Report(1000, Scrapped, crack)));
        Assert.Equal(3, Assert.Single(Intervals(Report(1000, Scrapped, deep))).FoundMm);
        Assert.Empty(Intervals(Report(1000, Pit(null, null)), Report(1500, None), Decided(2000, DispositionKind.Replaced)));
    }
}
