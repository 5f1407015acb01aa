using FleetCorrosion.Engineering.Cracks;
using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Application;

/// <summary>Checks a fleet file against the catalogue that it would revise. After it passes, no decision throws.</summary>
internal static class FleetChecks
{
    /// <summary>For a file that a user sends, which unlike an archive may hold no value that no metal has.</summary>
    public static IReadOnlyList<InputProblem> ProblemsOnEntry(FleetFile file, Catalogue current) =>
        Problems(file, current) is { Count: > 0 } problems ? problems : MetalChecks.Problems(file);

    /// <summary>Each problem's field is its JSON path. References may be met by the file or by the catalogue.</summary>
    public static IReadOnlyList<InputProblem> Problems(FleetFile file, Catalogue current)
    {
        List<InputProblem> problems = [];
        var root = new Checker(problems);
        var bases = Named(root.Each("bases", file.Bases), place => place.Id);
        var materials = Named(root.Each("materials", file.Materials ?? []), material => material.Id);
        var types = Named(root.Each("types", file.Types), type => type.Id);

        bases.ForEach(entry => BaseChecks.Check(entry.Item, entry.Check));
        if (file.Policy is { } policy)
        {
            Check(policy, root.In("policy"));
        }

        // A material with problems of its own is known by name, but no element is checked against its numbers.
        var known = BuiltInMaterials.All.Select(material => material.Id).Concat(current.Materials.Keys)
            .ToDictionary(id => id, id => current.FindMaterial(id)?.Value);
        foreach (var (material, check) in materials)
        {
            known[material.Id] = MaterialChecks.Passes(material, check) ? ElementModels.Material(material) : null;
        }

        LearningChecks.Check(file, current, known.Keys.Union(NamedAlloy.All.Select(alloy => alloy.Id)), root);
        var typeChecks = new TypeChecks(known, file.Policy ?? current.Policy.Value);
        foreach (var (type, check) in types)
        {
            var before = problems.Count;
            typeChecks.Check(type, check);
            if (problems.Count == before && current.Types.GetValueOrDefault(type.Id) is { } registered)
            {
                CheckSpellings(type, registered.Value, check);
            }
        }

        if (materials.Count > 0 || file.Policy is not null)
        {
            var kept = current.Types.Keys.Except(types.Select(entry => entry.Item.Id)).Order(StringComparer.Ordinal);
            foreach (var type in kept.Select(id => current.Types[id].Value))
            {
                typeChecks.CheckStillValid(type, root, materials.Select(entry => (entry.Item.Id, entry.Check)));
            }
        }

        HashSet<string> baseIds = [.. current.Bases.Keys, .. bases.Select(entry => entry.Item.Id)];
        HashSet<string> typeIds = [.. current.Types.Keys, .. types.Select(entry => entry.Item.Id)];
        HashSet<string> tails = [];
        foreach (var (aircraft, check) in root.Each("aircraft", file.Aircraft))
        {
            if (check.Id("tail", aircraft.Tail))
            {
                var key = TailName.Key(aircraft.Tail);
                _ = check.Require(key.Length > 0, "tail", "needs a letter or a digit.") && check.Require(
                    tails.Add(key), "tail", $"'{aircraft.Tail}' is listed twice; case, spaces and hyphens make no difference.");
            }

            Check(aircraft, check, typeIds, baseIds);
        }

        return problems;
    }

    public static void Check(AircraftDefinition aircraft, Checker check, IEnumerable<string> types, IEnumerable<string> bases)
    {
        Reference(check, "type", aircraft.Type, types);
        Reference(check, "base", aircraft.Base, bases);
        check.Date("inServiceDate", aircraft.InServiceDate);
        check.Positive("cyclesPerYear", aircraft.CyclesPerYear, max: 100_000, min: 0.001);
        check.Positive("hoursPerYear", aircraft.HoursPerYear, max: 8766);
        check.Date("phaseInFrom", aircraft.PhaseInFrom);
        check.Range("usageSeverity", aircraft.UsageSeverity, 0.01, 100);
        check.Text("serial", aircraft.Serial);
        HashSet<DateOnly> dates = [];
        foreach (var (move, moveCheck) in check.Each("moves", aircraft.Moves ?? []))
        {
            Reference(moveCheck, "base", move.Base, bases);
            moveCheck.Date("date", move.Date);
            moveCheck.Require(dates.Add(move.Date), "date", $"there are two moves on {move.Date:O}; keep one.");
        }
    }

    /// <summary>The items whose ids are usable. Ids that differ only in case count as the same.</summary>
    public static List<(T Item, Checker Check)> Named<T>(List<(T Item, Checker Check)> entries, Func<T, string> idOf)
    {
        var ids = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return entries.FindAll(entry => entry.Check.Id("id", idOf(entry.Item))
            && entry.Check.Require(ids.Add(idOf(entry.Item)), "id", $"'{idOf(entry.Item)}' is used twice; rename one."));
    }

    public static void Reference(Checker check, string field, string? id, IEnumerable<string> known)
    {
        if (check.Id(field, id) && !known.Contains(id))
        {
            check.Unknown(field, field, id!, known, "define it in the fleet file");
        }
    }

    // Findings stay under the old id, while every link and disposition that names it would reach the new, clean element.
    private static void CheckSpellings(TypeDefinition revised, TypeDefinition registered, Checker check)
    {
        var dropped = new Spellings(
            registered.Elements.Select(element => element.Id).Except(revised.Elements.Select(element => element.Id)));
        foreach (var (element, elementCheck) in check.Each("elements", revised.Elements))
        {
            var old = dropped.Of(element.Id);
            elementCheck.Require(
                old == element.Id,
                "id",
                $"'{element.Id}' is another spelling of '{old}', under which the findings are stored. Keep the id '{old}'.");
        }
    }

    private static void Check(Policy policy, Checker check)
    {
        check.Between("riskShare", policy.RiskShare, 1e-12, 1);
        check.Between("growthExceedance", policy.GrowthExceedance, 1e-12, 1);
        check.Defined("intervals", policy.Intervals);
        check.Range("heavyRepairHours", policy.HeavyRepairHours, 0, 1e9);
        check.Range("confidence", policy.Confidence, 0.5, 0.9999);
        check.Positive("externalCeilingYears", policy.ExternalCeilingYears, max: 100);
        check.Positive("internalWetCeilingYears", policy.InternalWetCeilingYears, max: 100);
        check.Positive("internalCeilingYears", policy.InternalCeilingYears, max: 100);
        check.Range("dueSoonDays", policy.DueSoonDays, 0, 3650);
        check.Range("defectReportHours", policy.DefectReportHours, 1, 87_600);
        check.Range("level3ActionDays", policy.Level3ActionDays, 1, 3650);
        check.Range("acceptableLevel2Rate", policy.AcceptableLevel2Rate, 0.001, 0.4);
    }
}
