namespace FleetCorrosion.Gateway;

/// <summary>Gathers the inbox from the readers of the other pages. It has no rule of its own, so the counts agree.</summary>
internal sealed class InboxReader(
    Database database, TailFinder finder, StandingReviews reviews, DueListReader dueList, ProgrammeReader programme,
    AlertReader alerts, StandingReader standings)
{
    public async Task<Inbox> ReadAsync(Caller caller, InboxQuery query, DisplayUnits units, CancellationToken cancellation)
    {
        var found = await finder.FindAsync(caller, tail: null, type: null, place: null, cancellation);
        var tails = await database.TailsForAsync(caller, tail: null, cancellation);
        var stored = await ReviewReader.ReadAsync(database, tails, closed: 0, skip: 0, cancellation);
        var queue = (await reviews.AsOfTodayAsync(stored, tails, cancellation)).Open.ToLookup(GroupOf);
        var overdue = await dueList.ReadAsync(
            new() { Urgencies = [Urgency.Overdue], Page = query.Page, PageSize = query.PageSize }, found, cancellation);
        var clocks = (await programme.ClocksAsync(tails, cancellation)).FindAll(clock => clock.Filing is null);
        var unacknowledged =
            (await alerts.ListAsync(caller, tail: null, cancellation)).FindAll(alert => alert.Acknowledgement is null);

        var items = new InboxItems(caller, found);
        return new(
            found.Today,
            found.Pending,
            [
                await QueuedAsync(InboxKind.Ground),
                await QueuedAsync(InboxKind.Review),
                new(InboxKind.Overdue, overdue.Total, query.Wants(InboxKind.Overdue) ? [.. overdue.Items.Select(items.Of)] : []),
                new(InboxKind.Clock, clocks.Count, query.Cut(InboxKind.Clock, clocks).ConvertAll(items.Of)),
                await QueuedAsync(InboxKind.Change),
                await QueuedAsync(InboxKind.Held),
                await QueuedAsync(InboxKind.Repair),
                new(InboxKind.Alert, unacknowledged.Count, query.Cut(InboxKind.Alert, unacknowledged).ConvertAll(items.Of)),
            ]);

        async Task<InboxGroup> QueuedAsync(InboxKind kind)
        {
            var shown = await InPlainWordsAsync(query.Cut(kind, queue[kind]), units, found.Today, cancellation);
            return new(kind, queue[kind].Count(), shown.ConvertAll(items.Of));
        }
    }

    // A held record and a waiting change hold people's own words. A review keeps the queue's, which say what is in doubt.
    private async Task<List<ReviewItem>> InPlainWordsAsync(
        List<ReviewItem> items, DisplayUnits units, DateOnly today, CancellationToken cancellation)
    {
        var elements = items.FindAll(item => item.Element is not null).ConvertAll(item => (item.Tail, Element: item.Element!));
        if (elements is [])
        {
            return items;
        }

        var plans = await StoredPlans.OfAsync(database, elements, cancellation);
        var ofToday = (await standings.ReadAsync(database, elements.Column(each => each.Tail), today, cancellation))
            .SelectMany(tail => tail.Elements).ToDictionary(standing => (standing.Plan.Tail, standing.Plan.Element));
        return items.ConvertAll(item =>
        {
            if (item.Element is not { } element || !plans.TryGetValue((item.Tail, element), out var plan))
            {
                return item;
            }

            var words = new PlanWords(plan, units);
            var isForDamage = item.Kind is ReviewKind.Ground or ReviewKind.Review or ReviewKind.Repair && plan.Sites.Count > 0;
            return item with
            {
                Why = isForDamage && ofToday.TryGetValue((item.Tail, element), out var standing)
                    ? $"{VerdictBrief.Measured(plan, words)} {VerdictBrief.WhatToDo(plan, standing)}"
                    : words.Say(item.Why),
            };
        });
    }

    // A kind that is not named here is shown as a review, so that it cannot go unseen.
    private static InboxKind GroupOf(ReviewItem item) => item.Kind switch
    {
        ReviewKind.Ground => InboxKind.Ground,
        ReviewKind.Change => InboxKind.Change,
        ReviewKind.HeldFact => InboxKind.Held,
        ReviewKind.Repair or ReviewKind.Finding => InboxKind.Repair,
        _ => InboxKind.Review,
    };
}
