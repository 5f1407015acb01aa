namespace FleetCorrosion.Contracts;

/// <summary>What a fit's curves are drawn for.</summary>
public record FitRequest
{
    /// <summary>The share of parts that crack before the quantile curve. Default 0.01.</summary>
    public double? Probability { get; init; }

    /// <summary>The confidence of each one-sided bound on that curve, from 0.5 to 0.9999. Default 0.95.</summary>
    public double? Confidence { get; init; }
}

/// <summary>Fatigue tests of like specimens at two or more stresses.</summary>
public sealed record SnFitRequest : FitRequest
{
    /// <summary>The tests.</summary>
    public required IReadOnlyList<FatigueTest> Tests { get; init; }
}

/// <summary>One fatigue test.</summary>
public record FatigueTest
{
    /// <summary>The zero-to-maximum gross stress.</summary>
    public required double StressMpa { get; init; }

    /// <summary>The load cycles at which the test ended.</summary>
    public required double Cycles { get; init; }

    /// <summary>Whether it was stopped unbroken.</summary>
    public bool? RunOut { get; init; }
}

/// <summary>Fatigue tests of corroded specimens.</summary>
public sealed record MaterialFitRequest : FitRequest
{
    /// <summary>The tests.</summary>
    public required IReadOnlyList<CorrodedTest> Tests { get; init; }

    /// <summary>If given, the result holds a material of this name, ready to register.</summary>
    public string? Id { get; init; }

    /// <summary>The environment that the material is for. Needed if the tests have several.</summary>
    public string? Environment { get; init; }

    /// <summary>The thickest specimen, for the material's scope. Needed unless the tests state their thickness.</summary>
    public double? ThicknessMm { get; init; }
}

/// <summary>One fatigue test of a corroded specimen.</summary>
public sealed record CorrodedTest : FatigueTest
{
    /// <summary>The damage's cross-section over the thickness squared.</summary>
    public required double Measure { get; init; }

    /// <summary>Whether it broke away from the damage, which then counts as a run-out.</summary>
    public bool? BrokeAway { get; init; }

    /// <summary>The medium, such as air or 3% NaCl. Default air.</summary>
    public string? Environment { get; init; }

    /// <summary>The cycles that the crack took to grow, which are taken off to leave the life to initiation.</summary>
    public double? GrowthCycles { get; init; }

    /// <summary>The specimen's thickness.</summary>
    public double? ThicknessMm { get; init; }

    /// <summary>The damage's depth, for the comparison of measures.</summary>
    public double? DepthMm { get; init; }

    /// <summary>The damage's width, for the comparison of measures.</summary>
    public double? WidthMm { get; init; }
}
