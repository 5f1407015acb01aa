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
    public TaskLimits Plus(TaskLimits span) => new(DayAfter(Days, span.Days), Cycles + span.Cycles, Hours + span.Hours);

    /// <summary>In each measure, the earlier of two limits.</summary>
    public TaskLimits FirstWith(TaskLimits other) =>
        new(Earlier(Days, other.Days), Earlier(Cycles, other.Cycles), Earlier(Hours, other.Hours));

    /// <summary>The same limits, of which none lies before a point.</summary>
    public TaskLimits NotBefore(TaskLimits point) =>
        new(AtLeast(Days, point.Days), AtLeast(Cycles, point.Cycles), AtLeast(Hours, point.Hours));

    // Whole months end no later than the calendar says, which for some is sooner than the mean year does.
    private static double? DayAfter(double? day, double? spanDays)
    {
        var months = 12 * spanDays / Moment.DaysPerYear;
        return day is { } from && months is { } count && Math.Abs(count - Math.Round(count)) < 1e-9
            ? Earlier(day + spanDays, Moment.DateOf(from).AddMonths((int)Math.Round(count)).DayNumber)
            : day + spanDays;
    }

    private static double? Earlier(double? one, double? other) => other < one ? other : one ?? other;

    private static double? AtLeast(double? limit, double? floor) => floor > limit ? floor : limit;
}
