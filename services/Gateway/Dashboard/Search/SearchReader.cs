namespace FleetCorrosion.Gateway;

/// <summary>What some words name, among the tails that a caller may see. In each list the exact hits come first.</summary>
/// <param name="Tails">By any part of the registration or serial.</param>
/// <param name="Elements">By any part of the id or name. After a tail's registration, only that tail's.</param>
/// <param name="Reports">By the start of the report's id or work order.</param>
internal sealed record SearchResults(
    IReadOnlyList<TailHit> Tails, IReadOnlyList<ElementHit> Elements, IReadOnlyList<ReportHit> Reports);

internal sealed record TailHit(string Tail, string Type, string? Serial, string Base, bool IsExact);

/// <summary>An element of a type, and the tails that have it.</summary>
internal sealed record ElementHit(string Element, string? Name, string Type, IReadOnlyList<string> Tails, bool IsExact);

internal sealed class SearchReader(Database database, TailFinder finder)
{
    /// <summary>One more than this is given, to show that there are more.</summary>
    public const int MostOfAKind = 50;

    public async Task<SearchResults> FindAsync(string? typed, Caller caller, CancellationToken cancellation)
    {
        var words = Show.OneLine(typed ?? "").Trim();
        if (words.Length > Checker.MaxIdLength)
        {
            throw new BadInputException("q", $"is too long: search for at most {Checker.MaxIdLength} characters.");
        }

        if (words.Length == 0)
        {
            return new([], [], []);
        }

        var found = await finder.FindAsync(caller, tail: null, type: null, place: null, cancellation);
        var allowed = await database.TailsForAsync(caller, tail: null, cancellation);
        var (tails, elementWords) = AfterATail(words, found.Tails) ?? (found.Tails, words);
        return new(
            [.. Tails(words, found).OrderByDescending(hit => hit.IsExact).Take(MostOfAKind + 1)],
            [.. Elements(elementWords, tails, found.Catalogue).OrderByDescending(hit => hit.IsExact).Take(MostOfAKind + 1)],
            await ReportSearch.FindAsync(database, words, allowed, MostOfAKind + 1, cancellation));
    }

    private static IEnumerable<TailHit> Tails(string words, FoundTails found)
    {
        var key = TailName.Key(words);
        return from listing in found.Tails
               let aircraft = listing.Aircraft
               let tail = TailName.Key(aircraft.Tail)
               where (key.Length > 0 && tail.Contains(key, StringComparison.Ordinal)) || Has(aircraft.Serial, words)
               select new TailHit(
                   aircraft.Tail, aircraft.Type, aircraft.Serial, listing.BaseOn(found.Today),
                   IsExact: tail == key || Is(aircraft.Serial, words));
    }

    private static IEnumerable<ElementHit> Elements(string words, IReadOnlyList<TailListing> tails, Catalogue catalogue) =>
        from ofType in tails.GroupBy(listing => listing.Aircraft.Type, listing => listing.Aircraft.Tail)
        from element in catalogue.Resolve(ofType.Key).Definition.Elements
        where Has(element.Id, words) || Has(element.Name, words)
        select new ElementHit(
            element.Id, element.Name, ofType.Key, [.. ofType], IsExact: Is(element.Id, words) || Is(element.Name, words));

    // "ZZ-ABC spar" asks for the spars of that tail. A registration may itself be typed with spaces.
    private static (IReadOnlyList<TailListing> Tails, string Words)? AfterATail(string words, IReadOnlyList<TailListing> tails)
    {
        var byKey = tails.ToDictionary(listing => TailName.Key(listing.Aircraft.Tail));
        for (var space = words.LastIndexOf(' '); space > 0; space = words.LastIndexOf(' ', space - 1))
        {
            if (byKey.TryGetValue(TailName.Key(words[..space]), out var named))
            {
                return ([named], words[space..].Trim());
            }
        }

        return null;
    }

    private static bool Has(string? name, string words) => name?.Contains(words, StringComparison.OrdinalIgnoreCase) ?? false;

    private static bool Is(string? name, string words) => words.Equals(name, StringComparison.OrdinalIgnoreCase);
}
