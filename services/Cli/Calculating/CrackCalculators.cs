using System.CommandLine;

namespace FleetCorrosion.Cli.Calculating;

/// <summary><c>calc crack</c> and <c>calc crack-rates</c>.</summary>
internal static class CrackCalculators
{
    public static Command Life()
    {
        var command = new Calculator("crack", "The cycles in which a through crack grows to its first limit.");
        var (geometry, width, stress) = Strip(command);
        var from = command.Number("--from-mm", "fromMm", "The starting length.");
        var to = command.OptionalNumber("--to-mm", "toMm", "The final length.");
        var toughness = command.OptionalNumber("--toughness", "toughnessMpaSqrtM", "The cyclic fracture toughness, in MPa√m.");
        var yield =
            command.OptionalNumber("--yield", "yieldMpa", "The yield stress in MPa, of which the net section may carry 0.8.");
        var parisC = command.OptionalNumber("--paris-c", "parisC", "C of v = C·K^m, in metres a cycle and MPa√m.");
        var parisM = command.OptionalNumber("--paris-m", "parisM", "m of the same.");
        var rates = command.OptionalTable(
            "--rates", "table", "A table of intensityMpaSqrtM and metresPerCycle, in place of a Paris law.");
        var alloy = command.Takes(
            new Option<string?>("--alloy") { Description = "A named alloy, such as 2024-T3, for its built-in law." }, "alloy");
        return command.Runs(CrackCalculations.Life, parsed => new CrackRequest
        {
            Geometry = geometry(parsed)!.Value,
            WidthMm = width(parsed),
            StressMpa = stress(parsed),
            FromMm = from(parsed),
            ToMm = to(parsed),
            ToughnessMpaSqrtM = toughness(parsed),
            YieldMpa = yield(parsed),
            Rate = new()
            {
                ParisC = parisC(parsed),
                ParisM = parisM(parsed),
                Table = rates(parsed)?.CrackRates(),
                Alloy = alloy(parsed),
            },
        });
    }

    public static Command Rates()
    {
        var command = new Calculator("crack-rates", "The growth rates and the Paris law in a test's record.");
        var record = command.Table("RECORD", "A table of cycles and lengthMm.");
        var (geometry, width, stress) = Strip(command);
        return command.Runs(CrackCalculations.Rates, parsed => new CrackRecordRequest
        {
            Geometry = geometry(parsed)!.Value,
            WidthMm = width(parsed),
            StressMpa = stress(parsed),
            Record = record(parsed).CrackLengths(),
        });
    }

    private static (Func<ParseResult, CrackGeometry?>, Func<ParseResult, double>, Func<ParseResult, double>) Strip(
        Calculator command) => (
        command.Choice<CrackGeometry>("--geometry", "Lengths are half a centre crack, or a whole edge crack.", required: true),
        command.Number("--width-mm", "widthMm", "The strip's full width."),
        command.Number("--stress", "stressMpa", "The zero-to-maximum gross stress, in MPa."));
}
