using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Analysis.Tests;

/// <summary>Synthetic sites 2 to 6 mm deep, left in place and read every seven years. They grow 0.5 mm in that time.</summary>
public class MeasurementErrorTests
{
    private const int SevenYears = 2557;
    private const double GrowthMm = 0.5;
    private const double PaceLogSd = 0.15;

    // The growth that one site in a hundred exceeds.
    private static readonly double UpperTailMm = GrowthMm * Math.Pow(10, 2.326 * PaceLogSd);

    private static readonly Rig Thick = new Rig().With(element => element with { ThicknessMm = 40 });

    private static List<Fact> Readings(int seed, double errorMm, double grossShare = 0, double growthMm = GrowthMm)
    {
        var random = new Random(seed);
        List<Fact> facts = [];
        for (var number = 0; number < 100; number++)
        {
            var (tail, depthMm) = ($"ZZ-{number}", 2 + (4 * random.NextDouble()));
            var gainMm = growthMm * Math.Pow(10, PaceLogSd * CorrodingFleet.Normal(random));
            facts.Add(Thick.Aircraft with { Tail = tail });
            for (var visit = 0; visit < 3; visit++)
            {
                var error = errorMm * CorrodingFleet.Normal(random) * (random.NextDouble() < grossShare ? 4 : 1);
                var (day, readMm) = (3000 + (visit * SevenYears) + number, Math.Max(0.2, depthMm + (visit * gainMm) + error));
                facts.Add(Report(day, Pit(Math.Round(readMm, 2), 20)) with { Tail = tail, ReportId = $"{tail}-{visit}" });
            }
        }

        return facts;
    }

    private static async Task<List<Evidence>> UnderAsync(IReadOnlyList<GrowthLawDefinition> laws, List<Fact> facts) =>
    [
        .. (await GrowthFitting.ReadAsync((Thick with { GrowthLaws = laws }).Catalogue, OfflinePlan.Reader(facts, On(Today))))
            .All.Where(each => each.Interval.IsLive),
    ];

    private static Task<GrowthFit> FitAsync(List<Fact> facts) =>
        GrowthFitting.FitAsync(Thick.Catalogue, OfflinePlan.Reader(facts, On(Today)));

    private static double AllowedGrowthMm(List<Evidence> sites) =>
        sites.Average(each => each.Interval.AllowedMm(each.Place.InForce) - each.Interval.FromMm);

    [Theory]
    [InlineData(1, 0.44, 0)]
    [InlineData(2, 0.44, 0)]
    [InlineData(3, 0.44, 0)]
    [InlineData(4, 0.37, 0.05)]
    public async Task Sites_that_seem_to_shrink_show_an_error_that_is_not_growth(int seed, double errorMm, double grossShare)
    {
        var facts = Readings(seed, errorMm, grossShare);

        var fit = await FitAsync(facts);
        var sites = await UnderAsync(fit.Laws, facts);

        Assert.InRange(sites.Average(each => each.Interval.IsTelling ? 0 : 1.0), 0.14, 0.27);
        Assert.InRange(AllowedGrowthMm(sites) / UpperTailMm, 0.8, 2);
        Assert.True(fit.BackTest!.Passed);
    }

    [Fact]
    public async Task Exact_readings_give_the_upper_tail_itself()
    {
        var facts = Readings(seed: 5, errorMm: 0);

        Assert.InRange(AllowedGrowthMm(await UnderAsync((await FitAsync(facts)).Laws, facts)) / UpperTailMm, 0.9, 1.4);
    }

    [Fact]
    public async Task The_error_alone_beats_no_forecast_and_faster_growth_still_does()
    {
        var laws = (await FitAsync(Readings(seed: 1, errorMm: 0.44))).Laws;
        async Task<int> BeatenAsync(double growthMm) => (await UnderAsync(laws, Readings(seed: 6, 0.44, growthMm: growthMm)))
            .Count(each => each.Interval.Beats(each.Place.InForce));

        Assert.InRange(await BeatenAsync(GrowthMm), 0, 2);
        Assert.InRange(await BeatenAsync(5 * GrowthMm), 20, 200);
    }
}
