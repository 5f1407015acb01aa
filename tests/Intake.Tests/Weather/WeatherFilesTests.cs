using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class WeatherFilesTests
{
    [Theory]
    [InlineData("USA_FL_Miami.Intl.AP.722020_TMY3.epw", "", 8760, 24.51, 72.61)]
    [InlineData("FL-Miami_Intl_Ap.tmy3", "", 8760, 24.51, 72.61)]
    [InlineData("USA_AZ_Phoenix-Sky.Harbor.Intl.AP.722780_TMY3.epw", "", 8760, 23.80, 34.23)]
    [InlineData("723170TYA.CSV", "", 8760, 14.42, 69.52)]
    [InlineData("nyc_asos_2013.csv", "station=jfk", 8706, 12.48, 65.21)]
    public void Public_files_give_their_known_means(string name, string settings, int hours, double celsius, double humidity)
    {
        var weather = Read(Public($"weather/{name}"), settings);

        Assert.Equal((hours, 12), (weather.Observations, weather.Months));
        Assert.Equal(celsius, weather.TemperatureC, 0.005);
        Assert.Equal(humidity, weather.RelativeHumidityPct, 0.005);
    }

    // Each holds 10 °C at 90% and 30 °C at 50%, whose dew points are 8.44 and 18.45 °C.
    [Theory]
    [InlineData("Temp (°C),RH (%)\n10,90\nNA,NA\n-9900,-9900\n99.9,999\n,\nM,M\n30,50\n", "")]
    [InlineData("Температура, °С;Влажность, %\n10,0;90\n30,0;50\n", "")]
    [InlineData("#comment\nstation,valid,tmpf,dwpf,relh\nA,2020-01-01 00:53,50,M,90\n"
        + "A,2020-07-01 00:53,86,65.21,M\nB,,0,0,1\n", "station=A")]
    [InlineData("Temperature (C),Dew point (C)\n10,8.44\n30,18.45\n", "")]
    [InlineData("temp,humidity\n10,0.9\n30,0.5\n", "temperature-unit=c")]
    [InlineData("temp,dewp,humid\n10,8.44,90\n30,18.45,50\n", "")]
    [InlineData("TEMP,DEWP\n50,47.19\n9999.9,9999.9\n86,65.21\n", "")]
    [InlineData("STATIONS_ID;MESS_DATUM;TT_TU;RF_TU;eor\n 1;2020010100; 10.0; 90.0;eor\n 1;2020010101;-999;-999;eor\n"
        + " 1;2020070100; 30.0; 50.0;eor\n", "temperature-unit=C")]
    [InlineData("latitude,longitude\n52.5,13.4\n\ntime,temperature_2m (°C),relative_humidity_2m (%)\n"
        + "2020-01-01T00:00,10,90\n2020-07-01T00:00,30,50\n", "")]
    [InlineData("REPORT_TYPE,HourlyDryBulbTemperature,HourlyRelativeHumidity,REPORT_TYPE\n"
        + "FM-15,50s,90,FM-15\nSOD,,,SOD\nFM-15,*,*,FM-15\nFM-15,86,50,FM-15\n", "")]
    [InlineData("t2m,rh\n283.15,90\n303.15,50\n", "")]
    [InlineData("Temperature\tHumidity\n50 °F\t90 %\n86 °F\t50 %\n", "")]
    [InlineData("DATE,TMP,DEW\n2020-01-01T00:00:00,\"+0100,1\",\"+0084,1\"\n"
        + ",\"+9999,9\",\"+9999,9\"\n,\"+0300,1\",\"+0185,1\"\n", "")]
    [InlineData("LOCATION,X\nDATA PERIODS,1\n2001,1,1,1,0,?,10,8.4,90\n"
        + "2001,1,1,2,0,?,99.9,99.9,999\n2001,7,1,1,0,?,30,18.5,50\n", "")]
    public void Units_gaps_and_dew_points_give_the_same_climate(string text, string settings)
    {
        var weather = Read(Text(text), settings);

        Assert.Equal((2, 4380), (weather.Observations, weather.TimeOfWetnessHours));
        Assert.Equal(20, weather.TemperatureC, 1e-9);
        Assert.Equal(70, weather.RelativeHumidityPct, 0.1);
    }

    [Fact]
    public void Frozen_hours_are_not_wet() =>
        Assert.Equal(0, Read(Text("temperatureC,rh\n-5,95\n0,95\n5,80\n")).TimeOfWetnessHours);

    [Theory]
    [InlineData("temp,rh\n35,50\n45,60\n", "--temperature-unit")]
    [InlineData("station,tmpc,rh\nEWR,5,50\nJFK,6,60\n", "--station with one of EWR, JFK")]
    [InlineData("Temp (C),rh\n75,50\n80,50\n85,50\n", "impossible in C")]
    [InlineData("date,Temp (C)\n2020-01-01,5\n", "humidity or dew point")]
    [InlineData("Temp (C),rh\n5,NA\n", "No row has both")]
    [InlineData("Temp (C),rh\n", "no temperatures")]
    public void What_is_open_or_absent_is_named(string text, string message) =>
        Assert.Contains(message, Assert.Single(Refusal(() => Read(Text(text)))).Message);

    [Fact]
    public void Part_of_a_year_is_pointed_out()
    {
        var log = new ReadLog();

        Assert.Equal(
            2, WeatherFiles.Read(Text("date,tmpc,rh\n2020-01-05,1,50\n2020-02-05,2,50\n"), ReadOptions.Default, log).Months);
        Assert.Contains("not annual means", Assert.Single(log.Notes));
    }

    private static WeatherSummary Read(InputFile file, string settings = "") =>
        WeatherFiles.Read(file, Options(settings), new ReadLog());
}
