using System.Globalization;

namespace FleetCorrosion.Intake;

/// <summary>Reads a row's numbers, with their decimal marks and units.</summary>
internal static class NumberCells
{
    /// <summary>The number in the contracts' unit.</summary>
    public static double? Number(this TableRow row, Field field) =>
        row.Measure(field) is var (value, unit) ? unit.ToBase(value) : null;

    public static int? Whole(this TableRow row, Field field) => row.Number(field) switch
    {
        null => null,
        >= int.MinValue and <= int.MaxValue and var number when double.IsInteger(number) => (int)number,
        _ => row.Refuse<int>(field, $"{TableRow.Quote(row.Peek(field))} is not a whole number up to {int.MaxValue}. Correct it."),
    };

    /// <summary>The number times its factor, and its unit: the cell's, else the header's, the user's or the format's.</summary>
    public static (double Value, Unit Unit)? Measure(this TableRow row, Field field, Unit? implied = null)
    {
        if (row.Written(field) is not var (value, suffix))
        {
            return null;
        }

        var quantity = field.Quantity!;
        var (own, spelling) = suffix.Length == 0 || quantity.Find(suffix) is not null ? (1, suffix) : Multiplier.Split(suffix);
        var unit = spelling.Length == 0
            ? row.Table.UnitOf(field) ?? implied ?? AskForUnit(row, field)
            : quantity.Find(spelling) ?? RefuseUnit(row, field, suffix);
        return unit is not null && row.Factor(field, own, hasUnit: spelling.Length > 0) is { } factor
            ? (Multiplier.Apply(value, factor), unit)
            : null;
    }

    /// <summary>What a cell's number is to be multiplied by: its own factor, as in "21k", or else its header's.</summary>
    public static double? Factor(this TableRow row, Field field, double own, bool hasUnit)
    {
        var column = row.Table.ColumnOf(field)!;
        if (column.Factor != 1 && own != column.Factor && (own != 1 || hasUnit))
        {
            return row.Refuse<double>(
                field,
                $"{TableRow.Quote(row.Peek(field))} has its own unit, under a header with a factor. Write the number alone.");
        }

        return own == 1 && column.Factor == 1 && row.Cell(field) is FormattedNumber { Scale: < 1 } scaled
            ? row.Ask<double>(field, string.Create(
                CultureInfo.InvariantCulture,
                $"The cell holds {scaled.Stored}, but its format shows {scaled}. If it is what it holds, give the column the "
                + $"format General. If it is what it shows, type that."))
            : own != 1 ? own : column.Factor;
    }

    /// <summary>Whether it can only be a whole number, so that a mark in it separates thousands.</summary>
    public static bool IsWholeCount(Column column, WrittenNumber number) =>
        column.Field.Quantity == Quantity.Count && column.Factor == 1
        && (number.Suffix.Length == 0 || Quantity.Count.Find(number.Suffix) is not null);

    /// <summary>The unit of a column's bare numbers, if the header or the user states it or it can have only one.</summary>
    public static Unit? UnitOf(this Table table, Field field) =>
        table.ColumnOf(field)?.Unit
        ?? (field.Quantity!.Setting is not { } setting ? field.Quantity.Units[0]
            : table.Options.Units.TryGetValue(setting, out var stated) ? field.Quantity.Find(stated)
            : null);

    private static (double Value, string Suffix)? Written(this TableRow row, Field field)
    {
        if (row.Cell(field) is double typed && double.IsFinite(typed))
        {
            return (typed, "");
        }

        if (row.Cell(field) is FormattedNumber formatted)
        {
            return (formatted.Shown, formatted.Label);
        }

        if (row.Value(field) is not { } text)
        {
            return null;
        }

        if (WrittenNumber.Parse(text) is not { } number)
        {
            var cure = row.Cell(field) is DateTime
                ? "The spreadsheet made a date of it: format the cell as a number and type it again."
                : field.IsRequired ? "Write one number."
                : "Write one number, or leave the cell empty.";
            return row.Refuse<(double, string)>(field, $"{TableRow.Quote(text)} is not a finite number. {cure}");
        }

        return (number.IsDoubtful ? SeparatesThousands(number, row.Table.ColumnOf(field)!, row.Table) : false) is { } thousands
            ? (thousands ? number.AsThousands : number.Value, number.Suffix)
            : row.Ask<(double, string)>(field, string.Create(
                CultureInfo.InvariantCulture,
                $"{TableRow.Quote(text)} could be {number.Value} or {number.AsThousands}. Pass --decimal point|comma."));
    }

    private static bool? SeparatesThousands(WrittenNumber number, Column column, Table table)
    {
        var (mark, quantity, isCount) = (number.Mark!.Value, column.Field.Quantity!, IsWholeCount(column, number));
        if (table.Options.DecimalMark is { } stated)
        {
            return mark != stated;
        }

        if (isCount && !double.IsInteger(number.Value))
        {
            return true;
        }

        // Where the comma separates cells, the point is the decimal mark.
        var isUsualPoint = mark == '.' && !isCount;
        if (isUsualPoint && table.Separator == ',')
        {
            return false;
        }

        var shown = table.Survey.DecimalMarks;
        return (shown.Shows(mark), shown.Shows(WrittenNumber.Other(mark))) switch
        {
            (true, false) when shown.Proves(mark) || quantity is { IsSize: true, IsLarge: false } => false,
            (false, true) when shown.Proves(WrittenNumber.Other(mark)) && !quantity.IsSize => true,
            (false, false) when isUsualPoint && (quantity.IsSize || table.Separator != ';') => false,
            _ => null,
        };
    }

    private static Unit? AskForUnit(TableRow row, Field field)
    {
        var (quantity, label) = (field.Quantity!, row.Table.Label(field).Split('(')[0].Trim());
        row.Ask<bool>(
            field,
            $"The unit is not stated. Put it in the header, as in '{label} ({quantity.Units[0].Name})', "
            + $"or pass --{quantity.Setting} "
            + $"{string.Join('|', ReadSetting.All.First(setting => setting.Name == quantity.Setting).Choices)}.");
        return null;
    }

    private static Unit? RefuseUnit(TableRow row, Field field, string suffix)
    {
        var known = string.Join(", ", field.Quantity!.Names);
        var cure = known.Length > 0 ? $"Convert it to one of {known}" : $"If it is {field.Description}, write the number alone";
        cure += row.Cell(field) is FormattedNumber ? ", and give the cell the format General." : ".";
        row.Refuse(field, $"{TableRow.Quote(suffix)} in {TableRow.Quote(row.Peek(field))} is not a unit of this column. {cure}");
        return null;
    }
}
