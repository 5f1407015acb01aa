namespace FleetCorrosion.Domain;

/// <summary>Which of an element's tasks an inspection credits.</summary>
internal static class TaskCredits
{
    /// <summary>Those that its findings name. A finding that names none credits only the most frequent.</summary>
    public static IEnumerable<TaskDefinition> Of(Inspection inspection, ElementModel model, Airframe airframe) =>
        inspection.TasksDone
            .Select(id => id is null ? MostFrequent(model, airframe) : model.Tasks.FirstOrDefault(task => task.Id == id))
            .OfType<TaskDefinition>()
            .Distinct();

    public static double? ShortestRepeatDays(ElementModel model, Airframe airframe) => model.Tasks
        .Select(task => DaysAsPlanned(TaskLimits.RepeatOf(task), airframe))
        .Where(double.IsFinite)
        .Min(days => (double?)days);

    private static TaskDefinition? MostFrequent(ElementModel model, Airframe airframe) => model.Tasks
        .OrderBy(task => DaysAsPlanned(TaskLimits.RepeatOf(task), airframe))
        .ThenBy(task => DaysAsPlanned(TaskLimits.ThresholdOf(task), airframe))
        .ThenBy(task => task.Id, StringComparer.Ordinal)
        .FirstOrDefault();

    private static double DaysAsPlanned(TaskLimits span, Airframe airframe)
    {
        double?[] cycles = [span.Cycles, span.Hours / airframe.HoursPerCycle];
        double?[] days = [span.Days, cycles.Min() / airframe.CyclesPerDay];
        return days.Min() ?? double.PositiveInfinity;
    }
}
