using System.Globalization;
using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

/// <summary>A few bad rows settle nothing for the others, and a row of totals is no data.</summary>
public class StrayRowsTests
{
    [Theory]
    [InlineData("/", "03/25/2024")]
    [InlineData("/", "03/25/2024 03/25/2024 03/25/2024")]
    [InlineData(".", "03.25.2024")]
    [InlineData(".", "03.25.2024 04.26.2024")]
    public void A_slip_does_not_set_the_order_of_day_and_month(string mark, string slips)
    {
        var dates = Enumerable.Range(2, 8).Select(month => $"01{mark}0{month}{mark}2024").Concat(slips.Split(' '));
        var file = Text("tail,date,cycles\n" + string.Concat(dates.Select(date => $"A,{date},1\n")));

        Assert.Contains("--date-order dmy", Assert.Single(Refusal(() => Facts<Fact>(file))).Message);
        Assert.Equal(10, Refusal(() => Facts<Fact>(file, "date-order=dmy"))[0].Row);
    }

    [Fact]
    public void One_report_does_not_override_the_order_of_a_public_format() => Assert.Contains(
        "--date-order mdy",
        Assert.Single(Refusal(() => Facts<Fact>(Text("""
            OperatorControlNumber,DifficultyDate,RegistryNNumber,AircraftTotalCycles,PartCondition
            Z1,01/02/2026,1ZZ,100,CORRODED
            Z2,25/02/2026,1ZZ,200,CORRODED

            """)))).Message);

    [Fact]
    public void A_slip_does_not_set_the_decimal_mark()
    {
        var file = Text("tail;date;cycles;hours\n"
            + string.Concat(Enumerable.Range(1, 6).Select(day => $"A;2024-01-0{day};1;41,25{day}\n")) + "A;2024-01-09;1;41,3\n");

        Assert.Contains("--decimal", Assert.Single(Refusal(() => Facts<Fact>(file))).Message);
    }

    [Fact]
    public void An_airline_column_does_not_make_flight_times_minutes() => Assert.Contains(
        "--time-unit",
        Assert.Single(Refusal(() => Facts<Fact>(Text("tail,date,airline,flight,Flight time\nA,2024-01-25,ZZ,7,2\n")))).Message);

    [Theory]
    [InlineData("72")]
    [InlineData("155 156 288")]
    [InlineData("-95 61")]
    public void Bad_temperatures_do_not_set_the_scale(string bad)
    {
        var weather = Weather(
            "Month,Temperature,RH", month => $"{month},{month + 8.5},70", bad.Split(' ').Select(t => $"1,{t},70"));

        Assert.Equal((15, bad.Split(' ').Length), (weather.TemperatureC, weather.Gaps));
    }

    [Theory]
    [InlineData("Month,Temp (C),RH", "15,0.7", "1,15,78")]
    [InlineData("Month,Temp (0.1 °C),RH (%)", "150,70", "1,9999,70")]
    [InlineData("Month,Temp,RH", "15 °C,70", "1,59 °F,70")]
    [InlineData("Month,TEMP,RH,TEMP_ATTRIBUTES", "59,70,24", "1,9999.9,70,0")]
    [InlineData("Month,Temp (C),RH,Temp (F)", "15,70,59", "Average,40,10,104")]
    public void The_bulk_of_the_rows_or_the_format_decides(string header, string usual, string stray)
    {
        var weather = Weather(header, month => $"{month},{usual}", [stray]);

        Assert.Equal((15, 70), (Math.Round(weather.TemperatureC, 6), Math.Round(weather.RelativeHumidityPct, 6)));
    }

    [Fact]
    public void A_polar_year_in_Fahrenheit_is_not_taken_for_Celsius() => Assert.Contains(
        "--temperature-unit", Refusal(() => Weather("Month,Temp,RH", month => $"{month},{3.5 * month},85", []))[0].Message);

    [Theory]
    [InlineData("Total,3")]
    [InlineData("TOTAL:,3")]
    [InlineData("Sum,3")]
    [InlineData("Subtotal,3")]
    [InlineData("Sub-total,3")]
    [InlineData("Grand Total,3")]
    [InlineData("Average,1.5")]
    [InlineData("Total (2 bases),3")]
    [InlineData("Total bases,3")]
    [InlineData("Florida Total,3")]
    [InlineData("Итого,3")]
    public void A_totals_row_is_passed_over_with_a_note(string row)
    {
        var files = new FileSet([Text($"id,severity\nMIA,2\nMAX,1\n{row}\n")], ReadOptions.Default);

        Assert.Equal(["MIA", "MAX"], files.AssembleFleet(new KnownFleet([], [], [])).File.Bases.Select(place => place.Id));
        Assert.Contains("row 4", Assert.Single(files.Log.Notes));
    }

    [Theory]
    [InlineData("Total ZZ-A,,,2.5")]
    [InlineData("ZZ-A,Total,,2.5")]
    [InlineData(",,Subtotal,2.5")]
    public void So_is_a_subtotal_among_dated_rows(string row) =>
        Assert.Single(Facts<FlightLeg>(Text($"tail,date,flight,hours\nZZ-A,2024-01-25,Total,2.5\n{row}\n")).Facts);

    private static WeatherSummary Weather(string header, Func<int, FormattableString> row, IEnumerable<string> strays)
    {
        var rows = Enumerable.Range(0, 48).Select(index => row((index % 12) + 1).ToString(CultureInfo.InvariantCulture));
        return WeatherFiles.Read(
            Text(string.Join('\n', [header, .. strays.Take(1), .. rows, .. strays.Skip(1), ""])),
            ReadOptions.Default, new ReadLog());
    }
}
