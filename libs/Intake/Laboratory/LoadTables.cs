using System.Globalization;
using static FleetCorrosion.Intake.LaboratoryFile;

namespace FleetCorrosion.Intake;

/// <summary>Load histories, as a column of a table or as bare numbers, and tables of counted cycles.</summary>
internal static class LoadTables
{
    private static readonly Field Load = Field.Number(
        "load", Quantity.Load, "stress mpa,stress,force,strain,value,нагрузка", required: true);
    private static readonly Field Min = Field.Number("minMpa", Quantity.Stress, "min,min stress,minimum,valley", required: true);
    private static readonly Field Max = Field.Number("maxMpa", Quantity.Stress, "max,max stress,maximum,peak", required: true);
    private static readonly Field Count = Field.Number("count", Quantity.Cycles, "cycles,occurrences,n", required: true);

    private static readonly TableSchema Counted = new("counted cycles", [Min, Max, Count]);

    /// <summary>A history in any unit.</summary>
    public static List<double> Loads(this LaboratoryFile file) =>
        BareNumbers(file) ?? file.Read(file.Open(new TableSchema("loads", [Load])), row => row.Number(Load) ?? 0);

    /// <summary>Either a history or counted cycles, in MPa.</summary>
    public static (List<double>? HistoryMpa, List<StressCycle>? Cycles) Spectrum(this LaboratoryFile file)
    {
        if (BareNumbers(file) is { } history)
        {
            var unit = Quantity.Stress.Find(file.Options.Units.GetValueOrDefault(Quantity.Stress.Setting!, "MPa"))!;
            return UnitInComments(file) is { } named && named != unit
                ? throw file.File.Refusal(
                    $"A comment names {named.Name}, but bare numbers are read in {unit.Name}. "
                    + $"Put the line 'Stress ({named.Name})' above the numbers, or remove the comment.")
                : (history.ConvertAll(unit.ToBase), null);
        }

        // A column of maximum stresses alone is no history, so the stress has none of its usual other names here.
        var stress = Field.Number("stressMpa", Quantity.Stress, "stress,напряжение", required: true);
        var table = file.Open(Counted, new TableSchema("stresses", [stress]));
        return table.Schema == Counted
            ? (null, file.Read(table, row =>
                new StressCycle
                {
                    MinMpa = row.Number(Min) ?? 0,
                    MaxMpa = row.Number(Max) ?? 0,
                    Count = Positive(row, Count) ?? 0,
                }))
            : (file.Read(table, row => row.Number(stress) ?? 0), null);
    }

    private static Unit? UnitInComments(LaboratoryFile file)
    {
        using var reader = TextFile.Detect(file.File, file.Options, file.Log).OpenReader();
        while (reader.ReadLine()?.Trim() is ("" or ['#', ..]) and var line)
        {
            var words = line.Split([' ', '(', '[', ':', '=', ',']);
            if (words.Select(Quantity.Stress.Find).OfType<Unit>().FirstOrDefault() is { } unit)
            {
                return unit;
            }
        }

        return null;
    }

    // Rigs and crack growth programs write one number on a line, with no header. Null if the file does not begin so.
    private static List<double>? BareNumbers(LaboratoryFile file)
    {
        if (Workbook.Is(file.File))
        {
            return null;
        }

        using var reader = TextFile.Detect(file.File, file.Options, file.Log).OpenReader();
        var numbers = new List<double>();
        for (var row = 1; reader.ReadLine()?.Trim() is { } line; row++)
        {
            var text = (file.Options.DecimalMark == ',' ? line.Replace(',', '.') : line).Replace('−', '-');
            if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && double.IsFinite(number))
            {
                numbers.Add(number);
            }
            else if (line is not ("" or ['#', ..]))
            {
                return numbers.Count == 0
                    ? null
                    : throw file.File.Refusal(
                        $"{TableRow.Quote(line)} is not a finite number. Write one number on each line.", row);
            }
        }

        return numbers.Count > 0 ? numbers : null;
    }
}
