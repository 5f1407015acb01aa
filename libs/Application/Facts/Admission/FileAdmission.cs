namespace FleetCorrosion.Application;

/// <summary>Admits facts with no store, by their kinds' checks and rules for resends.</summary>
internal sealed class FileAdmission(Catalogue catalogue, IEnumerable<AircraftDefinition> fleet)
{
    private readonly Dictionary<FactKey, Fact> kept =
        fleet.Select(aircraft => FactKind.Admit(aircraft, aircraft, catalogue, [])).ToDictionary(aircraft => aircraft.Key);

    private readonly List<ReplacedFact> replaced = [];

    /// <summary>The facts whose place a later one with other values took.</summary>
    public IReadOnlyList<ReplacedFact> Replaced => replaced;

    public IReadOnlyList<Fact> Facts => [.. kept.Values];

    public void Admit(Fact sent, AircraftDefinition aircraft, List<InputProblem> problems)
    {
        var fact = FactKind.Admit(sent, aircraft, catalogue, problems);
        if (problems.Count > 0 || kept.TryAdd(fact.Key, fact))
        {
            return;
        }

        // Every other fact was checked against the fleet file's aircraft, so no later one may take its place.
        var rule = FactKind.Of(fact).Resend;
        rule = fact is AircraftDefinition ? rule with { LastStands = false } : rule;
        var isRepeat = StoredJson.Write(fact) == StoredJson.Write(kept[fact.Key]);
        var outcome = rule.Decide(isWithdrawn: false, () => isRepeat);
        if (outcome == ResendOutcome.Replaces && !isRepeat)
        {
            replaced.Add(new() { Tail = fact.Tail, FactType = fact.Key.Type, FactId = fact.Key.Id });
            kept[fact.Key] = fact;
        }

        new Checker(problems).Require(
            outcome is ResendOutcome.Replaces or ResendOutcome.ChangesNothing,
            rule.ConflictField,
            $"The {fact.Key} is given twice, with different content. Keep the one that is right.");
    }
}
