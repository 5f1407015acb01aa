namespace FleetCorrosion.Application;

/// <summary>Finds the facts whose dates or counters cannot be true. It is a pure function of the claims and the legs.</summary>
internal static class Plausibility
{
    private const double HoursPerDay = 24;
    private const double LeastCyclesPerDay = 24;
    private const double TimesPlannedRate = 4;

    /// <summary>Each fact to hold, with the reason.</summary>
    /// <remarks>
    /// A claim is held if it is impossible alone, if it is far below the legs, or if the other claims contradict it.
    /// </remarks>
    public static IReadOnlyDictionary<FactKey, string> Holds(
        AircraftDefinition aircraft, IReadOnlyCollection<CounterClaim> claims, RecordedLegs? legs = null)
    {
        var holds = new Dictionary<FactKey, string>();
        foreach (var claim in claims)
        {
            if (!claim.Confirmed && WhyImpossible(aircraft, claim) is { } reason)
            {
                holds[claim.Key] = reason;
            }
        }

        // A counter that the legs disprove has no vote against the others, so those are weighed again without it.
        while (true)
        {
            var remaining = claims.Where(claim => !holds.ContainsKey(claim.Key)).ToList();
            var contradicted = Contradicted(remaining, MaxCyclesPerDay(aircraft));
            var low = LowCounters.Among(
                aircraft, remaining, stands: claim => !contradicted.ContainsKey(claim.Key), legs ?? RecordedLegs.None);
            if (low.Count == 0)
            {
                return holds.Concat(contradicted).ToDictionary();
            }

            holds = holds.Concat(low).ToDictionary();
        }
    }

    /// <summary>Whether every claim, confirmed or not, is possible alone and fits the rest. Then none is held.</summary>
    public static bool Agree(AircraftDefinition aircraft, IReadOnlyCollection<CounterClaim> claims, RecordedLegs? legs = null) =>
        claims.All(claim => WhyImpossible(aircraft, claim) is null)
        && NeighboursAgree(Points(claims), MaxCyclesPerDay(aircraft))
        && LowCounters.Among(
            aircraft, claims.Select(claim => claim with { Confirmed = false }), stands: _ => true, legs ?? RecordedLegs.None)
            .Count == 0;

    /// <summary>It follows from the aircraft as it is defined now, and not from the reason that was given for a hold.</summary>
    public static CounterTrust TrustIn(AircraftDefinition aircraft, CounterClaim claim) =>
        !claim.IsHeld ? CounterTrust.Sound
        : WhyImpossible(aircraft, claim) is null ? CounterTrust.Contested
        : CounterTrust.Impossible;

    /// <summary>The ways in which held facts that are possible alone could be right: none, one or two sets of them.</summary>
    /// <remarks>Where they contradict each other, one set believes the earlier record and the other the later.</remarks>
    public static List<HashSet<FactKey>> RivalAccounts(AircraftDefinition aircraft, IEnumerable<KnownFact> facts)
    {
        var contested = CounterClaim.Among(facts.Where(known => known.HeldBecause is not null))
            .Where(claim => TrustIn(aircraft, claim) == CounterTrust.Contested).ToList();
        if (contested.Count == 0)
        {
            return [];
        }

        HashSet<FactKey> Chain(IEnumerable<StatedCounters> ordered, Func<StatedCounters, StatedCounters, bool> agree)
        {
            List<StatedCounters> kept = [];
            foreach (var point in ordered)
            {
                if (kept.Count == 0 || agree(kept[^1], point))
                {
                    kept.Add(point);
                }
            }

            return [.. contested.Join(kept, claim => claim.Counters, point => point, (claim, _) => claim.Key)];
        }

        var (points, rate) = (Points(contested), MaxCyclesPerDay(aircraft));
        var byEarlier = Chain(points, (kept, next) => Follows(kept, next, rate));
        var byLater = Chain(Enumerable.Reverse(points), (kept, next) => Follows(next, kept, rate));
        return byEarlier.SetEquals(byLater) ? [byEarlier] : [byEarlier, byLater];
    }

    /// <summary>
    /// Those stand that lie on every longest consistent chain. Where two contradict each other and nothing decides between
    /// them, neither does.
    /// </summary>
    private static Dictionary<FactKey, string> Contradicted(List<CounterClaim> claims, double rate)
    {
        Dictionary<FactKey, string> contradicted = [];
        var points = Points(claims);
        if (NeighboursAgree(points, rate))
        {
            return contradicted;
        }

        var byPoint = claims.ToLookup(claim => claim.Counters);
        var weights = Array.ConvertAll(points, point => byPoint[point].Any(claim => claim.Confirmed) ? points.Length + 1L : 1);
        var stands = LongestChains.OnEvery(weights, (first, second) => Follows(points[first], points[second], rate));
        for (var index = 0; index < points.Length; index++)
        {
            if (!stands[index] && weights[index] == 1)
            {
                var reason = Contradiction(points, stands, index, rate);
                byPoint[points[index]].ToList().ForEach(claim => contradicted[claim.Key] = reason);
            }
        }

        return contradicted;
    }

    private static double MaxCyclesPerDay(AircraftDefinition aircraft) =>
        Math.Max(LeastCyclesPerDay, TimesPlannedRate * aircraft.CyclesPerYear / Moment.DaysPerYear);

    private static string? WhyImpossible(AircraftDefinition aircraft, CounterClaim claim)
    {
        var (date, cycles, hours) = claim.Counters;
        var days = Days(aircraft.InServiceDate, date);

        // A sender east of the server is a day ahead of it.
        return date.DayNumber > claim.ReceivedOn.DayNumber + 1 ? $"Its date, {date:O}, was in the future when it arrived."
            : date < aircraft.InServiceDate ? $"Its date, {date:O}, is before entry into service on {aircraft.InServiceDate:O}."
            : cycles > MaxCyclesPerDay(aircraft) * days ? $"{cycles:N0} cycles cannot be flown in {days:N0} days of service."
            : hours > HoursPerDay * days ? $"{hours:N0} hours cannot be flown in {days:N0} days of service."
            : null;
    }

    // Both days count: one counter may be from the morning and the other from the evening.
    private static int Days(DateOnly from, DateOnly to) => to.DayNumber - from.DayNumber + 1;

    private static StatedCounters[] Points(IEnumerable<CounterClaim> claims) =>
        [.. claims.Select(claim => claim.Counters).Distinct().OrderBy(at => (at.Date, at.FlightCycles, at.FlightHours))];

    private static bool NeighboursAgree(StatedCounters[] points, double rate) =>
        points.Zip(points.Skip(1)).All(pair => Follows(pair.First, pair.Second, rate));

    private static bool Follows(StatedCounters first, StatedCounters second, double rate)
    {
        var (days, cycles) = (Days(first.Date, second.Date), (long)second.FlightCycles - first.FlightCycles);
        var hours = (second.FlightHours - first.FlightHours) ?? 0;
        return cycles >= 0 && cycles <= rate * days && hours >= 0 && hours <= HoursPerDay * days;
    }

    private static string Contradiction(StatedCounters[] points, bool[] stands, int index, double rate)
    {
        // The nearest record that it contradicts, and one that stands if there is one.
        int? nearest = null;
        for (var distance = 1; distance < points.Length && !(nearest is { } found && stands[found]); distance++)
        {
            foreach (var other in (ReadOnlySpan<int>)[index - distance, index + distance])
            {
                if (other >= 0 && other < points.Length && (nearest is null || stands[other])
                    && !Follows(points[Math.Min(index, other)], points[Math.Max(index, other)], rate))
                {
                    nearest = other;
                }
            }
        }

        if (nearest is not { } rival)
        {
            return $"{Describe(points[index])} do not fit the tail's other records.";
        }

        var (first, second) = (points[Math.Min(index, rival)], points[Math.Max(index, rival)]);
        var fault = second.FlightCycles < first.FlightCycles ? "cycles would run backwards"
            : second.FlightHours < first.FlightHours ? "hours would run backwards"
            : "that is more flying than the calendar allows";
        return $"{Describe(points[index])} contradict {Describe(points[rival])}: {fault}.";
    }

    private static string Describe(StatedCounters point) =>
        $"{point.FlightCycles:N0} cycles{(point.FlightHours is { } hours ? $" and {hours:#,0.#} hours" : "")} on {point.Date:O}";
}
