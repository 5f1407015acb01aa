using static FleetCorrosion.Intake.CommonFields;

namespace FleetCorrosion.Intake;

/// <summary>The table of counter readings: an aircraft's totals on a day.</summary>
internal static class ReadingTable
{
    public static TableSchema Schema { get; } = new("readings", [Tail, Date, FlightCycles, FlightHours])
    {
        Marks = [FlightCycles],
        Signs =
        [
            new(
                null,
                (_, cell) => Names.Key(cell) is "estimate" or "estimated" or "forecast" or "planned" or "projected",
                "seems to say that the counters were not read. Delete such rows"),
        ],
    };

    public static void Read(FactReading reading)
    {
        foreach (var row in reading.Rows())
        {
            var cells = (row.Name(Tail), row.Date(Date), row.Whole(FlightCycles), row.Number(FlightHours));
            if (cells is ({ } tail, { } date, { } cycles, var hours) && !row.IsFaulty)
            {
                reading.Facts.Add(
                    new CounterReading { Tail = tail, Date = date, FlightCycles = cycles, FlightHours = hours }, row.Origin);
            }
        }
    }
}
