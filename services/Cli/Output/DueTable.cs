using static FleetCorrosion.Application.Plain;

namespace FleetCorrosion.Cli.Output;

/// <summary>The due list for people: what must be done, most urgent first, and why where a date alone does not say.</summary>
internal static class DueTable
{
    /// <param name="due">The whole due list.</param>
    /// <param name="plan">The plan that it follows from, for the explanations and the elements with nothing due.</param>
    /// <param name="units">The units of the explanations.</param>
    /// <param name="mostLater">How many entries that are not yet due soon to list. Urgent ones are never left out.</param>
    public static string Render(DueList due, Plan plan, DisplayUnits units, int mostLater = int.MaxValue)
    {
        var plans = plan.Elements.ToDictionary(element => (element.Tail, element.Element));
        var later = due.Items.Where(item => item.Urgency == Urgency.Later).ToList();
        List<DueItem> listed = [.. due.Items.Where(item => item.Urgency != Urgency.Later), .. later.Take(mostLater)];
        var unlisted = plan.Elements.ExceptBy(
            due.Items.Select(item => (item.Tail, item.Element)), element => (element.Tail, element.Element));
        var counts = due.Items.CountBy(item => Words(item.Urgency))
            .Concat(unlisted.CountBy(element => element.Status == ElementStatus.Expired ? "expired" : "run out")
                .OrderBy(count => count.Key, StringComparer.Ordinal))
            .Select(count => $"{count.Value:N0} {count.Key}");
        string[] header = ["Urgency", "Tail", "Element", "Verdict", "Action", "Due date", "Due cycles", "Days left", "Driver"];
        var explained = listed.Where(
            item => item.Urgency is Urgency.Ground or Urgency.Review || item.Status == ElementStatus.Repair);

        string[] lines =
        [
            $"Due list on {due.Today:O}: {Show.Several(plans.Count, "element")} on "
                + $"{Show.Several(plan.Elements.DistinctBy(element => element.Tail).Count(), "tail")}",
            string.Join(", ", counts),
            "",
            .. listed.Count == 0 ? ["Nothing is due."] : TerminalText.Columns([header, .. listed.Select(Row)]),
            .. later.Count > mostLater ? [$"… and {later.Count - mostLater:N0} later."] : Array.Empty<string>(),
            .. explained.SelectMany(item => Reason(item, plans[(item.Tail, item.Element)], units)),
            .. plan.Elements.SelectMany(Held).Distinct(),
        ];
        return string.Join('\n', lines);
    }

    private static string[] Row(DueItem item) =>
    [
        item.Urgency is Urgency.DueSoon or Urgency.Later ? Words(item.Urgency) : Words(item.Urgency).ToUpperInvariant(),
        item.Tail,
        item.Element,
        Show.Words(item.Verdict, item.LastInspectionDate, Words),
        StandingWording.Action(item),
        $"{item.DueDate:O}",
        $"{item.DueCycles:N0}",
        $"{item.DaysLeft:N0}",
        item is { Driver: DueDriver.Task, Task: { } task } ? $"task {task}" : Words((Enum?)item.Driver ?? item.Cause),
    ];

    private static IEnumerable<string> Reason(DueItem item, ElementPlan plan, DisplayUnits units) =>
    [
        "",
        TerminalText.Safe($"{plan.Tail} {plan.Element}: {new PlanWords(plan, units).Explanation}"),
        .. StandingWording.OverrulesStatus(item) ? [$"  Today: {item.Reason}"] : Array.Empty<string>(),
        .. plan.Flags.Where(flag => flag.Code == "inspectorNote").Select(flag => TerminalText.Safe($"  Note: {flag.Message}")),
    ];

    private static IEnumerable<string> Held(ElementPlan plan) =>
        plan.Flags.Where(flag => flag.Code == "heldFact").Select(
            flag => '\n' + TerminalText.Safe($"{plan.Tail}: {flag.Message}"));
}
