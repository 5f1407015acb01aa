namespace FleetCorrosion.Application;

/// <summary>The little that an element's plan needs to know of the work on a tail's other elements.</summary>
/// <param name="LastOn">The latest date in any of it, which may contradict a retirement.</param>
/// <param name="LatestHours">The latest sound counter with flight hours, where a task has a limit in them.</param>
internal readonly record struct TailWork(DateOnly? LastOn, StatedCounters? LatestHours)
{
    public static bool CountsHours(TypeDefinition type) =>
        type.Tasks?.Any(task => task is not { ThresholdHours: null, RepeatHours: null }) ?? false;

    public static StatedCounters? LatestHoursIn(IEnumerable<KnownFact> parts) => parts
        .Where(known => known is { HeldBecause: null, Fact.Counters: { FlightHours: > 0, FlightCycles: > 0 } })
        .Select(known => known.Fact.Counters)
        .MaxBy(at => (at!.Value.Date, at.Value.FlightCycles, at.Value.FlightHours));
}
