namespace FleetCorrosion.Gateway;

/// <summary>What waits for an engineer, and what closed the rest.</summary>
internal static class ReviewsPage
{
    private const int PageSize = 25;

    public static async Task<Page> ShowAsync(
        HttpRequest request, Form form, Caller caller, FleetFilters filters, Database database, StandingReviews standing)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var (openPage, closedPage) = (form.PageNumber(), form.PageNumber("closedPage"));
        var tails = await database.TailsForAsync(caller, form["tail"], cancellation);
        var stored = await ReviewReader.ReadAsync(database, tails, PageSize, (closedPage - 1) * PageSize, cancellation);
        var queue = await standing.AsOfTodayAsync(stored, tails, cancellation);
        List<ReviewItem> open = [.. queue.Open.Skip((openPage - 1) * PageSize).Take(PageSize)];
        var shown = form.Units.IsMetric ? open : await InUnitsAsync(open, form.Units, database, cancellation);
        var names = new ElementNames(filters.All);
        return new("Review queue", $"""
            {Blocks.Card("Open", $"""
                {Open(shown, caller, names)}
                {Blocks.Pager(request, openPage, PageSize, queue.Open.Count)}
                """)}
            {Blocks.Card("Closed", $"""
                {Closed(queue.Closed, names)}
                {Blocks.Pager(request, closedPage, PageSize, queue.ClosedCount, "closedPage")}
                """)}
            """)
        {
            Subtitle = $"""
                {queue.Open.Count:N0} open and {queue.ClosedCount:N0} closed.
                See also the <a href="{Links.Clocks}">reporting clocks</a>.
                """,
            Actions = FleetFilters.Bar(Links.Reviews, filters.Tails(form)),
            IsLive = true,
        };
    }

    // An item that quotes an element's plan is in the product's words. The others hold people's reasons, and no size.
    private static async Task<List<ReviewItem>> InUnitsAsync(
        List<ReviewItem> items, DisplayUnits units, Database database, CancellationToken cancellation)
    {
        static bool QuotesPlan(ReviewItem item) => item is { Element: not null, Change: null };
        var plans = await StoredPlans.OfAsync(
            database, [.. items.Where(QuotesPlan).Select(item => (item.Tail, item.Element!))], cancellation);
        return items.ConvertAll(item => QuotesPlan(item) && plans.TryGetValue((item.Tail, item.Element!), out var plan)
            ? item with { Why = new PlanWords(plan, units).Say(item.Why) }
            : item);
    }

    private static Html Open(IEnumerable<ReviewItem> items, Caller caller, ElementNames names)
    {
        var table = Blocks.Table("Open items", items)
            .Markup("Kind", Badge)
            .Markup("Tail", item => Links.ToTail(item.Tail))
            .Markup("Item", item => Item(item, names), "item")
            .Markup("Why", item => $"""
                {item.Why}{Html.Each(item.HeldFacts, held =>
                    $"<small>{Badges.Of("caution", "Held")} {ToRecord(held.FactType, held.FactId)}: {held.Reason}</small>")}
                """)
            .Text("Since", item => Show.Date(item.Since), "whole optional");
        if (caller.Role.May(Permission.Engineer))
        {
            table.Markup("Decision", item => Blocks.Button(PageToResolve(item), "Resolve"));
        }

        return table.Or("Nothing waits for an engineer.");
    }

    public static string PageToResolve(ReviewItem item) => item switch
    {
        { Change: { } change } => Links.Change.With(("tail", item.Tail), ("number", $"{change.Number}")),
        { Element: { } element } => Links.Disposition.For(item.Tail, element),
        _ => Links.HeldFact.With(("tail", item.Tail), ("factType", item.FactType), ("factId", item.FactId)),
    };

    private static Html Closed(IEnumerable<ReviewItem> items, ElementNames names) => Blocks.Table("Closed items", items)
        .Text("Closed", item => Show.Time(item.Closure!.At), "whole")
        .Markup("Tail", item => Links.ToTail(item.Tail))
        .Markup("Item", item => Item(item, names), "item")
        .Text("Was", item => Show.Words(item.Kind), "whole")
        .Markup("What closed it", item => $"""
            {item.Closure!.Summary}
            <small>{Blocks.Some(RecordsBehind(item.Closure), 3, key => ToRecord(key.Type, key.Id))}</small>
            """)
        .Text("Then", item => Show.Words(item.Closure!.Status), "whole")
        .Or("Nothing has been closed yet.");

    private static Html Item(ReviewItem item, ElementNames names) =>
        item.Element is { } id ? names.Link(item.Tail, id) : ToRecord(item.FactType!, item.FactId!);

    private static Html ToRecord(string type, string id) =>
        FactKind.Named(type) is null ? $"{type} {id}" : Links.ToRecord(new(type, id), $"{type} {id}");

    private static List<FactKey> RecordsBehind(ReviewClosure closure) =>
    [
        .. closure.Causes.Where(cause => cause.FactId is not null)
            .Select(cause => new FactKey(cause.FactType!, cause.FactId!)).Distinct(),
    ];

    private static Html Badge(ReviewItem item) => Badges.Of(
        item.Kind switch { ReviewKind.Ground => "ground", ReviewKind.Review => "review", _ => "caution" }, Show.Words(item.Kind));
}
