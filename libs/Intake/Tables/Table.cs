namespace FleetCorrosion.Intake;

/// <summary>A table whose header is understood. Its rows are read as they are asked for.</summary>
internal sealed class Table : ISource
{
    private const int RowsPerProgress = 20_000;

    private readonly Header header;
    private readonly Dictionary<Field, Column> columns;
    private readonly int titleRows;
    private readonly string? firstHeader;
    private readonly TotalsRows totals;
    private readonly SortedSet<int> totalsMet = [];
    private readonly SetAside setAside;

    /// <exception cref="BadInputException">A column is missing, doubled, misspelt, hidden or not understood.</exception>
    public Table(Header header, ReadOptions options, ReadLog log)
    {
        (this.header, Options, Log) = (header, options, log);
        var surroundings = new HeaderSurroundings(header);
        columns = header.Columns.Select(surroundings.Qualify).ToDictionary(column => column.Field);
        List<InputProblem> problems = [.. SetAside.ColumnQuestions(header, options), .. HeaderChecks.Problems(header, Columns)];
        if (problems.Count > 0)
        {
            throw new BadInputException(problems);
        }

        (firstHeader, titleRows) = (header.Row.FirstText(), surroundings.RowsBeforeData);
        (totals, setAside, Survey) = (new TotalsRows(header), new SetAside(this), new TableSurvey(this));
        if (!Schema.HasManyOtherColumns && header.Unread.Any())
        {
            log.Note(Name, $"Columns not read: {string.Join(", ", header.Unread.Select(cell => Names.Printable(cell.Text)))}.");
        }

        if (header.Grid.Caveat is { } caveat)
        {
            log.Note(Name, caveat);
        }
    }

    public string Name => header.Grid.Name;

    public TableSchema Schema => header.Schema;

    public char? Separator => header.Grid.Separator;

    public int Width => header.Row.Cells.Count;

    public ReadOptions Options { get; }

    public ReadLog Log { get; }

    public TableSurvey Survey { get; }

    public IEnumerable<Column> Columns => columns.Values;

    /// <summary>How many data rows the last pass over <see cref="Rows"/> met.</summary>
    public int RowsRead { get; private set; }

    /// <summary>The rows below the header that hold data, uninterpreted.</summary>
    public IEnumerable<RawRow> RawRows
    {
        get
        {
            foreach (var row in header.Grid.Rows.Skip(titleRows))
            {
                if (IsData(row) && setAside.Apply(row) is { } kept)
                {
                    yield return kept;
                }
            }
        }
    }

    /// <summary>The one table of a kind in a file.</summary>
    public static Table Open(InputFile file, TableSchema schema, ReadOptions options, ReadLog log) =>
        TableFinder.Find(file, [schema], options, log) is var tables && tables is [var only]
            ? only
            : throw file.Refusal(
                $"Several sheets hold {schema.Kind}: {string.Join(", ", tables.Select(table => table.Name))}. Pass --sheet.");

    public Column? ColumnOf(Field field) => columns.GetValueOrDefault(field);

    public bool Has(Field field) => columns.ContainsKey(field);

    /// <summary>Whether any column, read or not, has a header of this <see cref="Names.Key"/>.</summary>
    public bool HasHeader(string key) => header.Row.Cells.Any(cell => Names.Key(CellText.Of(cell) ?? "") == key);

    public bool HasOneLike(Field field) => header.Unknown.Any(text => field.Likeness(text) > 0);

    public string Label(Field field) => Names.Printable(ColumnOf(field)?.Header ?? field.Name);

    public string Label(string path)
    {
        var name = path[(path.LastIndexOf(']') + 1)..].TrimStart('.');
        return Columns.FirstOrDefault(column => column.Field.Fills.Contains(name)) is { } filling ? Label(filling.Field) : name;
    }

    /// <summary>A refusal of the whole table for what its header lacks.</summary>
    public BadInputException Refusal(Field field, string message) => new([header.Problem(Label(field), message)]);

    /// <summary>A refusal for want of a column that others could have stood in for.</summary>
    public BadInputException Lacks(Field field) => new([header.Lacks(field)]);

    /// <summary>The data rows. One object stands for each in turn, so keep its values and not the row.</summary>
    public IEnumerable<TableRow> Rows()
    {
        var (row, unread) = (new TableRow(this), new UnreadColumns(this, header));
        RowsRead = 0;
        foreach (var raw in RawRows)
        {
            if (++RowsRead % RowsPerProgress == 0)
            {
                Options.Progress?.Invoke(Name, RowsRead);
            }

            if ((raw.Fault ?? Overflow(raw)) is { } fault)
            {
                // Such a row may belong to any report, so then no part of the table is safe to take.
                Action<InputProblem> log = Schema.RowsBelongTogether ? Log.StopAt : Log.Refuse;
                log(new InputProblem { File = Name, Row = raw.Number, Field = "", Message = fault });
                continue;
            }

            unread.Check(row.MoveTo(raw), raw);
            yield return row;
        }

        setAside.Report();
        if (totalsMet.Count > 0)
        {
            Log.Note(Name, $"Totals or averages were not read: {Names.Rows(totalsMet, totalsMet.Count)}");
        }

        if (RowsRead == 0)
        {
            Log.Note(Name, "The table has a header, but no rows.");
        }
    }

    private bool IsData(RawRow row)
    {
        // Files that were joined end to end repeat the header.
        if (row.FirstText() is not { } first
            || (first == firstHeader && row.Cells.Select(CellText.Of).SequenceEqual(header.Row.Cells.Select(CellText.Of))))
        {
            return false;
        }

        if (!totals.Has(row))
        {
            return true;
        }

        totalsMet.Add(row.Number);
        return false;
    }

    // An unquoted 1,5 moves every later cell along, even if all that it pushes past the header's end is an empty cell.
    private string? Overflow(RawRow row) =>
        row.Cells.Count > Width
            && (row.Cells.Skip(Width).Any(cell => CellText.Of(cell) is not null) || !Survey.RowsAreEquallyWide)
            ? $"The row has {row.Cells.Count} cells and the header {Width}. "
            + $"Put quotation marks round any value that holds '{Separator}'."
            : null;
}
