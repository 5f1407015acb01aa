namespace FleetCorrosion.Intake;

/// <summary>Rows of cells before any meaning is given to them: a sheet, or text cut at one separator.</summary>
/// <param name="Name">The file's name, with the sheet's if it has several.</param>
/// <param name="Rows">The rows from the top. Each enumeration reads the file again.</param>
/// <param name="Separator">The separator, if this is text.</param>
internal sealed record Grid(string Name, IEnumerable<RawRow> Rows, char? Separator = null)
{
    private const int TopRows = 500;

    public bool IsHidden { get; init; }

    public IReadOnlySet<int> HiddenColumns { get; init; } = new HashSet<int>();

    /// <summary>What a person may see in the sheet that its rows do not tell.</summary>
    public string? Caveat { get; init; }

    /// <summary>The first rows, in which the header is looked for. They are read once.</summary>
    public IReadOnlyList<RawRow> Top => field ??= [.. Rows.Take(TopRows)];
}

/// <summary>One row, numbered as a spreadsheet shows it.</summary>
/// <param name="Number">Counted from 1.</param>
/// <param name="Cells">Each is null, a string, a double, a FormattedNumber or a DateTime.</param>
/// <param name="Fault">Why the row cannot be trusted, and the cure.</param>
internal readonly record struct RawRow(int Number, IReadOnlyList<object?> Cells, string? Fault = null)
{
    public bool IsHidden { get; init; }

    /// <summary>By column, what is left of each cell in which something is struck out.</summary>
    public IReadOnlyDictionary<int, object?>? Struck { get; init; }

    public object? this[int column] => column < Cells.Count ? Cells[column] : null;

    /// <summary>The first cell that says anything. A dash says nothing, and nor does the fence round pasted text.</summary>
    public string? FirstText()
    {
        for (var column = 0; column < Cells.Count; column++)
        {
            if (CellText.Of(Cells[column]) is { } text && !CellText.MeansNothing(text) && text != "```")
            {
                return text;
            }
        }

        return null;
    }
}
