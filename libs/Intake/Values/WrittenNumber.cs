using System.Globalization;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>A number as a person wrote it.</summary>
/// <param name="Value">Its value, taking a doubtful mark for a decimal one.</param>
/// <param name="Mark">The decimal mark that it shows, or the doubtful mark.</param>
/// <param name="IsDoubtful">Whether the mark could as well separate thousands, as in 1,250.</param>
/// <param name="Suffix">What follows the digits, which should be a unit.</param>
internal readonly partial record struct WrittenNumber(double Value, char? Mark, bool IsDoubtful, string Suffix)
{
    private const NumberStyles Bare = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>Its value if the doubtful mark separates thousands.</summary>
    public double AsThousands => Math.Round(Value * 1000);

    public static char Other(char mark) => mark == '.' ? ',' : '.';

    public static WrittenNumber? Parse(string text)
    {
        if (double.TryParse(text, Bare, CultureInfo.InvariantCulture, out var plain))
        {
            var hasPoint = text.Contains('.');
            return double.IsFinite(plain)
                ? new WrittenNumber(plain, hasPoint ? '.' : null, hasPoint && Doubtful().IsMatch(text), "")
                : null;
        }

        if (Fraction().Match(text) is { Success: true } fraction)
        {
            return new WrittenNumber(
                Digits(fraction, "top") / Digits(fraction, "bottom"), null, false, fraction.Groups["unit"].Value);
        }

        if (HoursAndMinutes().Match(text) is { Success: true } clock)
        {
            return new WrittenNumber(
                Math.Round(Digits(clock, "h") + Digits(clock, "m") / 60 + Digits(clock, "s") / 3600, 6), null, false, "hours");
        }

        var parts = DigitsThenUnit().Match(text.Replace('−', '-'));
        return parts.Success ? Parse(parts.Groups["digits"].Value, parts.Groups["unit"].Value) : null;
    }

    private static WrittenNumber? Parse(string digits, string suffix)
    {
        var isDoubtful = Doubtful().IsMatch(digits);
        char? mark = digits.Contains(',') ? ',' : digits.Contains('.') ? '.' : null;
        if (!isDoubtful && Grouped().Match(digits) is { Success: true } grouped)
        {
            var separator = grouped.Groups["separator"].Value[0];
            digits = digits.Replace($"{separator}", "", StringComparison.Ordinal);
            mark = separator is '.' or ',' ? Other(separator) : mark;
        }

        return double.TryParse(digits.Replace(',', '.'), Bare, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value)
            ? new WrittenNumber(value, mark, isDoubtful, suffix)
            : null;
    }

    private static double Digits(Match match, string group) =>
        match.Groups[group].Success ? double.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Doubtful();

    [GeneratedRegex(
        @"^[-+]?[1-9][0-9]{0,2}(?<separator>[.,'’\s])[0-9]{3}(\k<separator>[0-9]{3})*((?!\k<separator>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(
        @"^(?<digits>[-+]?[.,]?[0-9]+([.,'’\s][0-9]+)*([eE][-+]?[0-9]+)?)\s*(?<unit>([\p{L}%°℃℉""″”×]|'').{0,20})?$")]
    private static partial Regex DigitsThenUnit();

    [GeneratedRegex(
        @"^(?<top>[0-9]{1,3})/(?<bottom>2|4|8|16|32|64|128)\s*(?<unit>""|″|”|''|in\.?|inch)$", RegexOptions.IgnoreCase)]
    private static partial Regex Fraction();

    [GeneratedRegex(@"^(?<h>[0-9]{1,6}):(?<m>[0-5][0-9])(:(?<s>[0-5][0-9]))?$")]
    private static partial Regex HoursAndMinutes();
}
