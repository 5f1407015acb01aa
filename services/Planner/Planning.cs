namespace FleetCorrosion.Planner;

internal sealed class Planning(TimeProvider clock) : IStageWork<ElementPlan>
{
    public Stage Stage => Stage.Planning;

    public ElementPlan? Decide(TailDecisions decisions, string element, IReadOnlyList<KnownFact> facts) =>
        decisions.Plan(element, facts);

    public ElementPlan ForReview(ElementAssessment undecided) => new()
    {
        Tail = undecided.Tail,
        Element = undecided.Element,
        Verdict = undecided.Verdict,
        Explanation = undecided.Explanation,
        Sites = undecided.Sites,
        Flags = undecided.Flags,
        Status = ElementStatus.Review,
    };

    public async Task RecordAsync(
        StoreTransaction transaction, IReadOnlyList<TailOutcome<ElementPlan>> outcomes, CancellationToken cancellation)
    {
        List<TailScheduled> events = [];
        foreach (var outcome in outcomes.Where(outcome => outcome.Changed.Count + outcome.Removed.Count > 0))
        {
            events.Add(new(outcome.Tail, outcome.FactsVersion, outcome.Changed, outcome.Removed, clock.GetUtcNow())
            {
                SinceVersion = outcome.SinceVersion,
                MethodVersion = outcome.MethodVersion,
                LeftReplan = outcome.LeftReplan,
            });
            transaction.Append(Streams.Schedules(outcome.Tail), events[^1], outcome.TraceParent);
        }

        await ResultTables.WriteAsync(transaction, events, [.. outcomes.SelectMany(outcome => outcome.Digests)], cancellation);
    }
}
