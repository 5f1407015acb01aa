using FleetCorrosion.Engineering.Cracks;
using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Gateway;

/// <summary>Reads files against a fleet.</summary>
internal static class FleetFiles
{
    public static FleetLookup Lookup(this FleetView fleet) => new(tail => fleet.Find(tail) is not null, fleet.ThicknessMm)
    {
        HasTasks = tail => fleet.TypeOf(tail) is not { Definition.Tasks: null or [] },
    };

    /// <summary>The files' definitions and this fleet with them added. Null if they have problems, which go to the log.</summary>
    public static (AssembledFleet Definitions, FleetView Fleet)? With(this FleetView fleet, FileSet files)
    {
        if (files.Log.IsStopped)
        {
            return null;
        }

        var catalogue = fleet.Catalogue;
        var known = new KnownFleet(
            [.. catalogue.Types.Values.Select(type => type.Value)],
            [.. catalogue.Bases.Keys],
            [.. BuiltInMaterials.All.Select(material => material.Id), .. catalogue.Materials.Keys]);
        var added = files.AssembleFleet(known with { FindAircraft = fleet.Find, IsOtherAlloy = NamedAlloy.IsOther });
        foreach (var problem in files.Log.IsStopped ? [] : FleetChecks.ProblemsOnEntry(added.File, catalogue))
        {
            files.Log.StopAt(added.Locate(problem));
        }

        return files.Log.IsStopped
            ? null
            : (added, fleet.With(added.IsInInches ? catalogue.ShownInInchesIfFirst(added.File) : added.File));
    }

    /// <summary>Tells of each finding that will wait in review for want of an element, and which ones it touches.</summary>
    public static void NoteUnmatched(this FleetView fleet, Sourced<Fact> facts, ReadLog log)
    {
        const int MostListed = 20;
        var unmatched = (
            from entry in facts.Index()
            where entry.Item is InspectionReport
            from finding in ((InspectionReport)entry.Item).Findings.Index()
            where finding.Item is { Element: null, Location: not null }
            let match = fleet.TypeOf(entry.Item.Tail)?.Locate(finding.Item)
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
}
