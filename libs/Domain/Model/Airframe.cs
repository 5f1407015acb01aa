using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Domain;

/// <summary>A tail's stay at a base, which lasts until the next stay begins.</summary>
internal readonly record struct Stay(DateOnly From, double Severity);

/// <summary>What all of a tail's elements share: its age, its climates, its planned flying and its life limits.</summary>
internal sealed class Airframe
{
    /// <param name="inService">When its calendar life and exposure began.</param>
    /// <param name="firstSeverity">The severity of its first base.</param>
    /// <param name="moves">Past and planned moves in any order, at most one a day.</param>
    public Airframe(DateOnly inService, double firstSeverity, IEnumerable<Stay> moves)
    {
        InService = inService;
        List<double> days = [inService.DayNumber];
        List<double> totals = [0];
        var perDay = firstSeverity / Moment.DaysPerYear;
        foreach (var move in moves.OrderBy(move => move.From))
        {
            if (move.From > inService)
            {
                totals.Add(totals[^1] + (perDay * (move.From.DayNumber - days[^1])));
                days.Add(move.From.DayNumber);
            }

            perDay = move.Severity / Moment.DaysPerYear;
        }

        SeverityYears = new Ramp([.. days], [.. totals], perDay);
    }

    public DateOnly InService { get; }

    /// <summary>Σ severity × years, against the day number.</summary>
    public Ramp SeverityYears { get; }

    public required double CyclesPerYear { get; init; }

    public required int AssignedLifeCycles { get; init; }

    public required double ServiceLifeYears { get; init; }

    /// <summary>For a tail that joins the fleet: the day from which it has one interval for what was never done.</summary>
    public DateOnly? PhaseInFrom { get; init; }

    /// <summary>As planned, or else as its counters show. Null if nothing says.</summary>
    public double? KnownHoursPerCycle { get; init; }

    /// <summary>With nothing known, it is taken to be in the air all day, so that no limit in hours is passed.</summary>
    public double HoursPerCycle => KnownHoursPerCycle ?? (24 / CyclesPerDay);

    public double CyclesPerDay => CyclesPerYear / Moment.DaysPerYear;

    public Counters Entry => new(InService, 0);

    public double ServiceLifeEndDay => InService.DayNumber + (ServiceLifeYears * Moment.DaysPerYear);
}
