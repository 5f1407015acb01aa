using System.Globalization;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>A date as a person wrote it, with each day that it could mean. A time after it, and its zone, are dropped.</summary>
internal readonly partial record struct WrittenDate(DateOnly? DayFirst, DateOnly? MonthFirst, DateOnly? YearFirst, char Separator)
{
    // Serial numbers from 1927 to 2173: a bare year or a stray count is not taken for a date.
    private const int FirstSerial = 10_000;
    private const int LastSerial = 100_000;

    private static readonly string[] Months =
    [
        "january январь января", "february февраль февраля", "march март марта", "april апрель апреля", "may май мая",
        "june июнь июня", "july июль июля", "august август августа", "september сентябрь сентября", "october октябрь октября",
        "november ноябрь ноября", "december декабрь декабря",
    ];

    /// <summary>The day, if there is only one that it can mean.</summary>
    public DateOnly? Certain => (DayFirst ?? MonthFirst ?? YearFirst) is var day
        && (MonthFirst ?? day) == day && (YearFirst ?? day) == day ? day : null;

    /// <summary>The order that it proves, as 25/03/2024 does.</summary>
    public DateOrder? ShownOrder => (DayFirst, MonthFirst, YearFirst) switch
    {
        (not null, null, null) => DateOrder.Dmy,
        (null, not null, null) => DateOrder.Mdy,
        _ => null,
    };

    /// <summary>Whether the two can mean one day.</summary>
    public bool MayBe(WrittenDate other) =>
        (Certain ?? other.Certain) is null
            ? (DayFirst, MonthFirst) == (other.DayFirst, other.MonthFirst)
            : new[] { DayFirst, MonthFirst, YearFirst }.Intersect([other.DayFirst, other.MonthFirst, other.YearFirst])
                .Any(day => day is not null);

    public DateOnly? In(DateOrder order) => order switch
    {
        DateOrder.Dmy => DayFirst,
        DateOrder.Mdy => MonthFirst,
        _ => YearFirst,
    };

    public static WrittenDate? Parse(string text)
    {
        if (DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var iso))
        {
            return Only(iso);
        }

        if (Numeric().Match(text) is { Success: true } numeric)
        {
            return FromParts(
                numeric.Groups["a"].Value, numeric.Groups["b"].Value, numeric.Groups["c"].Value, numeric.Groups["s"].Value[0]);
        }

        if (Compact().Match(text) is { Success: true } compact)
        {
            return Only(Day(compact.Groups["y"].Value, Int(compact.Groups["m"].Value), compact.Groups["d"].Value));
        }

        if (WithMonthName().Match(text) is { Success: true } named)
        {
            var name = named.Groups["m"].Value.ToLowerInvariant();
            var month = 1
                + Array.FindIndex(Months, names => names.Split(' ').Any(full => full.StartsWith(name, StringComparison.Ordinal)));
            return Only(Day(named.Groups["y"].Value, month, named.Groups["d"].Value));
        }

        return WrittenNumber.Parse(text) is { Value: >= FirstSerial and < LastSerial, Suffix: "" } serial
            ? Only(DateOnly.FromDateTime(DateTime.FromOADate(Math.Floor(serial.Value))))
            : null;
    }

    private static WrittenDate? FromParts(string first, string second, string third, char separator)
    {
        if (first.Length == 4)
        {
            return third.Length <= 2 ? Only(Day(first, Int(second), third)) : null;
        }

        // 18-03-01 is as likely to be a short ISO date as a day in 2001.
        var yearFirst = separator == '-' && third.Length == 2 ? Day(first, Int(second), third) : null;
        var date = new WrittenDate(Day(third, Int(second), first), Day(third, Int(first), second), yearFirst, separator);
        return (date.DayFirst ?? date.MonthFirst ?? date.YearFirst) is null ? null : date;
    }

    private static WrittenDate? Only(DateOnly? day) => day is null ? null : new WrittenDate(day, day, day, default);

    private static DateOnly? Day(string year, int month, string day) => year.Length switch
    {
        2 => Day(CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(Int(year)), month, Int(day)),
        4 => Day(Int(year), month, Int(day)),
        _ => null,
    };

    public static DateOnly? Day(int year, int month, int day) =>
        year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;

    private static int Int(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private const string Rest = @"(\s*г\.?)?((T|,?\s+)[0-9]{1,2}[:.]?[0-9]{2}.*)?$";

    [GeneratedRegex(@"^(?<a>[0-9]{1,2}|[0-9]{4})(?<s>[-/.])\s?(?<b>[0-9]{1,2})\k<s>\s?(?<c>[0-9]{1,4})" + Rest)]
    private static partial Regex Numeric();

    [GeneratedRegex(@"^(?<y>(19|20)[0-9]{2})(?<m>[0-9]{2})(?<d>[0-9]{2})([T: ]?[0-9]{2}[0-9:]*Z?)?$")]
    private static partial Regex Compact();

    [GeneratedRegex(
        @"^(\p{L}{3,9},\s*)?((?<d>[0-9]{1,2})(st|nd|rd|th)?[-/.\s]*(?<m>\p{L}{3,9})[-/.,\s]*"
        + @"|(?<m>\p{L}{3,9})[-/.\s]*(?<d>[0-9]{1,2})(st|nd|rd|th)?[-/.,\s]+)(?<y>[0-9]{4}|[0-9]{2})" + Rest)]
    private static partial Regex WithMonthName();
}
