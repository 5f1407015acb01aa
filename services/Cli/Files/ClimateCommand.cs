using System.CommandLine;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Files;

/// <summary><c>climate</c>: a base's climate and severity from a weather file.</summary>
internal static class ClimateCommand
{
    public static Command Create()
    {
        var path = new Argument<string>("WEATHER") { Description = "An EPW or TMY3 file, or a station's table." };
        var (so2, chloride, json) = (Deposition.So2(), Deposition.Chloride(), CommandOutput.NewJsonOption());
        var register = new Option<string?>("--register")
        {
            Description = "Register or revise this base on the server.",
            HelpName = "BASE",
        };
        var partYear = new Option<bool>("--part-year")
        {
            Description = "Register it even if the file is not known to cover all 12 months.",
        };
        var command = new Command("climate", "Work out a base's climate and severity from a weather file.")
        {
            path, so2.Option, chloride.Option, json, register, partYear,
        };
        var server = new ServerOptions(command);
        var reader = new ReaderOptions(
            command,
            setting => setting.Name
                is "station" or "temperature-unit" or "date-order" or "sheet" or "columns" or "hidden" or "struck" or "encoding");
        command.SetAction(async (parsed, cancellation) =>
        {
            var log = new ReadLog();
            var (so2MgM2Day, chlorideMgM2Day) = (so2.Of(parsed, log), chloride.Of(parsed, log));
            log.ThrowIfAnyProblem();
            var weather = WeatherFiles.Read(InputFile.At(parsed.GetRequiredValue(path)), reader.Of(parsed), log);
            var report = new ClimateReport(weather, so2MgM2Day, chlorideMgM2Day, log.Notes);
            parsed.Tell(report.Notes);
            if (parsed.GetValue(register) is { } id)
            {
                // A winter's weather would understate the severity, and so extend every date at the base.
                if (weather.Months != 12 && !parsed.GetValue(partYear))
                {
                    throw new BadInputException(
                        "--register", "The file is not known to cover a whole year. Use one that does, or pass --part-year.");
                }

                using var gateway = server.Connect(parsed);
                await gateway.RegisterAsync(
                    new FleetFile { Bases = [report.AsBase(id)], Types = [], Aircraft = [] }, cancellation);
                parsed.Tell($"Registered the base '{id}'.");
            }

            if (parsed.GetValue(json))
            {
                parsed.PrintJson(report);
            }
            else
            {
                parsed.Print(report.AsText());
            }
        });
        return command;
    }
}
