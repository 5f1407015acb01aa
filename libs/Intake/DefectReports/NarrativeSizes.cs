using System.Globalization;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>
/// The dimensions that a narrative mentions. They may describe a dent, a repair or a limit as well as the corrosion,
/// so they are only offered to an engineer, and never taken as sizes.
/// </summary>
internal static partial class NarrativeSizes
{
    private const int MostOffered = 12;
    private const string Value = @"(?<![0-9./-])(?<value>[0-9]{0,4}\.?[0-9]{1,5})(?![0-9/]|\.[0-9]|-[0-9])";
    private const string UnitName = @"\s*(?<unit>""|”|''|%|(INCHES|INCH|IN|MM|MILS?|PERCENT)\b)";
    private const string Is = @"\s*(=|:|IS|WAS|OF)?\s*";

    /// <summary>Phrases such as "depth 0.004 in (0.102 mm)", in the narrative's order.</summary>
    public static IReadOnlyList<string> In(string narrative) =>
        [.. Dimension().Matches(narrative).Select(Describe).Distinct().Take(MostOffered)];

    private static string Describe(Match match)
    {
        var value = double.Parse(match.Groups["value"].ValueSpan, CultureInfo.InvariantCulture);
        var unit = Quantity.Depth.Find(match.Groups["unit"].Value);
        var size = unit is null
            ? "(no unit)"
            : unit.Scale == 1 ? unit.Name : FormattableString.Invariant($"{unit.Name} ({unit.ToBase(value):0.###} mm)");
        return FormattableString.Invariant($"{Label(match.Groups["what"].Value.ToUpperInvariant())} {value} {size}");
    }

    private static string Label(string word) => word switch
    {
        "D" or "DEPTH" or "DEEP" => "depth",
        "W" or "WIDTH" or "WIDE" => "width",
        "L" or "LENGTH" or "LONG" => "length",
        "ORIGINAL" or "NOMINAL" => "original thickness",
        "REMOVED" or "LOSS" => "material removed",
        _ => "remaining thickness",
    };

    [GeneratedRegex(
        $@"(?<![\w/])(?<what>[LWD])\s*[=:]\s*{Value}({UnitName})?"
        + $@"|\b(?<what>DEPTH|WIDTH|LENGTH){Is}{Value}({UnitName})?"
        + $@"|\b(?<what>REMOVED|LOSS){Is}{Value}{UnitName}"
        + $@"|\b(?<what>REMAIN|ORIGINAL|NOMINAL)[A-Z. ]{{0,20}}THICKNESS[A-Z ]{{0,40}}?{Is}{Value}({UnitName})?"
        + $@"|{Value}{UnitName}\.?\s*(IN\s+)?(?<what>DEEP|DEPTH|WIDE|WIDTH|LONG|LENGTH)\b(?!{Is}\.?[0-9])",
        RegexOptions.IgnoreCase)]
    private static partial Regex Dimension();
}
