namespace FleetCorrosion.Intake;

/// <summary>A row read as the header of one kind of table.</summary>
internal sealed class Header
{
    private const int LongestHeader = 120;

    private readonly List<(int Index, string Text)> cells;

    public Header(Grid grid, RawRow row, TableSchema schema, ReadOptions options)
    {
        (Grid, Row, Schema, Mapping) = (grid, row, schema, options.Mapping.With(options.Columns));
        cells =
        [
            .. row.Cells.Index()
                .Where(cell => !SetAside.LeavesOutColumn(grid, row, cell.Index, options))
                .Select(cell => (cell.Index, Text: CellText.Of(cell.Item as string) ?? ""))
                .Where(cell => cell.Text.Length is > 0 and <= LongestHeader && cell.Text.Any(char.IsLetter)),
        ];
        var recognised = cells.Select(cell => Column.Recognise(cell.Text, cell.Index, schema.Fields, Mapping))
            .OfType<Column>().ToList();

        // "Work order" alone is the report's id. Beside a better name for that, it is the work order.
        Column Settled(Column column) => recognised.Exists(other => other.Field == column.Field && other.Rank < column.Rank)
            ? Column.Recognise(column.Header, column.Index, [.. schema.Fields.Where(one => one.IsIncidental)], Mapping) ?? column
            : column;
        Candidates = recognised.Select(Settled).OrderBy(column => column.Rank).ToLookup(column => column.Field);
    }

    public Grid Grid { get; }

    public RawRow Row { get; }

    public TableSchema Schema { get; }

    public Mapping Mapping { get; }

    /// <summary>The columns that name each field, the best first.</summary>
    public ILookup<Field, Column> Candidates { get; }

    /// <summary>How many of the schema's fields it names.</summary>
    public int Score => Candidates.Count(columns => !columns.Key.IsIncidental);

    public bool IsMarked => Schema.Marks.Count == 0 || Schema.Marks.Any(Candidates.Contains);

    public bool IsComplete => !Missing.Any();

    public bool HasHalfOfRequired => 2 * Missing.Count() <= Schema.Fields.Count(wanted => wanted.IsRequired);

    /// <summary>
    /// Ranks the kinds that a header may be. The most columns win, so that inspections with one column missing are refused and
    /// not taken for readings; but first it must have half of the required ones, since many optional ones are shared.
    /// </summary>
    public (bool, int, bool) Fit => (HasHalfOfRequired, Score, IsComplete);

    public IEnumerable<Column> Columns => Candidates.Select(columns => columns.First());

    public IEnumerable<(int Index, string Text)> Unread =>
        cells.ExceptBy(Columns.Select(column => column.Index), cell => cell.Index);

    /// <summary>The headers that are not read, and of which the user has said nothing.</summary>
    public IEnumerable<string> Unknown => Unread.Select(cell => cell.Text).Where(text => Mapping.MeaningOf(text) is null);

    public IEnumerable<Field> Missing => Schema.Fields.Where(wanted => wanted.IsRequired && !Candidates.Contains(wanted));

    public InputProblem Problem(string column, string message) =>
        new() { File = Grid.Name, Row = Row.Number, Field = Names.Printable(column), Message = message };
}
