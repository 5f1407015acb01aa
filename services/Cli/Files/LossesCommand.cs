using System.CommandLine;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Files;

/// <summary><c>losses</c>: the expected losses of the fleet in some files, with no server.</summary>
internal static class LossesCommand
{
    public static Command Create()
    {
        var json = CommandOutput.NewJsonOption();
        var command = new Command("losses", "Forecast inspections, blend-outs, heavy repairs and labour, by year to retirement.");
        var choice = new TailChoice(command, json);
        command.SetAction(parsed =>
        {
            var forecast =
                choice.Run(parsed, (fleet, today) => LossForecasts.Run(choice.Of(parsed), fleet.Catalogue, fleet.Facts, today));
            if (parsed.GetValue(json))
            {
                parsed.PrintJson(forecast);
            }
            else
            {
                parsed.Print(LossTable.Render(forecast));
            }
        });
        return command;
    }
}
