namespace FleetCorrosion.Application;

/// <summary>Finds the counters that have risen by far less than the legs on record since an earlier, sound one.</summary>
internal static class LowCounters
{
    /// <summary>
    /// A counter is compared with the sound ones of this many days before it, and with the latest before those. That shows
    /// up a counter that is stuck, and bounds what one more leg can affect.
    /// </summary>
    public const int DaysCompared = 90;

    // Logs list cancelled and doubled legs in proportion to their length, and a time zone shifts a day's flights at each end.
    private const double ToleratedShareOfLegs = 0.1;
    private const int ToleratedCycles = 20;

    /// <summary>Each such counter, with the reason.</summary>
    /// <param name="aircraft">Its entry into service counts as a sound counter of no cycles.</param>
    /// <param name="claims">Those that are possible alone, in any order.</param>
    /// <param name="stands">Whether the other counters bear a claim out. If so it is sound, unless it is found here.</param>
    /// <param name="legs">The tail's flights.</param>
    public static Dictionary<FactKey, string> Among(
        AircraftDefinition aircraft, IEnumerable<CounterClaim> claims, Func<CounterClaim, bool> stands, RecordedLegs legs)
    {
        Dictionary<FactKey, string> low = [];
        if (legs.IsEmpty)
        {
            return low;
        }

        List<StatedCounters> sound = [AtEntryIntoService(aircraft)];
        foreach (var day in claims.GroupBy(claim => claim.Counters.Date).OrderBy(day => day.Key))
        {
            var floor = Compared(sound, day.Key).MaxBy(earlier => LeastCycles(earlier, day.Key, legs));
            var leastCycles = LeastCycles(floor, day.Key, legs);
            foreach (var claim in day.Where(claim => !claim.Confirmed && claim.Counters.FlightCycles < leastCycles))
            {
                low[claim.Key] = Reason(claim.Counters, floor, legs);
            }

            // An engineer who vouches for a counter has overruled the legs before it.
            if (day.Any(claim => claim.Confirmed))
            {
                sound.Clear();
            }

            sound.AddRange(day.Where(claim => claim.Confirmed || (stands(claim) && !low.ContainsKey(claim.Key)))
                .Select(claim => claim.Counters).OrderByDescending(at => (at.FlightCycles, at.FlightHours)).Take(1));
        }

        return low;
    }

    public static StatedCounters AtEntryIntoService(AircraftDefinition aircraft) => new(aircraft.InServiceDate, 0, null);

    private static IEnumerable<StatedCounters> Compared(List<StatedCounters> sound, DateOnly day) =>
        sound.Skip(sound.FindLastIndex(earlier => earlier.Date.DayNumber < day.DayNumber - DaysCompared));

    private static double LeastCycles(StatedCounters earlier, DateOnly day, RecordedLegs legs) =>
        earlier.FlightCycles + ((1 - ToleratedShareOfLegs) * legs.Between(earlier.Date, day)) - ToleratedCycles;

    private static string Reason(StatedCounters low, StatedCounters earlier, RecordedLegs legs) =>
        $"{low.FlightCycles:N0} cycles on {low.Date:O} are too few: {legs.Between(earlier.Date, low.Date):N0} legs are on record "
        + $"since the {earlier.FlightCycles:N0} cycles of {earlier.Date:O}.";
}
