using System.Globalization;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>A spreadsheet's number whose format shows more than its digits, as <c>0.000" in"</c> and <c>0%</c> do.</summary>
/// <param name="Stored">The number in the cell.</param>
/// <param name="Label">The words and signs that the format adds.</param>
/// <param name="Scale">What the format multiplies it by: 100 for per cent, and 0.001 for each comma after the digits.</param>
internal sealed partial record FormattedNumber(double Stored, string Label, double Scale)
{
    private const string Invisible = "shown as blank";

    public double Shown => Multiplier.Apply(Stored, Scale);

    /// <summary>The number itself, unless its format adds to it.</summary>
    public static object Of(double stored, string? format)
    {
        if (format is null or "" or "General" or "0" or "0.00" or "@")
        {
            return stored;
        }

        var section = SectionFor(stored, [.. Section().Matches(format).Select(match => match.Groups["section"].Value)]);
        var parts = Part().Matches(section);
        var label = string.Concat(parts.Select(part => part.Groups["label"].Value + part.Groups["percent"].Value))
            .Trim(' ', '\u00A0', '(', ')', '-', '+', '.', ',');
        var scale = Math.Pow(100, parts.Count(part => part.Groups["percent"].Success))
            / Math.Pow(1000, parts.Sum(part => part.Groups["thousands"].Length));

        // Zero is zero in any unit, and is often shown as a dash or a word.
        return stored == 0 && !parts.Any(part => part.Groups["digits"].Success) ? stored
            : section.Length == 0 ? new FormattedNumber(stored, Invisible, 1)
            : label.Length == 0 && scale == 1 ? stored
            : new FormattedNumber(stored, label, scale);
    }

    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Shown}{(Label is "" or "%" ? "" : " ")}{Label}");

    // The sections are for positive, negative and zero, unless they have conditions of their own.
    private static string SectionFor(double value, List<string> sections)
    {
        if (!sections.Exists(Condition().IsMatch))
        {
            return sections.ElementAtOrDefault(value > 0 ? 0 : value < 0 ? 1 : 2) is { Length: > 0 } own ? own : sections[0];
        }

        return sections.Find(section => Condition().Match(section) is not { Success: true } condition
            || condition.Groups["signs"].Value.Contains(
                value.CompareTo(double.Parse(condition.Groups["limit"].ValueSpan, CultureInfo.InvariantCulture)) switch
                {
                    < 0 => '<',
                    0 => '=',
                    _ => '>',
                })) ?? sections[0];
    }

    [GeneratedRegex("""(^|;)(?<section>("[^"]*"|\\.|[^;])*)""")]
    private static partial Regex Section();

    [GeneratedRegex(@"\[(?<signs>[<>=]{1,2})(?<limit>-?[0-9]+(\.[0-9]+)?)\]")]
    private static partial Regex Condition();

    [GeneratedRegex(
        """
        "(?<label>[^"]*)" | \\(?<label>.) | [_*]. | \[\$(?<label>[^-\]]*)[^\]]*\] | \[[^\]]*\] | (?<percent>%)
        | (?<digits>General|[0-9\#?]([0-9\#?.,/\ ]*[0-9\#?])?(E[-+]0+)?)\.?(?<thousands>,*) | @ | (?<label>.)
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Part();
}
