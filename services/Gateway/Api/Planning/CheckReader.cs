namespace FleetCorrosion.Gateway;

/// <summary>A stored check, with all of its tail's facts as they stood when it was read.</summary>
internal sealed record StoredCheck(KnownFact Known, WholeTail Tail, DateOnly Today)
{
    public HangarCheck Check => (HangarCheck)Known.Fact;

    public CheckWork Work() => CheckProgress.Of(Tail.Catalogue, Tail.Facts, Check, Today);
}

/// <summary>Reads one hangar check. It decides afresh from the facts, so a result shows as soon as it is stored.</summary>
internal sealed class CheckReader(Database database, WholeTails tails, CatalogueStore catalogues, TimeProvider clock)
{
    /// <exception cref="RefusedException">The caller may not see the tail, or it has no check on that day.</exception>
    public async Task<CheckWork> ReadAsync(string tail, DateOnly date, Caller caller, CancellationToken cancellation) =>
        (await FindAsync(tail, date, caller, cancellation)).Work();

    /// <summary>Every check of some registered tails, by date.</summary>
    public async Task<List<HangarCheck>> ListAsync(string[] registered, CancellationToken cancellation) =>
    [
        .. (await database.QueryAsync(
            "select body from tail_index where tail = any($1) and scope = $2 and fact_type = $3 and superseded_at is null",
            [registered, IndexScope.Aircraft, FactTypes.Of<HangarCheck>()],
            row => (HangarCheck)StoredJson.Read<Fact>(row.Text("body")), cancellation)).OrderBy(check => check.Date),
    ];

    /// <inheritdoc cref="ReadAsync"/>
    public async Task<StoredCheck> FindAsync(string tail, DateOnly date, Caller caller, CancellationToken cancellation)
    {
        var registered = (await database.RequireTailAsync(caller, tail, cancellation)).Tail;
        var key = HangarCheck.KeyOf(registered, date);
        if (await tails.SelectAsync([registered], whole => whole, cancellation) is not [var stored]
            || stored.Facts.FirstOrDefault(known => known.Fact is HangarCheck check && check.Key == key) is not { } found)
        {
            throw new RefusedException(
                StatusCodes.Status404NotFound, "check",
                $"{registered} has no check on {date:O}. It may have been moved or cancelled.");
        }

        var present = await catalogues.CurrentAsync(cancellation);
        var latest = present.Revision > stored.Catalogue.Revision ? present : stored.Catalogue;
        return new(found, stored with { Catalogue = latest }, clock.Today());
    }
}
