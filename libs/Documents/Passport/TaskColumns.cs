using static FleetCorrosion.Application.Plain;

namespace FleetCorrosion.Documents;

/// <summary>A column of an element's approved tasks, with its share of a printed table's width.</summary>
internal sealed record TaskColumn(string Title, double Width, Func<PlannedTask, string?> Text);

/// <summary>Where approved tasks stand, as an element's page and the passport both show it.</summary>
internal static class TaskColumns
{
    public static IReadOnlyList<TaskColumn> Of(TypeDefinition type)
    {
        var tasks = (type.Tasks ?? []).ToDictionary(task => task.Id);
        return
        [
            new("Task", 16, planned => Joined(", ", planned.Task, planned.Reference)),
            new("Threshold", 12, planned => Threshold(tasks[planned.Task])),
            new("Repeat", 12, planned => Repeat(tasks[planned.Task])),
            new("Last done", 12, planned => planned.LastDone is { } day ? $"{day:O}" : "never"),
            new("Due", 22, Due),
            new("Extension and overruns", 24, Departures),
        ];
    }

    private static string? Threshold(TaskDefinition task) => Span(task.ThresholdYears, task.ThresholdCycles, task.ThresholdHours);

    private static string Repeat(TaskDefinition task) => Span(task.RepeatYears, task.RepeatCycles, task.RepeatHours) ?? "once";

    private static string? Span(double? years, int? cycles, double? hours) => (years, cycles, hours) is (null, null, null)
        ? null
        : Joined(" or ", Amount(years, "year"), Amount(cycles, "cycle"), Amount(hours, "hour"));

    private static string Due(PlannedTask task) => task.DueDate is { } date
        ? Joined(" or ", $"{date:O}", Amount(task.DueCycles, "cycle"), Amount(task.DueHours, "hour"))
        : "done";

    private static string? Departures(PlannedTask task) => task is { ExtendedBy: null, Overruns: null }
        ? null
        : Joined(" ", [task.ExtendedBy is { } by ? $"Extended once, by {by}." : null, .. (task.Overruns ?? []).Select(Late)]);

    private static string Late(TaskOverrun over) =>
        $"Done {Joined(", ", Amount(over.Days, "day"), Amount(over.Cycles, "cycle"), Amount(over.Hours, "hour"))} late "
        + $"on {over.DoneOn:O}.";

    private static string? Amount(double? count, string unit) =>
        count is null ? null : $"{count:#,0.##} {unit}{(count == 1 ? "" : "s")}";
}
