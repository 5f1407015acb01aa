namespace FleetCorrosion.Application;

/// <summary>What all of a tail's records together say of its flying. An element's plan sees only some of them.</summary>
/// <param name="Airframe">Its planned rate, and its service and assigned life.</param>
/// <param name="Latest">Its latest counter, as <see cref="LatestCounters"/> chooses it.</param>
/// <param name="LastLegOn">The day of its latest recorded flight.</param>
/// <param name="RetiredOn">Its recorded retirement, even if it has flown since.</param>
internal sealed record TailState(Airframe Airframe, Counters? Latest, DateOnly? LastLegOn, DateOnly? RetiredOn)
{
    /// <summary>Only a what-if has one.</summary>
    public RateChange? RateChange { get; init; }

    /// <summary>Whether a counter or a leg is dated after its recorded retirement, which then does not count.</summary>
    public bool HasFlownSinceRetirement => Latest?.Date > RetiredOn || LastLegOn > RetiredOn;

    /// <summary>Whether a counter or a leg shows it at or past its service life or its assigned life.</summary>
    public bool IsSeenPastLife =>
        Latest?.Day >= Airframe.ServiceLifeEndDay
        || Latest?.Cycles >= Airframe.AssignedLifeCycles
        || LastLegOn?.DayNumber >= Math.Min(Airframe.ServiceLifeEndDay, DayAtCycles(Airframe.AssignedLifeCycles));

    private Counters From => Latest ?? Airframe.Entry;

    /// <param name="decisions">The tail's decisions.</param>
    /// <param name="facts">All of its standing facts, whole or in parts.</param>
    public static TailState Of(TailDecisions decisions, IReadOnlyList<KnownFact> facts)
    {
        var sound = facts.Where(known => known.HeldBecause is null).Select(known => known.Fact).ToList();
        return new(
            decisions.Airframe,
            LatestCounters.Of(decisions.Aircraft, facts) is { } latest ? new Counters(latest.Date, latest.FlightCycles) : null,
            sound.OfType<FlightLeg>().Max(leg => (DateOnly?)leg.Date),
            sound.OfType<Retirement>().Max(retirement => (DateOnly?)retirement.Date))
        {
            RateChange = decisions.Usage.RateChange,
        };
    }

    /// <summary>A tail is in service until a retirement is recorded and has passed, and it has not flown since.</summary>
    public bool IsInServiceOn(DateOnly day) => RetiredOn is null || RetiredOn >= day || HasFlownSinceRetirement;

    /// <summary>The total flight cycles expected on a day: the latest counter, and the planned rate from there.</summary>
    public long CyclesOn(DateOnly day)
    {
        var (changeDay, laterPerDay) = Change();
        var flown = (Airframe.CyclesPerDay * Math.Clamp(day.DayNumber - From.Day, 0, changeDay - From.Day))
            + (laterPerDay * Math.Max(0, day.DayNumber - changeDay));
        return new Moment(day.DayNumber, From.Cycles + flown).WholeCycles;
    }

    /// <summary>The day number at which a total is reached on that track. For one already flown it is in the past.</summary>
    public double DayAtCycles(long cycles)
    {
        var (changeDay, laterPerDay) = Change();
        var asPlanned = From.Day + ((cycles - From.Cycles) / Airframe.CyclesPerDay);
        return asPlanned <= changeDay ? asPlanned : changeDay + ((asPlanned - changeDay) * Airframe.CyclesPerDay / laterPerDay);
    }

    private (int Day, double CyclesPerDay) Change() => RateChange is var (from, perYear)
        ? (Math.Max(from.DayNumber, From.Day), perYear / Moment.DaysPerYear)
        : (DateOnly.MaxValue.DayNumber, Airframe.CyclesPerDay);
}
