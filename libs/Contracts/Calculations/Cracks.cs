namespace FleetCorrosion.Contracts;

/// <summary>Where a through crack lies in a strip.</summary>
public enum CrackGeometry
{
    /// <summary>In the middle. Lengths are half the crack.</summary>
    Centre,

    /// <summary>At one edge. Lengths are the whole crack.</summary>
    Edge,
}

/// <summary>A strip with a through crack.</summary>
public record StripDefinition
{
    /// <summary>Where the crack lies.</summary>
    public required CrackGeometry Geometry { get; init; }

    /// <summary>The strip's full width.</summary>
    public required double WidthMm { get; init; }

    /// <summary>The zero-to-maximum gross stress.</summary>
    public required double StressMpa { get; init; }
}

/// <summary>A crack growth law in metres a cycle and MPa√m: both Paris constants, a table, or a named alloy.</summary>
public sealed record CrackRateDefinition
{
    /// <summary>C of <c>v = C·K^m</c>.</summary>
    public double? ParisC { get; init; }

    /// <summary>m of the same.</summary>
    public double? ParisM { get; init; }

    /// <summary>Two or more rates, joined by straight lines on logarithmic axes.</summary>
    public IReadOnlyList<CrackRatePoint>? Table { get; init; }

    /// <summary>A named alloy, such as <c>2024-T3</c>, for its built-in law in air.</summary>
    public string? Alloy { get; init; }
}

/// <summary>A crack's growth rate at one stress intensity.</summary>
public sealed record CrackRatePoint
{
    /// <summary>The stress intensity at the peak of a zero-to-maximum cycle.</summary>
    public required double IntensityMpaSqrtM { get; init; }

    /// <summary>The rate.</summary>
    public required double MetresPerCycle { get; init; }
}

/// <summary>A crack that grows until the first of its limits. It needs at least one.</summary>
public sealed record CrackRequest : StripDefinition
{
    /// <summary>The starting length.</summary>
    public required double FromMm { get; init; }

    /// <summary>The final length.</summary>
    public double? ToMm { get; init; }

    /// <summary>The cyclic fracture toughness.</summary>
    public double? ToughnessMpaSqrtM { get; init; }

    /// <summary>The yield stress, of which the net section may carry 0.8.</summary>
    public double? YieldMpa { get; init; }

    /// <summary>The growth law.</summary>
    public required CrackRateDefinition Rate { get; init; }
}

/// <summary>A crack's growth life.</summary>
public sealed record CrackResult
{
    /// <summary>The load cycles to the first limit.</summary>
    public required double Cycles { get; init; }

    /// <summary>The length at that limit.</summary>
    public required double EndMm { get; init; }

    /// <summary>That limit: length, toughness, netSection, rateData or geometry.</summary>
    public required string End { get; init; }

    /// <summary>What the result rests on.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}

/// <summary>A crack growth test.</summary>
public sealed record CrackRecordRequest : StripDefinition
{
    /// <summary>Six or more readings.</summary>
    public required IReadOnlyList<CrackLength> Record { get; init; }
}

/// <summary>A crack's length after some load cycles.</summary>
public sealed record CrackLength
{
    /// <summary>The load cycles.</summary>
    public required double Cycles { get; init; }

    /// <summary>The length.</summary>
    public required double LengthMm { get; init; }
}

/// <summary>The growth law that a test shows, in metres a cycle and MPa√m.</summary>
public sealed record CrackRecordResult
{
    /// <summary>C of the line <c>v = C·K^m</c> through the rates.</summary>
    public required double ParisC { get; init; }

    /// <summary>m of the same.</summary>
    public required double ParisM { get; init; }

    /// <summary>The rates, from a smoothing spline.</summary>
    public required IReadOnlyList<CrackRatePoint> Table { get; init; }
}
