using static FleetCorrosion.Intake.CommonFields;

namespace FleetCorrosion.Intake;

/// <summary>The tables of damping readings and of hole treatments.</summary>
internal static class PartTables
{
    private static readonly Field Element = Field.Text("element", "element id,structural element,элемент", required: true);
    private static readonly Field Detail = Field.Text("detail", "treatment,hole treatment", required: true);
    private static readonly Field Energy = Field.Number("strainEnergy", Quantity.Plain);

    private static readonly Field Decrement = Field.Number(
        "decrement", Quantity.Share, "log decrement,logarithmic decrement,декремент", required: true);

    public static TableSchema Damping { get; } = new("damping", [Tail, Element, Date, FlightCycles, Decrement])
    {
        Marks = [Decrement],
    };

    public static TableSchema Treatments { get; } = new("treatments", [Tail, Element, Date, FlightCycles, Detail, Energy])
    {
        Marks = [Detail],
    };

    public static void ReadDamping(FactReading reading) => Read(reading, (row, tail, element, date, cycles) => new DampingReading
    {
        Tail = tail,
        Element = element,
        Date = date,
        FlightCycles = cycles,
        Decrement = row.Number(Decrement) ?? 0,
    });

    public static void ReadTreatments(FactReading reading) =>
        Read(reading, (row, tail, element, date, cycles) => new HoleTreatment
        {
            Tail = tail,
            Element = element,
            Date = date,
            FlightCycles = cycles,
            Detail = row.Name(Detail) ?? "",
            StrainEnergy = row.Number(Energy),
        });

    private static void Read(FactReading reading, Func<TableRow, string, string, DateOnly, int, PartFact> factIn)
    {
        foreach (var row in reading.Rows())
        {
            var fact = factIn(
                row, row.Name(Tail) ?? "", row.Name(Element) ?? "", row.Date(Date) ?? default, row.Whole(FlightCycles) ?? 0);
            if (!row.IsFaulty)
            {
                reading.Facts.Add(fact, row.Origin);
            }
        }
    }
}
