namespace FleetCorrosion.Application;

/// <summary>The little that an element's plan needs to know of the work on a tail's other elements.</summary>
/// <param name="LastOn">The latest date in any of it, which may contradict a retirement.</param>
/// <param name="LatestHours">The latest sound counter with flight hours, where a task has a limit in them.</param>
internal readonly record struct TailWork(DateOnly? LastOn, StatedCounters? LatestHours)
{
    public static bool CountsHours(TypeDefinition type) => type.Tasks?.Any(CountsHours) ?? false;

    public static bool CountsHours(ResolvedElement element) => element.Model.Tasks.Any(CountsHours);

    /// <summary>The only elements whose plans can change with the tail's flight hours.</summary>
    public static IEnumerable<string> ElementsCountingHours(ResolvedType type) =>
        type.ElementIds.Where(element => CountsHours(type[element]));

    public static StatedCounters? LatestHoursIn(IEnumerable<KnownFact> parts) => parts
        .Where(known => known is { HeldBecause: null, Fact.Counters: { FlightHours: > 0, FlightCycles: > 0 } })
        .Select(known => known.Fact.Counters)
        .MaxBy(at => (at!.Value.Date, at.Value.FlightCycles, at.Value.FlightHours));

    private static bool CountsHours(TaskDefinition task) => task is not { ThresholdHours: null, RepeatHours: null };
}
