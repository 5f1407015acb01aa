using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Domain;

/// <summary>A tail's flight cycles against the day number: through its counters, and then at the planned rate.</summary>
internal static class CycleTrack
{
    // Two counts on one day are a step, and a ramp needs some width for it.
    private const double InstantDays = 1e-6;

    /// <param name="start">Where the track begins. Earlier counters are ignored.</param>
    /// <param name="counters">In date order.</param>
    /// <param name="cyclesPerDay">The planned rate.</param>
    public static Ramp Through(Counters start, IEnumerable<Counters> counters, double cyclesPerDay)
    {
        var (days, cycles) = Knots(start, counters);
        return new Ramp([.. days], [.. cycles], cyclesPerDay);
    }

    /// <summary>The track with the legs after the last counter, or null where they show no more flying than planned.</summary>
    /// <remarks>
    /// A missing leg looks like a day on the ground, so legs never put the track below the plan. They lift it by their
    /// greatest lead over the plan in any one stretch of days. Thus a record that begins years after the last counter still
    /// counts, and one more leg can only raise the track. A counter is taken to include the legs of its own day.
    /// </remarks>
    public static Ramp? WithLegs(
        Counters start, IEnumerable<Counters> counters, double cyclesPerDay, IReadOnlyList<(int Day, int Legs)> flyingDays)
    {
        var (days, cycles) = Knots(start, counters);
        var last = new Moment(days[^1], cycles[^1]);
        var (lead, greatestLead, previousDay) = (0.0, 0.0, last.Day);
        foreach (var (day, legs) in flyingDays.Where(flown => flown.Day > last.Day))
        {
            lead = Math.Max(0, lead - (cyclesPerDay * (day - 1 - previousDay))) + legs - cyclesPerDay;
            previousDay = day;
            if (lead > greatestLead)
            {
                var planned = last.Cycles + (cyclesPerDay * (day - last.Day));
                if (day - 1 > days[^1])
                {
                    days.Add(day - 1);
                    cycles.Add(planned - cyclesPerDay + greatestLead);
                }

                greatestLead = lead;
                days.Add(day);
                cycles.Add(planned + greatestLead);
            }
        }

        return greatestLead > 0 ? new Ramp([.. days], [.. cycles], cyclesPerDay) : null;
    }

    private static (List<double> Days, List<double> Cycles) Knots(Counters start, IEnumerable<Counters> counters)
    {
        List<double> days = [start.Day];
        List<double> cycles = [start.Cycles];
        foreach (var counter in counters)
        {
            if (counter.Day > days[^1] || (counter.Day >= start.Day && counter.Cycles > cycles[^1]))
            {
                days.Add(Math.Max(counter.Day, days[^1] + InstantDays));

                // A confirmed counter may run backwards. Cycles that were flown stay flown.
                cycles.Add(Math.Max(counter.Cycles, cycles[^1]));
            }
        }

        return (days, cycles);
    }
}
