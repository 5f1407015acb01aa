namespace FleetCorrosion.Documents;

/// <summary>The review's least-cost advice in words, as its page, its PDF and the terminal all show it.</summary>
internal static class CostAdviceWording
{
    public const string Heading = "Least-cost advice, which changes no date";

    /// <summary>Each with its share of a printed table's width. The climate stands before them, and the reason after.</summary>
    public static IReadOnlyList<(string Title, double Width, Func<TaskCostAdvice, string> Text)> Columns { get; } =
    [
        ("Aircraft", 7, row => Show.Count(row.Aircraft)),
        ("Threshold", 11, row => Years(row, row.ThresholdYears)),
        ("Repeat", 11, row => Years(row, row.RepeatYears)),
        ("Hours as approved", 10, row => Hours(row.ApprovedHours)),
        ("Hours at least cost", 10, row => Hours(row.LeastCostHours)),
        ("Hours saved", 10, row => Hours(row.HoursSaved)),
        ("Saved a year on all", 10, row => Hours(row.FleetHoursSavedPerYear)),
    ];

    public static List<TaskCostAdvice> For(ProgrammeReview review, TaskReview task) =>
        [.. review.LeastCost.Where(row => row.Type == task.Type && row.Task == task.Task.Id)];

    public static string Note(ProgrammeReview review) => review.LeastCost.Count == 0
        ? "Least-cost advice needs an approved onset law for a task's elements. Fit the fleet's findings and approve the law."
        : "Least-cost advice takes a climate's aircraft as new, each at its present base for life, with the task as the only "
            + "inspection of its elements. The hours are those of inspections and heavy repairs over an average aircraft's life. "
            + "It keeps the safety bound for clean structure at each base, and rests on the approved onset law.";

    private static string Years(TaskCostAdvice row, double? years) =>
        years is not null ? $"{years:0.###} {(years == 1 ? "year" : "years")}" : row.HoursSaved is null ? Show.Nothing : "None";

    private static string Hours(double? hours) => hours is null ? Show.Nothing : $"{hours:#,0.0;−#,0.0;0}";
}
