using System.CommandLine;
using System.Text.Json;
using FleetCorrosion.Cli.Calculating;
using FleetCorrosion.Engineering.Spectra;

namespace FleetCorrosion.Cli.Fitting;

/// <summary><c>fit material</c> and <c>fit sn</c>.</summary>
internal static class FatigueFits
{
    public static Command Material()
    {
        var command = new Calculator("material", "Fit the life of corroded metal against the measure of its damage.");
        var tests = command.Table("TESTS", "A table of stressMpa, measure, cycles and, if any ran out, runOut.");
        var conversion = Conversion(command);
        var (probability, confidence, plot) = Curves(command);
        var id = command.Takes(new Option<string?>("--id") { Description = "Make a material of this name from the fit." }, "id");
        var environment = command.Takes(
            new Option<string?>("--environment") { Description = "The environment that the material is for." }, "environment");
        var thickness =
            command.OptionalNumber("--thickness-mm", "thicknessMm", "The thickest specimen, for the material's scope.");
        var fleetFile = command.OptionalOutput("--fleet-file", "Write the material as a fleet file, ready to register.");
        return command.Runs(parsed =>
        {
            var request = new MaterialFitRequest
            {
                Tests = tests(parsed).CorrodedTests(conversion(parsed)),
                Probability = probability(parsed),
                Confidence = confidence(parsed),
                Id = id(parsed),
                Environment = environment(parsed),
                ThicknessMm = thickness(parsed),
            };
            var fit = MaterialFitting.Fit(MetalChecks.Possible(request));
            fleetFile(
                parsed, () => FleetFileOf(fit.Material ?? throw new BadInputException("id", "Name the material to write.")));
            plot(parsed, () => FitPlots.Of(fit, request.Tests, command.Units(parsed).Stress));
            return fit;
        });
    }

    public static Command Sn()
    {
        var command = new Calculator("sn", "Fit a fatigue curve, with confidence bounds.");
        var tests = command.Table("TESTS", "A table of stressMpa, cycles and, if any ran out, runOut.");
        var conversion = Conversion(command);
        var (probability, confidence, plot) = Curves(command);
        return command.Runs(parsed =>
        {
            var request = new SnFitRequest
            {
                Tests = tests(parsed).FatigueTests(conversion(parsed)),
                Probability = probability(parsed),
                Confidence = confidence(parsed),
            };
            var fit = SnFitting.Fit(MetalChecks.Possible(request));
            plot(parsed, () => FitPlots.Of(fit, request.Tests, command.Units(parsed).Stress));
            return fit;
        });
    }

    private static Func<ParseResult, StressConversion> Conversion(Calculator command)
    {
        var ratio = command.OptionalNumber(
            "--stress-ratio", "stressRatio", "The tests' minimum over maximum stress, if they did not run from zero.");
        return parsed => ratio(parsed) >= 1
            ? throw new BadInputException("stressRatio", "Must be below 1: it is -1 for fully reversed tests.")
            : new(ratio(parsed), MeanStressRule.Oding.EquivalentStressMpa);
    }

    private static (Func<ParseResult, double?>, Func<ParseResult, double?>, Action<ParseResult, Func<string>>) Curves(
        Calculator command) => (
        command.OptionalNumber("--probability", "probability", "The share that cracks before the quantile curve. Default 0.01."),
        command.OptionalNumber("--confidence", "confidence", "The confidence of each bound on that curve. Default 0.95."),
        command.OptionalOutput("--plot", "Draw the tests and the curves, as SVG."));

    private static string FleetFileOf(MaterialDefinition material) =>
        JsonSerializer.SerializeToNode(
            new FleetFile { Bases = [], Types = [], Aircraft = [], Materials = [material] }, ContractJson.Compact) + "\n";
}
