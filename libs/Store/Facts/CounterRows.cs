namespace FleetCorrosion.Store;

/// <summary>Some days of a tail, both ends included.</summary>
internal sealed record TailDays(AircraftDefinition Aircraft, DateOnly First, DateOnly Last)
{
    public static TailDays All(AircraftDefinition aircraft) => new(aircraft, DateOnly.MinValue, DateOnly.MaxValue);
}

/// <summary>The counters and legs that bear on some days of a tail.</summary>
internal sealed record CounterEvidence(AircraftDefinition Aircraft, IReadOnlyList<CounterClaim> Claims, RecordedLegs Legs);

/// <summary>Reads counters and legs from the index, for many tails at once.</summary>
internal static class CounterRows
{
    // The legs under the same counters as the next statement reads. Those after the tail's last counter bear on none.
    private const string LegsSql = """
        select w.tail, l.day, l.legs from unnest($1::text[], $2::date[], $3::date[]) as w (tail, first, last)
        cross join lateral (
            select max(day) as day from facts where tail = w.tail and cycles is not null and not withdrawn) newest
        cross join lateral (
            select day, count(*)::int as legs from tail_index
            where newest.day >= w.first
              and tail = w.tail and scope = $5 and element = '' and fact_type = $6 and superseded_at is null
              and day > coalesce((
                  select max(day) from facts
                  where tail = w.tail and cycles is not null and not withdrawn and day < w.first - $4), '-infinity')
              and day < least(newest.day, $4 + (
                  select min(day) from facts where tail = w.tail and cycles is not null and not withdrawn and day > w.last))
            group by day) l
        """;

    // The claims between two days and those of the nearest day on either side, with a margin before and after.
    private const string ClaimsSql = """
        select w.tail, f.* from unnest($1::text[], $2::date[], $3::date[], $4::int[]) as w (tail, first, last, margin)
        cross join lateral (
            select type, id, day, cycles, hours, received_at, confirmed, held_because is not null as held from facts
            where tail = w.tail and cycles is not null and not withdrawn
              and day >= coalesce((
                  select max(day) from facts
                  where tail = w.tail and cycles is not null and not withdrawn and day < w.first - w.margin), '-infinity')
              and day <= coalesce(w.margin + (
                  select min(day) from facts
                  where tail = w.tail and cycles is not null and not withdrawn and day > w.last), w.last)
            offset 0) f
        """;

    /// <summary>All that is needed to tell whether the counters of those days, and those that they bear on, agree.</summary>
    /// <param name="sql">Where to read.</param>
    /// <param name="spans">At most one for each tail. The answers are in their order.</param>
    /// <param name="cancellation">Stops the read.</param>
    public static async Task<List<CounterEvidence>> ReadAsync(
        SqlSession sql, IReadOnlyList<TailDays> spans, CancellationToken cancellation)
    {
        if (spans.Count == 0)
        {
            return [];
        }

        object[] days = [spans.Column(span => span.Aircraft.Tail), spans.Column(s => s.First), spans.Column(s => s.Last)];
        var legs = (await sql.QueryAsync(
            LegsSql,
            [.. days, LowCounters.DaysCompared, IndexScope.Flying, FactTypes.Of<FlightLeg>()],
            row => (Tail: row.Text("tail"), Day: KeyValuePair.Create(row.Get<DateOnly>("day"), row.Get<int>("legs"))),
            cancellation)).ToLookup(row => row.Tail, row => row.Day);

        // With no legs, a counter need only fit its neighbours.
        var claims = (await sql.QueryAsync(
            ClaimsSql,
            [.. days, spans.Column(span => legs.Contains(span.Aircraft.Tail) ? LowCounters.DaysCompared : 0)],
            row => (
                Tail: row.Text("tail"),
                Claim: new CounterClaim(
                    new(row.Text("type"), row.Text("id")),
                    new(row.Get<DateOnly>("day"), row.Get<int>("cycles"), row.Get<double?>("hours")),
                    DateOnly.FromDateTime(row.Get<DateTime>("received_at")),
                    row.Get<bool>("confirmed"))
                {
                    IsHeld = row.Get<bool>("held"),
                }),
            cancellation)).ToLookup(row => row.Tail, row => row.Claim);
        return
        [
            .. spans.Select(span => span.Aircraft)
                .Select(aircraft => new CounterEvidence(aircraft, [.. claims[aircraft.Tail]], new(legs[aircraft.Tail]))),
        ];
    }
}
