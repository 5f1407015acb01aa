namespace FleetCorrosion.Contracts;

/// <summary>An aircraft's totals on a date. There is one reading for a tail and date.</summary>
public sealed record CounterReading : Fact
{
    /// <summary>The day of the reading.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>Total flight cycles.</summary>
    public required int FlightCycles { get; init; }

    /// <summary>Total flight hours.</summary>
    public double? FlightHours { get; init; }

    internal override FactKey Key => KeyOf($"{Tail}@{Date:O}");

    internal override StatedCounters? Counters => new(Date, FlightCycles, FlightHours);
}

/// <summary>One flight, which is one cycle. Sending a leg again updates it.</summary>
public sealed record FlightLeg : Fact
{
    /// <summary>The day of departure.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>What tells this leg from the tail's others on that day, such as its flight number and origin.</summary>
    public required string Leg { get; init; }

    /// <summary>The time in the air.</summary>
    public double? FlightHours { get; init; }

    internal override FactKey Key => KeyOf($"{Tail}@{Date:O}@{Leg}");
}
