namespace FleetCorrosion.Domain;

/// <summary>Which of an element's tasks an inspection credits.</summary>
internal static class TaskCredits
{
    private const double ShortestFlightHours = 0.1;

    /// <summary>Those that its findings name. A finding that names none credits only the most frequent.</summary>
    public static IEnumerable<TaskDefinition> Of(Inspection inspection, ElementModel model, Airframe airframe) =>
        inspection.TasksDone
            .Select(id => id is null ? MostFrequent(model, airframe) : model.Tasks.FirstOrDefault(task => task.Id == id))
            .OfType<TaskDefinition>()
            .Distinct();

    public static double? ShortestRepeatDays(ElementModel model, Airframe airframe) => model.Tasks
        .Select(task => DaysAsPlanned(TaskLimits.RepeatOf(task), airframe, airframe.HoursPerCycle))
        .Where(double.IsFinite)
        .Min(days => (double?)days);

    /// <summary>Null if no task repeats, or if the answer turns on flight hours that are not known.</summary>
    public static TaskDefinition? MostFrequent(ElementModel model, Airframe airframe)
    {
        TaskDefinition? At(double hoursPerCycle) => model.Tasks
            .Where(task => TaskLimits.RepeatOf(task) != default)
            .OrderBy(task => DaysAsPlanned(TaskLimits.RepeatOf(task), airframe, hoursPerCycle))
            .ThenBy(task => DaysAsPlanned(TaskLimits.ThresholdOf(task), airframe, hoursPerCycle))
            .ThenBy(task => task.Id, StringComparer.Ordinal)
            .FirstOrDefault();

        var atMostHours = At(airframe.HoursPerCycle);
        return airframe.KnownHoursPerCycle is not null || At(ShortestFlightHours) == atMostHours ? atMostHours : null;
    }

    private static double DaysAsPlanned(TaskLimits span, Airframe airframe, double hoursPerCycle)
    {
        double?[] cycles = [span.Cycles, span.Hours / hoursPerCycle];
        double?[] days = [span.Days, cycles.Min() / airframe.CyclesPerDay];
        return days.Min() ?? double.PositiveInfinity;
    }
}
