namespace FleetCorrosion.Application;

/// <summary>The plan straight from facts, with no store.</summary>
internal static class OfflinePlan
{
    /// <summary>By tail, and then in the type's order.</summary>
    /// <param name="catalogue">It must hold every tail's type and bases.</param>
    /// <param name="admittedFacts">As <see cref="FactKind"/> admits them, aircraft definitions included.</param>
    /// <param name="today">Serves only to hold facts that are dated in the future.</param>
    public static Plan Build(Catalogue catalogue, IEnumerable<Fact> admittedFacts, DateOnly today)
    {
        var tails = admittedFacts.GroupBy(fact => fact.Tail).OrderBy(tail => tail.Key, StringComparer.Ordinal).ToArray();
        var plans = new ElementPlan[tails.Length][];
        Parallel.For(0, tails.Length, tail =>
            plans[tail] = [.. new TailFacts(catalogue, TailFacts.Received([.. tails[tail]], today)).Plans()]);
        return new Plan { Elements = [.. plans.SelectMany(elements => elements)] };
    }

    /// <summary>The same facts, for calibration.</summary>
    public static FleetReader Reader(IEnumerable<Fact> admittedFacts, DateOnly today) => catalogue => admittedFacts
        .GroupBy(fact => fact.Tail).OrderBy(tail => tail.Key, StringComparer.Ordinal)
        .Select(tail => new TailFacts(catalogue, TailFacts.Received([.. tail], today))).ToAsyncEnumerable();
}
