using System.Globalization;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>A temperature as written, with the unit that its own cell states, if any.</summary>
internal readonly record struct Degrees(double Value, Unit? Unit)
{
    public double InCelsius(Unit ofColumn) => (Unit ?? ofColumn).ToBase(Value);
}

/// <summary>One row of a weather file. What is missing is null.</summary>
internal readonly record struct Observation(
    string? Station, int? Month, Degrees? Temperature, Degrees? DewPoint, double? Humidity);

/// <summary>The observations in an EPW file, a TMY3 file or a station's table.</summary>
internal static partial class WeatherTable
{
    public static readonly Field Temperature = Field.Number(
        "temperatureC",
        Quantity.Temperature,
        "dry bulb,dry bulb temperature,dry bulb temp,hourly dry bulb temperature,hourly dry bulb temp,air temperature,air temp,"
        + "temp air,temperature,temperature 2m,temp,tmp,t2m,tt tu,tdry,tamb,mean temperature,mean temp,avg temp,tavg,tmean,ta,t,"
        + "ambient temperature,ambient temp,outdoor temperature,outside temperature,average temperature,"
        + "температура воздуха,температура,т",
        required: true).Holding("the air's temperature");

    public static readonly Field DewPoint = Field.Number(
        "dewPointC",
        Quantity.Temperature,
        "dew point,dew point temperature,dew point temp,hourly dew point temperature,hourly dew point temp,dew point 2m,temp dew,"
        + "dewp,dwpt,dwp,dew,tdew,t2mdew,d2m,td,точка росы,температура точки росы");

    public static readonly Field Humidity = Field.Number(
        "relativeHumidityPct",
        Quantity.Percentage,
        "relative humidity,hourly relative humidity,relative humidity 2m,rel hum,rel humidity,rhum,relh,rh2m,rf tu,rh,humidity,"
        + "mean humidity,avg humidity,average humidity,humid,hum,u,относительная влажность,влажность воздуха,влажность")
        .Holding("the relative humidity");

    public static readonly Field Station = Field.Text(
        "station", "station id,stations id,station name,stn,stid,origin,airport,icao,site,станция,метеостанция");

    private static readonly Field Month = Field.Text("month", "mo,месяц");

    private static readonly Field Date = Field.Text(
        "date",
        "date time,timestamp,observation time,valid,time hour,mess datum,formatted date,yearmoda,дата,дата и время,time,"
        + "местное время,время");

    private static readonly string[] GsodHeaders = ["tempattributes", "dewpattributes", "frshtt", "yearmoda"];

    private static readonly TableSchema Schema =
        new("weather", [Temperature, DewPoint, Humidity, Station, Month, Date])
        {
            Marks = [Humidity],
            HasManyOtherColumns = true,
        };

    public static Table Open(InputFile file, ReadOptions options, ReadLog log)
    {
        options = options with { FallbackEncoding = "windows-1252" };
        var table = !Workbook.Is(file) && EpwGrid(TextFile.Detect(file, options, log)) is { } epw
            ? TableFinder.In(file, [epw], [Schema], options, log)
            : Table.Open(file, Schema, options, log);
        return table.Has(Humidity) || table.Has(DewPoint)
            ? table
            : throw table.Refusal(
                Humidity,
                $"The file needs relative humidity or dew point. Name its column with {Advice.Map("HEADER", Humidity)}, "
                + "or in a --mapping file.");
    }

    public static List<Observation> Observations(Table table) =>
    [
        .. table.Rows().Select(row => new Observation(
            row.Name(Station), MonthIn(row),
            Reading(row, Temperature), Reading(row, DewPoint), Reading(row, Humidity)?.Value)),
    ];

    /// <summary>The unit of temperatures in a service's own format, which its headers give away.</summary>
    public static (Unit Unit, string Format)? FixedUnit(Table table) =>
        table.HasHeader("temp") && GsodHeaders.Any(table.HasHeader) ? (Quantity.Fahrenheit, "NOAA's GSOD")
        : table.HasHeader("tttu") ? (Quantity.Celsius, "the DWD's format")
        : null;

    // EPW has no header row: its columns are fixed, and its lines of data follow eight that begin with a word.
    private static Grid? EpwGrid(TextFile text)
    {
        using var reader = text.OpenReader();
        if (EpwStart().Match(reader.ReadLine() ?? "") is not { Success: true } start)
        {
            return null;
        }

        var lines = DelimitedText.At(text, start.Groups[1].Value[0]).Rows;
        var rows = lines
            .Where(row => row.FirstText() is [>= '0' and <= '9', ..])
            .Select(row => new RawRow(row.Number, [row[1], row[6], row[7], row[8]]))
            .Prepend(new RawRow(1, [Month.Name, Temperature.Name, DewPoint.Name, Humidity.Name]));
        return lines.Take(20).Any(row => Names.Key(row.FirstText() ?? "") == "dataperiods")
            ? new Grid(text.File.Name, rows)
            : null;
    }

    // The month only shows how much of the year is covered, so a date whose order is open is simply not counted.
    private static int? MonthIn(TableRow row) =>
        int.TryParse(row.Peek(Month), CultureInfo.InvariantCulture, out var month) && month is >= 1 and <= 12 ? month
        : row.Peek(Date) is { } text && WrittenDate.Parse(text) is { } date
            ? (row.Table.StatedOrder(Date) is { } order ? date.In(order) : date.Certain)?.Month
        : null;

    // Stations mark a gap with words, letters, and codes such as -99, -9900, 999 and 9999.9. No reading has thousands.
    private static Degrees? Reading(TableRow row, Field field)
    {
        var text = row.Peek(field) ?? "";
        if (IsdValue().Match(text) is { Success: true } isd)
        {
            return isd.Groups["quality"].Value is not ("3" or "7")
                && WrittenNumber.Parse(isd.Groups["tenths"].Value)?.Value / 10 is > -99 and < 999 and var celsius
                ? new Degrees(celsius, Quantity.Celsius)
                : null;
        }

        return WrittenNumber.Parse(text) is { Value: not (-999 or 999) } number
            && Multiplier.Apply(number.Value, row.Table.ColumnOf(field)!.Factor) is > -99 and < 999 and var value
            ? new Degrees(value, Quantity.Temperature.Find(number.Suffix))
            : null;
    }

    [GeneratedRegex(@"^""?LOCATION""?([,;\t])", RegexOptions.IgnoreCase)]
    private static partial Regex EpwStart();

    [GeneratedRegex(@"^(?<tenths>[-+][0-9]{4}),(?<quality>\w)$")]
    private static partial Regex IsdValue();
}
