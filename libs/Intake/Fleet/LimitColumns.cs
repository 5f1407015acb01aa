using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>A task's threshold or repeat interval, in each measure that has one.</summary>
internal readonly record struct Limits(double? Years, int? Cycles, double? Hours);

/// <summary>
/// The columns of a threshold or of a repeat interval: one for each unit, as "Repeat (YR)", and one whose cells name their own,
/// as "8 YR / 24,000 FC". Of two limits in one measure the shorter counts, since the first to be reached binds.
/// </summary>
internal sealed partial class LimitColumns
{
    private static readonly LimitUnit[] Units =
    [
        new("Years", "Years", 1, "years,year,yrs,yr,ye,y,calendar years,лет,год,года,годы"),
        new("Months", "Years", 12, "months,month,mos,mo,mths,mth,calendar months,мес,месяцев,месяца,месяцы"),
        new("Days", "Years", 365.25, "days,day,dy,calendar days,дней,дня,дни,сут"),
        new("Cycles", "Cycles", 1, "cycles,fc,cyc,cy,flight cycles,flights,landings,циклов,циклы,полетов,посадок"),
        new("Hours", "Hours", 1, "hours,fh,hrs,hr,h,flight hours,ч,часов,часы"),
    ];

    private readonly (Field Field, LimitUnit? Unit)[] columns;

    /// <param name="name">The start of the contract's names, as in <c>repeatYears</c>.</param>
    /// <param name="words">What planners call it, separated by commas.</param>
    public LimitColumns(string name, string words)
    {
        string Headers(LimitUnit unit) => string.Join(
            ',',
            from word in words.Split(',')
            from spelling in unit.Spellings.Split(',')
            select $"{word} {spelling},{word} in {spelling},{spelling} {word}");

        columns =
        [
            .. Units.Select(unit =>
                (Field.Number(name + unit.Name, Quantity.Limit, Headers(unit)).Filling(name + unit.Measure), (LimitUnit?)unit)),
            (Field.Number(name, Quantity.Limit, words).Filling([.. Units.Select(unit => name + unit.Measure).Distinct()]), null),
        ];
    }

    public IEnumerable<Field> Fields => columns.Select(column => column.Field);

    public Limits Read(TableRow row)
    {
        var stated = columns.SelectMany(column => In(row, column.Field, column.Unit)).ToList();
        double? Shortest(string measure) =>
            stated.Where(limit => limit.Unit.Measure == measure).Min(limit => (double?)limit.Value / limit.Unit.PerMeasure);

        return new(Shortest("Years"), (int?)Shortest("Cycles"), Shortest("Hours"));
    }

    private static List<(double Value, LimitUnit Unit)> In(TableRow row, Field field, LimitUnit? ofColumn)
    {
        if (row.Value(field) is not { } text)
        {
            return [];
        }

        var limits = Separator().Split(WhicheverFirst().Replace(text, ""))
            .Select(part => Parse(part.Trim(), ofColumn, row, field))
            .ToList();
        if (limits.Contains(null))
        {
            row.Refuse(
                field,
                $"{TableRow.Quote(text)} is not a limit. Write a number, with YR, MO, DY, FC (whole) or FH in the header or "
                + "the cell, as in '8 YR / 24000 FC'.");
            return [];
        }

        return [.. limits.Select(limit => limit!.Value)];
    }

    private static (double Value, LimitUnit Unit)? Parse(string text, LimitUnit? ofColumn, TableRow row, Field field)
    {
        if (WrittenNumber.Parse(text) is not { } number)
        {
            return null;
        }

        // "M" is as likely to be months as millions, and no limit is in millions.
        var (own, spelling) = Multiplier.Split(number.Suffix);
        if ((spelling.Length == 0 ? ofColumn : Array.Find(Units, unit => unit.IsSpelt(spelling))) is not { } unit
            || own > 1000 || row.Factor(field, own, hasUnit: spelling.Length > 0) is not { } factor)
        {
            return null;
        }

        // No task counts thousandths of a cycle or an hour, and none counts thousands of years.
        var decimalMark = row.Cell(field) is string ? row.Table.Options.DecimalMark : '.';
        var isThousands = number.IsDoubtful
            && (decimalMark is null
                ? factor == 1 && (unit.Measure != "Years" || unit.Name == "Days")
                : decimalMark != number.Mark);
        var value = Multiplier.Apply(isThousands ? number.AsThousands : number.Value, factor);
        return unit.Measure == "Cycles" && !double.IsInteger(value) ? null : (value, unit);
    }

    [GeneratedRegex(@"[/;|\n]|\sor\s|\sили\s|(?<=\p{L})[\s,]+(?=[0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex Separator();

    [GeneratedRegex(
        @"[\s,(]*(whichever\s+(comes\s+|occurs\s+|is\s+)?(first|earlier|sooner)|\bw[co]f)[).]*$", RegexOptions.IgnoreCase)]
    private static partial Regex WhicheverFirst();

    private sealed record LimitUnit(string Name, string Measure, double PerMeasure, string Spellings)
    {
        public bool IsSpelt(string text) => Spellings.Split(',').Any(spelling => Names.Key(spelling) == Names.Key(text));
    }
}
