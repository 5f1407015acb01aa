namespace FleetCorrosion.Application;

/// <summary>A fleet as the file reader needs to know it, whether it comes from the store, from files, or from both.</summary>
internal sealed class FleetView(Catalogue catalogue, IEnumerable<AircraftDefinition> aircraft)
{
    private readonly ILookup<string, AircraftDefinition> byKey = aircraft.ToLookup(definition => TailName.Key(definition.Tail));
    private readonly Dictionary<string, AircraftDefinition?> bySpelling = [];

    public static FleetView Empty => new(Catalogue.Empty, []);

    public Catalogue Catalogue => catalogue;

    public AircraftDefinition? Find(string tail) =>
        bySpelling.TryGetValue(tail, out var known) ? known : bySpelling[tail] = byKey[TailName.Key(tail)].LastOrDefault();

    public FleetView With(FleetFile file) => new(catalogue.With(file), byKey.SelectMany(tail => tail).Concat(file.Aircraft));

    public ResolvedType? TypeOf(string tail) => Find(tail) is { } known ? catalogue.Resolve(known.Type) : null;

    public double? ThicknessMm(string tail, Finding finding) =>
        TypeOf(tail) is { } type
            && (finding.Element is null ? type.Locate(finding).Element : type.Spelling(finding.Element)) is { } element
            ? type[element].Definition?.ThicknessMm
            : null;
}
