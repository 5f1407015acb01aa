namespace FleetCorrosion.Contracts;

/// <summary>How a part's logarithmic decrement rises with fatigue. It needs a limit or the crack energy.</summary>
public record DampingDefinition
{
    /// <summary>The decrement when new.</summary>
    public required double Initial { get; init; }

    /// <summary>The decrement at failure.</summary>
    public double? Limit { get; init; }

    /// <summary>What the limit follows from, if it is not stated.</summary>
    public CrackEnergyDefinition? CrackEnergy { get; init; }

    /// <summary>The exponent m, 2 or more. By default the first and last readings give it.</summary>
    public double? Exponent { get; init; }
}

/// <summary>
/// The energies that give the limiting decrement. It needs either two tests, or both beta and the loss at the fatigue limit.
/// </summary>
public sealed record CrackEnergyDefinition
{
    /// <summary>The stress in service.</summary>
    public required double StressMpa { get; init; }

    /// <summary>The part's thickness.</summary>
    public required double ThicknessMm { get; init; }

    /// <summary>Young's modulus.</summary>
    public required double ModulusMpa { get; init; }

    /// <summary>The fracture toughness.</summary>
    public required double ToughnessMpaSqrtM { get; init; }

    /// <summary>The yield stress.</summary>
    public required double YieldMpa { get; init; }

    /// <summary>Y of the stress intensity <c>K = Y·σ·√(π·l)</c>.</summary>
    public required double GeometryFactor { get; init; }

    /// <summary>The part's elastic energy at the peak of a cycle.</summary>
    public required double ElasticEnergyJ { get; init; }

    /// <summary>The energy lost in one cycle in service.</summary>
    public required double LossPerCycleJ { get; init; }

    /// <summary>The same at the fatigue limit.</summary>
    public double? FatigueLimitLossJ { get; init; }

    /// <summary>The exponent β of the share of the loss that does no damage.</summary>
    public double? Beta { get; init; }

    /// <summary>Tests to failure at two stresses.</summary>
    public IReadOnlyList<DampingTestResult>? Tests { get; init; }
}

/// <summary>One damping test to failure.</summary>
public sealed record DampingTestResult
{
    /// <summary>The energy lost in one cycle.</summary>
    public required double LossPerCycleJ { get; init; }

    /// <summary>The crack's energy over twice the elastic energy.</summary>
    public required double CrackDecrement { get; init; }

    /// <summary>The decrement at failure less the initial one.</summary>
    public required double DecrementRise { get; init; }
}

/// <summary>A part and its readings.</summary>
public sealed record DampingRequest : DampingDefinition
{
    /// <summary>Two or more, or one with a stated exponent.</summary>
    public required IReadOnlyList<DecrementAt> Readings { get; init; }
}

/// <summary>A logarithmic decrement after some cycles.</summary>
public sealed record DecrementAt
{
    /// <summary>The cycles since new.</summary>
    public required double Cycles { get; init; }

    /// <summary>The decrement.</summary>
    public required double Decrement { get; init; }
}

/// <summary>A life forecast from damping.</summary>
public sealed record DampingResult
{
    /// <summary>The total life, from the last reading.</summary>
    public required double TotalCycles { get; init; }

    /// <summary>What is left of it after that reading.</summary>
    public required double RemainingCycles { get; init; }

    /// <summary>The exponent m.</summary>
    public required double Exponent { get; init; }

    /// <summary>The decrement at failure.</summary>
    public required double Limit { get; init; }

    /// <summary>The forecast from each reading.</summary>
    public required IReadOnlyList<DampingForecast> Forecasts { get; init; }

    /// <summary>What the result rests on.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}

/// <summary>A reading, and the life that it forecasts.</summary>
public sealed record DampingForecast
{
    /// <summary>The cycles at the reading.</summary>
    public required double Cycles { get; init; }

    /// <summary>Its decrement.</summary>
    public required double Decrement { get; init; }

    /// <summary>The total life.</summary>
    public required double TotalCycles { get; init; }
}
