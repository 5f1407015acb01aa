namespace FleetCorrosion.Application;

/// <summary>An element as it stands, and its work from today to retirement.</summary>
internal sealed record ElementFuture(Outlook Outlook, IReadOnlyList<PlannedWork> Work);

/// <summary>A tail's plan, rolled forward once for both its workload and its losses.</summary>
internal sealed record TailFuture(string Tail, DateOnly Today, IReadOnlyList<ElementFuture> Elements)
{
    /// <param name="tail">Its facts, with any change that a what-if supposes.</param>
    /// <param name="recorded">Its standing facts as they were recorded.</param>
    /// <param name="catalogue">The present revision.</param>
    /// <param name="today">The day from which it counts.</param>
    public static TailFuture Of(TailFacts tail, IReadOnlyList<KnownFact> recorded, Catalogue catalogue, DateOnly today)
    {
        var rule = new StandingRule(TailState.Of(tail.Decisions, recorded), today, StandingRule.NoticeDaysOf(catalogue));
        return new(
            tail.Decisions.Aircraft.Tail,
            today,
            Outlook.Of(tail, rule).ConvertAll(outlook => new ElementFuture(outlook, [.. WorkForecast.Of(outlook, today)])));
    }

    public TailForecast Losses() =>
        TailForecast.Of(Tail, [.. Elements.Select(element => ElementLosses.Of(element.Outlook, element.Work, Today))]);
}
