namespace FleetCorrosion.Gateway;

/// <summary>
/// Brings the review queue up to today. Its stored items follow the plans, and no plan changes when a deadline passes or
/// another element's report shows that the tail flies on.
/// </summary>
internal sealed class StandingReviews(Database database, StandingReader standings, TimeProvider clock)
{
    /// <param name="stored">The queue as it is stored.</param>
    /// <param name="tails">The tails that it covers, or null for the whole fleet.</param>
    /// <param name="cancellation">Stops the read.</param>
    public async Task<ReviewQueue> AsOfTodayAsync(ReviewQueue stored, string[]? tails, CancellationToken cancellation)
    {
        var today = clock.Today();
        var raised = (await standings.ReadAsync(database, tails, today, cancellation)).SelectMany(tail => tail.Elements)
            .Where(standing => standing.NeedsEngineer && StandingWording.OverrulesStatus(standing.ToNotice()!))
            .Order(Standing.MostUrgentFirst)
            .ToList();
        if (raised.Count == 0)
        {
            return stored;
        }

        var ofElements = stored.Open
            .Where(item => item.Kind is ReviewKind.Ground or ReviewKind.Review or ReviewKind.Repair or ReviewKind.Finding)
            .ToLookup(item => (item.Tail, item.Element));
        var changes = raised.ConvertAll(
            standing => (Standing: standing, Stored: ofElements[(standing.Plan.Tail, standing.Plan.Element)].FirstOrDefault()));
        var open = stored.Open.Except(changes.Select(change => change.Stored).OfType<ReviewItem>())
            .Concat(changes.Select(change => Raised(change.Standing, change.Stored, today)));

        // The other kinds keep their stored order.
        return stored with
        {
            Open =
            [
                .. open.OrderBy(item => item.Kind switch
                {
                    ReviewKind.Ground => (0, item.Since),
                    ReviewKind.Review => (1, item.Since),
                    _ => (2, default),
                }),
            ],
        };
    }

    private static ReviewItem Raised(Standing standing, ReviewItem? stored, DateOnly today)
    {
        var (plan, reason) = (standing.Plan, StandingWording.Reason(standing)!);
        var kind = standing.Urgency == Urgency.Ground ? ReviewKind.Ground : ReviewKind.Review;
        if (stored is not null)
        {
            return stored with { Kind = kind, Why = $"{reason} {stored.Why}" };
        }

        var since = standing.Limit?.Date.AddDays(1) ?? plan.LastInspectionDate ?? today;
        var takesDisposition = plan.Verdict != Verdict.Clean || standing.Limit is not null;
        return new()
        {
            Tail = plan.Tail,
            Element = plan.Element,
            Kind = kind,
            Why = reason,
            Since = new DateTimeOffset(since, TimeOnly.MinValue, TimeSpan.Zero),
            Resolutions = [.. takesDisposition ? ReviewReader.Dispositions : [], Resolution.Correct, Resolution.Withdraw],
            HeldFacts = [],
        };
    }
}
