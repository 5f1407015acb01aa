namespace FleetCorrosion.Application;

internal sealed class ReadingKind()
    : FactKind<CounterReading>("readings", "Counter readings", Permission.ReportFlying, new(), IndexScope.Flying)
{
    // It holds nothing but counters, which are checked for every kind.
    protected override CounterReading Canonical(CounterReading reading, FactSetting on, Checker check) => reading;

    protected override DateOnly? Day(CounterReading reading) => reading.Date;

    protected override FactText Text(CounterReading reading) =>
        new(reading.Date, $"{reading.FlightCycles:N0} cycles", reading.FlightHours);
}

internal sealed class LegKind()
    : FactKind<FlightLeg>("legs", "Flight legs", Permission.ReportFlying, new() { LastStands = true }, IndexScope.Flying)
{
    protected override FlightLeg Canonical(FlightLeg leg, FactSetting on, Checker check)
    {
        check.Date("date", leg.Date);
        check.Range("flightHours", leg.FlightHours, 0, 100);
        return leg with { Leg = check.TrimmedId("leg", leg.Leg) };
    }

    protected override DateOnly? Day(FlightLeg leg) => leg.Date;

    protected override FactText Text(FlightLeg leg) => new(leg.Date, $"leg {leg.Leg}", leg.FlightHours);
}
