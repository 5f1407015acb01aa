using System.CommandLine;
using System.Text.Json;
using FleetCorrosion.Cli.Calculating;
using FleetCorrosion.Cli.Files;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Simulating;

/// <summary><c>simulate</c>: the plan against fixed intervals, on a seeded fleet.</summary>
internal static class SimulateCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("FLEET")
        {
            Description = "Your fleet, as for `plan`. Default: a synthetic one of mixed climates and thicknesses.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var json = CommandOutput.NewJsonOption();
        var seed = new Option<long>("--seed")
        {
            Description = "Fixes every random number.",
            HelpName = "N",
            DefaultValueFactory = _ => 1,
        };
        var fleets = new Option<int?>("--fleets")
        {
            Description =
                $"The copies of the fleet to fly. Default: enough for {SimulationSettings.DefaultLives:N0} element lives.",
            HelpName = "N",
        };
        var uniform = new Option<bool>("--uniform") { Description = "Fly a synthetic fleet of one thickness at one base." };
        var factor = Number("--growth-factor", "True depth over the law that the plan starts with.", 1);
        var shape = new Option<string>("--shape") { Description = "The true growth curve.", DefaultValueFactory = _ => "power" }
            .AcceptOnlyFromAmong([.. Enum.GetNames<GrowthShape>().Select(JsonNamingPolicy.CamelCase.ConvertName)]);
        var repairCost =
            Number("--repair-cost", "The cost of a heavy repair, in inspections.", SimulationSettings.DefaultRepairCost);
        var crackCost = Number("--crack-cost", "The cost of a crack, in inspections.", SimulationSettings.DefaultCrackCost);
        var price = Number(
            "--price", "What the least-cost plans take a heavy repair to cost, in inspections.", SimulationSettings.DefaultPrice);
        var checkYears = new Option<double?>("--check-years")
        {
            Description = "Let every policy inspect only at hangar checks this many years apart.",
            HelpName = "X",
            CustomParser = result => Calculator.ParseNumber(result),
        };
        var harsh = new Option<bool>("--harsh") { Description = "Fly a harsher truth, in which neglected corrosion cracks." };
        var plot = new Option<string?>("--plot") { Description = "Draw the policies, as SVG.", HelpName = "FILE" };
        var command = new Command("simulate", "Fly a seeded fleet to retirement, and compare the plan with fixed intervals.")
        {
            paths, seed, json, plot, fleets, uniform, factor, shape, harsh, checkYears, price, repairCost, crackCost,
        };
        var reader = ReaderOptions.ForFleet(command);
        command.SetAction(parsed =>
        {
            var own = parsed.GetValue(paths) ?? [];
            if (own.Length > 0 && parsed.GetValue(uniform))
            {
                throw new BadInputException(
                    uniform.Name, "It chooses a built-in fleet. Leave it out, or give no fleet of your own.");
            }

            var builtIn = parsed.GetValue(uniform) ? SimulatedFleets.Uniform : SimulatedFleets.Mixed;
            var fleet = own.Length == 0
                ? new OfflineFleet(Catalogue.Empty.With(builtIn), builtIn.Aircraft)
                : PlanCommand.Read(parsed, reader.Files(parsed, own), reader.Of(parsed));
            if (fleet.Facts.Any(fact => fact is not AircraftDefinition))
            {
                parsed.Tell("Only the fleet's definition is used: every tail is flown from new, with simulated findings.");
            }

            var curve = Enum.Parse<GrowthShape>(parsed.GetRequiredValue(shape), ignoreCase: true);
            var truth = new Truth(parsed.GetValue(factor), curve) { IsHarsh = parsed.GetValue(harsh) };
            var aircraft = fleet.Facts.OfType<AircraftDefinition>();
            var report = Simulator.Run(fleet.Catalogue, aircraft, new(parsed.GetValue(seed), truth)
            {
                Fleets = parsed.GetValue(fleets),
                Price = parsed.GetValue(price),
                CheckYears = parsed.GetValue(checkYears),
                RepairCost = parsed.GetValue(repairCost),
                CrackCost = parsed.GetValue(crackCost),
            });
            if (parsed.GetValue(json))
            {
                parsed.PrintJson(report);
            }
            else
            {
                parsed.Print(string.Join('\n', SimulationText.Lines(report).Select(TerminalText.Safe)));
            }

            parsed.WriteFile(plot, () => SimulationChart.Draw(report));
        });
        return command;
    }

    private static Option<double> Number(string flag, string description, double usual) => new(flag)
    {
        Description = description,
        HelpName = "X",
        DefaultValueFactory = _ => usual,
        CustomParser = Calculator.ParseNumber,
    };
}
