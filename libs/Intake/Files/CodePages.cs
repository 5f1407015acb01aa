using System.Text;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>
/// Tells Windows-1251 from Windows-1252 by the shape of words: Russian ones lie wholly above ASCII, and western ones
/// have an accented letter or two among plain ones. A statistical detector would answer even where the text does not.
/// </summary>
internal static partial class CodePages
{
    private const int EnoughWords = 2000;

    private enum Script
    {
        Either,
        Cyrillic,
        Western,
        Neither,
    }

    /// <summary>The code page, if the text shows it, and the first line that depends on it.</summary>
    public static (string? Name, long? FirstLine) Recognise(InputFile file)
    {
        var words = Words(file).Take(EnoughWords).ToList();
        var votes = words.ToLookup(word => ScriptOf(word.Text));
        bool Wins(Script script) =>
            votes[script].Count() > 2 * (words.Count - votes[script].Count() - votes[Script.Either].Count());

        var name = words.Count == 0 || Wins(Script.Western) ? "windows-1252" : Wins(Script.Cyrillic) ? "windows-1251" : null;
        return (name, words.Count == 0 ? null : words[0].Line);
    }

    // Latin-1 gives each byte the character of the same number, so the patterns below are about bytes.
    private static IEnumerable<(long Line, string Text)> Words(InputFile file)
    {
        using var reader = new StreamReader(file.Open(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
        for (long number = 1; reader.ReadLine() is { } line; number++)
        {
            foreach (var word in Ascii.IsValid(line) ? [] : Word().Matches(line).Select(match => match.Value))
            {
                if (!Ascii.IsValid(word))
                {
                    yield return (number, word);
                }
            }
        }
    }

    private static Script ScriptOf(string word) =>
        word.Length == 1 ? Script.Either
        : CyrillicWord().IsMatch(word) ? Script.Cyrillic
        : WesternWord().IsMatch(word) ? Script.Western
        : Script.Neither;

    // Quotation marks, dashes, the no-break space, ° ± µ and the like are the same in both pages.
    [GeneratedRegex(@"[A-Za-z\x80-\xFF-[\x85\x91-\x97\xA0\x99\xA7\xA9\xAB\xAE\xB0\xB1\xB5\xB7\xBB]]+")]
    private static partial Regex Word();

    [GeneratedRegex(
        @"^([\xC0-\xDF\xA8]+|([\xC0-\xDF\xA8]?[\xE0-\xFF\xB8]+)+|[\xC0-\xDF]{2}[\xE0-\xFF])$", RegexOptions.NonBacktracking)]
    private static partial Regex CyrillicWord();

    [GeneratedRegex(@"^[\xC0-\xFF]{0,2}([A-Za-z]+[\xC0-\xFF\x8A\x8C\x9A\x9C\xB2\xBA]{0,2})+$", RegexOptions.NonBacktracking)]
    private static partial Regex WesternWord();
}
