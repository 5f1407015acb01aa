using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace FleetCorrosion.Documents;

/// <summary>
/// A check's remaining work as a table of inspections to fill in. It holds no result and no counter, so that untouched it says
/// nothing. Each element and task is a report of its own, so the sheet can be imported again as it fills up.
/// </summary>
internal sealed class ResultsSheet
{
    private const int LongestIdStem = Checker.MaxIdLength - 10;
    private const int HeaderRow = 4;

    private static readonly string[] Findings =
    [
        "nothing new", "not accessed", "pit", "exfoliation", "cavity", "inclusion", "intergranular", "stress corrosion", "crack",
    ];

    private readonly CheckWork work;
    private readonly DisplayUnits units;
    private readonly HashSet<string> takenIds;
    private readonly List<Line> lines;
    private readonly Column[] columns;

    /// <param name="work">The check.</param>
    /// <param name="storedIds">The ids of the reports that it must not repeat, withdrawn ones too.</param>
    /// <param name="units">The unit of the size columns.</param>
    public ResultsSheet(CheckWork work, IEnumerable<string> storedIds, DisplayUnits units)
    {
        (this.work, this.units, takenIds) = (work, units, [.. storedIds]);
        lines = [.. work.Items.Where(item => !item.IsDone).SelectMany(LinesOf)];
        Column Size(string name) => new($"{name} ({units.Length.Symbol})", 11) { IsNumber = true };
        columns =
        [
            new("What to do", 46, line => line.WhatToDo),
            new("Task", 14, line => line.Task),
            new("Site", 10, line => line.Site) { IsOpen = true },
            new("Finding", 16) { Choices = Findings },
            new("Coverage", 10) { Choices = ["whole", "part"] },
            Size("Depth"), Size("Width"), Size("Length"),
            new("Position", 10) { Choices = ["surface", "edge", "hole edge"] },
            new("Action", 10) { Choices = ["blended", "replaced"] },
            Size("Blend depth"), Size("Blend width"),
            new("Total cycles", 10) { IsNumber = true },
            new("Inspector", 16), new("Authorisation", 14), new("Note", 24),
            new("Date", 12, _ => work.Check.Date) { IsOpen = true },
            new("Work order", 14, _ => work.Check.WorkOrder) { IsOpen = true },
            new("Tail", 11, _ => work.Check.Tail),
            new("Element", 22, line => line.Element),
            new("Report id", 44, line => line.ReportId),
        ];
    }

    /// <summary>What every report id of a check's sheets begins with.</summary>
    public static string IdPrefix(HangarCheck check) => Cut($"{check.Tail}-{check.Date:yyyyMMdd}-");

    public Task WriteCsvAsync(Stream body) => CsvSheet.WriteAsync(
        columns.Select(column => column.Name), lines.Select(line => columns.Select(column => column.Value?.Invoke(line))), body);

    public async Task WriteWorkbookAsync(Stream body, CancellationToken cancellation)
    {
        await using var book = await Spreadsheet.CreateNewAsync(body, cancellationToken: cancellation);
        var layout = new WorksheetOptions { FrozenRows = HeaderRow };
        foreach (var (index, column) in columns.Index())
        {
            layout.Column(index + 1).Width = column.Width;
        }

        await book.StartWorksheetAsync("Results", layout, cancellation);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        var title = Show.OneLine($"Results of {work.Check.Tail}: {CheckWording.Title(work.Check)}");
        await book.AddRowAsync([new StyledCell(title, bold)], cancellation);
        string[] hints =
        [
            "Give each row a finding and the aircraft's total cycles, and correct the date if it differs. "
                + "A row with no finding is not recorded, and its work stays due.",
            "For new damage, name its site. For a second site, copy the row. Depths are from the original surface. "
                + "If you saw only a part of the element, say so under Coverage.",
        ];
        foreach (var hint in hints)
        {
            await book.AddRowAsync([new DataCell(hint)], cancellation);
        }

        var heading = book.AddStyle(new Style { Font = { Bold = true }, Alignment = { WrapText = true } });
        await book.AddHeaderRowAsync(Array.ConvertAll(columns, column => column.Name), heading, cancellation);
        var styles = Array.ConvertAll(columns, column => book.AddStyle(StyleOf(column)));
        foreach (var line in lines)
        {
            StyledCell[] cells =
            [
                .. columns.Zip(styles, (column, style) => column.Value?.Invoke(line) switch
                {
                    DateOnly date => new StyledCell($"{date:O}", style),
                    string words => new StyledCell(Show.OneLine(words), style),
                    _ => new StyledCell((string?)null, style),
                }),
            ];
            await book.AddRowAsync(cells, cancellation);
        }

        foreach (var (index, column) in columns.Index().Where(column => column.Item.Choices is not null && lines is not []))
        {
            var letter = (char)('A' + index);
            var choices = DataValidation.ListValues(column.Choices!);

            // The reader knows more words than the list offers.
            choices.ShowErrorAlert = false;
            book.AddDataValidation($"{letter}{HeaderRow + 1}:{letter}{HeaderRow + lines.Count}", choices);
        }

        await book.FinishAsync(cancellation);
    }

    // The text format keeps a name that looks like a formula from becoming one when someone edits its cell.
    private static Style StyleOf(Column column) => new()
    {
        Format = column.IsNumber ? null : NumberFormat.Standard(StandardNumberFormat.Text),
        Alignment = { WrapText = true, Vertical = VerticalAlignment.Top },
        Fill = { Color = column.Value is null || column.IsOpen ? null : System.Drawing.Color.WhiteSmoke },
    };

    private static string Cut(string id) =>
        id.Length <= LongestIdStem ? id : id[..(char.IsHighSurrogate(id[LongestIdStem - 1]) ? LongestIdStem - 1 : LongestIdStem)];

    // A site's row names a task of the card, since a finding that names none would credit the most frequent one.
    private IEnumerable<Line> LinesOf(CheckItem item)
    {
        foreach (var (index, task) in item.TasksLeft.DefaultIfEmpty().Index())
        {
            var line = new Line(FreeId(item, task), item.Element.Id, task?.Id, Site: null, $"Inspect {item.Name}");
            yield return line;
            foreach (var site in index == 0 ? item.Sites : [])
            {
                yield return line with
                {
                    Site = site.Id,
                    WhatToDo = $"Measure the known damage again. On {site.MeasuredOn:O}: {CheckWording.Of(site, units)}",
                };
            }
        }
    }

    private string FreeId(CheckItem item, TaskDefinition? task)
    {
        var stem = Cut(IdPrefix(work.Check) + Plain.Joined("-", item.Element.Id, task?.Id)).TrimEnd();
        return Enumerable.Range(1, int.MaxValue).Select(count => count == 1 ? stem : $"{stem}-{count}").First(takenIds.Add);
    }

    private sealed record Line(string ReportId, string Element, string? Task, string? Site, string WhatToDo);

    /// <summary>One with no value is for the inspector to fill in.</summary>
    private sealed record Column(string Name, int Width, Func<Line, object?>? Value = null)
    {
        /// <summary>Whether the inspector may have to change what is prefilled.</summary>
        public bool IsOpen { get; init; }

        public bool IsNumber { get; init; }

        public string[]? Choices { get; init; }
    }
}
