namespace FleetCorrosion.Gateway;

/// <summary>The tails that a query covers, with the catalogue and the day against which they were chosen.</summary>
/// <param name="Tails">In the order of their names.</param>
/// <param name="Catalogue">The present revision.</param>
/// <param name="Today">The day on which their bases count.</param>
/// <param name="Pending">How many of them have accepted facts that are not yet in the plan.</param>
internal sealed record FoundTails(IReadOnlyList<TailListing> Tails, Catalogue Catalogue, DateOnly Today, int Pending)
{
    /// <summary>The type that was asked for, as the catalogue spells it.</summary>
    public string? Type { get; init; }
}

/// <summary>Chooses tails by name, type and present base, within the caller's limit.</summary>
internal sealed class TailFinder(Database database, CatalogueStore catalogues, TimeProvider clock)
{
    /// <summary>
    /// A blank filter is none. An unknown name is refused, since an empty answer would read as "nothing is due".
    /// </summary>
    public async Task<FoundTails> FindAsync(
        Caller caller, string? tail, string? type, string? place, CancellationToken cancellation)
    {
        var today = clock.Today();
        var allowed = (await database.TailsForAsync(caller, tail?.Trim(), cancellation))?.ToHashSet();
        var directory = await TailDirectory.ReadAsync(database, cancellation);

        // Read after the tails, so that it holds every type and base that they name.
        var catalogue = await catalogues.CurrentAsync(cancellation);

        // An outside shop learns of no base or type that its own tails do not use, not even from a refusal.
        var own = caller.Tails is null ? null : directory.FindAll(listing => caller.MaySee(listing.Aircraft.Tail));
        type = Known("type", type, [.. own?.Select(listing => listing.Aircraft.Type).Distinct() ?? catalogue.Types.Keys]);
        place = Known("base", place, [.. own?.SelectMany(BasesOf).Distinct() ?? catalogue.Bases.Keys]);
        var tails = directory.FindAll(listing => allowed?.Contains(listing.Aircraft.Tail) != false
            && (type is null || listing.Aircraft.Type == type)
            && (place is null || listing.BaseOn(today) == place));
        var pending = await Progress.PendingAsync(database, tails.Column(listing => listing.Aircraft.Tail), cancellation);
        return new(tails, catalogue, today, pending) { Type = type };
    }

    /// <summary>Every base at which a tail was, is or will be.</summary>
    public static IEnumerable<string> BasesOf(TailListing tail) => tail.Moves.Select(move => move.Base)
        .Concat(tail.Aircraft.Moves?.Select(move => move.Base) ?? []).Append(tail.Aircraft.Base);

    private static string? Known(string field, string? name, List<string> known) => string.IsNullOrWhiteSpace(name)
        ? null
        : known.Find(id => id == name)
            ?? known.Find(id => id.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new BadInputException(field, $"There is no {field} '{Names.Printable(name)}'. {Names.Suggest(name, known)}");
}
