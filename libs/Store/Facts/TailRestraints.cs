namespace FleetCorrosion.Store;

/// <summary>
/// An element, with or without the damage that waiting corrections ask for. Both are compared: that damage may yet be
/// declined, so it must not hide that a change lifts what the facts on record call for.
/// </summary>
internal readonly record struct ElementView(string Element, bool WithAskedDamage);

/// <summary>Decides a whole tail from its facts as a transaction sees them, since the stored plan may lag behind.</summary>
internal static class TailRestraints
{
    /// <summary>The elements that have anything to lift.</summary>
    public static async Task<Dictionary<ElementView, Restraints>> ReadAsync(
        SqlSession sql, TailInputReader reader, string tail, DateOnly today, CancellationToken cancellation)
    {
        var row = (await TailRows.FindAsync(sql, tail, cancellation))!;
        var inputs = (await reader.ReadAsync(sql, [new(tail, row.FactsVersion, null)], withFlying: true, cancellation))[0];
        if (inputs.Decisions() is not { } decisions || await TailFlying.ReadAsync(sql, [tail], cancellation) is not [var flying])
        {
            return [];
        }

        var rule = new StandingRule(flying.StateOf(decisions.Airframe), today, StandingRule.NoticeDaysOf(inputs.Catalogue));
        var asked = await sql.QueryAsync(
            "select version from tail_index where tail = $1 and scope = $2 and fact_type = $3 and superseded_at is null",
            [tail, IndexScope.Hold, AskedDamageId.FactType], hold => hold.Get<long>("version"), cancellation);
        Dictionary<ElementView, Restraints> views = [];
        foreach (var element in decisions.ElementIds.Union(inputs.ElementFacts.Select(facts => facts.Key)))
        {
            var all = inputs.ElementFacts[element].ToList();
            var onRecord = all.FindAll(known => !asked.Contains(known.Version));
            var withAll = views[new(element, WithAskedDamage: true)] = Of(element, all);
            views[new(element, WithAskedDamage: false)] = onRecord.Count == all.Count ? withAll : Of(element, onRecord);
        }

        return views.Where(view => Lifting.HasAnythingToLift(view.Value)).ToDictionary();

        Restraints Of(string element, List<KnownFact> facts)
        {
            try
            {
                return decisions.Plan(element, facts) is { } plan
                    ? new(plan.Status, rule.Of(plan).Urgency, [.. (plan.Referrals ?? []).Select(referral => referral.Site)])
                    {
                        LimitCycles = plan.LimitCycles,
                    }
                    : Restraints.None;
            }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                // The planner, which logs the fault, puts such an element in review too.
                return new(ElementStatus.Review, Urgency.Review, []);
            }
        }
    }
}
