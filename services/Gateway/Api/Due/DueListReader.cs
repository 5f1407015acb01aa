namespace FleetCorrosion.Gateway;

/// <summary>Filters, sorts and pages the due list, and adds words and names only to the entries that are wanted.</summary>
internal sealed class DueListReader(Database database, TailFinder finder, StandingReader standings)
{
    private static readonly ElementStatus[] StatusOrder =
    [
        ElementStatus.Ground, ElementStatus.Review, ElementStatus.Expired, ElementStatus.Repair, ElementStatus.Inspect,
        ElementStatus.RunOut,
    ];

    public async Task<DueList> ReadAsync(DueQuery query, Caller caller, CancellationToken cancellation) =>
        (await ReadEditionAsync(query, caller, cancellation)).List;

    /// <summary>For tails that are chosen already, in place of those that the query names.</summary>
    public async Task<DueList> ReadAsync(DueQuery query, FoundTails found, CancellationToken cancellation) =>
        (await EditionAsync(query, found, cancellation)).List;

    public async Task<DueEdition> ReadEditionAsync(DueQuery query, Caller caller, CancellationToken cancellation) =>
        await EditionAsync(query, await finder.FindAsync(caller, query.Tail, query.Type, query.Base, cancellation), cancellation);

    private async Task<DueEdition> EditionAsync(DueQuery query, FoundTails found, CancellationToken cancellation)
    {
        var tails = found.Tails.ToDictionary(
            listing => listing.Aircraft.Tail, listing => new Whereabouts(listing.Aircraft.Type, listing.BaseOn(found.Today)));
        var read = await standings.ReadAsync(database, [.. tails.Keys], found.Today, cancellation);
        var matching = read.SelectMany(tail => tail.Elements).Where(standing => Matches(standing, query)).ToList();

        // A page of a sorted sequence is found without sorting the rest.
        var sorted = Sorted(matching, query, tails);
        var page = query.PageSize is { } size
            ? sorted.Skip((int)Math.Min((query.Page - 1L) * size, matching.Count)).Take(size)
            : sorted;
        var list = new DueList
        {
            Today = found.Today,
            Pending = found.Pending,
            Total = matching.Count,
            Items =
            [
                .. from standing in page
                   let tail = tails[standing.Plan.Tail]
                   select standing.ToItem(found.Catalogue.Resolve(tail.Type), tail.Base),
            ],
        };
        return new(list, read.ToDictionary(tail => tail.Tail, tail => tail.Version));
    }

    private static bool Matches(Standing standing, DueQuery query) =>
        standing.Urgency is { } urgency
        && (query.Statuses.Count == 0 || query.Statuses.Contains(standing.Plan.Status))
        && (query.Urgencies.Count == 0 || query.Urgencies.Contains(urgency))
        && (query.DaysAhead is null || standing.NeedsActionNow || standing.Limit?.DaysLeft <= query.DaysAhead);

    private static IEnumerable<Standing> Sorted(List<Standing> matching, DueQuery query, Dictionary<string, Whereabouts> tails)
    {
        IEnumerable<Standing> By<TKey>(Func<Standing, TKey> key, IComparer<TKey>? order = null) =>
            (query.Descending ? matching.OrderByDescending(key, order) : matching.OrderBy(key, order))
            .ThenBy(standing => standing, Standing.MostUrgentFirst);

        // What has no date needs action now, so it sorts as the earliest.
        static int Day(Standing standing) => standing.Limit?.Date.DayNumber ?? -1;
        return query.Sort switch
        {
            DueSort.Urgency => By(standing => ((long)standing.Urgency.GetValueOrDefault() << 32) + Day(standing)),
            DueSort.DueDate => By(Day),
            DueSort.CyclesLeft => By(
                standing => standing.Limit is { } limit ? limit.CyclesLeft ?? limit.Cycles ?? long.MaxValue : long.MinValue),
            DueSort.Status => By(standing => Array.IndexOf(StatusOrder, standing.Plan.Status)),
            DueSort.Element => By(standing => standing.Plan.Element, StringComparer.Ordinal),
            DueSort.Type => By(standing => tails[standing.Plan.Tail].Type, StringComparer.Ordinal),
            DueSort.Base => By(standing => tails[standing.Plan.Tail].Base, StringComparer.Ordinal),
            _ => By(standing => standing.Plan.Tail, StringComparer.Ordinal),
        };
    }

    private sealed record Whereabouts(string Type, string Base);
}
