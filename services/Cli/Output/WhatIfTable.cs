namespace FleetCorrosion.Cli.Output;

/// <summary>A what-if for people. Each figure stands as it is now, and then as it would be.</summary>
internal static class WhatIfTable
{
    private const int MostDates = 40;

    private static readonly string[] WorkHeader = ["Inspections", "Labour hours", "Replacements", "Undecided"];

    public static string Render(WhatIfResult result)
    {
        var moved = result.Tails.SelectMany(tail => tail.Elements.Select(element => (tail.Tail, Element: element)))
            .Where(row => row.Element.ShiftDays is not (null or 0) || row.Element.Status.Baseline != row.Element.Status.Scenario)
            .OrderBy(row => row.Element.ShiftDays)
            .ToList();
        string[] lines =
        [
            $"What-if on {result.Today:O} for {Show.Several(result.Tails.Count, "tail")}: now -> with the change",
            "",
            .. TerminalText.Columns(
            [
                ["Tail", "Retirement", .. WorkHeader],
                .. result.Tails.Select(
                    string[] (tail) => [tail.Tail, Both(tail.Retirement, day => $"{day:O}"), .. Work(tail.Workload)]),
                ["All", "", .. Work(result.Total)],
            ]),
            "",
            .. moved is [] ? ["No next due date moves."] : TerminalText.Columns(
            [
                ["Tail", "Element", "Status", "Urgency", "Next due", "Days"],
                .. moved.Take(MostDates).Select(string[] (row) =>
                [
                    row.Tail, row.Element.Element, Both(row.Element.Status, status => Show.Code(status)),
                    Both(row.Element.Urgency, urgency => urgency is { } listed ? Show.Code(listed) : "none"),
                    Both(row.Element.DueDate, day => day is null ? "none" : $"{day:O}"), $"{row.Element.ShiftDays:N0}",
                ]),
            ]),
            .. moved.Count > MostDates
                ? [$"… and {moved.Count - MostDates:N0} more, which --json lists."]
                : Array.Empty<string>(),
            "",
            .. TerminalText.Columns(
                [["Year", .. WorkHeader], .. result.Years.Select(string[] (year) => [$"{year.Year}", .. Work(year.Workload)])]),
            "",
            .. result.Assumptions,
        ];
        return string.Join('\n', lines);
    }

    private static string[] Work(SideBySide<Workload> work) =>
    [
        Both(work, side => $"{side.Inspections:N0}"), Both(work, side => $"{side.LabourHours:N0}"),
        Both(work, side => $"{side.Replacements:N0}"), Both(work, side => $"{side.Undecided:N0}"),
    ];

    private static string Both<T>(SideBySide<T> pair, Func<T, string> text) => $"{text(pair.Baseline)} -> {text(pair.Scenario)}";
}
