namespace FleetCorrosion.Contracts;

/// <summary>One aircraft.</summary>
public sealed record AircraftDefinition : Fact
{
    /// <summary>The id of its type.</summary>
    public required string Type { get; init; }

    /// <summary>When its calendar life and exposure began.</summary>
    public required DateOnly InServiceDate { get; init; }

    /// <summary>Its first base.</summary>
    public required string Base { get; init; }

    /// <summary>The planned flying rate.</summary>
    public required double CyclesPerYear { get; init; }

    /// <summary>The planned flight hours in a year, for tasks with limits in hours. Default: as its counters show.</summary>
    public double? HoursPerYear { get; init; }

    /// <summary>For an aircraft that joins the fleet: the day from which it has one interval for what was never done.</summary>
    public DateOnly? PhaseInFrom { get; init; }

    /// <summary>Multiplies the load cycles of each flight, on every element. Default 1.</summary>
    public double? UsageSeverity { get; init; }

    /// <summary>Past and planned changes of base.</summary>
    public IReadOnlyList<Move>? Moves { get; init; }

    /// <summary>The manufacturer's serial number.</summary>
    public string? Serial { get; init; }

    internal override FactKey Key => KeyOf(Tail);
}

/// <summary>A change of base in a fleet file.</summary>
public sealed record Move
{
    /// <summary>The first day at the new base.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The new base.</summary>
    public required string Base { get; init; }
}
