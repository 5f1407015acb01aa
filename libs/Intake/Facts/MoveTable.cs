using static FleetCorrosion.Intake.CommonFields;

namespace FleetCorrosion.Intake;

/// <summary>The table of past and planned changes of base.</summary>
internal static class MoveTable
{
    public static TableSchema Schema { get; } = new("moves", [Tail, Date, Base]) { Marks = [Base] };

    public static void Read(FactReading reading)
    {
        foreach (var row in reading.Rows())
        {
            if ((row.Name(Tail), row.Date(Date), row.Name(Base)) is ({ } tail, { } date, { } place))
            {
                reading.Facts.Add(new BaseMove { Tail = tail, Date = date, Base = place }, row.Origin);
            }
        }
    }
}
