using System.Globalization;

namespace FleetCorrosion.Intake;

/// <summary>A cell as text, whatever type a spreadsheet gave it.</summary>
internal static class CellText
{
    // Fixed-width exports pad with NUL, old ones end with Ctrl-Z, and joined files carry marks in their middle.
    private static readonly char[] Padding =
        [' ', '\t', '\r', '\n', '\0', '\u001A', '\u00A0', '\u2007', '\u202F', '\u200B', '\u3000', '\uFEFF'];

    private static readonly HashSet<string> NoValue =
        new(["NA", "N/A", "N.A.", "NULL", "-", "--", "–", "—", "н/д"], StringComparer.OrdinalIgnoreCase);

    /// <summary>The trimmed text, or null for an empty cell.</summary>
    public static string? Of(object? cell) => cell switch
    {
        string text => text.Trim(Padding) is { Length: > 0 } trimmed ? trimmed : null,
        double number => number.ToString(CultureInfo.InvariantCulture),
        FormattedNumber formatted => formatted.ToString(),
        DateTime moment => moment.ToString(moment.TimeOfDay == default ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
        _ => null,
    };

    /// <summary>A code such as a zone, without the ".0" that a program gives whole numbers in a column with gaps.</summary>
    public static string AsCode(string text) =>
        text is [_, .., '.' or ',', '0'] && text[..^2].All(char.IsAsciiDigit) ? text[..^2] : text;

    /// <summary>Whether the text is one of the ways in which people write "nothing".</summary>
    public static bool MeansNothing(string text) => text.Length <= 4 && NoValue.Contains(text);
}
