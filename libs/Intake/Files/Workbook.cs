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
        var all = Guarded(file, () => SheetsIn(file));
        var sheets = all.Index()
            .Where(sheet => options.Sheet is null || Names.Key(sheet.Item.Name) == Names.Key(options.Sheet))
            .Select(sheet => GridOf(file, sheet.Index, sheet.Item, isAlone: all.Count == 1))
            .ToList();
        return sheets.Count > 0
            ? sheets
            : throw file.Refusal(
                "The workbook has no such sheet. "
                + Names.Suggest(options.Sheet ?? "", [.. all.Select(sheet => Names.Printable(sheet.Name))]));
    }

    private static Grid GridOf(InputFile file, int index, Sheet sheet, bool isAlone)
    {
        var marks = Guarded(file, () => SheetMarks.Of(file, sheet.Name));
        return new Grid(isAlone ? file.Name : $"{file.Name} [{Names.Printable(sheet.Name)}]", Rows(file, index, marks))
        {
            IsHidden = sheet.IsHidden,
            HiddenColumns = marks?.HiddenColumns ?? sheet.NarrowColumns,
            Caveat = marks switch
            {
                null => "Struck-out text cannot be told from other text in this format. If there is any, save the file as XLSX.",
                { StrikesByCondition: true } =>
                    "A conditional format may strike out rows here. They were read as they stand: delete any that are void.",
                _ => null,
            },
        };
    }

    private static List<Sheet> SheetsIn(InputFile file)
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
        var sheets = new List<Sheet>();
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            var narrow = Enumerable.Range(0, reader.FieldCount).Where(column => reader.GetColumnWidth(column) == 0);
            sheets.Add(new(reader.Name, reader.VisibleState is "hidden" or "veryhidden", [.. narrow]));
        }

        return sheets.Count > 0 ? sheets : throw new InvalidDataException("It has no sheets.");
    }

    private static IEnumerable<RawRow> Rows(InputFile file, int sheet, SheetMarks? marks)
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
                    : Cell(reader, column) ?? (marks?.Errors.Contains((row, column)) is true ? SheetMarks.Error : null);
            }

            foreach (var range in merged[row])
            {
                carried[range.FromColumn] = (cells.ElementAtOrDefault(range.FromColumn), range.ToRow);
            }

            yield return new RawRow(row + 1, cells)
            {
                IsHidden = marks?.HiddenRows.Contains(row) ?? reader.RowHeight == 0,
                Struck = marks?.Struck.GetValueOrDefault(row),
            };
        }
    }

    private static object? Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        double number => FormattedNumber.Of(number, reader.GetNumberFormatString(column)),
        int whole => FormattedNumber.Of(whole, reader.GetNumberFormatString(column)),
        bool flag => flag ? "true" : "false",
        TimeSpan span =>
            string.Create(CultureInfo.InvariantCulture, $"{(long)span.TotalHours}:{span.Minutes:00}:{span.Seconds:00}"),

        // A time of day with no date stands on the calendar's first day.
        DateTime { Year: < 1905 } time when reader.GetNumberFormatString(column).AsSpan().IndexOfAny('y', 'Y') < 0 =>
            time.ToString("H:mm:ss", CultureInfo.InvariantCulture),
        var other => other,
    };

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

    private sealed record Sheet(string Name, bool IsHidden, HashSet<int> NarrowColumns);
}
