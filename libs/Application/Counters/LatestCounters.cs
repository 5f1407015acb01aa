namespace FleetCorrosion.Application;

/// <summary>The counter from which a tail's cycles are counted today.</summary>
internal static class LatestCounters
{
    /// <summary>From a tail's facts, whole or in parts.</summary>
    public static StatedCounters? Of(AircraftDefinition aircraft, IReadOnlyCollection<KnownFact> facts) =>
        Of(aircraft, [.. CounterClaim.Among(facts)], RecordedLegs.Among(facts.Select(known => known.Fact)));

    /// <summary>
    /// The latest sound counter. A contested one may be right, so it takes its place if it is no older and is higher, by no
    /// less than the legs between the two: otherwise it would hide them.
    /// </summary>
    public static StatedCounters? Of(AircraftDefinition aircraft, IReadOnlyCollection<CounterClaim> claims, RecordedLegs legs)
    {
        var byTrust = claims.ToLookup(claim => Plausibility.TrustIn(aircraft, claim), claim => (StatedCounters?)claim.Counters);
        var sound = byTrust[CounterTrust.Sound].MaxBy(at => (at?.Date, at?.FlightCycles));
        var (since, cycles, _) = sound ?? LowCounters.AtEntryIntoService(aircraft);

        bool Overtakes(StatedCounters contested) =>
            contested.Date >= since
            && contested.FlightCycles > cycles
            && contested.FlightCycles - cycles >= legs.Between(since, contested.Date);

        var overtaking = byTrust[CounterTrust.Contested].Where(at => Overtakes(at!.Value));
        return overtaking.MaxBy(at => (at?.FlightCycles, at?.Date)) ?? sound;
    }
}
