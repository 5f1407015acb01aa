using System.Globalization;

namespace FleetCorrosion.Intake;

/// <summary>The table of flight legs: an operator's own log, or the US on-time data of the BTS in any of its spellings.</summary>
internal static class LegTable
{
    private const int MostAlikeInADay = 100;

    private static readonly Field Tail = CommonFields.Tail.Optional();
    private static readonly Field Date = CommonFields.Date.Optional();
    private static readonly Field Cycles = CommonFields.FlightCycles.Optional();
    private static readonly Field Hours = CommonFields.FlightHours.Holding("the leg's own flight hours");
    private static readonly Field Year = Field.Number("year", Quantity.Count, "год");
    private static readonly Field Month = Field.Number("month", Quantity.Count, "месяц");
    private static readonly Field Day = Field.Number("day", Quantity.Count, "day of month,день");
    private static readonly Field Leg = Field.Text("leg", "leg id,leg no,leg number,sector,номер полета,№ полета");
    private static readonly Field Origin = Field.Text("origin", "origin airport,from,departure airport,откуда,аэропорт вылета");
    private static readonly Field Carrier = Field.Text(
        "carrier", "unique carrier,op unique carrier,op carrier,reporting airline,airline");
    private static readonly Field Cancelled = Field.Text("cancelled", "canceled,отменен").Among(Vocabulary.YesNo);
    private static readonly Field Scheduled = Field.Text("scheduledDeparture", "crs dep time,sched dep time,std");
    private static readonly Field Departure = Field.Text("departure", "dep time,departure time,off block,atd,время вылета");

    private static readonly Field Destination = Field.Text(
        "destination", "dest,destination airport,to,arrival airport,куда,аэропорт прилета,аэропорт назначения");

    private static readonly Field Flight = Field.Text(
        "flight",
        "flight number,flight no,flight num,fl num,op carrier fl num,flight number reporting airline,рейс,номер рейса,№ рейса");

    private static readonly Field AirTime = Field.Number(
        "airTimeHours", Quantity.Duration, "air time,flight time,duration,время полета,полетное время");

    public static TableSchema Schema { get; } = new(
        "legs",
        [
            Tail, Date, Year, Month, Day, Leg, Flight, Origin, Destination, Scheduled, Departure, Carrier, Cancelled, Cycles,
            Hours, AirTime,
        ])
    {
        Marks = [Leg, Flight, Origin, Destination, Departure, AirTime],
        HasManyOtherColumns = true,
    };

    public static void Read(FactReading reading)
    {
        var table = reading.Table;
        if (!table.Has(Tail) || !(table.Has(Date) || (table.Has(Year) && table.Has(Month) && table.Has(Day))))
        {
            throw table.Lacks(table.Has(Tail) ? Date : Tail);
        }

        // The public data names the carrier, counts air time in minutes, and has flights whose aircraft is not known.
        var isOnTimeData = table.Has(Carrier);
        var airTimeUnit = isOnTimeData && table.HasHeader("airtime") ? Quantity.Minutes : null;
        var known = new Dictionary<(string Tail, DateOnly Date, string Leg), (int Index, string? Departure)>();
        foreach (var row in table.Rows().Where(row => !IsPassedOver(reading, row, isOnTimeData)))
        {
            if (LegIn(row, airTimeUnit) is { } leg)
            {
                Add(reading, row, leg, known);
            }
        }
    }

    private static bool IsPassedOver(FactReading reading, TableRow row, bool isOnTimeData)
    {
        var tail = row.Value(Tail);
        return row.Flag(Cancelled) == true
            || (isOnTimeData && row.Peek(Departure) is { } departure && CellText.MeansNothing(departure))
            ? reading.Skip(row, "as the flight was cancelled")
            : isOnTimeData && (tail is null or "0" or "000000" || tail.Contains("NKNO", StringComparison.OrdinalIgnoreCase))
                ? reading.Skip(row, "as no aircraft is named")
                : reading.SkipsTail(row, tail);
    }

    private static FlightLeg? LegIn(TableRow row, Unit? airTimeUnit)
    {
        var tail = row.Name(Tail);
        var date = row.Table.Has(Date) ? row.Date(Date) : row.Date(Year, Month, Day);
        var hours = row.Number(Hours)
            ?? (row.Measure(AirTime, airTimeUnit) is var (time, unit) ? unit.ToBase(time) : null);
        if (row.Whole(Cycles) is not (null or 1))
        {
            row.Ask<int>(
                Cycles,
                "A leg is one cycle. Give each flight its own row, or pass --kind readings if these are the aircraft's totals.");
        }

        if ((tail is null || date is null) && !row.IsFaulty)
        {
            row.Refuse(tail is null ? Tail : Date, "A value is required. Fill it in.");
        }

        return row.IsFaulty ? null : new FlightLeg { Tail = tail!, Date = date!.Value, Leg = NameOf(row), FlightHours = hours };
    }

    // The name rests on what a correction is least likely to change, so that a leg sent again is the same leg.
    private static string NameOf(TableRow row)
    {
        string?[] parts = row.Value(Leg) is { } own
            ? [own]
            : [row.Value(Flight), row.Value(Origin), row.Value(Destination), row.Value(Flight) is null ? TimeOf(row) : null];
        return string.Join(' ', parts.OfType<string>().DefaultIfEmpty("leg")).ToUpperInvariant();
    }

    // 9:24, 0924, 924.0 and 09:24:00 are one time.
    private static string? TimeOf(TableRow row) => (row.Value(Scheduled) ?? row.Value(Departure)) switch
    {
        null => null,
        var text when double.TryParse(text, CultureInfo.InvariantCulture, out var hhmm) && double.IsInteger(hhmm) =>
            hhmm.ToString("0000", CultureInfo.InvariantCulture),
        var text when TimeOnly.TryParse(text, CultureInfo.InvariantCulture, out var time) =>
            time.ToString("HHmm", CultureInfo.InvariantCulture),
        var text => text,
    };

    // A later row for a leg updates it. Rows that only look alike are further flights: a lost cycle would extend a date.
    private static void Add(
        FactReading reading, TableRow row, FlightLeg leg,
        Dictionary<(string, DateOnly, string), (int Index, string? Departure)> known)
    {
        var (tail, departure, name) = (Names.Key(leg.Tail), TimeOf(row), leg.Leg);
        for (var repeat = 2; known.TryGetValue((tail, leg.Date, name), out var earlier); repeat++)
        {
            if (departure == earlier.Departure && (departure is not null || row.Value(Leg) is not null))
            {
                reading.Facts.Replace(earlier.Index, leg with { Leg = name }, row.Origin);
                reading.Skip(row, "as a further leg, since it updates an earlier row");
                return;
            }

            if (repeat > MostAlikeInADay)
            {
                row.Refuse(
                    Leg, $"More than {MostAlikeInADay} legs of this tail and day look alike. Check the dates, or name each leg.");
                return;
            }

            name = $"{leg.Leg} #{repeat}";
        }

        known[(tail, leg.Date, name)] = (reading.Facts.Count, departure);
        reading.Facts.Add(leg with { Leg = name }, row.Origin);
    }
}
