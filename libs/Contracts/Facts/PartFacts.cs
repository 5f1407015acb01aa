namespace FleetCorrosion.Contracts;

/// <summary>Something measured on, or done to, one element's part. There is one of a kind for an element and date.</summary>
public abstract record PartFact : Fact
{
    private protected PartFact()
    {
    }

    /// <summary>The element's id.</summary>
    public required string Element { get; init; }

    /// <summary>The day.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The aircraft's total flight cycles on that day.</summary>
    public required int FlightCycles { get; init; }

    internal override IEnumerable<string> Elements => [Element];

    internal override StatedCounters? Counters => new(Date, FlightCycles, null);

    private protected string Id => $"{Tail}@{Date:O}@{Element}";
}

/// <summary>A measured logarithmic decrement. It can shorten the element's plan, and never extends it.</summary>
public sealed record DampingReading : PartFact
{
    /// <summary>The decrement.</summary>
    public required double Decrement { get; init; }

    internal override FactKey Key => KeyOf(Id);
}

/// <summary>A treatment of the holes that are an element's critical location. Only the life not yet used gains by it.</summary>
public sealed record HoleTreatment : PartFact
{
    /// <summary>What the holes now are, such as <c>dimpled0.3</c>.</summary>
    public required string Detail { get; init; }

    /// <summary>The local strain energy after it. With it, the new life comes from the energy form.</summary>
    public double? StrainEnergy { get; init; }

    internal override FactKey Key => KeyOf(Id);
}
