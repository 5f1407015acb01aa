namespace FleetCorrosion.Intake;

/// <summary>
/// The rule for a prefilled results sheet: a row that nobody filled in says nothing. It is passed over and listed. If other rows
/// of its report are filled in, they are refused, since alone they would count as a look at the whole element.
/// </summary>
/// <remarks>In any other table of inspections, a row with no finding is a fault.</remarks>
internal sealed class ResultsSheetRows(FactReading reading, Field reportId, Field element, IReadOnlyList<Field> prefilled)
{
    /// <summary>The column that marks a results sheet.</summary>
    public static readonly Field WhatToDo = Field.Incidental("whatToDo");

    public IEnumerable<TableRow> RowsWithResults() => reading.Table.Has(WhatToDo) ? FilledRows() : reading.Rows();

    private IEnumerable<TableRow> FilledRows()
    {
        var blanks = BlankRows();
        var blankByReport = blanks.ToLookup(blank => blank.ReportId, blank => blank.Number);
        foreach (var row in reading.Rows().Where(row => !IsBlank(row)))
        {
            row.HasFormulaGuards = true;
            if (blankByReport[row.Peek(reportId)].ToList() is [_, ..] missing)
            {
                row.Refuse(
                    OutcomeColumns.Kind,
                    $"Row {string.Join(", ", missing)} belongs to the same inspection and has no result. "
                    + "Fill it in too, with 'not accessed' if it was not seen.");
            }

            yield return row;
        }

        if (blanks is not [])
        {
            var listed = blanks.Select(blank => $"row {blank.Number} ({Names.Printable(blank.Element ?? "no element")})");
            reading.Table.Log.Note(
                reading.Table.Name, $"No result is entered, so this work is not recorded as done: {string.Join(", ", listed)}.");
        }
    }

    private List<(int Number, string? ReportId, string? Element)> BlankRows()
    {
        var row = new TableRow(reading.Table) { HasFormulaGuards = true };
        return
        [
            .. reading.Table.RawRows.Select(row.MoveTo).Where(IsBlank)
                .Select(blank => (blank.RowNumber, blank.Peek(reportId), blank.Peek(element))),
        ];
    }

    // A size or a note with no kind is not blank: it is refused as a finding that lacks its kind.
    private bool IsBlank(TableRow row) => reading.Table.Columns
        .All(column => column.Field == WhatToDo || prefilled.Contains(column.Field) || row.Peek(column.Field) is null);
}
