using System.Globalization;
using System.Text;

namespace FleetCorrosion.Application;

internal static class FileNames
{
    private const int MostLetters = 120;

    /// <summary>
    /// A sender's file name as plain text: with no folder, and nothing invisible that could disguise its ending. A long one
    /// loses its start, and so keeps that ending.
    /// </summary>
    public static string Tidy(string sent)
    {
        var letters = sent[(sent.LastIndexOfAny(['/', '\\']) + 1)..].EnumerateRunes().Where(IsVisible).TakeLast(MostLetters);
        return string.Concat(letters).Trim() is { Length: > 0 } name ? name : "attachment";
    }

    private static bool IsVisible(Rune letter) => Rune.GetUnicodeCategory(letter) is not (
        UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);
}
