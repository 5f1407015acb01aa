using static FleetCorrosion.Application.Plain;

namespace FleetCorrosion.Documents;

/// <summary>A column of the review: its share of a printed table's width, a figure, and the detail that goes under it.</summary>
internal sealed record ReviewColumn(string Title, double Width, Func<TaskReview, string> Text, Func<TaskReview, string?> Detail);

/// <summary>The programme review in words, as its page, its PDF and the terminal all show it.</summary>
internal static class ReviewWording
{
    /// <summary>The evidence, which stands between a row's climate and its advice.</summary>
    public static IReadOnlyList<ReviewColumn> Columns { get; } =
    [
        new("Inspections", 9, row => Show.Count(row.Inspections), row => $"{row.Aircraft:N0} aircraft"),
        new("Level 1 / 2 / 3", 11, row => Levels(row.Findings), row => Joined(
            ", ", Some(row.Findings.Untypical, "untypical"), Some(row.Recurrences, "came back"))),
        new("Level 2 or worse", 13, Rate, row => row.Rate.Of == 0 ? null : Bounds(row.Rate)),
        new("Trend", 14, row => Show.Words(row.Trend.Direction), row => Test(row.Trend)),
        new("Overruns", 7.5, row => Show.Count(row.Overruns), _ => null),
        new("Interval flown", 13, row => row.Flown is { } flown ? $"{flown.MeanYears:0.0} years" : Show.Nothing, Spread),
    ];

    public static string Scope(ProgrammeReview review)
    {
        var period = Joined(" ", review.From is { } from ? $"from {from:O}" : null, review.To is { } to ? $"to {to:O}" : null);
        var aircraft = $"{review.Aircraft:N0} aircraft{(review.Type is { } type ? $" of type {type}" : "")}";
        return $"{aircraft}, {(period is "" ? "all records" : $"records {period}")}, on {review.Today:O}";
    }

    public static string NoneTooLong(ProgrammeReview review)
    {
        var tasks = review.Tasks.Where(row => row.Climate is null).ToList();
        var thin = tasks.Count(row => row.Advice == IntervalAdvice.TooThin);
        return tasks.Count == 0
            ? "These aircraft have no approved tasks. Add the tasks to their type."
            : "The findings show no task to be too long."
                + (thin == 0 ? "" : $" For {thin:N0} of {Show.Several(tasks.Count, "task")} the evidence is too thin to tell.");
    }

    public static string Title(TaskReview row) => Joined(" · ", row.Type, row.Task.Id, row.Task.Name);

    public static string Climate(TaskReview row) => row.Climate ?? "All";

    public static string Advice(TaskReview row) => Show.Words(row.Advice);

    public static string Repeat(TaskDefinition task) =>
        Limits(task.RepeatYears, task.RepeatCycles, task.RepeatHours) is { Length: > 0 } repeat ? $"every {repeat}" : "once";

    public static string Approved(TaskDefinition task)
    {
        var threshold = Limits(task.ThresholdYears, task.ThresholdCycles, task.ThresholdHours);
        return Joined(", ", $"Approved: {Repeat(task)}", threshold is "" ? null : $"first at {threshold}", task.Reference);
    }

    /// <summary>How to read it.</summary>
    public static IEnumerable<string> Notes(ProgrammeReview review)
    {
        if (review.OutsideTasks != new FindingCounts())
        {
            var outside = review.OutsideTasks;
            yield return $"Elements that no task covers had {outside.Level1 + outside.Untypical:N0} level 1, "
                + $"{outside.Level2:N0} level 2 and {outside.Level3:N0} level 3 findings, which are in no row.";
        }

        yield return "The rate is the share of a task's inspections that found level 2 or worse, with its exact 95% confidence "
            + "interval. Findings from untypical events are counted apart.";
        yield return $"The acceptable rate is {Percent(review.AcceptableRate)}. Shorten means that the rate is shown to be above "
            + "it, or that level 2 keeps coming back. Lengthen means that it is shown to be below it "
            + "at nearly the full interval.";
        yield return "The climate is the ISO 9223 category of the aircraft's bases over the interval before each inspection.";
        yield return "The rule is FleetCorrosion's own, and no authority's. It moves no date: a change needs its own approval.";
        yield return CostAdviceWording.Note(review);
    }

    private static string Percent(double? share) => $"{100 * share:0.#}%";

    private static string? Some(int count, string words) => count == 0 ? null : $"{count:N0} {words}";

    private static string Levels(FindingCounts found) => $"{found.Level1:N0} / {found.Level2:N0} / {found.Level3:N0}";

    private static string Rate(TaskReview row) =>
        row.Rate.Of == 0 ? Show.Nothing : $"{Percent(row.Rate.Value)} ({row.Rate.Count:N0} of {row.Rate.Of:N0})";

    private static string Bounds(ObservedRate rate) => $"{Percent(rate.Lower)} to {Percent(rate.Upper)}";

    private static string? Test(RateTrend trend) => trend is not { Earlier: { } earlier, Later: { } later } ? null
        : $"{Percent(earlier.Value)}, then {Percent(later.Value)} from {trend.LaterFromYear}; "
            + (trend.PValue < 0.001 ? "p < 0.001" : $"p = {trend.PValue:0.###}");

    private static string? Spread(TaskReview row) => row.Flown is not { } flown ? null : Joined(
        "; ",
        $"{flown.ShortestYears:0.0} to {flown.LongestYears:0.0}",
        flown.MeanShareOfApproved is { } share ? $"{100 * share:0}% of approved" : null);

    private static string Limits(double? years, int? cycles, double? hours) => Joined(
        " or ",
        years is null ? null : $"{years:0.##} {(years == 1 ? "year" : "years")}",
        cycles is null ? null : $"{cycles:N0} cycles",
        hours is null ? null : $"{hours:N0} hours");
}
