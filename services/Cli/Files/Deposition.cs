using System.CommandLine;
using System.Globalization;
using FleetCorrosion.Engineering.Climate;

namespace FleetCorrosion.Cli.Files;

/// <summary>
/// A pollutant's deposition, which weather files do not hold. It is stated or picked by name, and has no default.
/// </summary>
internal sealed class Deposition(string flag, Pollutant pollutant)
{
    public Option<string?> Option { get; } = new(flag) { Description = Cure(pollutant), HelpName = "X" };

    public static Deposition So2() => new("--so2", Pollutant.So2);

    public static Deposition Chloride() => new("--chloride", Pollutant.Chloride);

    /// <summary>The value in mg/(m²·day). If there is none, the problem goes to the log.</summary>
    public double Of(ParseResult parsed, ReadLog log)
    {
        var stated = parsed.GetValue(Option);
        if (double.TryParse(stated, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number is >= 0 and <= Pollutant.MostMgM2Day)
        {
            return number;
        }

        var preset = pollutant.MgM2Day(stated);
        if (preset is null)
        {
            var fault = stated is null ? "This has no default." : $"{TableRow.Quote(stated)} cannot be used.";
            log.StopAt(new InputProblem { Field = flag, Message = $"{fault} {Cure(pollutant)}" });
        }

        return preset ?? 0;
    }

    private static string Cure(Pollutant pollutant) =>
        $"Give the deposition of {pollutant.Name} in mg/(m²·day), or one of {pollutant.Choices}.";
}
