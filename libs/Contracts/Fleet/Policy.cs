namespace FleetCorrosion.Contracts;

/// <summary>The operator's choices of risk and procedure. What is left out takes its default.</summary>
public sealed record Policy
{
    /// <summary>The share of the permitted crack probability left to corrosion, between 0 and 1. Default 0.01.</summary>
    public double? RiskShare { get; init; }

    /// <summary>The probability that corrosion outgrows the forecast. Default 0.01.</summary>
    public double? GrowthExceedance { get; init; }

    /// <summary>If set, lives are lower bounds at this confidence. It needs materials with sample sizes.</summary>
    public double? Confidence { get; init; }

    /// <summary>The rule for an element that is clean, or has only light blend-outs. Default programme.</summary>
    public IntervalRule? Intervals { get; init; }

    /// <summary>The labour hours of one repair beyond a blend-out, which least-cost intervals weigh. Default 100.</summary>
    public double? HeavyRepairHours { get; init; }

    /// <summary>The longest interval for an external element. Default 1.</summary>
    public double? ExternalCeilingYears { get; init; }

    /// <summary>The longest interval for an internal element in a wet area. Default 4.</summary>
    public double? InternalWetCeilingYears { get; init; }

    /// <summary>The longest interval for any other internal element. Default 8.</summary>
    public double? InternalCeilingYears { get; init; }

    /// <summary>Whether a blend-out over 0.4 mm below the pit restarts a site's fatigue clock. Default false.</summary>
    public bool? DeepBlendResetsOnset { get; init; }

    /// <summary>How long before its date an inspection is announced as due soon. Default 30.</summary>
    public int? DueSoonDays { get; init; }

    /// <summary>The time allowed for the defect report on a level 2 or 3 finding. Default 96.</summary>
    public int? DefectReportHours { get; init; }

    /// <summary>The time allowed for action on a level 3 finding. Default 7.</summary>
    public int? Level3ActionDays { get; init; }

    /// <summary>The first day on which a reporting clock can start. Default 30 days before the tail was registered.</summary>
    public DateOnly? ClocksFrom { get; init; }

    /// <summary>The unit in which sizes are shown. It changes no result, and stays if left out. At first it is mm.</summary>
    public LengthUnit? DisplayLength { get; init; }

    /// <summary>The unit in which stresses are shown, likewise. Until it is stated it is MPa, or ksi beside inches.</summary>
    public StressUnit? DisplayStress { get; init; }

    /// <summary>The share of a task's inspections that may find level 2 or worse, for the review. Default 0.05.</summary>
    public double? AcceptableLevel2Rate { get; init; }
}

/// <summary>What sets routine intervals. Under each, an element's earliest task is a hard limit.</summary>
public enum IntervalRule
{
    /// <summary>The approved tasks, with the forecast as advice. An element with no task follows the forecast.</summary>
    Programme,

    /// <summary>The growth forecast, at the policy's exceedance.</summary>
    Quantile,

    /// <summary>
    /// The least labour in inspections and heavy repairs, within the safety bound. It needs a learned onset law.
    /// </summary>
    LeastCost,
}
