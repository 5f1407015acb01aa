using System.CommandLine;

namespace FleetCorrosion.Cli.Output;

/// <summary><c>--units</c>, on every command that prints sizes or stresses.</summary>
internal sealed class UnitsOption
{
    private readonly Option<string?> option = new("--units")
    {
        Description = $"Print sizes and stresses in {UnitChoice.Spelling}. What is read, and JSON, are not affected.",
        HelpName = "UNITS",
    };

    public UnitsOption(Command command)
    {
        option.Validators.Add(result =>
        {
            if (UnitChoice.Parse(result.GetValueOrDefault<string?>()) is null)
            {
                result.AddError($"{option.Name}: Write {UnitChoice.Spelling}.");
            }
        });
        command.Add(option);
    }

    /// <summary>What was asked for, else what the fleet is read in.</summary>
    public DisplayUnits Of(ParseResult parsed, Catalogue? fleet = null) =>
        UnitChoice.Parse(parsed.GetValue(option))!.Or(UnitChoice.Of(fleet?.Policy.Value)).Units;
}
