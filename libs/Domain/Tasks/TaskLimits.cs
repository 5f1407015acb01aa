namespace FleetCorrosion.Domain;

/// <summary>A span, or a point since entry into service, in each of a task's three measures. Any may be missing.</summary>
/// <param name="Days">For a point, the day number.</param>
/// <param name="Cycles">Flight cycles.</param>
/// <param name="Hours">Flight hours.</param>
internal readonly record struct TaskLimits(double? Days, double? Cycles, double? Hours)
{
    public static TaskLimits RepeatOf(TaskDefinition task) =>
        new(task.RepeatYears * Moment.DaysPerYear, task.RepeatCycles, task.RepeatHours);

    public static TaskLimits ThresholdOf(TaskDefinition task) =>
        task is { ThresholdYears: null, ThresholdCycles: null, ThresholdHours: null }
            ? RepeatOf(task)
            : new(task.ThresholdYears * Moment.DaysPerYear, task.ThresholdCycles, task.ThresholdHours);

    /// <summary>The limits that a span sets from this point. It sets none in a measure that it lacks.</summary>
    public TaskLimits Plus(TaskLimits span) => new(Days + span.Days, Cycles + span.Cycles, Hours + span.Hours);
}
