namespace FleetCorrosion.Application;

internal sealed class TaskRecordKind()
    : FactKind<TaskRecord>("task-records", "Tasks", Permission.Engineer, new(), IndexScope.Aircraft)
{
    protected override TaskRecord Canonical(TaskRecord done, FactSetting on, Checker check)
    {
        var task = TaskChecks.Find(done.Task, on.Type, check);
        check.Date("date", done.Date);
        check.Require(
            done.Date >= on.Aircraft.InServiceDate, "date", $"is before entry into service on {on.Aircraft.InServiceDate:O}.");
        check.Require(
            done.FlightCycles is not null || (task?.RepeatCycles, task?.RepeatHours, done.FlightHours) is (null, null, null),
            "flightCycles",
            "is required with flightHours, and for a task that repeats by cycles or hours.");
        check.Require(
            done.FlightHours is not null || task?.RepeatHours is null, "flightHours", "is required: the task repeats by hours.");
        return done with { Task = task?.Id ?? done.Task };
    }

    protected override DateOnly? Day(TaskRecord done) => done.Date;

    protected override FactText Text(TaskRecord done) =>
        new(done.Date, $"Task {done.Task} was done, by earlier records", done.FlightHours);
}

internal sealed class TaskExtensionKind()
    : FactKind<TaskExtension>("task-extensions", "Tasks", Permission.Engineer, new(), IndexScope.Aircraft)
{
    protected override TaskExtension Canonical(TaskExtension extension, FactSetting on, Checker check)
    {
        var task = TaskChecks.Find(extension.Task, on.Type, check);
        var reference = check.Text("reference", extension.Reference);
        check.Date("date", extension.Date);
        check.Date("untilDate", extension.UntilDate ?? extension.Date);
        check.Require(reference is not null, "reference", "is required: name the approval that allows the extension.");
        check.Require(
            extension is not { UntilDate: null, UntilCycles: null, UntilHours: null },
            "untilDate",
            "is required, unless untilCycles or untilHours gives the new limit.");
        check.Require(!(extension.UntilDate < extension.Date), "untilDate", "is before the day on which it was granted.");
        check.Range("untilCycles", extension.UntilCycles, 1, 1e8);
        check.Positive("untilHours", extension.UntilHours, max: 1e7);
        return extension with { Task = task?.Id ?? extension.Task, Reference = reference ?? "" };
    }

    protected override DateOnly? Day(TaskExtension extension) => null;

    protected override FactText Text(TaskExtension extension)
    {
        string?[] limits =
        [
            extension.UntilDate is { } date ? $"{date:O}" : null,
            extension.UntilCycles is { } cycles ? $"{cycles:N0} cycles" : null,
            extension.UntilHours is { } hours ? $"{hours:N0} hours" : null,
        ];
        var until = string.Join(" or ", limits.OfType<string>());
        return new(extension.Date, $"Task {extension.Task} is extended once, to {until}, by {extension.Reference}");
    }
}
