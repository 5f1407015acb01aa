namespace FleetCorrosion.Application;

/// <summary>Which of a tail's facts to read.</summary>
/// <param name="Tail">The registered spelling.</param>
/// <param name="FactsVersion">The version as of which they are read.</param>
/// <param name="Elements">The elements wanted, or null for all.</param>
internal sealed record TailSelection(string Tail, long FactsVersion, IReadOnlyCollection<string>? Elements);

/// <summary>All that the decisions need for some of a tail's elements, as it stood at one facts version.</summary>
internal sealed record TailInputs(
    TailSelection Selection, Catalogue Catalogue, IReadOnlyList<KnownFact> TailFacts, ILookup<string, KnownFact> ElementFacts)
{
    /// <summary>Of all the tail's elements, selected or not. Each part is read only where it can matter.</summary>
    public TailWork Work { get; init; }

    public AircraftDefinition? Aircraft => TailFacts.Select(known => known.Fact).OfType<AircraftDefinition>().LastOrDefault();

    /// <summary>Null if the aircraft's registration did not stand at that version.</summary>
    public TailDecisions? Decisions() =>
        Aircraft is null ? null : new(Catalogue, TailFacts, Selection.FactsVersion, Work);
}
