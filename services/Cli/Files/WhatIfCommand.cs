using System.CommandLine;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Files;

/// <summary><c>what-if</c>: a change tried on the fleet in some files, with no server.</summary>
internal static class WhatIfCommand
{
    public static Command Create()
    {
        var place = new Option<string>("--base") { Description = "Move them to this base." };
        var bases = new Option<string[]>("--compare-base")
        {
            Description = "Give their expected losses at this base. Repeat it for several.",
        };
        var rate = new Option<double?>("--cycles-per-year") { Description = "Fly them at this rate." };
        var years = new Option<double?>("--service-life-years") { Description = "Retire them at this age." };
        var cycles = new Option<int?>("--assigned-life-cycles") { Description = "Retire them at this total of flight cycles." };
        var from = new Option<DateOnly?>("--from")
        {
            Description = "When the base and rate change. Default: today.",
            HelpName = "YYYY-MM-DD",
        };
        var json = CommandOutput.NewJsonOption();
        var command = new Command("what-if", "Compare due dates and workload under another base, flying rate or service life.");
        var choice = new TailChoice(command, place, bases, rate, years, cycles, from, json);
        command.SetAction(parsed =>
        {
            var request = choice.Of(parsed) with
            {
                From = parsed.GetValue(from),
                Base = parsed.GetValue(place),
                Bases = parsed.GetValue(bases) is [_, ..] named ? named : null,
                CyclesPerYear = parsed.GetValue(rate),
                ServiceLifeYears = parsed.GetValue(years),
                AssignedLifeCycles = parsed.GetValue(cycles),
            };
            var result = choice.Run(parsed, (fleet, today) => WhatIf.Run(request, fleet.Catalogue, fleet.Facts, today));
            if (parsed.GetValue(json))
            {
                parsed.PrintJson(result);
            }
            else
            {
                parsed.Print(Plain.Joined(
                    "\n\n",
                    WhatIf.HasScenario(request) ? WhatIfTable.Render(result) : null,
                    LossWording.Cases(request, result) is [_, ..] cases ? LossTable.Render(cases) : null));
            }
        });
        return command;
    }
}
