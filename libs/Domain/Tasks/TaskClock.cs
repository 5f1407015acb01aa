using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Domain;

/// <summary>Turns limits in days, cycles and hours into one moment, by all that is known of a tail's flying.</summary>
internal sealed class TaskClock
{
    private readonly Forecast forecast;
    private readonly Counters start;
    private readonly Ramp pastCycles;
    private readonly Ramp hoursByCycles;
    private readonly double hoursAheadByLegs;

    public TaskClock(Airframe airframe, Usage usage, ElementState state, Forecast forecast)
    {
        (this.forecast, start) = (forecast, state.Start);

        List<StatedCounters> done =
        [
            .. state.Inspections.Select(look => new StatedCounters(look.At.Date, look.At.Cycles, look.Hours)),
            .. usage.Tasks.Records.Select(record => record.Counters).OfType<StatedCounters>(),
        ];
        var past = done.Select(at => new Counters(at.Date, at.FlightCycles)).Where(at => at.Day < start.Day).Append(start);
        pastCycles = CycleTrack.Through(airframe.Entry, past.Order(), airframe.CyclesPerDay);

        var withHours = done.Concat(usage.Tasks.Hours).Where(at => at.FlightHours > 0).ToList();
        AssumesHours = airframe.KnownHoursPerCycle is null && withHours is [];
        hoursByCycles = HoursThrough(withHours, airframe);
        hoursAheadByLegs = HoursAhead(
            usage.Tasks.LegHours, withHours is [] ? new(airframe.InService, 0, 0) : withHours.MaxBy(at => at.Date));
    }

    /// <summary>Whether nothing says how many hours the tail flies.</summary>
    public bool AssumesHours { get; }

    /// <summary>The tail's totals on a day. Those that are not stated are estimated.</summary>
    public TaskLimits At(double day, double? cycles = null, double? hours = null)
    {
        var flown = cycles ?? CyclesAt(day);
        return new(day, flown, hours ?? hoursByCycles.At(flown));
    }

    /// <summary>The last total of cycles that limits in cycles and hours allow. Null if there is neither.</summary>
    public double? LastCycles(TaskLimits limits)
    {
        double?[] cycles =
            [limits.Cycles, limits.Hours is { } hours ? hoursByCycles.FirstReaching(hours - hoursAheadByLegs) : null];
        return cycles.Min();
    }

    /// <summary>When the first of some limits is reached. Null if there is none.</summary>
    public Moment? FirstOf(TaskLimits limits)
    {
        Moment? byCycles = LastCycles(limits) is { } cycles ? new Moment(DayAt(cycles), cycles) : null;
        if (limits.Days is not { } day)
        {
            return byCycles;
        }

        return new(Math.Min(day, byCycles?.Day ?? day), Math.Min(CyclesAt(day), byCycles?.Cycles ?? double.MaxValue));
    }

    private static Ramp HoursThrough(List<StatedCounters> known, Airframe airframe)
    {
        List<double> cycles = [0];
        List<double> hours = [0];
        foreach (var at in known.OrderBy(at => (at.FlightCycles, -at.FlightHours)))
        {
            if (at.FlightCycles > cycles[^1])
            {
                cycles.Add(at.FlightCycles);
                hours.Add(Math.Max(hours[^1], at.FlightHours!.Value));
            }
        }

        double? average = cycles.Count > 1 ? hours[^1] / cycles[^1] : null;
        return new Ramp([.. cycles], [.. hours], airframe.KnownHoursPerCycle ?? average ?? airframe.HoursPerCycle);
    }

    /// <summary>The most by which legs since a counter have led the forecast. A missing leg can put nothing off.</summary>
    private double HoursAhead(IReadOnlyList<(DateOnly Date, double Hours)> legs, StatedCounters since)
    {
        var (flown, lead) = (since.FlightHours ?? 0, 0.0);
        foreach (var (date, hours) in legs.Where(day => day.Date > since.Date))
        {
            flown += hours;
            lead = Math.Max(lead, flown - hoursByCycles.At(CyclesAt(date.DayNumber)));
        }

        return lead;
    }

    private double CyclesAt(double day) => day < start.Day ? pastCycles.At(day) : forecast.At(day).Cycles;

    private double DayAt(double cycles) =>
        cycles < start.Cycles ? pastCycles.FirstReaching(cycles) : forecast.DayAtCycles(cycles);
}
