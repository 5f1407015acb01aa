using System.Globalization;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Documents;

/// <summary>
/// Rewrites the metric quantities in the product's own sentences, which are stored with the results. A number changes
/// only together with its unit, so whatever is left alone is still true.
/// </summary>
internal static partial class Sentences
{
    private const string Number = @"(?:[0-9]{1,3}(?:,[0-9]{3})+|[0-9]+)(?:\.[0-9]+)?(?:E[-+][0-9]+|·10⁻[⁰¹²³⁴⁵⁶⁷⁸⁹]+)?";

    public static string Convert(string sentence, DisplayUnits units, IEnumerable<string?> usersWords)
    {
        var quantities = Quantity().Matches(sentence);
        if (quantities.Count == 0)
        {
            return sentence;
        }

        var theirs = UsersSpans(sentence, usersWords);
        var ours = quantities.Where(found => !theirs.Exists(span => Overlaps(found.Groups["unit"], span))).ToList();

        // A sentence sets damage against its limit, so its figures must stay as distinct as they were.
        var unitFor = ours.GroupBy(Symbol).ToDictionary(
            alike => alike.Key,
            alike => UnitFor(alike.Key, units).TellingApart(alike.SelectMany(Numbers).Select(number => (double?)Value(number))));
        foreach (var found in Enumerable.Reverse(ours).Where(found => !unitFor[Symbol(found)].IsMetric))
        {
            var unit = unitFor[Symbol(found)];
            sentence = Replace(sentence, found.Groups["unit"], unit.Symbol);
            foreach (var number in Numbers(found).OrderByDescending(number => number.Index))
            {
                sentence = Replace(sentence, number, unit.Number(Value(number)));
            }
        }

        return sentence;
    }

    /// <summary>Where the sentence quotes something, or holds one of the users' words.</summary>
    private static List<(int Start, int End)> UsersSpans(string sentence, IEnumerable<string?> usersWords) =>
    [
        .. Quoted().Matches(sentence).Select(quoted => (quoted.Index, quoted.Index + quoted.Length)),
        .. from word in usersWords.OfType<string>().Where(word => Quantity().IsMatch(word)).Distinct()
           from start in Enumerable.Range(0, sentence.Length)
           where sentence.AsSpan(start).StartsWith(word, StringComparison.OrdinalIgnoreCase)
               && (start == 0 || sentence[start - 1] is not ('.' or (>= '0' and <= '9')))
           select (start, start + word.Length),
    ];

    private static bool Overlaps(Capture part, (int Start, int End) span) =>
        part.Index < span.End && span.Start < part.Index + part.Length;

    private static string Symbol(Match quantity) => quantity.Groups["unit"].Value;

    private static IEnumerable<Capture> Numbers(Match quantity) => quantity.Groups["number"].Captures;

    private static DisplayUnit UnitFor(string metricSymbol, DisplayUnits units) => metricSymbol switch
    {
        "mm" => units.Length,
        "mm²" => units.Area,
        "MPa" => units.Stress,
        _ => units.Intensity,
    };

    private static double Value(Capture number) => double.Parse(
        string.Concat(number.Value.Replace("·10⁻", "E-", StringComparison.Ordinal)
            .Select(sign => char.IsNumber(sign) ? (char)('0' + (int)char.GetNumericValue(sign)) : sign)),
        CultureInfo.InvariantCulture);

    private static string Replace(string text, Capture part, string with) =>
        string.Concat(text.AsSpan(0, part.Index), with, text.AsSpan(part.Index + part.Length));

    // "0.5 mm", "from 2 to 14 mm", "10, 65 and 115 mm", and a growth law's "0.1·E^0.7 mm", whose exponent has no unit.
    [GeneratedRegex(
        $@"(?<![\w.^])(?:(?:(?<number>{Number}), )+(?<number>{Number}) (?:and|or) |(?<number>{Number}) to )?"
        + $@"(?<number>{Number})(?:·E\^{Number})? (?<unit>mm²|mm|MPa√m|MPa)(?![\w/√])")]
    private static partial Regex Quantity();

    [GeneratedRegex(@"(?<!\w)'.*?'(?!\w)")]
    private static partial Regex Quoted();
}
