using FleetCorrosion.Engineering.Cracks;

namespace FleetCorrosion.Application;

/// <summary>An element as it was defined and as the decisions see it, with all that is the same on every tail.</summary>
/// <param name="Definition">Null where findings name an element that the type does not define.</param>
/// <param name="Model">Its numbers.</param>
/// <param name="Inputs">The revisions that they come from, with a facts version of 0.</param>
/// <param name="Flags">The assumptions that every result for it rests on.</param>
internal sealed record ResolvedElement(
    ElementDefinition? Definition, ElementModel Model, ResultInputs Inputs, IReadOnlyList<ResultFlag> Flags)
{
    /// <summary>The depth that the repair manual allows. Null for an element that is not defined.</summary>
    public double? ManualLimitMm => Definition is null ? null : Model.Section.ManualLimitMm;
}

/// <summary>A type's elements under one catalogue revision.</summary>
internal sealed class ResolvedType
{
    private readonly Dictionary<string, ResolvedElement> elements = [];
    private readonly Dictionary<string, string> spellings = new(StringComparer.OrdinalIgnoreCase);
    private readonly ResolvedElement undefined;
    private readonly Spellings looseSpellings;
    private readonly Lazy<ElementMap> map;
    private readonly Lazy<List<MapPoint>> points;

    public ResolvedType(Revised<TypeDefinition> type, Catalogue catalogue)
    {
        Definition = type.Value;
        ElementIds = [.. Definition.Elements.Select(element => element.Id)];
        looseSpellings = new Spellings(ElementIds);
        map = new(() => new ElementMap(Definition.Elements.Select(element => (element.Id, element.Location, element.Ata))));
        points = new(() => [.. Definition.Elements.Select(element => MapPlacing.Of(null, element).Point).OfType<MapPoint>()]);
        var inputs = new ResultInputs
        {
            FactsVersion = 0,
            TypeRevision = type.Revision,
            GrowthRevision = 0,
            PolicyRevision = catalogue.Policy.Revision,
            MethodVersion = Decisions.MethodVersion,
        };
        undefined = new ResolvedElement(null, ElementModel.Undefined, inputs, []);
        foreach (var stated in Definition.Elements)
        {
            // The operator's own material wins. An alloy takes its one name, under which calibration pools its elements.
            var material = stated.Material is null ? null : catalogue.FindMaterial(stated.Material);
            var alloy = stated.Material is not null && material is null ? NamedAlloy.Find(stated.Material) : null;
            var element = alloy is null ? stated : stated with { Material = alloy.Id };
            spellings[element.Id] = element.Id;
            var resolved = new ResolvedElement(
                element,
                ElementModels.Of(element, Definition, material?.Value, alloy, catalogue.Policy.Value),
                inputs with
                {
                    Material = element.Material,
                    Alloy = element.Alloy,
                    MaterialRevision = material?.Revision,
                    GrowthRevision = element.Growth is null ? 0 : type.Revision,
                },
                DefinitionFlags.Of(element, material?.Value, alloy, catalogue.Policy.Value));
            elements[element.Id] = LearnedModels.Apply(resolved, catalogue);
        }
    }

    public TypeDefinition Definition { get; }

    public IReadOnlyList<string> ElementIds { get; }

    /// <summary>The middle of each element that has a place on the damage map.</summary>
    public IReadOnlyList<MapPoint> ElementPoints => points.Value;

    /// <summary>Any name resolves: one that the type does not define gets a stand-in, so its findings are not lost.</summary>
    public ResolvedElement this[string element] => elements.GetValueOrDefault(element, undefined);

    /// <summary>The registered spelling of an element's id, whatever its case; null if there is no such element.</summary>
    public string? Spelling(string element) =>
        spellings.GetValueOrDefault(element) ?? spellings.GetValueOrDefault(looseSpellings.Of(element));

    /// <summary>The elements that a finding's location may mean.</summary>
    public LocationMatch Locate(Finding finding) => map.Value.Match(finding.Location ?? "", finding.Ata);

    /// <summary>Whether a location leaves out some of an element's range.</summary>
    public bool IsPartOf(string element, string location) => map.Value.IsPartOf(element, location);
}
