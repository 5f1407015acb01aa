using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class UtilisationTests
{
    [Fact]
    public void The_public_on_time_data_has_9681_flown_legs_on_867_tails()
    {
        var (legs, notes) = Facts<FlightLeg>(Public("utilisation/houston-2011-01.csv"));

        Assert.Equal((9681, 867), (legs.DistinctBy(leg => leg.Key).Count(), legs.DistinctBy(leg => leg.Tail).Count()));
        Assert.Equal(
            new FlightLeg { Tail = "N69063", Date = new(2011, 1, 31), Leg = "IAH HNL 0924", FlightHours = 8.2 }, legs[0]);
        Assert.Contains("90 not taken, as the flight was cancelled", notes);
    }

    [Theory]
    [InlineData("FL_DATE,OP_UNIQUE_CARRIER,TAIL_NUM,OP_CARRIER_FL_NUM,ORIGIN,DEST,CANCELLED,AIR_TIME,\n"
        + "1/25/2024 12:00:00 AM,ZZ,N1ZZ,7,IAH,MSY,0.00,90.00,\n1/25/2024 12:00:00 AM,ZZ,N1ZZ,8,MSY,IAH,1.00,,\n")]
    [InlineData("year,month,day,dep_time,carrier,flight,tailnum,origin,dest,air_time\n"
        + "2024,1,25,517,ZZ,7,N1ZZ,IAH,MSY,90\n2024,1,25,NA,ZZ,8,N1ZZ,MSY,IAH,NA\n2024,1,25,600,ZZ,9,NA,MSY,IAH,40\n")]
    [InlineData("Борт;Дата;Рейс;Откуда;Куда;Время полёта\nN1ZZ;25.01.2024;7;iah;msy;1:30\n")]
    [InlineData("Reg,Date,Flight No,From,To,Flight time (min)\nN1ZZ,2024-01-25,7,IAH,MSY,90\n")]
    [InlineData("""[{"tail":"N1ZZ","date":"2024-01-25","leg":"7 IAH MSY","flightHours":1.5}]""")]
    public void Logs_of_any_spelling_give_the_same_leg(string text) => Assert.Equal(
        new FlightLeg { Tail = "N1ZZ", Date = new(2024, 1, 25), Leg = "7 IAH MSY", FlightHours = 1.5 },
        Assert.Single(Facts<FlightLeg>(Text(text)).Facts));

    [Fact]
    public void A_leg_sent_again_updates_the_first_but_flights_that_only_look_alike_all_count()
    {
        var named = Facts<FlightLeg>(Text("tail,date,leg,flightHours\nA,2024-01-25,1,1.0\nA,2024-01-25,1,1.2\n")).Facts;
        var shuttle = Facts<FlightLeg>(Text("tail,date,from,to\nA,2024-01-25,X,Y\nA,2024-01-25,X,Y\n")).Facts;

        Assert.Equal(1.2, Assert.Single(named).FlightHours);
        Assert.Equal(["X Y", "X Y #2"], shuttle.Select(leg => leg.Leg));
    }

    [Theory]
    [InlineData("tail,date,flight,flight time\nA,2024-01-25,7,95\n", "--time-unit")]
    [InlineData("tail,date,flight,cycles\nA,2024-01-25,7,12000\n", "--kind readings")]
    [InlineData("tail,date,flight\n,2024-01-25,7\n", "required")]
    public void A_doubtful_log_is_refused(string text, string cure) =>
        Assert.Contains(cure, Assert.Single(Refusal(() => Facts<Fact>(Text(text)))).Message);

    [Theory]
    [InlineData("Registration,As of,Total cycles,Total hours,Notes\nA,2024-01-25,\"12,345\",30000:30,ok\n")]
    [InlineData("Бортовой номер;Дата;Посадки;Налёт, ч\nA;25.01.2024;12 345;30 000,5\n")]
    [InlineData("""{"tail":"A","date":"2024-01-25","flightCycles":12345,"flightHours":30000.5}""")]
    [InlineData("""{"factType":"reading","tail":"A","date":"2024-01-25","flightCycles":12345,"flightHours":30000.5}""")]
    public void Counter_readings_are_recognised(string text) => Assert.Equal(
        new CounterReading { Tail = "A", Date = new(2024, 1, 25), FlightCycles = 12345, FlightHours = 30000.5 },
        Assert.Single(Facts<CounterReading>(Text(text)).Facts));
}
