namespace FleetCorrosion.Analysis;

/// <summary>A fleet's history as growth intervals. It is filled a tail at a time, and keeps none of their facts.</summary>
internal sealed class FleetEvidence
{
    private readonly List<Evidence> learning = [];
    private readonly List<Evidence> stated = [];

    /// <summary>The intervals of the elements that calibration may change.</summary>
    public IReadOnlyList<Evidence> Learning => learning;

    /// <summary>Those, and the intervals of the elements with a law of their own.</summary>
    public IEnumerable<Evidence> All => learning.Concat(stated);

    /// <summary>The findings on learning elements that lack a depth or a kind.</summary>
    public int Unsized { get; private set; }

    public void Add(TailFacts tail)
    {
        var decisions = tail.Decisions;
        foreach (var id in decisions.ElementIds.Where(id => tail.Of(id).Count > 0))
        {
            var (element, facts) = decisions.Resolve(id, tail.Of(id));
            Add(decisions, element, facts);
        }
    }

    public void Add(TailDecisions tail, ResolvedElement element, IEnumerable<ElementFact> facts)
    {
        var definition = element.Definition!;
        var place =
            new EvidencePlace(tail.Aircraft.Tail, definition.Id, definition.Material, definition.Zone, element.Model.Forecasts);
        var (intervals, unsized) = IntervalReader.Read(element.Model, tail.Airframe, facts);
        var learns = LearnedModels.Learns(definition);
        (learns ? learning : stated)
            .AddRange(intervals.Select(interval => new Evidence(interval, place, BaseOf(tail, interval))));
        Unsized += learns ? unsized : 0;
    }

    private static string? BaseOf(TailDecisions tail, GrowthInterval interval)
    {
        var (from, at) = (DateOnly.MinValue, tail.Aircraft.Base);
        foreach (var (date, id) in tail.Moves)
        {
            if (date > interval.Start && date < interval.End)
            {
                return null;
            }

            (from, at) = date <= interval.Start && date >= from ? (date, id) : (from, at);
        }

        return at;
    }
}
