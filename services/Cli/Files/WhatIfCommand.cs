using System.CommandLine;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Files;

/// <summary><c>what-if</c>: a change tried on the fleet in some files, with no server.</summary>
internal static class WhatIfCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("FILES")
        {
            Description = "The same files as for plan.",
            Arity = ArgumentArity.OneOrMore,
        };
        var tails = new Option<string[]>("--tail") { Description = "Only this tail. Repeat it for several." };
        var type = new Option<string>("--type") { Description = "Only the tails of this type." };
        var atBase = new Option<string>("--at-base") { Description = "Only the tails that are at this base today." };
        var place = new Option<string>("--base") { Description = "Move them to this base." };
        var rate = new Option<double?>("--cycles-per-year") { Description = "Fly them at this rate." };
        var years = new Option<double?>("--service-life-years") { Description = "Retire them at this age." };
        var cycles = new Option<int?>("--assigned-life-cycles") { Description = "Retire them at this total of flight cycles." };
        var from = new Option<DateOnly?>("--from")
        {
            Description = "When the base and rate change. Default: today.",
            HelpName = "YYYY-MM-DD",
        };
        var today = new Option<DateOnly?>("--today")
        {
            Description = "The day to take as today. Default: today, in UTC.",
            HelpName = "YYYY-MM-DD",
        };
        var json = CommandOutput.NewJsonOption();
        var command = new Command("what-if", "Compare due dates and workload under another base, flying rate or service life.")
        {
            paths, tails, type, atBase, place, rate, years, cycles, from, today, json,
        };
        var reader = ReaderOptions.ForFleet(command);
        command.SetAction(parsed =>
        {
            var request = new WhatIfRequest
            {
                Tails = parsed.GetValue(tails) is [_, ..] named ? named : null,
                Type = parsed.GetValue(type),
                AtBase = parsed.GetValue(atBase),
                From = parsed.GetValue(from),
                Base = parsed.GetValue(place),
                CyclesPerYear = parsed.GetValue(rate),
                ServiceLifeYears = parsed.GetValue(years),
                AssignedLifeCycles = parsed.GetValue(cycles),
            };
            var fleet = PlanCommand.Read(parsed, reader.Files(parsed, parsed.GetRequiredValue(paths)), reader.Of(parsed));
            var result = Run(request, fleet, parsed.GetValue(today) ?? DateOnly.FromDateTime(DateTime.UtcNow));
            if (parsed.GetValue(json))
            {
                parsed.PrintJson(result);
            }
            else
            {
                parsed.Print(WhatIfTable.Render(result));
            }
        });
        return command;
    }

    private static WhatIfResult Run(WhatIfRequest request, OfflineFleet fleet, DateOnly today)
    {
        try
        {
            return WhatIf.Run(request, fleet.Catalogue, fleet.Facts, today);
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException(
                [.. refusal.Problems.Select(problem => problem with { Field = OptionFor(problem.Field) })]);
        }
    }

    private static string OptionFor(string field) =>
        field.Length == 0 ? ""
        : field.StartsWith("tails", StringComparison.Ordinal) ? "--tail"
        : "--" + System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(field);
}
