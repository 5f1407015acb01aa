using System.Collections.Frozen;

namespace FleetCorrosion.Intake;

/// <summary>A table whose header is understood. Its rows are read as they are asked for.</summary>
internal sealed class Table : ISource
{
    private const int RowsPerProgress = 20_000;

    private static readonly FrozenSet<string> Totals =
        FrozenSet.Create(StringComparer.OrdinalIgnoreCase, "total", "totals", "grand total", "sum", "итого", "всего");

    private readonly Header header;
    private readonly Dictionary<Field, Column> columns;
    private readonly int titleRows;
    private readonly string? firstHeader;

    /// <exception cref="BadInputException">A column is missing, doubled or misspelt.</exception>
    public Table(Header header, ReadOptions options, ReadLog log)
    {
        (this.header, Options, Log) = (header, options, log);
        if (header.Problems().ToList() is { Count: > 0 } problems)
        {
            throw new BadInputException(problems);
        }

        columns = header.Columns.ToDictionary(column => column.Field);
        firstHeader = header.Row.FirstText();
        titleRows = 1 + header.Grid.Top.TakeWhile(row => row.Number < header.Row.Number).Count();
        if (header.Grid.Top.ElementAtOrDefault(titleRows) is { Cells: not null } next && TakeUnits(next))
        {
            titleRows++;
        }

        Survey = new TableSurvey(this);
        if (!Schema.HasManyOtherColumns && header.Unread.Any())
        {
            log.Note(Name, $"Columns not read: {string.Join(", ", header.Unread.Select(Names.Printable))}.");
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
    public IEnumerable<RawRow> RawRows => header.Grid.Rows.Skip(titleRows).Where(IsData);

    /// <summary>The one table of a kind in a file.</summary>
    public static Table Open(InputFile file, TableSchema schema, ReadOptions options, ReadLog log) =>
        TableFinder.Find(file, [schema], options, log) is var tables && tables is [var only]
            ? only
            : throw file.Refusal(
                $"Several sheets hold {schema.Kind}: {string.Join(", ", tables.Select(table => table.Name))}. Pass --sheet.");

    public Column? ColumnOf(Field field) => columns.GetValueOrDefault(field);

    public bool Has(Field field) => columns.ContainsKey(field);

    public string Label(Field field) => Names.Printable(ColumnOf(field)?.Header ?? field.Name);

    public string Label(string path)
    {
        var name = path[(path.LastIndexOf(']') + 1)..].TrimStart('.');
        return Columns.FirstOrDefault(column => column.Field.Fills.Contains(name)) is { } filling ? Label(filling.Field) : name;
    }

    /// <summary>A refusal of the whole table for what its header lacks.</summary>
    public BadInputException Refusal(Field field, string message) =>
        new([new InputProblem { File = Name, Row = header.Row.Number, Field = Label(field), Message = message }]);

    /// <summary>The data rows. One object stands for each in turn, so keep its values and not the row.</summary>
    public IEnumerable<TableRow> Rows()
    {
        var row = new TableRow(this);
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

            yield return row.MoveTo(raw);
        }

        if (RowsRead == 0)
        {
            Log.Note(Name, "The table has a header, but no rows.");
        }
    }

    private bool IsData(RawRow row)
    {
        if (row.FirstText() is not { } first)
        {
            return false;
        }

        if (first.Length <= 12 && Totals.Contains(first.TrimEnd(':')) && IsIncomplete(row))
        {
            Log.Note(Name, $"Row {row.Number} holds totals, and was not read.");
            return false;
        }

        // Files that were joined end to end repeat the header.
        return first != firstHeader || !row.Cells.Select(CellText.Of).SequenceEqual(header.Row.Cells.Select(CellText.Of));
    }

    // A whole row is data even if its report happens to be called "Total".
    private bool IsIncomplete(RawRow row) => Columns
        .Where(column => column.Field.IsRequired || !Schema.Fields.Any(field => field.IsRequired))
        .Any(column => CellText.Of(row[column.Index]) is null);

    // An unquoted 1,5 moves every later cell along, even if all that it pushes past the header's end is an empty cell.
    private string? Overflow(RawRow row) =>
        row.Cells.Count > Width
            && (row.Cells.Skip(Width).Any(cell => CellText.Of(cell) is not null) || !Survey.RowsAreEquallyWide)
            ? $"The row has {row.Cells.Count} cells and the header {Width}. "
            + $"Put quotation marks round any value that holds '{Separator}'."
            : null;

    private bool TakeUnits(RawRow row)
    {
        var units = Columns
            .Select(column => (Column: column, Unit: column.Field.Quantity?.Find(CellText.Of(row[column.Index]) ?? "")))
            .Where(stated => stated.Unit is not null)
            .ToList();
        if (units.Count == 0 || row.Cells.Any(cell => CellText.Of(cell) is [>= '0' and <= '9', ..]))
        {
            return false;
        }

        foreach (var (column, unit) in units)
        {
            columns[column.Field] = (column.Unit ?? unit) == unit
                ? column with { Unit = unit }
                : throw Refusal(
                    column.Field,
                    $"The header says {column.Unit!.Name}, but the row below it says {unit!.Name}. Make them agree.");
        }

        return true;
    }
}
