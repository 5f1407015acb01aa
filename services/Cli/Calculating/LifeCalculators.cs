using System.CommandLine;

namespace FleetCorrosion.Cli.Calculating;

/// <summary><c>calc damping</c> and <c>calc thermal</c>.</summary>
internal static class LifeCalculators
{
    public static Command Damping()
    {
        var command = new Calculator("damping", "Forecast a life from the rise of the logarithmic decrement.");
        var initial = command.Number("--initial", "initial", "The decrement when new.");
        var limit = command.OptionalNumber("--limit", "limit", "The decrement at failure.");
        var energy =
            command.OptionalJson<CrackEnergyDefinition>("--crack-energy", "crackEnergy", "The energies that give the limit.");
        var exponent =
            command.OptionalNumber("--exponent", "exponent", "The exponent m. By default the first and last readings give it.");
        var readings = command.Takes(
            new Option<string[]>("--reading")
            {
                Description = "Cycles and decrement. Repeat it.",
                HelpName = "N:X",
                Required = true,
            },
            "readings");
        return command.Runs(DampingCalculations.Forecast, parsed => new DampingRequest
        {
            Initial = initial(parsed),
            Limit = limit(parsed),
            CrackEnergy = energy(parsed),
            Exponent = exponent(parsed),
            Readings = Array.ConvertAll(readings(parsed), Reading),
        });
    }

    public static Command Thermal()
    {
        var command = new Calculator("thermal", "A rough life in thermal cycles, for work-hardened AMg6 or your own curves.");
        var amplitude = command.Number("--amplitude", "amplitudeC", "Half the temperature swing, in °C.");
        var curves =
            command.OptionalJson<ThermalCurves>("--curves", "curves", "Your alloy's expansionPerC, tensile and fatigue curves.");
        var toughness =
            command.OptionalNumber("--toughness", "toughnessMpaSqrtM", "The toughness in MPa√m, for the critical crack.");
        return command.Runs(
            request => ThermalCalculations.Life(request, request.ToughnessMpaSqrtM),
            parsed => new ThermalRequest
            {
                AmplitudeC = amplitude(parsed),
                Curves = curves(parsed),
                ToughnessMpaSqrtM = toughness(parsed),
            });
    }

    private static DecrementAt Reading(string text) =>
        text.Split(':') is [var first, var second] && Calculator.TryParse(first, out var cycles)
            && Calculator.TryParse(second, out var decrement)
            ? new DecrementAt { Cycles = cycles, Decrement = decrement }
            : throw new BadInputException("readings", "Write each as cycles, a colon and the decrement, such as 20000:0.0202.");
}
