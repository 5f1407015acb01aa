namespace FleetCorrosion.Assessment;

internal sealed class Assessing(TimeProvider clock) : IStageWork<ElementAssessment>
{
    public Stage Stage => Stage.Assessment;

    public ElementAssessment? Decide(TailDecisions decisions, string element, IReadOnlyList<KnownFact> facts) =>
        decisions.Assess(element, facts);

    public ElementAssessment ForReview(ElementAssessment undecided) => undecided;

    public async Task RecordAsync(
        StoreTransaction transaction, IReadOnlyList<TailOutcome<ElementAssessment>> outcomes, CancellationToken cancellation)
    {
        // A pass is recorded even when no verdict changed, since its message is what sets the planner going.
        List<TailAssessed> events = [];
        foreach (var outcome in outcomes)
        {
            events.Add(new(outcome.Tail, outcome.FactsVersion, outcome.Changed, outcome.Removed, clock.GetUtcNow())
            {
                MethodVersion = outcome.MethodVersion,
                LeftReplan = outcome.LeftReplan,
            });
            transaction.Append(Streams.Assessments(outcome.Tail), events[^1], outcome.TraceParent);
        }

        await ResultTables.WriteAsync(transaction, events, [.. outcomes.SelectMany(outcome => outcome.Digests)], cancellation);
    }
}
