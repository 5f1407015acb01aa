namespace FleetCorrosion.Analysis.Tests;

public class OnsetFitTests
{
    private static async Task<List<GrowthLawDefinition>> LawsAsync(FleetFile file, IEnumerable<Fact> facts)
    {
        var evidence = await GrowthFitting.ReadAsync(Catalogue.Empty.With(file), OfflinePlan.Reader(facts, new(2030, 1, 1)));
        return GrowthFitting.Laws(Calibration.Fit(evidence.Learning, exceedance: 0.01), []);
    }

    private static Task<List<GrowthLawDefinition>> LawsAsync(CorrodingFleet fleet) => LawsAsync(fleet.File, fleet.Facts());

    private static OnsetDefinition In(List<GrowthLawDefinition> laws, string? zone) =>
        laws.Single(law => law.Zone == zone && law.Onset is not null).Onset!;

    // A and n trade against each other, so a law is judged by its depth at a short and at a long interval.
    private static double DepthMm(OnsetDefinition law, double exposure) =>
        law.DepthAtOneYearMm * Math.Pow(exposure, law.Exponent);

    [Theory]
    [InlineData(0.2, 0.7)]
    [InlineData(0.4, 0.45)]
    [InlineData(0.1, 1.1)]
    public async Task Onset_growth_and_recurrence_are_recovered_within_their_stated_errors(double depthMm, double exponent)
    {
        var truth = new CorrodingFleet(Seed: 0) { DepthAtOneYearMm = depthMm, Exponent = exponent };
        List<OnsetDefinition> fits = [];
        for (var seed = 11; seed <= 14; seed++)
        {
            fits.Add(In(await LawsAsync(truth with { Seed = seed }), "100"));
        }

        double DepthRatio(OnsetDefinition fit, double exposure) =>
            DepthMm(fit, exposure) / depthMm / Math.Pow(exposure, exponent);
        Assert.InRange(fits.Average(fit => fit.RatePerExposure) / truth.Rate, 0.88, 1.12);
        Assert.InRange(fits.Average(fit => fit.CoatingYears) / CorrodingFleet.CoatingYears, 0.8, 1.2);
        Assert.InRange(fits.Average(fit => fit.Exponent) - exponent, -0.12, 0.12);
        Assert.InRange(fits.Average(fit => DepthRatio(fit, 3)), 0.85, 1.15);
        Assert.InRange(fits.Average(fit => DepthRatio(fit, 12)), 0.85, 1.15);
        Assert.InRange(fits.Average(fit => fit.PaceLogSd) - CorrodingFleet.PaceLogSd, -0.03, 0.03);
        Assert.InRange(fits.Average(fit => fit.RecurrenceShare) - CorrodingFleet.RecurrenceShare, -0.05, 0.05);
        Assert.InRange(fits.Average(fit => fit.RecurrenceMeanExposure) / CorrodingFleet.RecurrenceMeanExposure, 0.75, 1.25);
        Assert.All(fits, fit =>
        {
            var lgFastDepth = Math.Log10(DepthRatio(fit, fit.LongestExposure)) + (2 * (fit.PaceLogSd - CorrodingFleet.PaceLogSd));
            Assert.InRange(Math.Log10(fit.RatePerExposure / truth.Rate) / fit.RateLogError, -3, 3);
            Assert.InRange(lgFastDepth / fit.DepthLogError, -3, 3);
            Assert.InRange(Math.Max(fit.RateLogError, fit.DepthLogError), 0.02, 0.08);
            Assert.InRange(fit.WidthToDepth, CorrodingFleet.WidthToDepth - 0.1, CorrodingFleet.WidthToDepth + 0.1);
            Assert.InRange(fit.LongestExposure, 12, 14);
        });
    }

    [Fact]
    public async Task The_quantile_curves_of_that_fit_keep_their_exceedance_on_another_fleet()
    {
        var other = new CorrodingFleet(Seed: 21, Tails: 400);
        var catalogue = Catalogue.Empty.With(other.File with { GrowthLaws = await LawsAsync(new CorrodingFleet(Seed: 22)) });

        var evidence = await GrowthFitting.ReadAsync(catalogue, OfflinePlan.Reader(other.Facts(), new(2030, 1, 1)));

        Assert.All(evidence.All.Where(each => each.Interval.Found is not null).GroupBy(each => each.Interval.Stage), stage =>
            Assert.InRange(
                stage.Count(each => each.Interval.Beats(each.Place.InForce)), 0, Calibration.MostByChance(stage.Count(), 0.01)));
    }

    [Fact]
    public async Task Zones_get_their_own_rates_and_one_with_no_records_is_less_certain()
    {
        var laws = await LawsAsync(new CorrodingFleet(Seed: 3) { SecondZoneRate = 0.25 });

        Assert.InRange(In(laws, "200").RatePerExposure / In(laws, "100").RatePerExposure, 0.17, 0.37);
        Assert.InRange(In(laws, null).RatePerExposure, In(laws, "200").RatePerExposure, In(laws, "100").RatePerExposure);
        Assert.Equal(0, In(laws, null).Findings);
        Assert.True(In(laws, null).RateLogError > 3 * In(laws, "200").RateLogError);
    }

    [Fact]
    public async Task The_onset_law_covers_every_kind_whatever_each_is_called()
    {
        var fleet = new CorrodingFleet(Seed: 4, Tails: 40);
        static Finding Renamed(Finding found) => found.Site == "S1" ? found with { Kind = FindingKind.Exfoliation } : found;
        var mixed = fleet.Facts().Select(fact =>
            fact is InspectionReport report ? report with { Findings = [.. report.Findings.Select(Renamed)] } : fact);

        var (pits, both) = (await LawsAsync(fleet), await LawsAsync(fleet.File, mixed));

        Assert.Equal(2, both.Count(law => law.Zone == "100"));
        Assert.Equal(In(pits, "100").Findings, In(both, "100").Findings);
        Assert.Equal(In(pits, "100").RatePerExposure, In(both, "100").RatePerExposure, tolerance: 1e-4);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("2024-T3")]
    [InlineData("V95pchT2-pooled")]
    public async Task An_element_takes_its_zones_onset_law_or_else_its_materials(string? material)
    {
        var fleet = new CorrodingFleet(Seed: 5, Tails: 16) { Material = material };
        var laws = await LawsAsync(fleet);
        var file = fleet.File with { GrowthLaws = laws.FindAll(law => law.Zone != "200") };

        var type = Catalogue.Empty.With(file).Resolve("freighter");

        Assert.Empty(FleetChecks.Problems(file, Catalogue.Empty));
        Assert.Equal(LearnedModels.Law(In(laws, "100")), type["panel0"].Model.Onset);
        Assert.Equal(LearnedModels.Law(In(laws, null)), type["panel1"].Model.Onset);
    }

    [Theory]
    [InlineData(0.3, 0, 0, 1000)] // copied readings
    [InlineData(8, 0.5, 0.3, 40)] // deep at once, and then slow
    [InlineData(0.11, 0.0001, 0, 3000)] // barely detectable
    [InlineData(0.2, 9, 0, 31)] // absurdly fast
    [InlineData(5, -1, 0.1, 500)] // mostly shrinking
    public async Task Odd_records_still_give_laws_that_a_fleet_file_may_state(
        double firstMm, double gainMm, double scatterMm, int days)
    {
        var rig = new Rig().With(element => element with { ThicknessMm = 40 });
        var facts = Enumerable.Range(0, 30).SelectMany(number => Enumerable.Range(0, 3)
            .Select(visit =>
            {
                var depthMm = firstMm + (visit * gainMm) + (scatterMm * (((number * visit) % 7) - 3));
                return Rig.Report(days * (visit + 1), Rig.Pit(depthMm, 5)) with { ReportId = $"{number}-{visit}" };
            })
            .Select(Fact (report) => report with { Tail = $"ZZ-{number}" }).Append(rig.Aircraft with { Tail = $"ZZ-{number}" }));

        var fit = await GrowthFitting.FitAsync(rig.Catalogue, OfflinePlan.Reader([.. facts], Rig.On(Rig.Today)));

        Assert.NotEmpty(fit.Laws);
        Assert.Empty(FleetChecks.Problems(rig.File with { GrowthLaws = fit.Laws }, Catalogue.Empty));
        Assert.All(fit.Groups, group => Assert.True(double.IsFinite(group.YearsToOneMm) && group.YearsToOneMm > 0));
    }

    [Fact]
    public async Task An_unusable_or_repeated_onset_law_is_refused_by_field()
    {
        var fleet = new CorrodingFleet(Seed: 5, Tails: 16);
        var law = (await LawsAsync(fleet))[0];
        GrowthLawDefinition[] laws =
            [law with { Onset = law.Onset! with { RecurrenceShare = 1.5 } }, law with { Kind = FindingKind.Cavity }];

        Assert.Equal(
            ["growthLaws[0].onset.recurrenceShare", "growthLaws[1].onset"],
            FleetChecks.Problems(fleet.File with { GrowthLaws = laws }, Catalogue.Empty).Select(problem => problem.Field));
    }
}
