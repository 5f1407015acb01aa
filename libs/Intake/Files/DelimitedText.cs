using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace FleetCorrosion.Intake;

/// <summary>CSV, TSV and their kin. A quotation mark inside a bare cell is an inch mark, and stays.</summary>
internal static class DelimitedText
{
    private const string Declaration = "sep=";
    private const int LongestCell = 1 << 20;

    private const string UnclosedQuote =
        "A cell opens a quotation mark that does not close where the cell ends, so the rows after it cannot be told apart. "
        + "Close it, and double any quotation mark inside.";

    private const string CutShort =
        "The last row has fewer cells than the others and no line end, so the file seems cut short. "
        + "Export it again, or end the row with a line break if it is whole.";

    /// <summary>The text cut at each separator that it may have. The caller keeps the one that shows a header.</summary>
    public static IEnumerable<Grid> Candidates(TextFile text)
    {
        using var reader = text.OpenReader();
        var first = reader.ReadLine()?.TrimStart('"') ?? "";
        var separators = first.StartsWith(Declaration, StringComparison.OrdinalIgnoreCase)
            && first.ElementAtOrDefault(Declaration.Length) is var declared and not ('\0' or '"')
                ? $"{declared}"
                : ",;\t| ";
        return separators.Select(separator => At(text, separator));
    }

    public static Grid At(TextFile text, char separator) =>
        new(text.File.Name, separator == ' ' ? Words(text) : Records(text, separator), separator);

    private static IEnumerable<RawRow> Records(TextFile text, char separator)
    {
        string? fault = null;
        using var parser = new CsvParser(text.OpenReader(), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{separator}",
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            MaxFieldSize = LongestCell,
            ExceptionMessagesContainRawData = false,
            BadDataFound = bad => fault = bad.Field.TrimStart().StartsWith('"') ? UnclosedQuote : fault,
        });

        var (number, lastLine, lastWidth) = (0, 0, 0);
        while (Next(parser) is { } hasRow)
        {
            if (!hasRow)
            {
                yield break;
            }

            var cells = parser.Record!;
            if (cells.Length < lastWidth && parser.RawRecord is [.., not ('\n' or '\r')])
            {
                fault ??= CutShort;
            }
            else if (parser.RawRow > lastLine + 1 && cells.Any(cell => HoldsRows(cell, separator, cells.Length)))
            {
                fault = UnclosedQuote;
            }

            yield return new RawRow(++number, cells, fault);
            (fault, lastLine, lastWidth) = (null, parser.RawRow, cells.Length);
        }

        yield return new RawRow(++number, ["…"], UnclosedQuote);
    }

    // Null means a cell without end.
    private static bool? Next(CsvParser parser)
    {
        try
        {
            return parser.Read();
        }
        catch (MaxFieldSizeException)
        {
            return null;
        }
    }

    // A stray quotation mark and a later inch mark make one well-formed cell of all the rows between them.
    private static bool HoldsRows(string cell, char separator, int width) =>
        cell.AsSpan().ContainsAny('\n', '\r') && cell.AsSpan().Count(separator) >= Math.Max(width - 1, 4);

    private static IEnumerable<RawRow> Words(TextFile text)
    {
        using var reader = text.OpenReader();
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            yield return new RawRow(number, line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        }
    }
}
