namespace FleetCorrosion.Application;

/// <summary>Gives every tail's standing facts under a catalogue, one tail at a time, in the order of their names.</summary>
internal delegate IAsyncEnumerable<TailFacts> FleetReader(Catalogue catalogue);

/// <summary>All of one tail's standing facts, sorted for the decisions: for plans from files, replay and what-if.</summary>
internal sealed class TailFacts
{
    private readonly Dictionary<string, List<KnownFact>> byElement = [];
    private readonly List<KnownFact> wholeAircraft = [];
    private readonly TailWork work;

    /// <param name="catalogue">It must hold the tail's type and bases.</param>
    /// <param name="facts">Whole facts or their parts, in any order, the aircraft's definition among them.</param>
    /// <param name="factsVersion">The version that results name as their input.</param>
    /// <param name="rateChange">A what-if's flying rate.</param>
    public TailFacts(Catalogue catalogue, IEnumerable<KnownFact> facts, long factsVersion = 0, RateChange? rateChange = null)
    {
        foreach (var known in facts)
        {
            var concernsElement = false;
            foreach (var (element, part) in known.Fact.ByElement())
            {
                concernsElement = true;
                if (!byElement.TryGetValue(element, out var parts))
                {
                    byElement[element] = parts = [];
                }

                parts.Add(known with { Fact = part });
            }

            if (!concernsElement)
            {
                wholeAircraft.Add(known);
            }
        }

        var all = byElement.Values.SelectMany(parts => parts);
        work = new(all.Max(known => known.Fact.Counters?.Date), TailWork.LatestHoursIn(all));
        Decisions = new TailDecisions(catalogue, wholeAircraft, factsVersion, work, rateChange);
    }

    public TailDecisions Decisions { get; }

    /// <summary>The type's elements in its order, and then any others that the facts name.</summary>
    public IEnumerable<string> ElementIds =>
        Decisions.ElementIds.Concat(byElement.Keys.Except(Decisions.ElementIds).Order(StringComparer.Ordinal));

    /// <summary>One tail's facts as if all had arrived on one day, with the implausible ones held.</summary>
    public static List<KnownFact> Received(IReadOnlyCollection<Fact> facts, DateOnly receivedOn)
    {
        List<CounterClaim> claims =
        [
            .. facts.Where(fact => fact.Counters is not null)
                .Select(fact => new CounterClaim(fact.Key, fact.Counters!.Value, receivedOn, Confirmed: false)),
        ];
        var holds = Plausibility.Holds(facts.OfType<AircraftDefinition>().Last(), claims, RecordedLegs.Among(facts));
        return [.. facts.Select(fact => new KnownFact(fact, receivedOn, holds.GetValueOrDefault(fact.Key)))];
    }

    /// <summary>The decisions as they would be under another catalogue.</summary>
    public TailDecisions Under(Catalogue catalogue) =>
        new(catalogue, wholeAircraft, factsVersion: 0, work);

    public IReadOnlyList<KnownFact> Of(string element) => byElement.GetValueOrDefault(element) ?? [];

    public ElementPlan? Plan(string element) => Decisions.Plan(element, Of(element));

    public IEnumerable<ElementPlan> Plans() => ElementIds.Select(Plan).OfType<ElementPlan>();
}
