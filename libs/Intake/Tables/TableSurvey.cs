namespace FleetCorrosion.Intake;

/// <summary>
/// What a table as a whole shows about a cell that is ambiguous by itself. Each question costs one more pass over the
/// file, and is asked only when such a cell turns up.
/// </summary>
internal sealed class TableSurvey(Table table)
{
    private readonly Lazy<bool> equallyWide = new(
        () => table.RawRows.Select(row => row.Cells.Count).Distinct().Take(2).Count() == 1);
    private readonly Lazy<HashSet<char>> decimalMarks = new(() => [.. table.RawRows.SelectMany(row => MarksShown(table, row))]);
    private readonly Dictionary<int, DateEvidence> dates = [];

    public bool RowsAreEquallyWide => equallyWide.Value;

    /// <summary>The decimal marks that the table's numbers prove: none, one, or both.</summary>
    public IReadOnlySet<char> DecimalMarks => decimalMarks.Value;

    public DateEvidence DatesOf(Column column)
    {
        if (!dates.TryGetValue(column.Index, out var evidence))
        {
            dates[column.Index] = evidence = table.RawRows.Aggregate(
                new DateEvidence(), (seen, row) => seen.With(row[column.Index]));
        }

        return evidence;
    }

    private static IEnumerable<char> MarksShown(Table table, RawRow row)
    {
        foreach (var column in table.Columns)
        {
            if (column.Field.Quantity is { } quantity
                && CellText.Of(row[column.Index] as string) is { } text
                && WrittenNumber.Parse(text) is { Mark: { } mark } number)
            {
                if (!number.IsDoubtful)
                {
                    yield return mark;
                }
                else if (quantity == Quantity.Count && !double.IsInteger(number.Value))
                {
                    yield return WrittenNumber.Other(mark);
                }
            }
        }
    }
}

/// <summary>What the cells of a date column show about the order of day and month.</summary>
internal readonly record struct DateEvidence(bool DayFirst, bool MonthFirst, bool DoubtfulText, bool DateCellPastTwelfth)
{
    public DateOrder? Order => DayFirst == MonthFirst ? null : DayFirst ? DateOrder.Dmy : DateOrder.Mdy;

    /// <summary>
    /// A spreadsheet that expects the other order turns every date up to the 12th into a wrong date cell, and leaves the
    /// rest as text. This is the trace that it leaves.
    /// </summary>
    public bool LooksSwapped => Order is not null && !DoubtfulText && !DateCellPastTwelfth;

    public DateEvidence With(object? cell) => cell switch
    {
        DateTime { Day: > 12 } => this with { DateCellPastTwelfth = true },
        string when CellText.Of(cell) is { } text && WrittenDate.Parse(text) is { } date => this with
        {
            DayFirst = DayFirst || date.ShownOrder == DateOrder.Dmy,
            MonthFirst = MonthFirst || date.ShownOrder == DateOrder.Mdy,
            DoubtfulText = DoubtfulText || date.Certain is null,
        },
        _ => this,
    };
}
