using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace FleetCorrosion.Intake;

/// <summary>The sheets of an Excel workbook, read as a stream.</summary>
internal static class Workbook
{
    // Real workbooks unpack to 5 to 20 times their size. Far more would only exhaust the memory.
    private const long AlwaysUnpackedBytes = 64 << 20;
    private const int LargestPackingRatio = 100;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool Is(InputFile file) => file.Head(4) is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    public static IReadOnlyList<Grid> Sheets(InputFile file, ReadOptions options)
    {
        var names = Guarded(file, () => SheetNames(file));
        var sheets = names.Index()
            .Where(sheet => options.Sheet is null || Names.Key(sheet.Item) == Names.Key(options.Sheet))
            .Select(sheet => new Grid(
                names.Count > 1 ? $"{file.Name} [{Names.Printable(sheet.Item)}]" : file.Name,
                Rows(file, sheet.Index, Guarded(file, () => SheetErrors.Of(file, sheet.Item)))))
            .ToList();
        return sheets.Count > 0
            ? sheets
            : throw file.Refusal(
                $"The workbook has no such sheet. {Names.Suggest(options.Sheet ?? "", [.. names.Select(Names.Printable)])}");
    }

    private static List<string> SheetNames(InputFile file)
    {
        if (file.Head(1) is [0x50])
        {
            using var stream = file.Open();
            using var archive = new ZipArchive(stream);
            if (archive.Entries.Sum(entry => entry.Length) > Math.Max(AlwaysUnpackedBytes, LargestPackingRatio * stream.Length))
            {
                throw new InvalidDataException($"It unpacks to more than {LargestPackingRatio} times its size.");
            }
        }

        using var reader = ExcelReaderFactory.CreateReader(file.Open());
        var names = new List<string>();
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            names.Add(reader.Name);
        }

        return names.Count > 0 ? names : throw new InvalidDataException("It has no sheets.");
    }

    private static IEnumerable<RawRow> Rows(InputFile file, int sheet, HashSet<(int Row, int Column)> errors)
    {
        using var reader = Guarded(file, () => ExcelReaderFactory.CreateReader(file.Open()));
        for (var skipped = 0; skipped < sheet; skipped++)
        {
            Guarded(file, reader.NextResult);
        }

        // A cell merged down over several rows, as a tail often is, speaks for each of them.
        var merged = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow);
        var carried = new Dictionary<int, (object? Value, int ToRow)>();
        for (var row = 0; Guarded(file, reader.Read); row++)
        {
            var cells = new object?[reader.FieldCount];
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = carried.TryGetValue(column, out var above) && row <= above.ToRow
                    ? above.Value
                    : Cell(reader, column) ?? (errors.Contains((row, column)) ? SheetErrors.Shown : null);
            }

            foreach (var range in merged[row])
            {
                carried[range.FromColumn] = (cells.ElementAtOrDefault(range.FromColumn), range.ToRow);
            }

            yield return new RawRow(row + 1, cells);
        }
    }

    private static object? Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        double share when IsPercentage(reader.GetNumberFormatString(column)) =>
            (share * 100).ToString("0.##########", CultureInfo.InvariantCulture) + "%",
        int whole => (double)whole,
        bool flag => flag ? "true" : "false",
        TimeSpan span =>
            string.Create(CultureInfo.InvariantCulture, $"{(long)span.TotalHours}:{span.Minutes:00}:{span.Seconds:00}"),

        // A time of day with no date stands on the calendar's first day.
        DateTime { Year: < 1905 } time when reader.GetNumberFormatString(column).AsSpan().IndexOfAny('y', 'Y') < 0 =>
            time.ToString("H:mm:ss", CultureInfo.InvariantCulture),
        var other => other,
    };

    // A sign in quotes or after a backslash is only a label: the number is not scaled.
    private static bool IsPercentage(string? format) => format is [.., not '\\', '%'];

    // The library throws whatever its zip, XML and number parsers throw.
    private static T Guarded<T>(InputFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception damage) when (damage is not OutOfMemoryException)
        {
            throw file.Refusal(
                $"This is not a workbook that can be read. {damage.Message} Save it again as XLSX or CSV, with no password.");
        }
    }
}
