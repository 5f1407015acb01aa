using static FleetCorrosion.Domain.RepairRisk;

namespace FleetCorrosion.Domain;

/// <summary>The last moment for a look, and what sets it.</summary>
internal readonly record struct StepLimit(Due Due, DateBound Bound)
{
    public double Day => Due.At.Day;
}

/// <summary>What no step may pass, at any price: a task or else the ceiling, the safety bound, and the law's evidence.</summary>
internal sealed class StepLimits
{
    /// <summary>A limit that falls on a day of the grid must not lose that day to rounding.</summary>
    public const double RoundingDays = 1e-6;

    private const double FittedIntervalsInAStep = 2;

    private readonly ElementModel model;
    private readonly ElementState state;
    private readonly Forecast forecast;

    public StepLimits(ElementModel model, ElementState state, TailCalendar calendar)
    {
        (this.model, this.state, forecast) = (model, state, calendar.Forecast);
        var (start, ceilingDays) = (state.Start.Day, model.CeilingYears * Moment.DaysPerYear);
        RepeatDays = calendar.ShortestRepeatDays ?? ceilingDays;
        Safety = SafetyBound.Of(model, state, forecast);
        Evidence = forecast.At(Math.Max(start + 1, forecast.DayAtExposure(forecast.ExposureAt(start) + MostExposure)));
        StepLimit[] limits =
        [
            calendar.FirstTask is { } task
                ? new(task, DateBound.Task)
                : new(new(forecast.At(start + ceilingDays), DueDriver.Ceiling), DateBound.Ceiling),
            new(new(Safety, DueDriver.LeastCost), DateBound.Safety),
            new(new(Evidence, DueDriver.LeastCost), DateBound.Evidence),
        ];
        First = limits.MinBy(limit => limit.Day);
    }

    /// <summary>The earliest of the limits on the next look.</summary>
    public StepLimit First { get; }

    /// <summary>The safety bound on the next look.</summary>
    public Moment Safety { get; }

    /// <summary>When the next step holds twice the exposure of the intervals that the law was fitted to.</summary>
    public Moment Evidence { get; }

    /// <summary>The longest later step: the shortest repeat among its tasks, or the ceiling.</summary>
    public double RepeatDays { get; }

    private double MostExposure => FittedIntervalsInAStep * model.Onset!.LongestExposure;

    /// <summary>For each look but the last, the furthest one to which a step may go.</summary>
    /// <remarks>
    /// A step always reaches the next look, so a later limit that is shorter than the grid makes a path too cheap. It makes no
    /// date unsafe: only the first step is published, and the looks must include its limit.
    /// </remarks>
    public int[] Furthest(Look[] looks, double firstDay, double repeatDays)
    {
        var bySize = SafetyBound.LastDayBySize(model, AfterCleanLook(looks[0]), forecast);
        var mostExposure = Math.Min(MostExposure, forecast.ExposureAt(bySize + RoundingDays) - looks[0].Exposure) * (1 + 1e-9);
        bool IsTooLong(Look from, Look to) =>
            to.Day - from.Day > repeatDays + RoundingDays || to.Exposure - from.Exposure > mostExposure;

        var furthest = new int[looks.Length - 1];
        var (to, safeFrom, stride) = (looks.Length - 1, looks.Length, 8);
        for (var from = looks.Length - 2; from > 0; from--)
        {
            while (to > from + 1 && IsTooLong(looks[from], looks[to]))
            {
                to--;
            }

            // Every step within a safe one is safe, so one test of a longer step usually clears many.
            if (from < safeFrom)
            {
                var earlier = Math.Max(1, from - stride);
                (safeFrom, stride) = KeepsCrackRisk(looks[earlier], looks[to]) ? (earlier, 2 * stride) : (safeFrom, 1);
            }

            while (from < safeFrom && to > from + 1 && !KeepsCrackRisk(looks[from], looks[to]))
            {
                to--;
            }

            furthest[from] = to;
        }

        furthest[0] = Math.Max(1, Array.FindLastIndex(looks, look => MustLastUntil(look) <= firstDay + RoundingDays));
        return furthest;
    }

    /// <summary>A limit within a day of retirement calls for no inspection.</summary>
    private static double MustLastUntil(Look look) => look.IsRetirement ? look.Day - 1 : look.Day;

    private bool KeepsCrackRisk(Look from, Look to) => model.Risk is not { } risk
        || SafetyBound.CrackProbability(model, AfterCleanLook(from), forecast, MustLastUntil(to)) <= risk.Permitted;

    private ElementState AfterCleanLook(Look look)
    {
        var at = new Counters(Moment.DateOf(look.Day), (int)Math.Min(forecast.At(look.Day).Cycles, int.MaxValue));
        return state with
        {
            Start = at,
            LastInspection = at,
            Unseen = null,
            Sites = state.Sites.Count == 0 ? [] : [.. state.Sites.Select(site => site with { ClockExposure = look.Exposure })],
        };
    }
}
