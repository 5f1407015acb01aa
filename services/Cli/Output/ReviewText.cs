using static FleetCorrosion.Documents.ReviewWording;

namespace FleetCorrosion.Cli.Output;

/// <summary>The programme review for people.</summary>
internal static class ReviewText
{
    public static string Render(ProgrammeReview review)
    {
        string[] lines =
        [
            $"Programme review: {Scope(review)}",
            "",
            "Tasks that are too long",
            .. review.TooLong.Select(row => $"  {Title(row)}, {Where(row)}, {Repeat(row.Task)}. {row.Reason}")
                .DefaultIfEmpty($"  {NoneTooLong(review)}"),
            "",
            "Open follow-ups",
            .. review.OpenFollowUps
                .Select(open => $"  {open.OpenedOn:O}  level {open.Level}  {open.Tail}  {open.Element}, site {open.Site}")
                .DefaultIfEmpty("  No follow-up is open."),
            .. review.Tasks.GroupBy(row => (row.Type, row.Task.Id))
                .SelectMany(rows => Evidence([.. rows]).Concat(LeastCost(CostAdviceWording.For(review, rows.First())))),
            "",
            .. Notes(review),
        ];
        return string.Join('\n', lines.Select(TerminalText.Safe));
    }

    private static string Where(TaskReview row) => row.Climate is { } climate ? $"in {climate}" : "in all climates";

    private static string[] Evidence(List<TaskReview> rows) =>
    [
        "",
        $"{Title(rows[0])}. {Approved(rows[0].Task)}",
        .. TerminalText.Columns(
            [["Climate", .. Columns.Select(column => column.Title), "Advice"], .. rows.SelectMany(Lines)], toRight: false)
            .Where(line => line.Length > 0).Select(line => $"  {line}"),
        .. rows.Select(row => $"  {Climate(row)}: {row.Reason}"),
    ];

    private static string[] LeastCost(List<TaskCostAdvice> rows) => rows is [] ? [] :
    [
        $"  {CostAdviceWording.Heading}",
        .. TerminalText.Columns(
            [
                ["Climate", .. CostAdviceWording.Columns.Select(column => column.Title), "Why"],
                .. rows.Select(string[] (row) =>
                    [row.Climate, .. CostAdviceWording.Columns.Select(column => column.Text(row)), row.Reason]),
            ]).Select(line => $"  {line}"),
    ];

    private static string[][] Lines(TaskReview row) =>
    [
        [Climate(row), .. Columns.Select(column => column.Text(row)), Advice(row)],
        ["", .. Columns.Select(column => column.Detail(row) ?? ""), ""],
    ];
}
