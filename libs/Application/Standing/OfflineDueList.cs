namespace FleetCorrosion.Application;

/// <summary>The due list straight from facts, with no store. It is the list that a server with the same facts gives.</summary>
internal static class OfflineDueList
{
    /// <summary>The list, and the plan that it follows from. The arguments are those of <see cref="OfflinePlan"/>.</summary>
    public static (DueList Due, Plan Plan) Build(Catalogue catalogue, IEnumerable<Fact> admittedFacts, DateOnly today)
    {
        var tails = admittedFacts.GroupBy(fact => fact.Tail).OrderBy(tail => tail.Key, StringComparer.Ordinal).ToArray();
        var entries = new List<Entry>[tails.Length];
        Parallel.For(0, tails.Length, tail => entries[tail] = Of(catalogue, TailFacts.Received([.. tails[tail]], today), today));
        var all = entries.SelectMany(ofTail => ofTail).ToList();
        List<DueItem> items =
            [.. all.OrderBy(entry => entry.Standing, Standing.MostUrgentFirst).Select(entry => entry.Item).OfType<DueItem>()];
        return (
            new DueList { Today = today, Pending = 0, Total = items.Count, Items = items },
            new Plan { Elements = all.ConvertAll(entry => entry.Plan) });
    }

    private static List<Entry> Of(Catalogue catalogue, List<KnownFact> facts, DateOnly today)
    {
        var tail = new TailFacts(catalogue, facts);
        var rule = new StandingRule(TailState.Of(tail.Decisions, facts), today, StandingRule.NoticeDaysOf(catalogue));
        var aircraft = tail.Decisions.Aircraft;
        var (type, place) = (catalogue.Resolve(aircraft.Type), TailBase.On(today, aircraft, tail.Decisions.Moves));
        return
        [
            .. from plan in tail.Plans()
               let standing = rule.Of(plan)
               select new Entry(plan, standing, standing.ToItem(type, place)),
        ];
    }

    private sealed record Entry(ElementPlan Plan, Standing Standing, DueItem? Item);
}
