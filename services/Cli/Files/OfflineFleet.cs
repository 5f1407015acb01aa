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

        var admission = new FileAdmission(fleet.Catalogue, definitions.File.Aircraft);
        var facts = files.ReadFacts(fleet.Lookup());
        fleet.NoteUnmatched(facts, files.Log);
        facts.Check(files.Log, Admit);
        files.Log.Note(Replacements.Notes(admission.Replaced, definitions: null, isTrial: false));
        return new OfflineFleet(fleet.Catalogue, admission.Facts);

        void Admit(Fact sent, List<InputProblem> problems)
        {
            if (fleet.Find(sent.Tail) is { } aircraft)
            {
                admission.Admit(sent, aircraft, problems);
                return;
            }

            new Checker(problems).Add(
                "tail",
                $"{TableRow.Quote(sent.Tail)} is not in the fleet. Correct it, add the aircraft, or pass --unknown-tails skip.");
        }
    }
}
