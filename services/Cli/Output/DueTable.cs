using FleetCorrosion.Binding;
using FleetCorrosion.Contracts;

namespace FleetCorrosion.Cli.Output;

/// <summary>The due list for people: what must be done, most urgent first, and why where a date alone does not say.</summary>
internal static class DueTable
{
    private const int DefaultNoticeDays = 30;

    // In order of urgency.
    private enum Standing
    {
        Ground,
        Review,
        Overdue,
        DueSoon,
        Later,
        Expired,
        RunOut,
    }

    /// <param name="plan">Every element, in any order.</param>
    /// <param name="today">The day from which days left are counted.</param>
    /// <param name="dueSoonDays">The policy's notice, if it states one.</param>
    /// <param name="mostLater">How many entries that are not yet due soon to list. Urgent ones are never left out.</param>
    public static string Render(
        IEnumerable<ElementPlan> plan, DateOnly today, int? dueSoonDays = null, int mostLater = int.MaxValue)
    {
        var entries = plan.Select(element => EntryFor(element, today, dueSoonDays ?? DefaultNoticeDays))
            .OrderBy(entry => (entry.Standing, entry.Due?.DueDate))
            .ThenBy(entry => entry.Plan.Tail, StringComparer.Ordinal)
            .ThenBy(entry => entry.Plan.Element, StringComparer.Ordinal)
            .ToList();
        var later = entries.FindAll(entry => entry.Standing == Standing.Later);
        List<Entry> listed = [.. entries.Where(entry => entry.Standing < Standing.Later), .. later.Take(mostLater)];
        string[] header = ["Urgency", "Tail", "Element", "Verdict", "Action", "Due date", "Due cycles", "Days left", "Driver"];
        var counts = entries.CountBy(entry => entry.Standing).Select(count => $"{count.Value:N0} {Words(count.Key)}");
        var reasons = listed.Where(
            entry => entry.Plan.Status is ElementStatus.Ground or ElementStatus.Review or ElementStatus.Repair);

        string[] lines =
        [
            $"Due list on {today:O}: {TerminalText.Count(entries.Count, "element")} on "
                + $"{TerminalText.Count(entries.DistinctBy(entry => entry.Plan.Tail).Count(), "tail")}",
            string.Join(", ", counts),
            "",
            .. listed.Count == 0 ? ["Nothing is due."] : TerminalText.Columns(
                [header, .. listed.Select(entry => Row(entry, today))]),
            .. later.Count > mostLater ? [$"… and {later.Count - mostLater:N0} later."] : Array.Empty<string>(),
            .. reasons.SelectMany(entry => Reason(entry.Plan)),
            .. entries.SelectMany(entry => Held(entry.Plan)).Distinct(),
        ];
        return string.Join('\n', lines);
    }

    private static Entry EntryFor(ElementPlan plan, DateOnly today, int noticeDays)
    {
        var due = FirstLimit.Of(plan);
        var daysLeft = due?.DueDate.DayNumber - today.DayNumber;
        var standing = plan.Status switch
        {
            ElementStatus.Ground => Standing.Ground,
            ElementStatus.Review => Standing.Review,
            ElementStatus.Expired => Standing.Expired,
            _ when daysLeft < 0 => Standing.Overdue,
            _ when daysLeft <= noticeDays => Standing.DueSoon,
            ElementStatus.RunOut => Standing.RunOut,
            _ => Standing.Later,
        };
        return new Entry(plan, standing, due);
    }

    private static string[] Row(Entry entry, DateOnly today) =>
    [
        entry.Standing < Standing.DueSoon ? Words(entry.Standing).ToUpperInvariant() : Words(entry.Standing),
        entry.Plan.Tail,
        entry.Plan.Element,
        Words(entry.Plan.Verdict),
        (entry.Plan.Status, entry.Due) switch
        {
            (ElementStatus.Ground, _) => "do not fly",
            (ElementStatus.Review, _) => "decide now",
            (ElementStatus.Repair, NextInspection) => "inspect, then repair",
            (ElementStatus.Repair, _) => "repair",
            (_, not (null or NextInspection)) => "replace if in service",
            (ElementStatus.RunOut, _) => "inspect if in service",
            _ => "inspect",
        },
        $"{entry.Due?.DueDate:O}",
        $"{entry.Due?.DueCycles:N0}",
        $"{entry.Due?.DueDate.DayNumber - today.DayNumber:N0}",
        entry.Due is NextInspection inspection ? Words(inspection.Driver) : "",
    ];

    private static IEnumerable<string> Reason(ElementPlan plan) =>
    [
        "",
        TerminalText.Safe($"{plan.Tail} {plan.Element}: {plan.Explanation}"),
        .. plan.Flags.Where(flag => flag.Code == "inspectorNote").Select(flag => TerminalText.Safe($"  Note: {flag.Message}")),
    ];

    private static IEnumerable<string> Held(ElementPlan plan) =>
        plan.Flags.Where(flag => flag.Code == "heldFact").Select(
            flag => '\n' + TerminalText.Safe($"{plan.Tail}: {flag.Message}"));

    private static string Words(Enum value) =>
        System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName($"{value}").Replace('-', ' ');

    private sealed record Entry(ElementPlan Plan, Standing Standing, DuePoint? Due);
}
