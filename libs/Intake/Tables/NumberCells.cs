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

    /// <summary>The number as written, and its unit: the cell's, else the header's, the user's or the format's own.</summary>
    public static (double Value, Unit Unit)? Measure(this TableRow row, Field field, Unit? implied = null)
    {
        if (row.Written(field) is not var (value, suffix))
        {
            return null;
        }

        var quantity = field.Quantity!;
        var unit = suffix.Length == 0
            ? row.Table.UnitOf(field) ?? implied ?? AskForUnit(row, field)
            : quantity.Find(suffix) ?? RefuseUnit(row, field, suffix);
        return unit is null ? null : (value, unit);
    }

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

        return (number.IsDoubtful ? SeparatesThousands(number, field.Quantity!, row.Table) : false) is { } thousands
            ? (thousands ? number.AsThousands : number.Value, number.Suffix)
            : row.Ask<(double, string)>(field, string.Create(
                CultureInfo.InvariantCulture,
                $"{TableRow.Quote(text)} could be {number.Value} or {number.AsThousands}. Pass --decimal point|comma."));
    }

    private static bool? SeparatesThousands(WrittenNumber number, Quantity quantity, Table table)
    {
        var mark = number.Mark!.Value;
        if (table.Options.DecimalMark is { } stated)
        {
            return mark != stated;
        }

        if (quantity == Quantity.Count && !double.IsInteger(number.Value))
        {
            return true;
        }

        // Where the comma separates cells, the point is the decimal mark.
        var isUsualPoint = mark == '.' && quantity != Quantity.Count;
        if (isUsualPoint && table.Separator == ',')
        {
            return false;
        }

        var shown = table.Survey.DecimalMarks;
        return (shown.Contains(mark), shown.Contains(WrittenNumber.Other(mark))) switch
        {
            (true, false) => false,
            (false, true) when !quantity.IsSize => true,
            (false, false) when isUsualPoint && (quantity.IsSize || table.Separator != ';') => false,
            _ => null,
        };
    }

    private static Unit? AskForUnit(TableRow row, Field field)
    {
        var (quantity, label) = (field.Quantity!, row.Table.Label(field).Split('(')[0].Trim());
        row.Ask<bool>(
            field,
            $"The unit is not stated, or not known. Put it in the header, as in '{label} ({quantity.Units[0].Name})', "
            + $"or pass --{quantity.Setting} "
            + $"{string.Join('|', ReadSetting.All.First(setting => setting.Name == quantity.Setting).Choices)}.");
        return null;
    }

    private static Unit? RefuseUnit(TableRow row, Field field, string suffix)
    {
        var known = string.Join(", ", field.Quantity!.Units.Select(unit => unit.Name).Where(name => name.Length > 0));
        var cure = known.Length > 0 ? $"Write one number, with one of {known}." : "Write the number alone.";
        row.Refuse(field, $"{TableRow.Quote(suffix)} in {TableRow.Quote(row.Peek(field))} is not a unit of this column. {cure}");
        return null;
    }
}
