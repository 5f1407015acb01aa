using System.CommandLine;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Files;

/// <summary><c>plan</c>: the plan straight from files, with no server.</summary>
internal static class PlanCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("FILES")
        {
            Description =
                "The fleet, as JSON or as tables, and its inspections, readings and legs. A folder stands for its files.",
            Arity = ArgumentArity.OneOrMore,
        };
        var json = CommandOutput.NewJsonOption();
        var today = new Option<DateOnly?>("--today")
        {
            Description = "The day from which days left are counted, and after which a fact is held. Default: today, in UTC.",
            HelpName = "YYYY-MM-DD",
        };
        var due = new Option<bool>("--due") { Description = "With --json, print the due list in place of the plan." };
        var command = new Command("plan", "Plan inspections straight from files, with no server.") { paths, json, due, today };
        var (reader, units) = (ReaderOptions.ForFleet(command), new UnitsOption(command));
        command.SetAction(parsed =>
        {
            var now = parsed.GetValue(today) ?? DateOnly.FromDateTime(DateTime.UtcNow);
            var fleet = Read(parsed, reader.Files(parsed, parsed.GetRequiredValue(paths)), reader.Of(parsed));
            if (parsed.GetValue(json) && !parsed.GetValue(due))
            {
                parsed.PrintJson(OfflinePlan.Build(fleet.Catalogue, fleet.Facts, now));
                return;
            }

            var (list, plan) = OfflineDueList.Build(fleet.Catalogue, fleet.Facts, now);
            if (parsed.GetValue(json))
            {
                parsed.PrintJson(list);
            }
            else
            {
                parsed.Print(DueTable.Render(list, plan, units.Of(parsed, fleet.Catalogue)));
            }
        });
        return command;
    }

    public static OfflineFleet Read(ParseResult parsed, List<InputFile> inputs, ReadOptions options)
    {
        FileSet files;
        OfflineFleet fleet;
        using (var progress = new ProgressLine(parsed.InvocationConfiguration.Error))
        {
            files = new FileSet(inputs, options with { Progress = progress.RowsRead });
            if (!files.HasDefinitions && !files.Log.HasProblems)
            {
                throw new BadInputException(
                    "FILES", "None of these defines a fleet. Add a fleet file, or the tables that `init` writes.");
            }

            fleet = OfflineFleet.Read(files);
        }

        parsed.Tell(files.Log.Notes);
        files.Log.ThrowIfAnyProblem();
        return fleet;
    }
}
