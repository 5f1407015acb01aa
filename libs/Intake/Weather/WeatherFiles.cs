namespace FleetCorrosion.Intake;

/// <summary>What a weather file says of a site's year.</summary>
/// <param name="Station">The station, if the file has a column for it.</param>
/// <param name="Observations">The rows with both a temperature and a humidity.</param>
/// <param name="Gaps">The other rows.</param>
/// <param name="Months">How many calendar months have observations, if the file gives dates.</param>
/// <param name="TemperatureC">The mean temperature.</param>
/// <param name="RelativeHumidityPct">The mean relative humidity.</param>
/// <param name="TimeOfWetnessHours">ISO 9223's hours a year above 0 °C and 80% humidity.</param>
internal sealed record WeatherSummary(
    string? Station, int Observations, int Gaps, int? Months, double TemperatureC, double RelativeHumidityPct,
    double TimeOfWetnessHours);

/// <summary>Reduces a weather file to the annual means that corrosivity depends on.</summary>
internal static class WeatherFiles
{
    private const int HoursInYear = 8760;
    private const int StationsListed = 20;

    // EPW allows a humidity of up to 110%, and sensors in fog do read over 100.
    private const double WettestPct = 110;

    /// <exception cref="Contracts.BadInputException">The file is unusable, or leaves its station or unit open.</exception>
    public static WeatherSummary Read(InputFile file, ReadOptions options, ReadLog log)
    {
        var table = WeatherTable.Open(file, options, log);
        var rows = OfOneStation(table, WeatherTable.Observations(table));
        if (!rows.Any(row => row.Temperature is not null))
        {
            throw table.Refusal(WeatherTable.Temperature, "The column holds no temperatures. Check the export.");
        }

        var hours = InCelsiusAndPercent(table, rows);
        log.ThrowIfAnyProblem();
        var whole = hours.Where(hour => hour is { Temperature: not null, Humidity: not null }).ToList();
        if (whole.Count == 0)
        {
            throw table.Refusal(
                WeatherTable.Humidity, "No row has both a temperature and a humidity or dew point. Check the export.");
        }

        return new WeatherSummary(
            rows[0].Station,
            whole.Count,
            hours.Count - whole.Count,
            MonthsCovered(table, whole),
            hours.Average(hour => hour.Temperature)!.Value,
            hours.Average(hour => hour.Humidity)!.Value,
            (double)HoursInYear * whole.Count(hour => hour is { Temperature: > 0, Humidity: > 80 }) / whole.Count);
    }

    private static List<Observation> OfOneStation(Table table, List<Observation> rows)
    {
        var stations = rows.Where(row => row.Temperature is not null).Select(row => row.Station).OfType<string>()
            .DistinctBy(Names.Key).ToList();
        var wanted = table.Options.Station ?? (stations is [var only] ? only : null);
        if (stations.Count == 0)
        {
            return rows;
        }

        return wanted is not null && stations.Any(station => Names.Key(station) == Names.Key(wanted))
            ? rows.FindAll(row => row.Station == wanted || Names.Key(row.Station ?? "") == Names.Key(wanted))
            : throw table.Refusal(
                WeatherTable.Station,
                $"{(wanted is null ? "The file holds several stations" : "The file has no such station")}. "
                + $"Pass --station with one of {string.Join(", ", stations.Take(StationsListed).Select(Names.Printable))}.");
    }

    private static List<Hour> InCelsiusAndPercent(Table table, List<Observation> rows)
    {
        var unit = UnitOf(table, WeatherTable.Temperature) ?? UnitOf(table, WeatherTable.DewPoint) ?? Inferred(table, rows);
        var dewUnit = UnitOf(table, WeatherTable.DewPoint) ?? unit;
        var impossible =
            rows.Count(row => row.Temperature is { Value: not (99.9 or 99) } && Celsius(row.Temperature, unit) is null);
        if (impossible > rows.Count / 20 + 1)
        {
            throw table.Refusal(
                WeatherTable.Temperature, $"{impossible} temperatures are impossible in {unit.Name}. Check the unit.");
        }

        var humidityScale = HumidityIsFraction(table, rows) ? 100 : 1;
        return rows.ConvertAll(row =>
        {
            var (temperature, dewPoint) = (Celsius(row.Temperature, unit), Celsius(row.DewPoint, dewUnit));
            var humidity = row.Humidity * humidityScale is >= 0 and <= WettestPct and var stated ? Math.Min(stated, 100)
                : (temperature, dewPoint) is ({ } air, { } dew) ? TemperatureScale.HumidityPct(air, dew)
                : (double?)null;
            return new Hour(row.Month, temperature, humidity);
        });
    }

    // What the header states comes first, then what the format fixes, and then what the user says.
    private static Unit? UnitOf(Table table, Field field)
    {
        if (table.ColumnOf(field) is not { } column)
        {
            return null;
        }

        if (column.Unit is not null || WeatherTable.FixedUnit(table) is not var (unit, format))
        {
            return table.UnitOf(field);
        }

        return table.ColumnOf(WeatherTable.Temperature)!.Unit ?? (table.UnitOf(field) is not { } stated || stated == unit
            ? unit
            : throw table.Refusal(
                field,
                $"This is {format}, which is always in {unit.Name}. Leave out --temperature-unit. If the file was converted, "
                + $"pass {Advice.Map(column.Header, $"temperature ({stated.Name})")}."));
    }

    private static bool HumidityIsFraction(Table table, List<Observation> rows)
    {
        var (fractions, all) =
            (rows.Count(row => row.Humidity is > 0 and <= WettestPct / 100), rows.Count(row => row.Humidity > 0));
        if (4 * fractions <= all)
        {
            return false;
        }

        if (4 * fractions < 3 * all)
        {
            throw table.Refusal(
                WeatherTable.Humidity, "Some humidities are fractions and others per cent. Make them all per cent.");
        }

        table.Log.Note(table.Name, "Humidity hardly ever passes 1, so it was read as a fraction.");
        return true;
    }

    private static double? Celsius(Degrees? reading, Unit unit) =>
        reading?.InCelsius(unit) is { } celsius && TemperatureScale.IsPossible(celsius) ? celsius : null;

    private static Unit Inferred(Table table, List<Observation> rows)
    {
        var inCells = rows.Where(row => row.Temperature is not null).Select(row => row.Temperature!.Value.Unit).ToList();
        if (inCells.OfType<Unit>().CountBy(each => each).OrderBy(each => each.Value).LastOrDefault() is { Key: { } usual } most
            && (2 * most.Value > inCells.Count || !inCells.Contains(null)))
        {
            return usual;
        }

        var (unit, because) = TemperatureScale.Infer(rows) ?? throw table.Refusal(
            WeatherTable.Temperature,
            "The unit is not stated, and the values do not settle it. Pass --temperature-unit C, F or K.");
        table.Log.Note(table.Name, $"Temperatures state no unit, and were read as {unit.Name}: {because}.");
        return unit;
    }

    private static int? MonthsCovered(Table table, List<Hour> hours)
    {
        var counts = hours.Select(hour => hour.Month).OfType<int>().CountBy(month => month).Select(month => month.Value).ToList();
        var doubt = counts.Count == 0 ? "The rows have no readable dates, so it is not known whether they cover a whole year."
            : counts.Count < 12 ? $"Only {counts.Count} of 12 months have observations, so these are not annual means."
            : counts.Min() * 2 < counts.Max()
                ? "Some months have under half as many observations as others, which biases the means."
            : hours.Count < HoursInYear / 8 ? "The observations are few or daily, so the time of wetness is only rough."
            : null;
        if (doubt is not null)
        {
            table.Log.Note(table.Name, doubt);
        }

        return counts.Count == 0 ? null : counts.Count;
    }

    private readonly record struct Hour(int? Month, double? Temperature, double? Humidity);
}
