using System.CommandLine;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Files;

/// <summary>
/// <c>init</c>: tables to fill in. Their synthetic rows already make a plan, so each edit can be tried at once.
/// </summary>
internal static class InitCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("FOLDER") { Description = "Where to write them.", DefaultValueFactory = _ => "fleet" };
        var semicolons = new Option<bool>("--semicolons")
        {
            Description = "Use semicolons and decimal commas, as Excel expects in Russia and much of Europe.",
        };
        var command =
            new Command("init", "Write spreadsheets to fill in with your fleet and its inspections.") { folder, semicolons };
        command.SetAction(parsed =>
        {
            var target = parsed.GetRequiredValue(folder);
            var written = Write(target, parsed.GetValue(semicolons), DateOnly.FromDateTime(DateTime.UtcNow));
            parsed.Print(TerminalText.Safe($"Wrote {string.Join(", ", written)} in {target}."));
            parsed.Print("The tasks come from your approved programme, the thicknesses and limits from the repair manual,");
            parsed.Print("and assignedLifeCycles is the type's limit of validity. A column that is empty here may stay empty.");
            parsed.Print("Replace the synthetic rows with your own, and delete the tables that you do not need. Then run:");
            parsed.Print(TerminalText.Safe($"  fleetcorrosion plan {(target.Contains(' ') ? $"\"{target}\"" : target)}"));
        });
        return command;
    }

    public static List<string> Write(string folder, bool semicolons, DateOnly today)
    {
        List<string> names = [.. Template.All.Select(template => template.FileName)];
        if (names.Find(name => File.Exists(Path.Combine(folder, name))) is { } existing)
        {
            throw new BadInputException("FOLDER", $"It already has {existing}, which is never overwritten. Name another folder.");
        }

        try
        {
            Directory.CreateDirectory(folder);
            foreach (var template in Template.All)
            {
                File.WriteAllBytes(Path.Combine(folder, template.FileName), template.Csv(today, semicolons));
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException("FOLDER", $"It cannot be written: {failure.Message}");
        }

        return names;
    }
}
