namespace FleetCorrosion.Analysis;

/// <summary>When a structure can be opened: on any day, or only at hangar checks that count from entry into service.</summary>
internal readonly record struct Visits(double? CheckYears)
{
    /// <summary>Nobody opens a structure more often. Damage that would need it is repaired instead.</summary>
    public const int ShortestIntervalDays = 30;

    public int FirstAfter(Fate fate, int day) => CheckYears is null ? day + ShortestIntervalDays : Check(fate, day, later: 1);

    public int LastBy(Fate fate, int day) => CheckYears is null || day >= fate.LastDay - 1 ? day : Check(fate, day, later: 0);

    private int Check(Fate fate, int day, int later)
    {
        // A check's day is rounded down, so the day itself must count as having reached it.
        var days = CheckYears!.Value * Moment.DaysPerYear;
        return fate.FirstDay + (int)((Math.Ceiling((day + 1 - fate.FirstDay) / days) - 1 + later) * days);
    }
}
