namespace FleetCorrosion.Intake;

/// <summary>Finds the tables in a file by their headers.</summary>
internal static class TableFinder
{
    private const int MostTitleRows = 60;
    private const int HeadersQuoted = 8;

    /// <summary>The tables of the given kinds: one for text, and one for each such sheet of a workbook.</summary>
    public static IReadOnlyList<Table> Find(
        InputFile file, IReadOnlyList<TableSchema> schemas, ReadOptions options, ReadLog log) =>
        Workbook.Is(file)
            ? InWorkbook(file, schemas, options, log)
            : [In(TextFile.Detect(file, options, log), schemas, options, log)];

    public static Table In(TextFile text, IReadOnlyList<TableSchema> schemas, ReadOptions options, ReadLog log) =>
        text.FirstCharacter() switch
        {
            null => throw text.File.Refusal("The file is empty. Export it again."),
            _ when IsJson(text) => In(text.File, [JsonGrid.Of(new JsonFile(text))], schemas, options, log),
            _ => In(text.File, [.. DelimitedText.Candidates(text)], schemas, options, log),
        };

    public static Table In(
        InputFile file, IReadOnlyList<Grid> readings, IReadOnlyList<TableSchema> schemas, ReadOptions options, ReadLog log)
    {
        Header? best = null;
        foreach (var grid in readings.TakeWhile(_ => best is not { IsComplete: true, Score: >= 3 }))
        {
            best = Better(best, HeaderOf(grid, schemas, options));
        }

        return new Table(best ?? throw NoHeader(file, readings, schemas, options), options, log);
    }

    /// <summary>
    /// Whether the file is named as JSON, or opens as JSON does, and not as a title such as "[Export of 3 May]".
    /// </summary>
    public static bool IsJson(TextFile text)
    {
        using var reader = text.OpenReader();
        var head = new char[4096];
        var start = head[..reader.ReadBlock(head)].Where(c => !char.IsWhiteSpace(c)).Take(2).ToArray();
        return start is ['{', ..] or ['['] or ['[', '{' or '[' or ']' or '"']
            || (start is not [] && Path.GetExtension(text.File.Name).Contains("json", StringComparison.OrdinalIgnoreCase));
    }

    private static List<Table> InWorkbook(InputFile file, IReadOnlyList<TableSchema> schemas, ReadOptions options, ReadLog log)
    {
        var (tables, sheets) = (new List<Table>(), Workbook.Sheets(file, options));
        var anyIsHidden = false;
        foreach (var sheet in sheets)
        {
            if (HeaderOf(sheet, schemas, options) is not { } header)
            {
                if (sheet.Top.Any(row => row.FirstText() is not null))
                {
                    log.Note(sheet.Name, "This sheet has no known header, and was not read.");
                }
            }
            else if (SetAside.Reads(sheet, options, log))
            {
                tables.Add(new Table(header, options, log));
            }
            else
            {
                anyIsHidden = true;
            }
        }

        return tables.Count > 0 ? tables
            : anyIsHidden ? throw file.Refusal("The only tables are on hidden sheets. Pass --hidden read if they count.")
            : throw NoHeader(file, sheets, schemas, options);
    }

    // A row of group names or a title may name a field or two, so the search goes on a little past the first match.
    private static Header? HeaderOf(Grid grid, IReadOnlyList<TableSchema> schemas, ReadOptions options)
    {
        Header? best = null;
        foreach (var row in grid.Top.Where(row => row.FirstText() is not null).Take(MostTitleRows))
        {
            if (best is { IsComplete: true } && row.Number > best.Row.Number + 1)
            {
                break;
            }

            best = schemas
                .Select(schema => new Header(grid, row, schema, options))
                .Where(
                    header => header.Score >= Math.Min(2, header.Schema.Fields.Count) && (header.IsMarked || schemas.Count == 1))
                .Where(header => grid.Separator != ' ' || (header.IsComplete && HeadsColumnsOfWords(header)))
                .Aggregate(best, Better);
        }

        return best;
    }

    private static Header? Better(Header? first, Header? second) =>
        first is null || second?.Fit.CompareTo(first.Fit) > 0 ? second : first;

    // Any sentence can be cut at its spaces, and may then name a field or two.
    private static bool HeadsColumnsOfWords(Header header) =>
        !header.Row.Cells.Any(cell => CellText.Of(cell).AsSpan().ContainsAny(",;\""))
        && header.Grid.Top.Where(row => row.Number > header.Row.Number && row.FirstText() is not null).Take(3)
            .Any(row => row.Cells.Count <= header.Row.Cells.Count && row.Cells.Any(cell => CellText.Of(cell)!.Any(char.IsDigit)));

    // A row that is nearly a header is refused for the columns that it lacks.
    private static BadInputException NoHeader(
        InputFile file, IEnumerable<Grid> grids, IReadOnlyList<TableSchema> schemas, ReadOptions options)
    {
        var rows = grids.Where(grid => grid.Separator != ' ')
            .SelectMany(
                grid => grid.Top.Where(row => row.FirstText() is not null).Take(MostTitleRows), (grid, row) => (grid, row))
            .ToList();
        var nearest = rows.SelectMany(each => schemas, (each, schema) => new Header(each.grid, each.row, schema, options))
            .Where(header => !header.IsComplete && (schemas.Count == 1 ? header.Score > 0 : header.Score > 1))
            .Where(header => header.HasHalfOfRequired || schemas.Count == 1)
            .MaxBy(header => (header.Score, header.Missing.Count(field => header.Unknown.Any(text => field.Likeness(text) > 0))));
        if (nearest is not null)
        {
            return new([.. nearest.Missing.Select(nearest.Lacks)]);
        }

        var widest = rows.Select(each => each.row).DefaultIfEmpty(new RawRow(1, [])).MaxBy(row => row.Cells.Count(IsWords));
        var headers = widest.Cells.Where(IsWords).Take(HeadersQuoted).Select(cell => TableRow.Quote(CellText.Of(cell)));
        var wanted = schemas[0].Fields.Where(field => field.IsRequired || schemas[0].Marks.Contains(field));
        return file.Refusal(
            $"No header row was found: row {widest.Number} has no known column that tells what the table holds"
            + $"{(headers.Any() ? $" ({string.Join(", ", headers)})" : "")}. A table of {schemas[0].Kind} has columns such as "
            + $"{string.Join(", ", wanted.Select(field => field.Name))}. "
            + "Name the columns so, or say what yours mean with --columns or in a --mapping file.");
    }

    private static bool IsWords(object? cell) => cell is string text && text.Any(char.IsLetter);
}
