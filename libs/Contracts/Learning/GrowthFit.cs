namespace FleetCorrosion.Contracts;

/// <summary>Growth laws calibrated on a fleet's inspections, with the evidence for them and their effect.</summary>
public sealed record GrowthFit
{
    /// <summary>The probability with which corrosion may outgrow a planning curve.</summary>
    public required double GrowthExceedance { get; init; }

    /// <summary>The intervals between inspections that ended with a measured depth.</summary>
    public required int Findings { get; init; }

    /// <summary>The intervals that ended with nothing new, which are censored data.</summary>
    public required int CleanIntervals { get; init; }

    /// <summary>One entry for each law that was fitted. With too few findings there is none.</summary>
    public required IReadOnlyList<GroupFit> Groups { get; init; }

    /// <summary>The laws that would be in force, as a fleet file's <c>growthLaws</c>.</summary>
    public required IReadOnlyList<GrowthLawDefinition> Laws { get; init; }

    /// <summary>Whether each base's severity agrees with the depths found there.</summary>
    public required IReadOnlyList<SeverityCheck> Bases { get; init; }

    /// <summary>Null if the earlier findings alone are too few to fit.</summary>
    public BackTest? BackTest { get; init; }

    /// <summary>What the laws would change in the plan.</summary>
    public required PlanMoves Moves { get; init; }

    /// <summary>What an engineer should know before approving, or why nothing was fitted.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}

/// <summary>The two laws, which are fitted apart.</summary>
public enum GrowthStage
{
    /// <summary>Damage that the last inspection did not see.</summary>
    NewDamage,

    /// <summary>A site that has been measured.</summary>
    KnownSites,
}

/// <summary>One fitted law, and the data of its own that it rests on.</summary>
public sealed record GroupFit
{
    /// <summary>Null for the elements with no material.</summary>
    public string? Material { get; init; }

    /// <summary>The kind of corrosion.</summary>
    public required FindingKind Kind { get; init; }

    /// <summary>Null for every zone that is not listed.</summary>
    public string? Zone { get; init; }

    /// <summary>Which of the two laws it is.</summary>
    public required GrowthStage Stage { get; init; }

    /// <summary>Its own findings. With few, the law is mostly that of its material.</summary>
    public required int Findings { get; init; }

    /// <summary>Its own intervals with no finding of this kind.</summary>
    public required int CleanIntervals { get; init; }

    /// <summary>The law.</summary>
    public required CalibratedLaw Law { get; init; }

    /// <summary>The planning curve's depth after one year at severity 1.</summary>
    public required double PlanningDepthAtOneYearMm { get; init; }

    /// <summary>The years at severity 1 in which the planning curve goes from 0.1 to 1 mm.</summary>
    public required double YearsToOneMm { get; init; }

    /// <summary>The same by the law in force.</summary>
    public required double YearsToOneMmInForce { get; init; }
}

/// <summary>How the new damage found at a base compares with its stated severity.</summary>
public sealed record SeverityCheck
{
    /// <summary>The base's id.</summary>
    public required string Base { get; init; }

    /// <summary>Its severity in the catalogue.</summary>
    public required double Severity { get; init; }

    /// <summary>The findings of new damage in intervals spent wholly there.</summary>
    public required int Findings { get; init; }

    /// <summary>Those findings in 100 years of exposure, clean intervals included.</summary>
    public required double FindingsPer100Years { get; init; }

    /// <summary>The factor on the severity that fits the depths best. Null with fewer than five findings.</summary>
    public Estimate? Factor { get; init; }

    /// <summary>Whether the factor's 99% interval holds 1. Null with no factor.</summary>
    public bool? Agrees { get; init; }
}

/// <summary>A figure and its confidence interval.</summary>
/// <param name="Value">The best estimate.</param>
/// <param name="Lower">The interval's lower end.</param>
/// <param name="Upper">Its upper end.</param>
public sealed record Estimate(double Value, double Lower, double Upper);

/// <summary>The same calibration on the earlier findings alone, judged on the later ones.</summary>
public sealed record BackTest
{
    /// <summary>The last day that the calibration saw.</summary>
    public required DateOnly FittedUntil { get; init; }

    /// <summary>The findings after that day.</summary>
    public required int LaterFindings { get; init; }

    /// <summary>Those that were deeper than the calibrated forecast.</summary>
    public required int Exceeded { get; init; }

    /// <summary>Those that were deeper than the forecast of the laws in force.</summary>
    public required int ExceededInForce { get; init; }

    /// <summary>The share that exceeded the calibrated forecast, with its exact 95% interval.</summary>
    public required Estimate Rate { get; init; }

    /// <summary>False if so many would exceed less than one time in twenty, were the true share the permitted one.</summary>
    public required bool Passed { get; init; }

    /// <summary>How many of the fitted laws it could not fit, or had no later finding to judge by.</summary>
    public int UntestedLaws { get; init; }
}

/// <summary>What new laws would change in the plan.</summary>
public sealed record PlanMoves
{
    /// <summary>The entries that would come sooner, or get a more pressing status.</summary>
    public required int Earlier { get; init; }

    /// <summary>The entries that would come later, or get a less pressing status.</summary>
    public required int Later { get; init; }

    /// <summary>The entries that would stay.</summary>
    public required int Unchanged { get; init; }

    /// <summary>The largest moves, at most 250 each way.</summary>
    public required IReadOnlyList<PlanMove> Largest { get; init; }
}

/// <summary>One entry of the plan, now and under new laws.</summary>
public sealed record PlanMove
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>The element's id.</summary>
    public required string Element { get; init; }

    /// <summary>Its status now.</summary>
    public required ElementStatus FromStatus { get; init; }

    /// <summary>Its status under the new laws.</summary>
    public required ElementStatus ToStatus { get; init; }

    /// <summary>Its next inspection now, or the end of its calendar life if that is sooner.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The same under the new laws.</summary>
    public DateOnly? To { get; init; }

    /// <summary>How far it moves; negative is sooner. With no date, acting now and retirement stand in.</summary>
    public required int Days { get; init; }
}
