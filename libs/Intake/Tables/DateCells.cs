namespace FleetCorrosion.Intake;

/// <summary>Reads a row's dates.</summary>
internal static class DateCells
{
    public static DateOnly? Date(this TableRow row, Field field)
    {
        if (row.Cell(field) is DateTime typed)
        {
            return FromDateCell(row, field, DateOnly.FromDateTime(typed));
        }

        if (row.Value(field) is not { } text)
        {
            return null;
        }

        if (WrittenDate.Parse(text) is not { } written)
        {
            return row.Refuse<DateOnly>(field, $"{TableRow.Quote(text)} is not a date. Write it as YYYY-MM-DD.");
        }

        var (table, column) = (row.Table, row.Table.ColumnOf(field)!);
        if (table.StatedOrder(field) is { } stated)
        {
            return written.In(stated)
                ?? row.Refuse<DateOnly>(
                    field, $"{TableRow.Quote(text)} is not a date in the stated order, {Names.Of(stated)}. Correct it.");
        }

        if (written.Certain is { } certain)
        {
            return certain;
        }

        var order = table.Survey.DatesOf(column).Order(CustomaryOrder(table, column, written.Separator));
        return written.YearFirst is null && order is { } known ? written.In(known) : AskForOrder(row, field, text, written);
    }

    /// <summary>A date that is spread over three columns.</summary>
    public static DateOnly? Date(this TableRow row, Field year, Field month, Field day) =>
        ((row.Whole(year), row.Whole(month), row.Whole(day)) is ({ } y and >= 1900, { } m, { } d)
            ? WrittenDate.Day(y, m, d)
            : null)
        ?? row.Refuse<DateOnly>(day, "Year, month and day do not make a date. Correct them, with four digits for the year.");

    /// <summary>The order of day and month that the header or the user states.</summary>
    public static DateOrder? StatedOrder(this Table table, Field field) =>
        table.ColumnOf(field)?.DateOrder ?? table.Options.DateOrder;

    // Dots are written day first wherever they are used. FL_DATE is the US on-time data's column.
    private static DateOrder? CustomaryOrder(Table table, Column column, char separator) => separator switch
    {
        '.' => DateOrder.Dmy,
        '/' => table.Schema.DateOrder ?? (column.Header == "FL_DATE" ? DateOrder.Mdy : null),
        _ => null,
    };

    private static DateOnly? AskForOrder(TableRow row, Field field, string text, WrittenDate written)
    {
        var readings = Enum.GetValues<DateOrder>()
            .Where(order => written.In(order) is not null)
            .Select(order => $"{written.In(order):O} (--date-order {Names.Of(order)})");
        return row.Ask<DateOnly>(
            field, $"{TableRow.Quote(text)} could be {string.Join(" or ", readings)}. Pass the one that is meant.");
    }

    private static DateOnly? FromDateCell(TableRow row, Field field, DateOnly shown)
    {
        var table = row.Table;
        if (shown.Day > 12 || shown.Day == shown.Month)
        {
            return shown;
        }

        var swapped = new DateOnly(shown.Year, shown.Day, shown.Month);
        if (table.Options.DateCellsSwapped is { } stated)
        {
            return stated ? swapped : shown;
        }

        var evidence = table.Survey.DatesOf(table.ColumnOf(field)!);
        if (!evidence.LooksSwapped)
        {
            return shown;
        }

        // In a format that is always written in one order, the text that is left proves what happened to the rest.
        if (evidence.IsWhollySwapped && table.Schema.DateOrder == evidence.ShownOrder)
        {
            table.Log.Note(
                table.Name,
                $"A spreadsheet exchanged day and month in the date cells of {table.Label(field)}, and they were put back. "
                + "Pass --date-cells as-shown to leave them.");
            return swapped;
        }

        return row.Ask<DateOnly>(
            field,
            "Dates after the 12th are text here and the others are date cells, as when a spreadsheet exchanges day and month. "
            + $"Pass --date-cells as-shown if this one is {shown:O}, or --date-cells swapped if it is {swapped:O}.");
    }
}
