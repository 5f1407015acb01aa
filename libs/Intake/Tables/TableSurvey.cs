namespace FleetCorrosion.Intake;

/// <summary>
/// What a table as a whole shows about a cell that is ambiguous by itself. Each question costs one more pass over the
/// file, and is asked only when such a cell turns up.
/// </summary>
internal sealed class TableSurvey(Table table)
{
    private readonly Lazy<bool> equallyWide = new(
        () => table.RawRows.Select(row => row.Cells.Count).Distinct().Take(2).Count() == 1);
    private readonly Lazy<MarkEvidence> marks = new(() => new MarkEvidence(table));
    private readonly Dictionary<int, DateEvidence> dates = [];

    public bool RowsAreEquallyWide => equallyWide.Value;

    public MarkEvidence DecimalMarks => marks.Value;

    /// <summary>
    /// Whether so many cells prove a reading that they cannot all be slips: a quarter of those that bear on it, or ten.
    /// </summary>
    public static bool IsEnough(int proofs, int doubtful) => proofs > 0 && (3 * proofs >= doubtful || proofs >= 10);

    public DateEvidence DatesOf(Column column)
    {
        if (!dates.TryGetValue(column.Index, out var evidence))
        {
            dates[column.Index] = evidence = new DateEvidence(table.RawRows.Select(row => row[column.Index]));
        }

        return evidence;
    }
}

/// <summary>What a table's numbers show about its decimal mark.</summary>
internal sealed class MarkEvidence
{
    private readonly Dictionary<char, int> proofs = new() { ['.'] = 0, [','] = 0 };
    private readonly int doubtful;

    public MarkEvidence(Table table)
    {
        var numeric = table.Columns.Where(column => column.Field.Quantity is not null).ToList();
        foreach (var row in table.RawRows)
        {
            foreach (var column in numeric)
            {
                if (CellText.Of(row[column.Index] as string) is not { } text
                    || WrittenNumber.Parse(text) is not { Mark: { } mark } number)
                {
                    continue;
                }

                if (!number.IsDoubtful || (NumberCells.IsWholeCount(column, number) && !double.IsInteger(number.Value)))
                {
                    proofs[number.IsDoubtful ? WrittenNumber.Other(mark) : mark]++;
                }
                else if (!NumberCells.IsWholeCount(column, number))
                {
                    doubtful++;
                }
            }
        }
    }

    /// <summary>Whether any number has this decimal mark.</summary>
    public bool Shows(char mark) => proofs[mark] > 0;

    /// <summary>Whether enough numbers have it, and none has the other.</summary>
    public bool Proves(char mark) => !Shows(WrittenNumber.Other(mark)) && TableSurvey.IsEnough(proofs[mark], doubtful);
}

/// <summary>What the cells of a date column show about the order of day and month. A date that repeats counts once.</summary>
internal sealed class DateEvidence
{
    private const int ProofsAgainstCustom = 3;

    private readonly int dayFirst;
    private readonly int monthFirst;
    private readonly int doubtfulText;
    private readonly int cellsToTwelfth;
    private readonly int cellsPastTwelfth;

    public DateEvidence(IEnumerable<object?> cells)
    {
        HashSet<WrittenDate> written = [];
        HashSet<DateTime> typed = [];
        foreach (var cell in cells)
        {
            if (cell is DateTime moment)
            {
                typed.Add(moment.Date);
            }
            else if (CellText.Of(cell as string) is { } text && WrittenDate.Parse(text) is { } date)
            {
                written.Add(date);
            }
        }

        dayFirst = written.Count(date => date.ShownOrder == DateOrder.Dmy);
        monthFirst = written.Count(date => date.ShownOrder == DateOrder.Mdy);
        doubtfulText = written.Count(date => date.Certain is null);
        cellsPastTwelfth = typed.Count(moment => moment.Day > 12);
        cellsToTwelfth = typed.Count - cellsPastTwelfth;
    }

    /// <summary>The order that some dates show, if none shows the other.</summary>
    public DateOrder? ShownOrder => (dayFirst > 0) == (monthFirst > 0) ? null : dayFirst > 0 ? DateOrder.Dmy : DateOrder.Mdy;

    /// <summary>
    /// A spreadsheet that expects the other order turns every date up to the 12th into a wrong date cell, and leaves the
    /// rest as text. This is the trace that it leaves, even if a few cells were typed again.
    /// </summary>
    public bool LooksSwapped => ShownOrder is not null && 5 * (doubtfulText + cellsPastTwelfth) <= cellsToTwelfth;

    public bool IsWhollySwapped => ShownOrder is not null && doubtfulText + cellsPastTwelfth == 0;

    /// <summary>The order of the doubtful dates, given the one that is usual for their form. Null if it is open.</summary>
    public DateOrder? Order(DateOrder? customary)
    {
        var proofs = dayFirst + monthFirst;
        return proofs == 0 || ShownOrder == customary ? customary
            : TableSurvey.IsEnough(proofs, doubtfulText) && (customary is null || proofs >= ProofsAgainstCustom) ? ShownOrder
            : null;
    }
}
