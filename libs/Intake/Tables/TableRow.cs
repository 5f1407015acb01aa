namespace FleetCorrosion.Intake;

/// <summary>
/// The current row of a table. Asking for a value that is wrong, or required and absent, logs the problem with its row,
/// column and cure, marks the row faulty and gives null, so that one pass finds every problem.
/// </summary>
internal sealed class TableRow(Table table)
{
    private readonly HashSet<string> names = [];
    private readonly Dictionary<Field, Dictionary<string, string>> words = table.Columns
        .Select(column => (column.Field, Words: table.Options.Mapping.WordsOf(column.Field)))
        .Where(column => column.Words.Count > 0)
        .ToDictionary();

    private RawRow raw;

    public Table Table => table;

    public int RowNumber => raw.Number;

    public Origin Origin => new(table, raw.Number);

    public bool IsFaulty { get; private set; }

    /// <summary>Whether its text may hold the apostrophes with which our own CSV keeps a name from being a formula.</summary>
    public bool HasFormulaGuards { get; set; }

    public TableRow MoveTo(RawRow next)
    {
        (raw, IsFaulty) = (next, false);
        return this;
    }

    /// <summary>The cell as the file holds it: null, a string, a double, a FormattedNumber or a DateTime.</summary>
    public object? Cell(Field field) => table.ColumnOf(field) is { } column ? raw[column.Index] : null;

    /// <summary>The cell's text, with no check.</summary>
    public string? Peek(Field field)
    {
        var text = CellText.Of(Cell(field));
        text = HasFormulaGuards && text is not null ? FormulaGuard.Remove(text) : text;
        return text is not null && words.TryGetValue(field, out var meanings)
            && meanings.TryGetValue(Names.Key(text), out var meaning)
            ? CellText.Of(meaning)
            : text;
    }

    public string? Text(Field field)
    {
        // An id is its number, however the sheet dresses it.
        var text = Cell(field) is FormattedNumber { Scale: 1 } dressed ? CellText.Of(dressed.Stored) : Peek(field);
        if (text is SheetMarks.Error or "#N/A" or "#REF!" or "#VALUE!" or "#NAME?" or "#DIV/0!")
        {
            Refuse(field, $"{Quote(text)} is a spreadsheet's error. Cure the formula, or type the value.");
            return null;
        }

        return Demand(field, text?.Replace("\0", "", StringComparison.Ordinal));
    }

    /// <summary>Text that names something. Many rows repeat it, so they share one string.</summary>
    public string? Name(Field field)
    {
        if (Text(field) is not { } text)
        {
            return null;
        }

        if (names.TryGetValue(text, out var known))
        {
            return known;
        }

        names.Add(text);
        return text;
    }

    /// <summary>The text of a cell that should hold a number, date or choice, where "n/a" and a dash mean nothing.</summary>
    public string? Value(Field field) => Demand(field, Peek(field) is { } text && !CellText.MeansNothing(text) ? text : null);

    public T? Choice<T>(Field field, Vocabulary<T> vocabulary)
        where T : struct
    {
        if (Value(field) is not { } text)
        {
            return null;
        }

        // Some exports write every number with decimals: a level of 2.0, or 1.00 for yes.
        var word = text is [>= '0' and <= '9', ..] && WrittenNumber.Parse(text) is { Suffix: "" } number
            ? CellText.Of(number.Value)!
            : text;
        return vocabulary.Find(word) ?? Refuse<T>(
            field, $"{Quote(text)} is not one of {string.Join(", ", vocabulary.Choices)}. "
                + "Correct it, or give its meaning in a --mapping file.");
    }

    public bool? Flag(Field field) => Choice(field, Vocabulary.YesNo);

    public void Refuse(Field field, string message)
    {
        IsFaulty = true;
        table.Log.Refuse(Problem(field, message));
    }

    public T? Refuse<T>(Field field, string message)
        where T : struct
    {
        Refuse(field, message);
        return null;
    }

    /// <summary>Stops at something that only the user can settle, and that is the same for the whole column.</summary>
    public T? Ask<T>(Field field, string message)
        where T : struct
    {
        IsFaulty = true;
        table.Log.Stop(Problem(field, message));
        return null;
    }

    public static string Quote(string? text) => $"'{Names.Printable(text ?? "")}'";

    private string? Demand(Field field, string? text)
    {
        if (text is null && field.IsRequired)
        {
            Refuse(field, "A value is required. Fill it in.");
        }

        return text;
    }

    private InputProblem Problem(Field field, string message) =>
        new() { File = table.Name, Row = raw.Number, Field = table.Label(field), Message = message };
}
