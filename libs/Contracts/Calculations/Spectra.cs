namespace FleetCorrosion.Contracts;

/// <summary>The gross stresses of some flights: either a history or cycles that are already counted.</summary>
public record SpectrumDefinition
{
    /// <summary>The stress through time. It is taken to repeat, so that every cycle closes.</summary>
    public IReadOnlyList<double>? HistoryMpa { get; init; }

    /// <summary>The counted cycles.</summary>
    public IReadOnlyList<StressCycle>? Cycles { get; init; }

    /// <summary>The number of flights that the spectrum stands for. Default 1.</summary>
    public double? Flights { get; init; }

    /// <summary>The exponent m of the fatigue curve <c>N·σ^m = C</c>.</summary>
    public required double Exponent { get; init; }

    /// <summary>How the mean stress counts. Default Oding's form.</summary>
    public MeanStressForm? MeanStressRule { get; init; }

    /// <summary>Your own exponent χ, from 0 to 1, in place of a named rule.</summary>
    public double? MeanStressExponent { get; init; }
}

/// <summary>Like cycles between two stresses.</summary>
public sealed record StressCycle
{
    /// <summary>The valley.</summary>
    public required double MinMpa { get; init; }

    /// <summary>The peak.</summary>
    public required double MaxMpa { get; init; }

    /// <summary>How many. A half cycle counts 0.5.</summary>
    public required double Count { get; init; }
}

/// <summary>A rule for the zero-to-maximum stress that equals a cycle at another mean.</summary>
public enum MeanStressForm
{
    /// <summary>Oding's form, χ = 0.5.</summary>
    Oding,

    /// <summary>VT6 titanium: χ = 0.57 for stress ratios from −1 to 0, and 0.70 from there to 0.6.</summary>
    Vt6,
}

/// <summary>A spectrum, and the stress at which its load cycles are counted.</summary>
public sealed record SpectrumRequest : SpectrumDefinition
{
    /// <summary>The element's zero-to-maximum gross stress.</summary>
    public required double StressMpa { get; init; }
}

/// <summary>A spectrum as zero-to-maximum cycles of equal damage.</summary>
public sealed record SpectrumResult
{
    /// <summary>The cycles at the stated stress that do one flight's damage.</summary>
    public required double LoadCyclesPerFlight { get; init; }

    /// <summary>The zero-to-maximum stress that equals the most severe cycle.</summary>
    public required double LargestEquivalentStressMpa { get; init; }

    /// <summary>The highest stress.</summary>
    public required double PeakStressMpa { get; init; }

    /// <summary>The number of cycles in the spectrum.</summary>
    public required double CountedCycles { get; init; }
}

/// <summary>A load history to count, in any unit.</summary>
public sealed record RainflowRequest
{
    /// <summary>The load through time.</summary>
    public required IReadOnlyList<double> History { get; init; }

    /// <summary>Whether the history repeats, so that every cycle closes. Default false.</summary>
    public bool? Repeating { get; init; }
}

/// <summary>The cycles of a load history.</summary>
public sealed record RainflowResult
{
    /// <summary>By rising range.</summary>
    public required IReadOnlyList<RainflowCycle> Cycles { get; init; }
}

/// <summary>Like cycles, in the unit of their history.</summary>
public sealed record RainflowCycle
{
    /// <summary>The peak less the valley.</summary>
    public required double Range { get; init; }

    /// <summary>Halfway between them.</summary>
    public required double Mean { get; init; }

    /// <summary>How many. A half cycle counts 0.5.</summary>
    public required double Count { get; init; }
}
