namespace FleetCorrosion.Store;

/// <summary>A registered aircraft, with the few facts that lists and filters need.</summary>
/// <param name="Aircraft">Its definition.</param>
/// <param name="Moves">The moves that were sent apart from that definition.</param>
internal sealed record TailListing(AircraftDefinition Aircraft, IReadOnlyList<BaseMove> Moves)
{
    public string BaseOn(DateOnly day) => TailBase.On(day, Aircraft, Airframes.Moves(Aircraft, Moves));
}

internal static class TailDirectory
{
    /// <summary>Every registered aircraft, in the order of their tails.</summary>
    public static Task<List<TailListing>> ReadAsync(SqlSession sql, CancellationToken cancellation) => sql.QueryAsync(
        """
        select t.aircraft, array(
            select body from tail_index where tail = t.tail and scope = $1 and fact_type = $2 and superseded_at is null) as moves
        from tails t where t.aircraft is not null order by t.tail
        """,
        [IndexScope.Aircraft, FactTypes.Of<BaseMove>()],
        row => new TailListing(
            StoredJson.Read<AircraftDefinition>(row.Text("aircraft")),
            [.. row.Get<string[]>("moves").Select(StoredJson.Read<Fact>).Cast<BaseMove>()]),
        cancellation);

    /// <summary>The tails whose results a change to the catalogue can alter.</summary>
    public static async Task<List<string>> AffectedAsync(
        SqlSession sql, Catalogue catalogue, CatalogueChange change, CancellationToken cancellation) =>
        (await ReadAsync(sql, cancellation))
            .FindAll(tail => catalogue.Affects(change, tail.Aircraft, tail.Moves)).ConvertAll(tail => tail.Aircraft.Tail);
}
