namespace FleetCorrosion.Store;

/// <summary>The ids of the definitions that one tail's facts refer to.</summary>
internal sealed record UsedDefinitions(HashSet<string> Types, HashSet<string> Bases, HashSet<string?> Materials)
{
    public static UsedDefinitions Of(IReadOnlyList<Fact> facts, IEnumerable<TypeDefinition> knownTypes)
    {
        var aircraft = facts.OfType<AircraftDefinition>().ToList();
        var types = aircraft.Select(definition => definition.Type).ToHashSet();
        var elements = knownTypes.Where(type => types.Contains(type.Id)).SelectMany(type => type.Elements);
        return new(
            types,
            [
                .. aircraft.Select(definition => definition.Base),
                .. aircraft.SelectMany(definition => definition.Moves ?? []).Select(move => move.Base),
                .. facts.OfType<BaseMove>().Select(move => move.Base),
            ],
            [.. elements.Select(element => element.Material)]);
    }

    public CatalogueChange Among(CatalogueChange change) => change with
    {
        Types = [.. change.Types.Where(type => Types.Contains(type.Id))],
        Bases = [.. change.Bases.Where(place => Bases.Contains(place.Id))],
        Materials = [.. change.Materials.Where(material => Materials.Contains(material.Id))],
    };
}
