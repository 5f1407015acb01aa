namespace FleetCorrosion.Application;

internal static class TailBase
{
    /// <summary>Where a tail is based on a day, given its base from each date on.</summary>
    public static string On(DateOnly day, AircraftDefinition aircraft, IReadOnlyDictionary<DateOnly, string> moves) =>
        moves.Where(move => move.Key <= day).OrderBy(move => move.Key).Select(move => move.Value).LastOrDefault(aircraft.Base);
}
