using System.CommandLine;
using System.Globalization;

namespace FleetCorrosion.Cli.Files;

/// <summary>
/// A pollutant's deposition, which weather files do not hold. It is stated or picked by name, and has no default.
/// </summary>
internal sealed class Deposition(string flag, string pollutant, params (string Name, double MgM2Day)[] presets)
{
    private const double Most = 100_000;

    public Option<string?> Option { get; } = new(flag) { Description = Cure(pollutant, presets), HelpName = "X" };

    // Each preset is the top of one of ISO 9223's classes, P0 to P3 and S0 to S3.
    public static Deposition So2() =>
        new("--so2", "sulphur dioxide", ("rural", 4), ("urban", 24), ("industrial", 80), ("heavy-industrial", 200));

    public static Deposition Chloride() =>
        new("--chloride", "chloride", ("inland", 3), ("near-coast", 60), ("coastal", 300), ("shoreline", 1500));

    /// <summary>The value in mg/(m²·day). If there is none, the problem goes to the log.</summary>
    public double Of(ParseResult parsed, ReadLog log)
    {
        var stated = parsed.GetValue(Option);
        if (double.TryParse(stated, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number is >= 0 and <= Most)
        {
            return number;
        }

        var preset = Array.Find(presets, each => Names.Key(each.Name) == Names.Key(stated ?? ""));
        if (preset.Name is null)
        {
            var fault = stated is null ? "This has no default." : $"{TableRow.Quote(stated)} cannot be used.";
            log.StopAt(new InputProblem { Field = flag, Message = $"{fault} {Cure(pollutant, presets)}" });
        }

        return preset.MgM2Day;
    }

    private static string Cure(string pollutant, (string Name, double MgM2Day)[] presets) =>
        $"Give the deposition of {pollutant} in mg/(m²·day), or one of "
        + $"{string.Join(", ", presets.Select(each => $"{each.Name} ({each.MgM2Day})"))}.";
}
