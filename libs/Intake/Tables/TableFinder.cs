namespace FleetCorrosion.Intake;

/// <summary>Finds the tables in a file by their headers.</summary>
internal static class TableFinder
{
    private const int MostTitleRows = 60;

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

        return new Table(best ?? throw NoHeader(file, schemas), options, log);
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
        var tables = new List<Table>();
        foreach (var sheet in Workbook.Sheets(file, options))
        {
            if (HeaderOf(sheet, schemas, options) is { } header)
            {
                tables.Add(new Table(header, options, log));
            }
            else if (sheet.Top.Any(row => row.FirstText() is not null))
            {
                log.Note(sheet.Name, "This sheet has no known header, and was not read.");
            }
        }

        return tables.Count > 0 ? tables : throw NoHeader(file, schemas);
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
                .Select(schema => new Header(grid, row, schema, options.Mapping))
                .Where(
                    header => header.Score >= Math.Min(2, header.Schema.Fields.Count) && (header.IsMarked || schemas.Count == 1))
                .Where(header => header.IsComplete || grid.Separator != ' ')
                .Aggregate(best, Better);
        }

        return best;
    }

    private static Header? Better(Header? first, Header? second) =>
        first is null || second?.Fit.CompareTo(first.Fit) > 0 ? second : first;

    private static BadInputException NoHeader(InputFile file, IReadOnlyList<TableSchema> schemas)
    {
        var wanted = schemas[0].Fields.Where(field => field.IsRequired || schemas[0].Marks.Contains(field)).Select(
            field => field.Name);
        return file.Refusal(
            $"No header row was found. A table of {schemas[0].Kind} has columns such as {string.Join(", ", wanted)}. "
            + "Name the columns so, or pass a --mapping file that says what yours mean.");
    }
}
