using System.CommandLine;
using FleetCorrosion.Engineering;

namespace FleetCorrosion.Cli.Calculating;

/// <summary><c>calc rainflow</c> and <c>calc spectrum</c>.</summary>
internal static class LoadCalculators
{
    public static Command Rainflow()
    {
        var command = new Calculator("rainflow", "Count the cycles of a load history by ASTM E1049.");
        var history = command.Table("HISTORY", "One number on each line, or a table with a column of loads.");
        var repeating = command.Takes(
            new Option<bool>("--repeating") { Description = "The history repeats, so that every cycle closes." }, "repeating");
        return command.Runs(parsed =>
            SpectrumCalculations.Count(new RainflowRequest { History = history(parsed).Loads(), Repeating = repeating(parsed) }));
    }

    public static Command Spectrum()
    {
        var command = new Calculator("spectrum", "The load cycles at an element's stress that do one flight's damage.");
        var file = command.Table("SPECTRUM", "A history of stresses in MPa, or a table of minMpa, maxMpa and count.");
        var stress = command.Number("--stress", "stressMpa", "The element's zero-to-maximum gross stress, in MPa.");
        var exponent = command.Number("--exponent", "exponent", "m of the fatigue curve N·σ^m = C.");
        var flights = command.OptionalNumber("--flights", "flights", "The flights that the spectrum stands for. Default 1.");
        var scale = command.OptionalNumber("--scale", "scale", "Multiplies every stress, as a normalised sequence needs.");
        var rule = command.Choice<MeanStressForm>("--mean-stress", "How the mean stress counts. Default oding.");
        var chi = command.OptionalNumber("--chi", "meanStressExponent", "Your own mean stress exponent, from 0 to 1.");
        return command.Runs(parsed =>
        {
            var ((history, cycles), factor) = (file(parsed).Spectrum(), Require.Positive(scale(parsed) ?? 1, "scale"));
            var spectrum = new SpectrumRequest
            {
                StressMpa = stress(parsed),
                HistoryMpa = history?.ConvertAll(value => factor * value),
                Cycles = cycles?.ConvertAll(
                    cycle => cycle with { MinMpa = factor * cycle.MinMpa, MaxMpa = factor * cycle.MaxMpa }),
                Flights = flights(parsed),
                Exponent = exponent(parsed),
                MeanStressRule = rule(parsed),
                MeanStressExponent = chi(parsed),
            };
            return SpectrumCalculations.Equivalent(MetalChecks.Possible(spectrum), spectrum.StressMpa);
        });
    }
}
