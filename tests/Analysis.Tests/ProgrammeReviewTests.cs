using static FleetCorrosion.Analysis.Tests.ReviewedFleet;

namespace FleetCorrosion.Analysis.Tests;

public class ProgrammeReviewTests
{
    private static readonly ReviewedFleet Fleet = new();
    private static readonly ReviewedFleet WithClocks = new() { Policy = new() { ClocksFrom = Rig.On(1000) } };

    [Fact]
    public async Task A_task_with_much_level_2_heads_the_review_with_its_exact_interval()
    {
        var review = await Fleet.ReviewAsync(Visits(5, 4, (tail, visit) => [tail % 4 == visit - 1 ? Heavy() : Light()]));

        var row = review.Tasks[0];
        Assert.Equal([null, "C3"], review.TooLong.Select(each => each.Climate));
        Assert.Equal((20, 5, new FindingCounts { Level1 = 15, Level2 = 5 }), (row.Inspections, row.Aircraft, row.Findings));

        // The tabulated Clopper–Pearson interval for 5 of 20.
        Assert.Equal((0.25, 0.0866, 0.491), (row.Rate.Value, Math.Round(row.Rate.Lower, 4), Math.Round(row.Rate.Upper, 3)));
        Assert.Equal((15, 2.0), (row.Flown!.Count, Math.Round(row.Flown.MeanYears, 2)));
        Assert.Equal((TrendDirection.TooFewToTell, 0), (row.Trend.Direction, row.Overruns));
    }

    [Theory]
    [InlineData(7, 6, Repeat, IntervalAdvice.TooThin)]
    [InlineData(9, 5, Repeat, IntervalAdvice.Keep)]
    [InlineData(12, 7, Repeat, IntervalAdvice.Lengthen)]
    [InlineData(30, 7, Repeat / 2, IntervalAdvice.TooThin)]
    public async Task Clean_looks_count_only_near_the_full_interval(int tails, int visits, int days, IntervalAdvice advice) =>
        Assert.Equal(advice, (await Fleet.RowAsync(Visits(tails, visits, (_, _) => [Clean()], days))).Advice);

    [Fact]
    public async Task The_policy_sets_the_acceptable_rate()
    {
        var facts = Visits(10, 4, (tail, visit) => [(tail + visit) % 5 == 0 ? Heavy() : Clean()]).ToList();
        var tolerant = Fleet with { Policy = new() { AcceptableLevel2Rate = 0.25 } };

        Assert.Equal(IntervalAdvice.Shorten, (await Fleet.RowAsync(facts)).Advice);
        Assert.Equal(IntervalAdvice.Keep, (await tolerant.RowAsync(facts)).Advice);
    }

    [Fact]
    public async Task Level_2_at_twice_the_interval_shows_overruns_and_not_that_the_task_is_too_long()
    {
        var row = await Fleet.RowAsync(Visits(5, 4, (_, visit) => [visit > 1 ? Heavy() : Clean()], 2 * Repeat));

        Assert.Equal((IntervalAdvice.TooThin, 20), (row.Advice, row.Overruns));
        Assert.Equal(2, row.Flown!.MeanShareOfApproved!.Value, 2);
        Assert.Contains("keep to the approved interval", row.Reason);
    }

    [Fact]
    public async Task Many_early_looks_do_not_hide_what_is_found_at_the_full_interval()
    {
        var early = from visit in Enumerable.Range(1, 150) select Report(9, 60 * visit, Clean());

        var row = await Fleet.RowAsync(Visits(5, 2, (_, visit) => [visit == 2 ? Heavy() : Clean()]).Concat(early));

        Assert.True(row.Rate.Value < 0.05);
        Assert.Equal(IntervalAdvice.Shorten, row.Advice);
    }

    [Theory]
    [InlineData(3, IntervalAdvice.Keep)]
    [InlineData(5, IntervalAdvice.Shorten)]
    public async Task Level_2_that_comes_back_bars_lengthening_and_then_shortens(int until, IntervalAdvice advice)
    {
        var row = await Fleet.RowAsync(
            Visits(40, 8, (tail, visit) => [tail == 1 && visit > 1 && visit <= until ? Heavy() : Clean()]));

        Assert.Equal((advice, until - 2), (row.Advice, row.Recurrences));
        Assert.Contains("came back", row.Reason);
    }

    [Fact]
    public async Task A_mild_climate_cannot_lengthen_the_interval_for_a_harsh_one()
    {
        var mixed = Fleet with { BaseOf = tail => tail == 1 ? "coast" : "inland" };

        var review = await mixed.ReviewAsync(Visits(20, 6, (_, _) => [Clean()]));

        Assert.Equal(
            [(null, IntervalAdvice.Keep), ("C3", IntervalAdvice.Lengthen), ("C4", IntervalAdvice.TooThin)],
            review.Tasks.Select(row => (row.Climate, row.Advice)));
    }

    [Fact]
    public async Task The_climate_is_that_of_the_interval_and_not_of_the_day()
    {
        var move = new BaseMove { Tail = "ZZ-1", Date = Rig.On(Repeat - 10), Base = "coast" };

        var review = await Fleet.ReviewAsync(Visits(1, 3, (_, _) => [Clean()]).Append(move));

        Assert.Equal([(null, 3), ("C3", 1), ("C4", 2)], review.Tasks.Select(row => (row.Climate, row.Inspections)));
    }

    [Fact]
    public async Task The_trend_is_Fishers_exact_test_and_the_period_limits_it()
    {
        var facts = Visits(10, 2, (tail, visit) => [tail <= (visit == 1 ? 1 : 7) ? Heavy() : Clean()]).ToList();

        var trend = (await Fleet.RowAsync(facts)).Trend;
        var late = (await Fleet.ReviewAsync(facts, from: Rig.On(Repeat + 1))).Tasks[0];

        // 1 of 10 against 7 of 10: twice (45 + 1,200) / 125,970.
        Assert.Equal((TrendDirection.Rising, 0.01977), (trend.Direction, Math.Round(trend.PValue!.Value, 5)));
        Assert.Equal((7, 10, TrendDirection.TooFewToTell), (late.Rate.Count, late.Rate.Of, late.Trend.Direction));
    }

    [Fact]
    public async Task A_visit_counts_once_and_a_finding_counts_against_the_task_that_it_credits()
    {
        var fleet = Fleet with { Tasks = [TaskOn("deep", "a", "b") with { RepeatYears = 8 }, TaskOn("often", "a", "b")] };

        var review = await fleet.ReviewAsync(
        [
            Report(1, 700, Heavy("a"), Heavy("spare")),
            Report(1, 705, Heavy("b")),
            Report(1, 1400, Light("a") with { Task = "deep" }),
        ]);

        Assert.Equal(
            [("deep", 1, 1, 0, 0), ("often", 1, 0, 2, 1)],
            review.Tasks.Where(row => row.Climate is null)
                .Select(row => (row.Task.Id, row.Inspections, row.Findings.Level1, row.Findings.Level2, row.Rate.Count)));
        Assert.Equal(1, review.OutsideTasks.Level2);
    }

    [Fact]
    public async Task Level_2_between_inspections_counts_against_its_interval_even_before_that_ends()
    {
        var glimpsed = Heavy() with { Coverage = Coverage.Part };

        var row = await Fleet.RowAsync(Report(1, 300, glimpsed), Report(1, 700, Clean()), Report(1, 900, glimpsed));

        Assert.Equal((1, 2, 2, 2), (row.Inspections, row.Findings.Level2, row.Rate.Count, row.Rate.Of));
    }

    [Fact]
    public async Task An_earlier_operators_record_starts_an_interval_and_is_no_inspection()
    {
        var record = new TaskRecord { Tail = "ZZ-1", Task = "T", Date = Rig.On(5000) };

        var row = await Fleet.RowAsync(record, Report(1, 5365, Clean()));

        Assert.Equal((1, 0.5), (row.Inspections, Math.Round(row.Flown!.MeanShareOfApproved!.Value, 2)));
    }

    [Fact]
    public async Task Damage_left_in_place_counts_once_and_corrosion_that_returns_to_a_blend_counts_again()
    {
        var left = Heavy(site: "A") with { Action = null, BlendDepthMm = null, BlendWidthMm = null };

        var review = await WithClocks.ReviewAsync(
            [Report(1, 1100, left), Report(1, 1300, left), Report(1, 1500, Heavy(site: "A")), Report(1, 2200, Heavy(site: "A"))]);

        Assert.Equal(2, review.Tasks[0].Findings.Level2);
        Assert.Equal(["R1-1100", "R1-2200"], review.OpenFollowUps.Select(open => open.ReportId));
    }

    [Fact]
    public async Task A_follow_up_is_open_until_it_is_closed_at_its_level_and_history_opens_none()
    {
        Fact[] found = [Report(1, 700, Heavy(site: "old")), Report(1, 1400, Heavy(site: "A"))];
        var closure = new FollowUpClosure
        {
            Tail = "ZZ-1",
            ReportId = "R1-1400",
            Element = "a",
            Site = "A",
            Date = Rig.On(1410),
            Level = 2,
            Outcome = FollowUpOutcome.NoChangeNeeded,
            Reason = "The first in ten years.",
        };

        Assert.Equal("A", Assert.Single((await WithClocks.ReviewAsync(found)).OpenFollowUps).Site);
        Assert.Empty((await WithClocks.ReviewAsync([.. found, closure])).OpenFollowUps);
        var reopened = Assert.Single((await WithClocks.ReviewAsync([.. found, closure, Level(3)])).OpenFollowUps);
        Assert.Equal((3, Rig.On(1420)), (reopened.Level, reopened.OpenedOn));
    }

    [Fact]
    public async Task An_untypical_finding_leaves_the_rate_and_opens_no_follow_up()
    {
        var review = await WithClocks.ReviewAsync([Report(1, 1400, Heavy(site: "A")), Level(1) with { Untypical = true }]);

        var row = review.Tasks[0];
        Assert.Equal((new FindingCounts { Untypical = 1 }, 0, 1), (row.Findings, row.Rate.Count, row.Rate.Of));
        Assert.Empty(review.OpenFollowUps);
    }

    /// <summary>Each of 200 tasks is a trial of its own, on 20 aircraft with 8 inspections each. 5% is acceptable.</summary>
    [Theory]
    [InlineData(0.005, 0, 0.04, 0.7, 1)]
    [InlineData(0.025, 0, 0.04, 0, 1)]
    [InlineData(0.05, 0, 0.06, 0, 0.04)]
    [InlineData(0.10, 0.55, 1, 0, 0)]
    [InlineData(0.20, 0.98, 1, 0, 0)]
    public async Task The_advice_is_seldom_wrong_on_fleets_of_known_rates(
        double trueRate, double leastShorten, double mostShorten, double leastLengthen, double mostLengthen)
    {
        var elements = Enumerable.Range(1, 200).Select(number => $"e{number}").ToList();
        var fleet = Fleet with { Tasks = [.. elements.Select(element => TaskOn($"T-{element}", element))] };
        var random = new Random(13);

        var review = await fleet.ReviewAsync(Visits(
            20, 8, (_, _) => [.. elements.Select(element => random.NextDouble() < trueRate ? Heavy(element) : Clean(element))]));

        var rows = review.Tasks.Where(row => row.Climate is null).ToList();
        double Share(Func<TaskReview, bool> holds) => rows.Count(holds) / (double)rows.Count;
        TestContext.Current.TestOutputHelper!.WriteLine($"{trueRate}: {string.Join(' ', rows.CountBy(row => row.Advice))}");
        Assert.InRange(Share(row => row.Advice == IntervalAdvice.Shorten), leastShorten, mostShorten);
        Assert.InRange(Share(row => row.Advice == IntervalAdvice.Lengthen), leastLengthen, mostLengthen);
        Assert.InRange(Share(row => row.Rate.Lower <= trueRate && trueRate <= row.Rate.Upper), 0.93, 1);
        Assert.InRange(Share(row => row.Trend.Direction is TrendDirection.Rising or TrendDirection.Falling), 0, 0.07);
    }

    private static LevelDetermination Level(int level) => new()
    {
        Tail = "ZZ-1",
        ReportId = "R1-1400",
        Element = "a",
        Site = "A",
        Date = Rig.On(1420),
        Level = level,
        Reason = "By engineering order 7.",
    };
}
