using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace FleetCorrosion.Documents;

/// <summary>The due list as CSV and as a workbook, with the same columns. Both are written as a stream.</summary>
internal static class DueSheets
{
    private static readonly (string Name, int Width, Func<DueItem, object?> Value)[] Columns =
    [
        ("urgency", 11, item => Show.Code(item.Urgency)),
        ("tail", 12, item => item.Tail),
        ("element", 22, item => item.Element),
        ("elementName", 30, item => item.ElementName),
        ("zone", 14, item => item.Zone),
        ("type", 14, item => item.Type),
        ("base", 14, item => item.Base),
        ("status", 10, item => Show.Code(item.Status)),
        ("verdict", 13, item => Show.Words(item.Verdict, item.LastInspectionDate, Show.Code)),
        ("dueDate", 12, item => item.DueDate),
        ("dueCycles", 12, item => item.DueCycles),
        ("daysLeft", 11, item => (long?)item.DaysLeft),
        ("cyclesLeft", 12, item => item.CyclesLeft),
        ("driver", 13, item => item.Driver is { } driver ? Show.Code(driver) : null),
        ("reason", 60, item => item.Reason),
        ("task", 16, item => item.Task),
    ];

    public static Task WriteCsvAsync(DueList list, Stream body) => CsvSheet.WriteAsync(
        Columns.Select(column => column.Name), list.Items.Select(item => Columns.Select(column => column.Value(item))), body);

    public static async Task WriteWorkbookAsync(DueList list, Stream body, CancellationToken cancellation)
    {
        await using var book = await Spreadsheet.CreateNewAsync(body, cancellationToken: cancellation);
        var layout = new WorksheetOptions
        {
            FrozenRows = 1,
            AutoFilter = new($"A1:{(char)('A' + Columns.Length - 1)}{list.Items.Count + 1}"),
        };
        foreach (var (index, column) in Columns.Index())
        {
            layout.Column(index + 1).Width = column.Width;
        }

        await book.StartWorksheetAsync($"Due on {list.Today:O}", layout, cancellation);
        var dateStyle = book.AddStyle(new Style { Format = NumberFormat.Custom("yyyy-mm-dd") });

        // The text format keeps a name that looks like a formula from becoming one when someone edits its cell.
        var textStyle = book.AddStyle(new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) });
        await book.AddHeaderRowAsync(
            Array.ConvertAll(Columns, column => column.Name), book.AddStyle(new Style { Font = { Bold = true } }), cancellation);
        foreach (var item in list.Items)
        {
            var cells = Array.ConvertAll(Columns, column => column.Value(item) switch
            {
                string words => new StyledCell(Show.OneLine(words), textStyle),
                DateOnly date => new StyledCell(date.ToDateTime(TimeOnly.MinValue), dateStyle),
                long number => new StyledCell(number, null),
                _ => new StyledCell((string?)null, null),
            });
            await book.AddRowAsync(cells, cancellation);
        }

        await book.FinishAsync(cancellation);
    }
}
