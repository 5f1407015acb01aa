using FleetCorrosion.Engineering.Damping;
using FleetCorrosion.Engineering.Fatigue;
using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Domain;

/// <summary>The total flight cycles at which a part's life ends.</summary>
internal sealed record PartLimit(LifeLimitSource Source, double Cycles)
{
    /// <summary>The counters of the readings behind it. They may bring its date forward, and move no other date.</summary>
    public IReadOnlyList<Counters> Seen { get; init; } = [];
}

/// <summary>From these counters on, the critical location has this median life in load cycles.</summary>
internal readonly record struct Treatment(Counters At, double MedianCycles);

/// <summary>A logarithmic decrement, and when it was read.</summary>
internal readonly record struct DecrementReading(Counters At, double Value);

/// <summary>What has happened to the part that is now fitted, in date order.</summary>
internal sealed record PartHistory(Counters Fitted, IReadOnlyList<Treatment> Treatments, IReadOnlyList<DecrementReading> Readings)
{
    public bool IsOlderThanTail => Fitted.Cycles < 0;

    /// <summary>The last replacement, with the tail's cycles when that part was new; or else entry into service.</summary>
    public static Counters FittedAt(Airframe airframe, IEnumerable<ElementFact> facts) =>
        ElementFact.InOrder(facts).FindLast(fact => fact.FitsNewPart) is { } fitting
            ? fitting.At with { Cycles = (int)fitting.PartOrigin.Cycles }
            : airframe.Entry;

    /// <summary>The later reports that say replaced of only a part of the element.</summary>
    public static IEnumerable<Counters> PerhapsFittedAfter(Counters fitted, IEnumerable<ElementFact> facts) =>
        ElementFact.InOrder(facts).Where(fact => fact is Inspection { PartlyReplaced: true } && fact.At.CompareTo(fitted) > 0)
            .Select(fact => fact.At);
}

/// <summary>An element's life apart from its damage. Each limit counts from the part's fitting.</summary>
/// <param name="FailureProbability">The type's P.</param>
internal sealed record PartLife(double FailureProbability)
{
    /// <summary>As stated or tested, or else one that just meets the assigned life, whatever the material.</summary>
    public required CriticalLocation Critical { get; init; }

    /// <summary>Whether that life comes from tests of holes or fretting, and so need not reach the assigned life.</summary>
    public bool CriticalIsTested { get; init; }

    public double? ThermalLifeFlights { get; init; }

    public DampingLaw? Damping { get; init; }

    public double? DampingExponent { get; init; }

    /// <summary>Whether the element is the same on every tail that is flown as its type assumes.</summary>
    public bool IsPlain => !CriticalIsTested && ThermalLifeFlights is null && Damping is null;

    /// <summary>The element as it is on one tail, whose severity multiplies the load cycles of a flight.</summary>
    public ElementModel OnTail(ElementModel model, double usageSeverity, PartHistory part)
    {
        model = model with { LoadCyclesPerFlight = model.LoadCyclesPerFlight * usageSeverity };
        List<PartLimit> limits = [];

        // Any other critical location is known to outlast the assigned life.
        if (CriticalIsTested || usageSeverity > 1 || part.IsOlderThanTail)
        {
            var critical = Critical with { Ageing = Ageing(model, Critical, part) };
            model = model with { Risk = model.Risk?.With(critical) };
            limits.Add(new(LifeLimitSource.CriticalLocation, model.Flights(critical.Quantile(Gauss.Z(FailureProbability)))));
        }

        if (ThermalLifeFlights is { } flights)
        {
            limits.Add(new(LifeLimitSource.Thermal, part.Fitted.Cycles + flights));
        }

        if (Damping is not null && DampingOutlook.Limit(Damping, DampingExponent, part) is { } forecast)
        {
            limits.Add(forecast);
        }

        return model with { PartLimits = [.. limits.OrderBy(limit => limit.Cycles)] };
    }

    // Miner's rule: a treatment slows the ageing from then on, and gives back nothing that was used.
    private static Ramp Ageing(ElementModel model, CriticalLocation critical, PartHistory part)
    {
        List<double> cycles = [model.Load(part.Fitted.Cycles).Count];
        List<double> ages = [0];
        var rate = 1.0;
        foreach (var treatment in part.Treatments)
        {
            if (model.Load(treatment.At.Cycles).Count is var at && at > cycles[^1])
            {
                ages.Add(ages[^1] + (rate * (at - cycles[^1])));
                cycles.Add(at);
            }

            rate = LoadCycles.FromLg(critical.LogMean).Count / treatment.MedianCycles;
        }

        return new Ramp([.. cycles], [.. ages], rate);
    }
}
