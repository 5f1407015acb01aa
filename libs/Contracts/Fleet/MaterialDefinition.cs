namespace FleetCorrosion.Contracts;

/// <summary>The fatigue life of an alloy against the measure of its corrosion damage, from an operator's own tests.</summary>
public sealed record MaterialDefinition
{
    /// <summary>The name that elements refer to.</summary>
    public required string Id { get; init; }

    /// <summary>One regression line for each tested stress.</summary>
    public required IReadOnlyList<MaterialLevel> Levels { get; init; }

    /// <summary>The smallest tested damage measure.</summary>
    public required double MinMeasure { get; init; }

    /// <summary>The largest tested damage measure. Larger damage is out of scope.</summary>
    public required double MaxMeasure { get; init; }

    /// <summary>The thickest specimen. A thicker element is judged as if it were this thick.</summary>
    public required double MaxThicknessMm { get; init; }
}

/// <summary>The line <c>lg N = a + b (lg f - centre)</c> at one stress.</summary>
public sealed record MaterialLevel
{
    /// <summary>The zero-to-maximum gross stress.</summary>
    public required double StressMpa { get; init; }

    /// <summary>The mean of lg N at the centre.</summary>
    public required double A { get; init; }

    /// <summary>The slope, which is negative.</summary>
    public required double B { get; init; }

    /// <summary>The specimens' mean lg f.</summary>
    public required double Centre { get; init; }

    /// <summary>The standard deviation of lg N about the line.</summary>
    public required double LogSd { get; init; }

    /// <summary>The number of specimens. Confidence bounds need it.</summary>
    public int? Specimens { get; init; }

    /// <summary>The sum of squares of lg f about the centre. Confidence bounds need it.</summary>
    public double? Sxx { get; init; }
}
