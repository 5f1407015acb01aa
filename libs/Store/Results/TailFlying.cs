namespace FleetCorrosion.Store;

/// <summary>The stored side of a <see cref="TailState"/>, which needs none of the tail's facts to be read.</summary>
internal sealed record TailFlying(AircraftDefinition Aircraft, Counters? Latest, DateOnly? LastLegOn, DateOnly? RetiredOn)
{
    /// <summary>A tail whose registration was withdrawn is left out.</summary>
    public static Task<List<TailFlying>> ReadAsync(SqlSession sql, string[] tails, CancellationToken cancellation) =>
        sql.QueryAsync(
            """
            select t.aircraft, t.latest_day, t.latest_cycles, t.retired_on, (
                select day from tail_index
                where tail = t.tail and scope = $2 and element = '' and fact_type = $3 and superseded_at is null
                order by day desc limit 1) as last_leg_day
            from tails t where t.tail = any($1) and t.aircraft is not null
            """,
            [tails, IndexScope.Flying, FactTypes.Of<FlightLeg>()],
            row => new TailFlying(
                StoredJson.Read<AircraftDefinition>(row.Text("aircraft")),
                row.IsNull("latest_cycles")
                    ? null
                    : new Counters(row.Get<DateOnly>("latest_day"), row.Get<int>("latest_cycles")),
                row.Get<DateOnly?>("last_leg_day"),
                row.Get<DateOnly?>("retired_on")),
            cancellation);

    public TailState StateOf(Airframe airframe) => new(airframe, Latest, LastLegOn, RetiredOn);
}
