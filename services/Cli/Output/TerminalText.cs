using System.Globalization;

namespace FleetCorrosion.Cli.Output;

/// <summary>Plain text that reads the same on a terminal, in a pipe and in a log.</summary>
internal static class TerminalText
{
    /// <summary>Users' text with nothing in it that a terminal would obey.</summary>
    public static string Safe(string text) => string.Concat(text.Select(c => IsObeyed(c) ? ' ' : c));

    /// <summary>Rows in columns. Unless told, it sets the columns of numbers to the right.</summary>
    public static IEnumerable<string> Columns(IReadOnlyList<string[]> rows, bool? toRight = null)
    {
        var columns = Enumerable.Range(0, rows.Count == 0 ? 0 : rows[0].Length)
            .Select(column => (
                Width: rows.Max(row => row[column].Length),
                ToRight: toRight ?? rows.Skip(1).All(row => row[column].All(IsOfNumber))))
            .ToList();
        return rows
            .Select(row => row.Zip(columns, (cell, its) => its.ToRight ? cell.PadLeft(its.Width) : cell.PadRight(its.Width)))
            .Select(cells => Safe(string.Join("  ", cells)).TrimEnd());
    }

    private static bool IsOfNumber(char c) => char.IsAsciiDigit(c) || c is ',' or '-' or '.';

    private static bool IsObeyed(char c) => char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format;
}
