using FleetCorrosion.Gateway;

namespace FleetCorrosion.Cli.Files;

/// <summary>A fleet and its facts, taken from files alone under the gateway's rules.</summary>
/// <param name="Catalogue">Its bases, types, materials and policy.</param>
/// <param name="Facts">The aircraft and every other sound fact, admitted, each once.</param>
internal sealed record OfflineFleet(Catalogue Catalogue, IReadOnlyList<Fact> Facts)
{
    /// <summary>Problems go to the files' log. With any in the definitions, the facts are read only to list theirs.</summary>
    public static OfflineFleet Read(FileSet files)
    {
        if (FleetView.Empty.With(files) is not var (definitions, fleet))
        {
            files.ReadFacts(FleetLookup.Unusable);
            return new OfflineFleet(Catalogue.Empty, []);
        }

        var kept = definitions.File.Aircraft
            .Select(aircraft => FactKind.Admit(aircraft, aircraft, fleet.Catalogue, []))
            .ToDictionary(aircraft => aircraft.Key);
        var facts = files.ReadFacts(fleet.Lookup());
        fleet.NoteUnmatched(facts, files.Log);
        facts.Check(files.Log, (fact, problems) => Admit(fact, fleet, kept, problems));
        return new OfflineFleet(fleet.Catalogue, [.. kept.Values]);
    }

    private static void Admit(Fact sent, FleetView fleet, Dictionary<FactKey, Fact> kept, List<InputProblem> problems)
    {
        if (fleet.Find(sent.Tail) is not { } aircraft)
        {
            new Checker(problems).Add(
                "tail",
                $"{TableRow.Quote(sent.Tail)} is not in the fleet. Correct it, add the aircraft, or pass --unknown-tails skip.");
            return;
        }

        var fact = FactKind.Admit(sent, aircraft, fleet.Catalogue, problems);
        if (problems.Count > 0 || kept.TryAdd(fact.Key, fact))
        {
            return;
        }

        // Every other fact was checked against the fleet file's aircraft, so no later one may take its place.
        var rule = FactKind.Of(fact).Resend;
        if (rule.LastStands && fact is not AircraftDefinition)
        {
            kept[fact.Key] = fact;
        }
        else if (StoredJson.Write(fact) != StoredJson.Write(kept[fact.Key]))
        {
            new Checker(problems)
                .Add(rule.ConflictField, $"The {fact.Key} is given twice, with different content. Keep the one that is right.");
        }
    }
}
