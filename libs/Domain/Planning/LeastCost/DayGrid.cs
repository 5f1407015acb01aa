namespace FleetCorrosion.Domain;

/// <summary>
/// The days on which a path may put an inspection: each eighth of a year from the last one, and then retirement.
/// </summary>
internal sealed class DayGrid
{
    public const double StepYears = 0.125;
    public const double StepDays = StepYears * Moment.DaysPerYear;

    public DayGrid(double startDay, double retirementDay)
    {
        (StartDay, SpanDays) = (startDay, retirementDay - startDay);

        // No inspection is made within a day of retirement.
        Steps = Math.Max(1, (int)Math.Ceiling((SpanDays - 1) / StepDays));
    }

    public double StartDay { get; }

    public double SpanDays { get; }

    /// <summary>The number of steps to retirement. The last may be short.</summary>
    public int Steps { get; }

    public double EndDay => StartDay + SpanDays;

    /// <summary>From the start to retirement, both included.</summary>
    public List<double> Days() => [.. Enumerable.Range(0, Steps).Select(step => StartDay + (step * StepDays)), EndDay];

    /// <summary>The same with one more day, unless it has that day or the day is outside it.</summary>
    public List<double> With(double day)
    {
        var days = Days();
        var later = days.FindIndex(other => other > day - StepLimits.RoundingDays);
        if (later > 0 && day < EndDay - 1 && days[later] > day + StepLimits.RoundingDays)
        {
            days.Insert(later, day);
        }

        return days;
    }
}
