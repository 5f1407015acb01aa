namespace FleetCorrosion.Application;

/// <summary>An inspection that falls due, and those that follow from the day on which it is done.</summary>
internal interface IRecurringInspection
{
    string Element { get; }

    double LabourHours { get; }

    /// <summary>The day on which its interval began.</summary>
    DateOnly Since { get; }

    /// <summary>The last day that is expected to be within both of its limits.</summary>
    DateOnly LastDay { get; }

    /// <summary>Its limit in total flight cycles.</summary>
    long LastCycles { get; }

    /// <summary>The total flight cycles expected on a day. They never fall.</summary>
    long CyclesOn(DateOnly day);

    /// <summary>Null where no further inspection can be forecast.</summary>
    IRecurringInspection? After(DateOnly doneOn);
}

/// <summary>A hangar check: its day, its labour hours, and whether it opens the way to an element.</summary>
internal sealed record Slot(DateOnly Date, double LabourHours, Func<string, bool> Opens);

/// <summary>An inspection and its day: in a check, or else on a visit of its own.</summary>
/// <param name="Inspection">What is done.</param>
/// <param name="Occurrence">1 for the element's next inspection.</param>
/// <param name="Date">When it is done.</param>
/// <param name="Misfit">Null in a check.</param>
internal sealed record Placing(IRecurringInspection Inspection, int Occurrence, DateOnly Date, OwnVisitReason? Misfit)
{
    public int DaysGivenUp => Math.Max(0, Inspection.LastDay.DayNumber - Date.DayNumber);

    public double ShareGivenUp =>
        Math.Min(1, DaysGivenUp / Math.Max(1.0, Inspection.LastDay.DayNumber - Inspection.Since.DayNumber));
}

/// <summary>Puts each of a tail's inspections into the last suitable check before it is due, and never after.</summary>
/// <remarks>
/// What is due first chooses first. An early inspection also brings the next one forward, so each is placed before its
/// successor is worked out.
/// </remarks>
internal static class Packing
{
    // Ten tasks of 0.1 hours fit in one hour.
    private const double RoundingHours = 1e-9;

    /// <param name="inspections">Each element's next one.</param>
    /// <param name="checks">At most one a day. Those in the past are ignored.</param>
    /// <param name="today">The first day on which work can be done.</param>
    /// <param name="horizon">What falls due after it is left out.</param>
    public static List<Placing> Pack(
        IEnumerable<IRecurringInspection> inspections, IEnumerable<Slot> checks, DateOnly today, DateOnly horizon)
    {
        Slot[] latestFirst = [.. checks.OrderByDescending(check => check.Date)];
        var hoursLeft = latestFirst.ToDictionary(check => check.Date, check => check.LabourHours);
        var waiting =
            new PriorityQueue<(IRecurringInspection, int Occurrence, DateOnly FirstDay), (DateOnly LastDay, int Rank)>();
        var ranks = new Dictionary<string, int>();
        void Add(IRecurringInspection? inspection, int occurrence, DateOnly firstDay)
        {
            if (inspection is not null && firstDay <= horizon && inspection.LastDay <= horizon)
            {
                waiting.Enqueue((inspection, occurrence, firstDay), (inspection.LastDay, ranks[inspection.Element]));
            }
        }

        foreach (var inspection in inspections.OrderBy(inspection => inspection.Element, StringComparer.Ordinal))
        {
            ranks.Add(inspection.Element, ranks.Count);

            // What was reported from today's check is not put into it again.
            var wasJustDone = inspection.Since >= today && inspection.LastDay > inspection.Since;
            Add(inspection, 1, wasJustDone ? inspection.Since.AddDays(1) : today);
        }

        List<Placing> placed = [];
        while (waiting.TryDequeue(out var next, out var priority))
        {
            var (inspection, occurrence, firstDay) = next;
            var inTime = Array.FindAll(latestFirst, check => check.Date >= firstDay && check.Date <= priority.LastDay);
            var suitable = Array.FindAll(inTime, check => check.Opens(inspection.Element));
            var chosen = Array.Find(suitable, check => hoursLeft[check.Date] + RoundingHours >= inspection.LabourHours);
            OwnVisitReason? misfit = chosen is not null ? null
                : priority.LastDay < firstDay ? OwnVisitReason.Overdue
                : inTime is [] ? OwnVisitReason.NoCheckInTime
                : suitable is [] ? OwnVisitReason.NoAccess
                : OwnVisitReason.NoHours;
            if (occurrence > 1 && chosen is not null && IsWasted(inspection, chosen.Date, priority.LastDay, latestFirst))
            {
                (chosen, misfit) = (null, OwnVisitReason.TooEarly);
            }

            var date = chosen?.Date ?? (misfit == OwnVisitReason.Overdue ? firstDay : priority.LastDay);
            if (chosen is not null)
            {
                hoursLeft[date] -= inspection.LabourHours;
            }

            placed.Add(new Placing(inspection, occurrence, date, misfit));
            Add(inspection.After(date), occurrence + 1, date.AddDays(1));
        }

        return placed;
    }

    /// <summary>Whether a repeat would give up most of its interval, and still not last until another check.</summary>
    private static bool IsWasted(IRecurringInspection inspection, DateOnly date, DateOnly lastDay, Slot[] checks)
    {
        var (used, left) = (date.DayNumber - inspection.Since.DayNumber, lastDay.DayNumber - date.DayNumber);
        return left > used && !Array.Exists(
            checks, check => check.Date > lastDay && check.Date.DayNumber <= lastDay.DayNumber + used
                && check.Opens(inspection.Element));
    }
}
