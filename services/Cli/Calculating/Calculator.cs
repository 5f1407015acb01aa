using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.Json;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Calculating;

/// <summary>A command that fills a request from its options, and prints the result for people or as JSON.</summary>
internal sealed class Calculator : Command
{
    private readonly Option<bool> json = CommandOutput.NewJsonOption();
    private readonly Dictionary<string, string> flagByField = [];
    private readonly UnitsOption units;

    public Calculator(string name, string description)
        : base(name, description)
    {
        Add(json);
        units = new(this);
    }

    /// <summary>What the reading of its files passed over, which goes to standard error.</summary>
    public ReadLog Log { get; } = new();

    public DisplayUnits Units(ParseResult parsed) => units.Of(parsed);

    /// <summary>Adds an option. A refusal that names the request's field then names the option instead.</summary>
    public Func<ParseResult, T> Takes<T>(Option<T> option, string field)
    {
        Add(option);
        flagByField[field] = option.Name;
        return parsed => parsed.GetValue(option)!;
    }

    public Func<ParseResult, double> Number(string flag, string field, string description) => Takes(
        new Option<double>(flag) { Description = description, HelpName = "X", Required = true, CustomParser = ParseNumber },
        field);

    public Func<ParseResult, double?> OptionalNumber(string flag, string field, string description) => Takes(
        new Option<double?>(flag) { Description = description, HelpName = "X", CustomParser = result => ParseNumber(result) },
        field);

    public Func<ParseResult, T?> Choice<T>(string flag, string description, bool required = false)
        where T : struct, Enum
    {
        var option = new Option<string>(flag) { Description = description, Required = required };
        var text =
            Takes(option.AcceptOnlyFromAmong([.. Enum.GetNames<T>().Select(JsonNamingPolicy.CamelCase.ConvertName)]), flag[2..]);
        return parsed => text(parsed) is { } name ? Enum.Parse<T>(name, ignoreCase: true) : null;
    }

    public Calculator Runs<T>(Func<T, object> calculate, Func<ParseResult, T> request)
        where T : notnull => Runs(parsed => calculate(MetalChecks.Possible(request(parsed))));

    public Calculator Runs(Func<ParseResult, object> calculate)
    {
        SetAction(parsed =>
        {
            var result = Calculate(parsed, calculate);
            parsed.Tell(Log.Notes);
            if (parsed.GetValue(json))
            {
                parsed.PrintJson(result);
            }
            else
            {
                parsed.Print(ResultText.Of(result, Units(parsed)));
            }

            return ExitCodes.Done;
        });
        return this;
    }

    // The stock parser would take the comma of 1,5 for a thousands separator.
    public static bool TryParse(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    public static double ParseNumber(ArgumentResult result)
    {
        if (!TryParse(result.Tokens[0].Value, out var number))
        {
            result.AddError($"{result.Argument.Name}: Write one finite number, with a decimal point, such as 1.5 or 2e-10.");
        }

        return number;
    }

    private object Calculate(ParseResult parsed, Func<ParseResult, object> calculate)
    {
        try
        {
            return Refusals.AsBadInput(() => calculate(parsed));
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException([.. refusal.Problems.Select(problem =>
                problem.File is null && flagByField.TryGetValue(problem.Field, out var flag)
                    ? problem with { Field = flag }
                    : problem)]);
        }
    }
}
