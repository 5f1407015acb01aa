using FleetCorrosion.Engineering.Climate;

namespace FleetCorrosion.Application;

/// <summary>Turns a tail's whole-aircraft facts into the domain's model.</summary>
internal static class Airframes
{
    /// <summary>The base from each date on. A move sent as a fact overrides the fleet file's move of the same date.</summary>
    public static Dictionary<DateOnly, string> Moves(AircraftDefinition aircraft, IEnumerable<BaseMove> moves)
    {
        var bases = new Dictionary<DateOnly, string>();
        foreach (var (date, id) in (aircraft.Moves ?? []).Select(move => (move.Date, move.Base))
            .Concat(moves.Select(move => (move.Date, move.Base))))
        {
            bases[date] = id;
        }

        return bases;
    }

    public static Airframe Of(
        Catalogue catalogue, AircraftDefinition aircraft, IReadOnlyDictionary<DateOnly, string> moves,
        double? hoursPerCycle = null)
    {
        double SeverityOf(string id) => Severity(catalogue.Bases[id].Value);
        var type = catalogue.Types[aircraft.Type].Value;
        var stays = moves.Select(move => new Stay(move.Key, SeverityOf(move.Value)));
        return new Airframe(aircraft.InServiceDate, SeverityOf(aircraft.Base), stays)
        {
            CyclesPerYear = aircraft.CyclesPerYear,
            AssignedLifeCycles = type.AssignedLifeCycles,
            ServiceLifeYears = type.ServiceLifeYears,
            PhaseInFrom = aircraft.PhaseInFrom,
            KnownHoursPerCycle = hoursPerCycle,
        };
    }

    /// <summary>As planned, or else the average over its life so far, by its latest report or task record with hours.</summary>
    public static double? HoursPerCycle(AircraftDefinition aircraft, IEnumerable<KnownFact> tailFacts, TailWork work)
    {
        var known = work.LatestHours ?? TailWork.LatestHoursIn(tailFacts.Where(known => known.Fact is TaskRecord));
        return (aircraft.HoursPerYear / aircraft.CyclesPerYear) ?? (known?.FlightHours / known?.FlightCycles);
    }

    /// <summary>With no counters these cannot be held, but a date that had not yet come must put off nothing.</summary>
    public static bool IsTaskFactFromFuture(KnownFact known) =>
        ((known.Fact as TaskRecord)?.Date ?? (known.Fact as TaskExtension)?.Date) > known.ReceivedOn.AddDays(1);

    public static Usage Usage(IEnumerable<KnownFact> tailFacts, TailWork work, RateChange? rateChange)
    {
        Fact[] facts =
        [
            .. tailFacts.Where(known => known.HeldBecause is null && !IsTaskFactFromFuture(known)).Select(known => known.Fact),
        ];
        List<StatedCounters> counters = [.. facts.Select(fact => fact.Counters).OfType<StatedCounters>()];
        return new Usage(
            counters.Select(reading => new Counters(reading.Date, reading.FlightCycles)),
            facts.OfType<FlightLeg>().DistinctBy(leg => (leg.Date, leg.Leg)).Select(leg => leg.Date),
            facts.OfType<Retirement>().Max(retirement => (DateOnly?)retirement.Date))
        {
            LastWorkedOn = work.LastOn,
            Tasks = new(
                [.. facts.OfType<TaskRecord>()],
                [.. facts.OfType<TaskExtension>()],
                [.. counters.Where(at => at.FlightHours is not null), .. work.LatestHours is { } latest ? new[] { latest } : []])
            {
                LegHours = [.. HoursByDay(facts.OfType<FlightLeg>())],
            },
            RateChange = rateChange,
        };
    }

    private static IEnumerable<(DateOnly, double)> HoursByDay(IEnumerable<FlightLeg> legs) =>
        from leg in legs.Where(leg => leg.FlightHours > 0).DistinctBy(leg => (leg.Date, leg.Leg))
        group leg.FlightHours by leg.Date into day
        orderby day.Key
        select (day.Key, day.Order().Sum() ?? 0);

    public static double Severity(BaseDefinition place) =>
        place.Severity ?? (place.Category is { } category ? SiteClimate.SeverityOf(category)!.Value : Climate(place)!.Severity);

    /// <summary>Null unless all four values are stated, as numbers or as presets.</summary>
    public static SiteClimate? Climate(BaseDefinition place) =>
        place is { TemperatureC: { } celsius, RelativeHumidityPct: { } humidity }
        && (place.So2MgM2Day ?? Pollutant.So2.MgM2Day(place.So2)) is { } so2
        && (place.ChlorideMgM2Day ?? Pollutant.Chloride.MgM2Day(place.Chloride)) is { } salt
            ? new SiteClimate(celsius, humidity, so2, salt)
            : null;
}
