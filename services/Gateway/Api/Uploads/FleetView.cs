using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Gateway;

/// <summary>A fleet as the file reader needs to know it, whether it comes from the store, from files, or from both.</summary>
internal sealed class FleetView(Catalogue catalogue, IEnumerable<AircraftDefinition> aircraft)
{
    private readonly ILookup<string, AircraftDefinition> byKey = aircraft.ToLookup(definition => TailName.Key(definition.Tail));
    private readonly Dictionary<string, AircraftDefinition?> bySpelling = [];

    public static FleetView Empty => new(Catalogue.Empty, []);

    public Catalogue Catalogue => catalogue;

    public FleetLookup Lookup => new(tail => Find(tail) is not null, ThicknessMm);

    private KnownFleet Known => new(
        [.. catalogue.Types.Values.Select(type => type.Value)],
        [.. catalogue.Bases.Keys],
        [.. BuiltInMaterials.All.Select(material => material.Id), .. catalogue.Materials.Keys])
    {
        FindAircraft = Find,
    };

    public AircraftDefinition? Find(string tail) =>
        bySpelling.TryGetValue(tail, out var known) ? known : bySpelling[tail] = byKey[TailName.Key(tail)].LastOrDefault();

    /// <summary>The files' definitions and this fleet with them added. Null if they have problems, which go to the log.</summary>
    public (AssembledFleet Definitions, FleetView Fleet)? With(FileSet files)
    {
        if (files.Log.IsStopped)
        {
            return null;
        }

        var added = files.AssembleFleet(Known);
        foreach (var problem in files.Log.IsStopped ? [] : FleetChecks.Problems(added.File, catalogue))
        {
            files.Log.StopAt(added.Locate(problem));
        }

        return files.Log.IsStopped
            ? null
            : (added, new FleetView(catalogue.With(added.File), byKey.SelectMany(tail => tail).Concat(added.File.Aircraft)));
    }

    /// <summary>Tells of each finding that will wait in review for want of an element, and which ones it touches.</summary>
    public void NoteUnmatched(Sourced<Fact> facts, ReadLog log)
    {
        const int MostListed = 20;
        var unmatched = (
            from entry in facts.Index()
            where entry.Item is InspectionReport
            from finding in ((InspectionReport)entry.Item).Findings.Index()
            where finding.Item is { Element: null, Location: not null }
            let match = TypeOf(entry.Item.Tail)?.Locate(finding.Item)
            where match is { Element: null }
            select facts.Locate(entry.Index, new InputProblem
            {
                Field = $"findings[{finding.Index}].location",
                Message = $"{TableRow.Quote(finding.Item.Location)} "
                    + (match.Candidates is [] ? "matches no element" : "may be on "
                        + $"{string.Join(" or ", match.Candidates.Take(5))}")
                    + (finding.Item.Kind == FindingKind.None ? ", so it counts as no inspection." : ", so it waits in review."),
            })).ToList();
        unmatched.Take(MostListed).ToList().ForEach(log.Note);
        if (unmatched.Count > MostListed)
        {
            log.Note(unmatched[MostListed].File!, $"{unmatched.Count - MostListed} more findings match no single element.");
        }
    }

    private ResolvedType? TypeOf(string tail) => Find(tail) is { } known ? catalogue.Resolve(known.Type) : null;

    private double? ThicknessMm(string tail, Finding finding) =>
        TypeOf(tail) is { } type
            && (finding.Element is null ? type.Locate(finding).Element : type.Spelling(finding.Element)) is { } element
            ? type[element].Definition?.ThicknessMm
            : null;
}
