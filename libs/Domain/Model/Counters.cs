namespace FleetCorrosion.Domain;

/// <summary>A tail's total flight cycles on a date, as someone recorded them.</summary>
internal readonly record struct Counters(DateOnly Date, int Cycles) : IComparable<Counters>
{
    public int Day => Date.DayNumber;

    public int CompareTo(Counters other) => (Day, Cycles).CompareTo((other.Day, other.Cycles));

    public static Counters Later(Counters first, Counters second) => first.CompareTo(second) >= 0 ? first : second;
}

/// <summary>A point of a forecast, before rounding.</summary>
/// <param name="Day">On the scale of <see cref="DateOnly.DayNumber"/>.</param>
/// <param name="Cycles">Total flight cycles.</param>
internal readonly record struct Moment(double Day, double Cycles)
{
    public const double DaysPerYear = 365.25;

    // Four years are 1461 days, and binary rounding must not make them 1460.
    private const double Rounding = 1e-7;
    private const double MaxCycles = 1e15;

    public DateOnly Date => DateOf(Day);

    public long WholeCycles => (long)Math.Min(Cycles + Rounding, MaxCycles);

    /// <summary>A day number as a date, rounded down and kept within the calendar.</summary>
    public static DateOnly DateOf(double day) =>
        DateOnly.FromDayNumber((int)Math.Clamp(day + Rounding, 0, DateOnly.MaxValue.DayNumber));
}
