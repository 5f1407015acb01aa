namespace FleetCorrosion.Intake;

/// <summary>
/// What a person hid or struck out in a sheet. A filter hides rows that count, and a line strikes out rows that do not, or
/// ticks off those that are done. So neither is read, nor left out, until the user says which.
/// </summary>
internal sealed class SetAside(Table table)
{
    private const string HiddenCure = "Pass --hidden read if what is hidden counts, or --hidden skip to leave it out.";
    private const string StruckCure = "Pass --struck skip to leave out what is struck, or --struck read if it still counts.";

    private readonly SortedSet<int> hiddenRows = [];
    private readonly SortedSet<int> struckRows = [];
    private readonly SortedDictionary<int, Column> struckCells = [];

    public static bool LeavesOutColumn(Grid grid, RawRow header, int index, ReadOptions options) =>
        (options.ReadHidden == false && grid.HiddenColumns.Contains(index))
        || (options.ReadStruck == false && header.Struck?.ContainsKey(index) is true);

    /// <summary>Whether a sheet that holds a table is to be read.</summary>
    public static bool Reads(Grid sheet, ReadOptions options, ReadLog log)
    {
        if (!sheet.IsHidden || options.Sheet is not null || options.ReadHidden == true)
        {
            return true;
        }

        Tell(log, options.ReadHidden, new() { File = sheet.Name, Field = "", Message = "This sheet is hidden." }, HiddenCure);
        return false;
    }

    public static IEnumerable<InputProblem> ColumnQuestions(Header header, ReadOptions options)
    {
        foreach (var column in header.Columns.Where(column => !column.IsMapped))
        {
            if (options.ReadHidden is null && header.Grid.HiddenColumns.Contains(column.Index))
            {
                yield return header.Problem(column.Header, $"This column is hidden. {HiddenCure}");
            }
            else if (options.ReadStruck is null && header.Row.Struck?.ContainsKey(column.Index) is true)
            {
                yield return header.Problem(column.Header, $"This column's header is struck out. {StruckCure}");
            }
        }
    }

    /// <summary>The row as it is to be read, or null if it is not.</summary>
    public RawRow? Apply(RawRow row)
    {
        if (row.IsHidden && table.Options.ReadHidden != true)
        {
            hiddenRows.Add(row.Number);
            return null;
        }

        if (row.Struck is not { } struck || table.Options.ReadStruck == true
            || table.Columns.FirstOrDefault(column => struck.ContainsKey(column.Index)) is not { } first)
        {
            return row;
        }

        var left = row with { Cells = [.. row.Cells.Select((cell, index) => struck.GetValueOrDefault(index, cell))] };
        if (table.Columns.All(column => CellText.Of(left[column.Index]) is null))
        {
            struckRows.Add(row.Number);
            return null;
        }

        struckCells[row.Number] = first;
        return table.Options.ReadStruck is null ? null : left;
    }

    /// <summary>Asks about what was met, or notes it if the user has answered.</summary>
    public void Report()
    {
        var (hidden, struck) = (table.Options.ReadHidden, table.Options.ReadStruck);
        Report(hiddenRows, "", "Hidden or filtered out", hidden, HiddenCure);
        Report(struckRows, "", "Struck out", struck, StruckCure);
        foreach (var rows in struckCells.GroupBy(cell => cell.Value, cell => cell.Key))
        {
            Report(
                [.. rows], table.Label(rows.Key.Field), "Text is struck out", struck,
                $"If the whole row is void, delete it. {StruckCure}");
        }
    }

    private static void Tell(ReadLog log, bool? answer, InputProblem what, string cure)
    {
        if (answer is null)
        {
            log.StopAt(what with { Message = $"{what.Message} {cure}" });
        }
        else
        {
            log.Note(what with { Message = $"{what.Message} That was left out." });
        }
    }

    private void Report(SortedSet<int> rows, string column, string what, bool? answer, string cure)
    {
        if (rows.Count > 0)
        {
            var message = $"{what}: {Names.Rows(rows, rows.Count)}";
            Tell(table.Log, answer, new() { File = table.Name, Row = rows.Min, Field = column, Message = message }, cure);
        }
    }
}
