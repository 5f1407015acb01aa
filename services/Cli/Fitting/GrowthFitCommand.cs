using System.CommandLine;
using System.Text.Json;
using FleetCorrosion.Cli.Files;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Fitting;

/// <summary><c>fit growth</c>: what the planner would propose, straight from files.</summary>
internal static class GrowthFitCommand
{
    private static readonly JsonSerializerOptions ForPeople = new(ContractJson.Compact) { WriteIndented = true };

    public static Command Create()
    {
        var paths = new Argument<string[]>("FILES")
        {
            Description = "The fleet and its inspections, as for `plan`.",
            Arity = ArgumentArity.OneOrMore,
        };
        var json = CommandOutput.NewJsonOption();
        var output = new Option<string?>("--fleet-file")
        {
            Description = "Write the laws as a fleet file, to register or to give to `plan` beside the others.",
            HelpName = "FILE",
        };
        var command = new Command("growth", "Calibrate corrosion growth on your own inspections.") { paths, json, output };
        var (reader, units) = (ReaderOptions.ForFleet(command), new UnitsOption(command));
        command.SetAction(parsed =>
        {
            var fleet = PlanCommand.Read(parsed, reader.Files(parsed, parsed.GetRequiredValue(paths)), reader.Of(parsed));
            var read = OfflinePlan.Reader(fleet.Facts, DateOnly.FromDateTime(DateTime.UtcNow));

            // The facts are in memory, so nothing waits. An asynchronous action would make Ctrl+C wait for the fit.
            var fit = GrowthFitting.FitAsync(fleet.Catalogue, read).GetAwaiter().GetResult();
            parsed.WriteFile(output, () => fit.Groups.Count == 0
                ? throw new BadInputException(output.Name, fit.Warnings[0])
                : JsonSerializer.Serialize(
                    new FleetFile { Bases = [], Types = [], Aircraft = [], GrowthLaws = fit.Laws }, ForPeople));
            if (parsed.GetValue(json))
            {
                parsed.PrintJson(fit);
            }
            else
            {
                var lines = GrowthFitText.Lines(fit, units.Of(parsed, fleet.Catalogue));
                parsed.Print(string.Join('\n', lines.Select(TerminalText.Safe)));
            }
        });
        return command;
    }
}
