namespace FleetCorrosion.Store;

/// <summary>
/// Holds the facts whose dates or counters are impossible, and releases those that no longer are. Which facts are held
/// depends only on the facts that stand, never on the order in which they came.
/// </summary>
internal static class CounterReview
{
    /// <summary>
    /// Adds the holds and releases that the draft's events call for, and returns them. Those events must be indexed.
    /// </summary>
    public static async Task<IReadOnlyList<VersionedFactEvent>> ReviewAsync(
        SqlSession sql, LedgerDraft draft, DateTimeOffset now, CancellationToken cancellation)
    {
        List<AircraftDefinition> doubtful = [];
        List<(TailDays Days, bool OnlyLegs)> additions = [];
        foreach (var events in draft.Events.Select(item => item.Event).GroupBy(change => change.Tail))
        {
            if (draft.Tail(events.Key) is not { Aircraft: { } aircraft } tail
                || events.Where(change => BearsOnHolds(change, tail)).ToList() is not { Count: > 0 } changes)
            {
                continue;
            }

            var days = changes.Select(DayAddedTo).OfType<DateOnly>().ToList();
            var onlyLegs = changes.TrueForAll(change => change is FactStated { Fact: FlightLeg });
            if (onlyLegs || (tail.CountersAgree && days.Count == changes.Count))
            {
                additions.Add((new(aircraft, days.Min(), days.Max()), onlyLegs));
            }
            else
            {
                doubtful.Add(aircraft);
            }
        }

        // Nearly always what was added fits the records around it, and the rest of the history need not be read.
        var around = await CounterRows.ReadAsync(sql, additions.ConvertAll(added => added.Days), cancellation);
        doubtful.AddRange(around.Where((near, index) => !Fits(near, additions[index].OnlyLegs)).Select(near => near.Aircraft));
        return await ReviewWholeAsync(sql, draft, doubtful, now, cancellation);
    }

    /// <summary>The holds and releases that the whole history of some locked tails calls for.</summary>
    public static async Task<IReadOnlyList<VersionedFactEvent>> ReviewWholeAsync(
        SqlSession sql, LedgerDraft draft, IEnumerable<AircraftDefinition> tails, DateTimeOffset now,
        CancellationToken cancellation)
    {
        var holds = draft.Branch();
        foreach (var (aircraft, claims, legs) in await CounterRows.ReadAsync(sql, [.. tails.Select(TailDays.All)], cancellation))
        {
            var reasons = Plausibility.Holds(aircraft, claims, legs);
            foreach (var claim in claims.Where(claim => claim.IsHeld != reasons.ContainsKey(claim.Key)))
            {
                holds.Add(claim.IsHeld
                    ? new FactReleased(aircraft.Tail, claim.Key, now)
                    : new FactHeld(aircraft.Tail, claim.Key, reasons[claim.Key], now));
            }

            await sql.ExecuteAsync(
                "update tails set counters_agree = $2 where tail = $1",
                [aircraft.Tail, Plausibility.Agree(aircraft, claims, legs)],
                cancellation);
        }

        return holds.Events;
    }

    private static bool BearsOnHolds(FactEvent change, TailRow tail) => change switch
    {
        // One leg fewer can only end a hold.
        FactWithdrawn gone when gone.Key.Is<FlightLeg>() => !tail.CountersAgree,
        FactWithdrawn or FactConfirmed or FactStated { Fact: AircraftDefinition or FlightLeg or { Counters: not null } } => true,
        _ => false,
    };

    /// <summary>The first day whose counters a new counter or leg bears on. Null for any other change.</summary>
    private static DateOnly? DayAddedTo(FactEvent change) => change switch
    {
        FactStated { Fact: FlightLeg leg } => leg.Date.AddDays(1),
        FactRecorded recorded => recorded.Fact.Counters?.Date,
        _ => null,
    };

    private static bool Fits(CounterEvidence near, bool onlyLegs)
    {
        var legsFollowEveryCounter = onlyLegs && near.Legs.IsEmpty;
        return legsFollowEveryCounter
            || (!near.Claims.Any(claim => claim.IsHeld) && Plausibility.Agree(near.Aircraft, near.Claims, near.Legs));
    }
}
