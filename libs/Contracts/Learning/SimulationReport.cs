namespace FleetCorrosion.Contracts;

/// <summary>Inspection policies compared on the same synthetic damage. Intervals are 95% confidence intervals.</summary>
public sealed record SimulationReport
{
    /// <summary>The same seed and settings give the same report.</summary>
    public required long Seed { get; init; }

    /// <summary>The hidden truth's depth over the law that the plan starts with.</summary>
    public required double GrowthFactor { get; init; }

    /// <summary>The hidden truth's curve.</summary>
    public required GrowthShape Shape { get; init; }

    /// <summary>Whether the truth was the harsher one, with damage twice as deep and ten times as broad for its depth.</summary>
    public bool Harsh { get; init; }

    /// <summary>If set, every policy could inspect only at hangar checks this far apart.</summary>
    public double? CheckYears { get; init; }

    /// <summary>The independent copies of the fleet that were flown. Each learns from its own findings alone.</summary>
    public required int Fleets { get; init; }

    /// <summary>The elements flown from entry into service to retirement, under each policy.</summary>
    public required long ElementLives { get; init; }

    /// <summary>P, averaged over the lives that have a material.</summary>
    public required double PermittedCrackRate { get; init; }

    /// <summary>The share of findings that may beat the forecast.</summary>
    public required double GrowthExceedance { get; init; }

    /// <summary>The product's plans, and their rivals.</summary>
    public required IReadOnlyList<PolicyResult> Policies { get; init; }

    /// <summary>Each plan against the best rivals that have no more heavy repairs.</summary>
    public required IReadOnlyList<PolicyMatch> Matches { get; init; }
}

/// <summary>How true depth goes with exposure. All agree after eight years at severity 1.</summary>
public enum GrowthShape
{
    /// <summary>The power law that the plan starts with.</summary>
    Power,

    /// <summary>The square root.</summary>
    Slowing,

    /// <summary>The power 1.3.</summary>
    Quickening,

    /// <summary>A quick start, a plateau, and steady growth from the fourth year. It is no power law.</summary>
    TwoPhase,
}

/// <summary>What one policy came to, for each element life.</summary>
public sealed record PolicyResult
{
    /// <summary>Such as <c>planned</c>, <c>least-cost</c>, <c>fixed-2y</c> or <c>manual-10pct-2y</c>.</summary>
    public required string Name { get; init; }

    /// <summary>The mean number of inspections.</summary>
    public double InspectionsPerElement => Inspections.Value;

    /// <summary>The mean number of repairs beyond a blend-out.</summary>
    public double HeavyRepairRate => HeavyRepairs.Value;

    /// <summary>Inspections.</summary>
    public required Estimate Inspections { get; init; }

    /// <summary>Blend-outs.</summary>
    public required Estimate Blends { get; init; }

    /// <summary>Repairs beyond a blend-out.</summary>
    public required Estimate HeavyRepairs { get; init; }

    /// <summary>The share of the lives with a material that cracked, at corrosion or at the critical location.</summary>
    public required Estimate CrackRate { get; init; }

    /// <summary>The number of those lives.</summary>
    public required long Cracks { get; init; }

    /// <summary>The number that cracked at corrosion.</summary>
    public required long CracksFromCorrosion { get; init; }

    /// <summary>The cost, in inspections.</summary>
    public required Estimate Cost { get; init; }

    /// <summary>The share of the service life flown before the first heavy repair or crack.</summary>
    public required Estimate LifeAchieved { get; init; }

    /// <summary>For a plan, the findings against its forecast; with learning, from the first calibration on.</summary>
    public IReadOnlyList<ForecastRecord>? Forecasts { get; init; }

    /// <summary>For a least-cost plan, what it took a heavy repair to cost, in inspections.</summary>
    public double? Price { get; init; }

    /// <summary>For <c>least-cost</c>, its forecasts of heavy repairs. Null if some element had no onset law.</summary>
    public HeavyRepairForecast? HeavyRepairForecast { get; init; }

    /// <summary>For fixed intervals per climate, the interval of the tails that start at each base.</summary>
    public IReadOnlyDictionary<string, double>? IntervalYearsByBase { get; init; }
}

/// <summary>The heavy repairs that were forecast and that followed, over all element lives.</summary>
/// <param name="AtEntry">The expected losses to retirement, as forecast before the first flight.</param>
/// <param name="StepByStep">The sum of the chances that each date stated.</param>
/// <param name="Followed">The count.</param>
public sealed record HeavyRepairForecast(double AtEntry, double StepByStep, long Followed);

/// <summary>How often findings were deeper than a law that had not seen them.</summary>
/// <param name="Stage">The law.</param>
/// <param name="Findings">The findings that tested it.</param>
/// <param name="Exceeded">Those that beat it.</param>
/// <param name="Rate">Their share.</param>
public sealed record ForecastRecord(GrowthStage Stage, long Findings, long Exceeded, Estimate Rate);

/// <summary>A plan beside a rival that was chosen, with hindsight, to have no more heavy repairs.</summary>
/// <param name="Plan">The plan's name.</param>
/// <param name="Rival">The rival's name.</param>
/// <param name="Matched">False if even the shortest interval has more heavy repairs. That one is then the rival.</param>
/// <param name="InspectionRatio">The plan's inspections over the rival's.</param>
public sealed record PolicyMatch(string Plan, string Rival, bool Matched, Estimate InspectionRatio);
