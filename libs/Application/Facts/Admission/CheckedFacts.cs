namespace FleetCorrosion.Application;

/// <summary>A fact in its canonical form, which is usable only if it has no problems.</summary>
internal sealed record CheckedFact(Fact Fact, IReadOnlyList<InputProblem> Problems, AircraftDefinition? Registered);

/// <summary>Checks each fact of a transaction once, and again only if its aircraft is redefined on the way.</summary>
internal sealed class CheckedFacts(Catalogue catalogue)
{
    private readonly Dictionary<Fact, CheckedFact> bySent = new(ReferenceEqualityComparer.Instance);

    public Catalogue Catalogue => catalogue;

    /// <summary>Null if its tail is not registered.</summary>
    public CheckedFact? Of(Fact sent, LedgerDraft draft)
    {
        var tail = draft.Tail(sent.Tail);
        if (bySent.TryGetValue(sent, out var known) && ReferenceEquals(known.Registered, tail?.Aircraft))
        {
            return known;
        }

        var defined = sent is AircraftDefinition own ? own with { Tail = tail?.Tail ?? own.Tail.Trim() } : null;
        List<InputProblem> problems = [];
        return (defined ?? tail?.Aircraft) is { } aircraft
            ? bySent[sent] = new(FactKind.Admit(defined ?? sent, aircraft, catalogue, problems), problems, tail?.Aircraft)
            : null;
    }
}
