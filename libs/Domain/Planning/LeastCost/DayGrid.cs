namespace FleetCorrosion.Domain;

/// <summary>The days on which a path may put an inspection: each eighth of a year from the last one, and then retirement.</summary>
internal sealed class DayGrid
{
    private const double FinestStepDays = Moment.DaysPerYear / 8;

    /// <summary>A life of more than a century takes longer steps.</summary>
    private const int MostSteps = 800;

    public DayGrid(double startDay, double retirementDay)
    {
        (StartDay, SpanDays) = (startDay, Math.Max(1, retirementDay - startDay));
        StepDays = FinestStepDays * Math.Ceiling(SpanDays / FinestStepDays / MostSteps);

        // No inspection is made within a day of retirement.
        Steps = Math.Max(1, (int)Math.Ceiling((SpanDays - 1) / StepDays));
    }

    public double StartDay { get; }

    public double SpanDays { get; }

    public double StepDays { get; }

    /// <summary>The number of steps to retirement. The last may be short.</summary>
    public int Steps { get; }

    public double EndDay => StartDay + SpanDays;

    public double this[int step] => step < Steps ? StartDay + (step * StepDays) : EndDay;
}
