using System.Globalization;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>Finds a factor such as "x1000", "10^3", "thousands" or "k" in a header or after a number.</summary>
internal static partial class Multiplier
{
    private const string RaisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>The factor, which is 1 if there is none, and the text without it.</summary>
    public static (double Factor, string Remainder) Split(string text) => Written().Match(text) is { Success: true } match
        ? (FactorOf(match.Groups), $"{text[..match.Index]} {text[(match.Index + match.Length)..]}".Trim())
        : (1, text);

    /// <summary>The product without its binary noise, so that 16.3 thousand cycles are a whole number.</summary>
    public static double Apply(double value, double factor) => factor == 1
        ? value
        : double.Parse((value * factor).ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double FactorOf(GroupCollection groups)
    {
        static int Zeros(Group digits) => digits.Value.Count(digit => digit == '0');
        static char Lowered(char sign) =>
            sign is '⁻' or '−' ? '-' : RaisedDigits.IndexOf(sign) is >= 0 and var digit ? (char)('0' + digit) : sign;

        return Math.Pow(10, groups switch
        {
            _ when groups["power"].Success =>
                int.Parse(string.Concat(groups["power"].Value.Select(Lowered)), CultureInfo.InvariantCulture),
            _ when groups["times"].Success => Zeros(groups["times"]),
            _ when groups["part"].Success => -Zeros(groups["part"]),
            _ when groups["decimals"].Success => -groups["decimals"].Length,
            _ when groups["tenth"].Success => -1,
            _ when groups["hundred"].Success => 2,
            _ when groups["thousand"].Success => 3,
            _ => 6,
        });
    }

    [GeneratedRegex(
        """
        ( [x×х*·]\s* | (?<![\p{L}0-9.,]) )
        ( 10\s*(\^|\*\*)\s*(?<power>[-−+]?[0-9]{1,2}) | 10(?<power>⁻?[⁰¹²³⁴-⁹]{1,2}) | 1e(?<power>[-+]?[0-9]{1,2})
          | 1/(?<part>10{1,4}) | 0?[.,](?<decimals>0{0,5}1)
          | (in\s+)?(?<times>1([\ ,.]?000){1,2}|['’]?000)(['’]?s\b)? ) (?![0-9])
        | [x×х*·]\s*( 10(?<power>[-−][0-9]{1,2}) | (?<times>100?) ) (?![0-9])
        | \b((in|в)\s+)?( (?<tenth>tenths) | (?<hundred>hundreds) | (?<thousand>thousands?|thsd|тыс(яч\w*)?) | millions? | млн )
          \b\.?(\s+of\b)?
        | \b( (?<thousand>kilo-?|k) | mega-? | (?-i:M) ) (?=(cycles?|cyc|fc|fh|hours|hrs?|h)?\b)
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace
        | RegexOptions.ExplicitCapture)]
    private static partial Regex Written();
}
