namespace FleetCorrosion.Analysis.Tests;

/// <summary>A 4 mm skin that lives 30 years, under a synthetic law whose risk can be integrated by hand.</summary>
public class TaskPricingTests
{
    private const double Rate = 0.1;
    private const double LifeYears = 30;

    private static readonly OnsetDefinition Law = new()
    {
        RatePerExposure = Rate,
        DepthAtOneYearMm = 0.1,
        Exponent = 1,
        PaceLogSd = 0.2,
        WidthToDepth = 5,
        RecurrenceShare = 0,
        RecurrenceMeanExposure = 1,
        LongestExposure = 50,
    };

    private static readonly ElementDefinition Skin =
        new() { Id = "skin", ThicknessMm = 4, DetectableDepthMm = 0.005, InspectionHours = 2 };

    [Fact]
    public async Task The_hours_and_the_repeat_are_those_of_a_direct_integration()
    {
        var advice = (await ReviewAsync(Law, repeatYears: 1, ["inland", "inland", "coast"])).LeastCost;

        var mild = advice[0];
        var cheapest = Enumerable.Range(8, 60).Select(eighths => eighths / 8.0).MinBy(years => Hours(years, years));
        Assert.Equal([("C3", 2), ("C4", 1)], advice.Select(row => (row.Climate, row.Aircraft)));
        Assert.Equal(Hours(1, 1), mild.ApprovedHours!.Value, 0.5);
        Assert.Equal(Hours(mild.ThresholdYears!.Value, mild.RepeatYears!.Value), mild.LeastCostHours!.Value, 1.0);
        Assert.Equal(cheapest, mild.RepeatYears.Value, 0.26);
        Assert.Equal(mild.ApprovedHours.Value - mild.LeastCostHours.Value, mild.HoursSaved!.Value, 0.011);
        Assert.Equal(2 * mild.HoursSaved.Value / LifeYears, mild.FleetHoursSavedPerYear!.Value, 0.011);
        Assert.Equal(mild.RepeatYears.Value / 4, advice[1].RepeatYears!.Value, 0.13);
    }

    [Fact]
    public async Task The_bases_of_one_climate_count_by_their_aircraft()
    {
        async Task<TaskCostAdvice> At(params string[] bases) => Assert.Single((await ReviewAsync(Law, 2, bases)).LeastCost);

        var (mild, harsh) = (await At("inland"), await At("estuary"));
        var (few, many) =
            (await At([.. Enumerable.Repeat("inland", 9), "estuary"]), await At([.. Enumerable.Repeat("estuary", 9), "inland"]));

        Assert.Equal((0.9 * mild.ApprovedHours!.Value) + (0.1 * harsh.ApprovedHours!.Value), few.ApprovedHours!.Value, 0.02);
        Assert.InRange(few.RepeatYears!.Value, many.RepeatYears!.Value + 0.1, mild.RepeatYears!.Value);
    }

    [Fact]
    public async Task A_task_longer_than_the_records_support_is_shortened_at_a_cost()
    {
        var review = await ReviewAsync(Law with { LongestExposure = 0.5 }, repeatYears: 2, ["inland"]);

        var advice = Assert.Single(review.LeastCost);
        Assert.Equal(1, advice.RepeatYears);
        Assert.Equal(Hours(2, 2) - Hours(1, 1), advice.HoursSaved!.Value, 1.0);
        Assert.Contains("would cost labour", advice.Reason);
    }

    [Fact]
    public async Task There_are_no_figures_unless_a_law_covers_every_element_of_the_task()
    {
        var stated = Skin with { Id = "floor", Growth = new() { DepthAtOneYearMm = 0.2 } };

        var advice = Assert.Single((await ReviewAsync(Law, repeatYears: 2, ["inland"], stated)).LeastCost);

        Assert.Equal((null, "No onset law covers its element 'floor'."), (advice.HoursSaved, advice.Reason));
        Assert.Empty((await ReviewAsync(law: null, repeatYears: 2, ["inland"])).LeastCost);
    }

    /// <summary>At severity 1. A site is too deep past the manual limit of 0.4 mm, less the blend-out's 0.05 mm.</summary>
    private static double Hours(double threshold, double repeat)
    {
        // The mean over a log-normal pace, by the midpoint rule, of the time in which an onset is too early.
        static double Heavy(double years) => 1 - Math.Exp(-Rate * Enumerable.Range(-300, 600).Select(step => (step + 0.5) / 50)
            .Sum(z => Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI) / 50 * Math.Max(0, years - (3.5 / Math.Pow(10, 0.2 * z)))));
        var inspections = Math.Ceiling((LifeYears - threshold) / repeat);
        var last = LifeYears - threshold - ((inspections - 1) * repeat);
        return (2 * inspections) + (100 * (Heavy(threshold) + ((inspections - 1) * Heavy(repeat)) + Heavy(last)));
    }

    private static Task<ProgrammeReview> ReviewAsync(
        OnsetDefinition? law, double repeatYears, string[] bases, params ElementDefinition[] others)
    {
        var rig = new Rig { ServiceLifeYears = LifeYears };
        ElementDefinition[] elements = [Skin, .. others];
        TaskDefinition task = new() { Id = "T", Elements = [.. elements.Select(each => each.Id)], RepeatYears = repeatYears };
        var file = rig.File with
        {
            Bases = [.. rig.File.Bases, new() { Id = "estuary", Severity = 2 }],
            Types = [rig.File.Types[0] with { Elements = elements, Tasks = [task] }],
            Aircraft = [.. bases.Select((place, at) => rig.Aircraft with { Tail = $"ZZ-{at}", Base = place })],
            GrowthLaws = law is null ? null : [new() { Kind = FindingKind.Pit, Onset = law }],
        };
        var (catalogue, today) = (Catalogue.Empty.With(file), Rig.On(5000));
        var tails = OfflinePlan.Reader(file.Aircraft, today)(catalogue).Select(tail => new RegisteredTail(tail, today));
        return ProgrammeReviewer.ReviewAsync(catalogue, tails, new(today));
    }
}
