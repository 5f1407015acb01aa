namespace FleetCorrosion.Contracts;

/// <summary>Whether an element's damage is admissible, and how much life is left. What does not apply is null.</summary>
public record ElementAssessment
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>The element's id.</summary>
    public required string Element { get; init; }

    /// <summary>The verdict on its open sites together.</summary>
    public required Verdict Verdict { get; init; }

    /// <summary>Why, and what to do, in plain words.</summary>
    public required string Explanation { get; init; }

    /// <summary>The day of the last inspection.</summary>
    public DateOnly? LastInspectionDate { get; init; }

    /// <summary>The flight cycles at the last inspection.</summary>
    public int? LastInspectionCycles { get; init; }

    /// <summary>The largest damage measure that costs no life, for damage that begins at the last inspection.</summary>
    public double? AdmissibleMeasure { get; init; }

    /// <summary>The total flight cycles at which today's damage brings the crack probability to its limit.</summary>
    public long? LimitCycles { get; init; }

    /// <summary>The residual life: the flight cycles from the last inspection to that limit.</summary>
    public long? ResidualCycles { get; init; }

    /// <summary>The limits on the part's life apart from its damage, the earliest first. Null if it has none.</summary>
    public IReadOnlyList<LifeLimit>? LifeLimits { get; init; }

    /// <summary>The open damage sites.</summary>
    public required IReadOnlyList<SiteAssessment> Sites { get; init; }

    /// <summary>Every assumption and oddity that the result rests on.</summary>
    public required IReadOnlyList<ResultFlag> Flags { get; init; }

    /// <summary>What the usual rules would say. It sets no verdict.</summary>
    public RuleComparison? Comparison { get; init; }

    /// <summary>The revisions that the result was computed from.</summary>
    public ResultInputs? Inputs { get; init; }
}

/// <summary>The verdict on an element.</summary>
public enum Verdict
{
    /// <summary>The method does not cover the damage. It is never a pass.</summary>
    OutOfScope,

    /// <summary>The permitted crack probability is already spent.</summary>
    Inadmissible,

    /// <summary>The damage shortens the element's life.</summary>
    LifeLimited,

    /// <summary>The damage costs no life.</summary>
    Admissible,

    /// <summary>There is no open site.</summary>
    Clean,
}

/// <summary>An open damage site, at the largest size that was recorded for it.</summary>
public sealed record SiteAssessment
{
    /// <summary>The site's name.</summary>
    public required string Id { get; init; }

    /// <summary>Its kind.</summary>
    public required FindingKind Kind { get; init; }

    /// <summary>Its depth, blend-outs included.</summary>
    public double? DepthMm { get; init; }

    /// <summary>Its width across the load, blend-outs included. For a crack it is the crack's length.</summary>
    public double? WidthMm { get; init; }

    /// <summary>Its length along the load.</summary>
    public double? LengthMm { get; init; }

    /// <summary>Its damage measure: cross-section over thickness squared.</summary>
    public double? Measure { get; init; }

    /// <summary>The peak stress concentration of a smooth pit of its last size. It sets no verdict.</summary>
    public double? StressConcentration { get; init; }

    /// <summary>The flight cycles from which it is taken to have had its full size.</summary>
    public required int OnsetCycles { get; init; }

    /// <summary>The largest measure that costs no life with that onset.</summary>
    public double? AdmissibleMeasure { get; init; }

    /// <summary>The corrosion-programme level of its latest finding: 1 or 2, or 3 where a person stated it.</summary>
    public int? SuggestedLevel { get; init; }
}

/// <summary>An assumption or oddity behind a result.</summary>
public sealed record ResultFlag
{
    /// <summary>A stable name for programs, such as <c>uncalibratedGrowth</c>.</summary>
    public required string Code { get; init; }

    /// <summary>What it means here.</summary>
    public required string Message { get; init; }

    /// <summary>The site that it concerns, if only one.</summary>
    public string? Site { get; init; }
}

/// <summary>What the usual rules would say of the same damage.</summary>
public sealed record RuleComparison
{
    /// <summary>The repair manual's depth limit, by default 10% of the thickness.</summary>
    public required double ManualLimitMm { get; init; }

    /// <summary>Whether every site is within that limit. Null if a site has no depth.</summary>
    public bool? WithinManualLimit { get; init; }

    /// <summary>The measure at which damage is as likely to crack as the critical location.</summary>
    public double? EqualProbabilityMeasure { get; init; }

    /// <summary>Whether that rule, which nearly doubles the risk, would admit the damage.</summary>
    public bool? WithinEqualProbability { get; init; }
}

/// <summary>The revisions that a result was computed from. A revision of 0 is a built-in default.</summary>
public sealed record ResultInputs
{
    /// <summary>The version of the tail's facts. It is 0 for a plan made from files.</summary>
    public required long FactsVersion { get; init; }

    /// <summary>The revision of the type's definition.</summary>
    public required long TypeRevision { get; init; }

    /// <summary>The material's id.</summary>
    public string? Material { get; init; }

    /// <summary>The element's alloy, where it is given as a label.</summary>
    public string? Alloy { get; init; }

    /// <summary>The material's revision.</summary>
    public long? MaterialRevision { get; init; }

    /// <summary>The growth law's revision.</summary>
    public required long GrowthRevision { get; init; }

    /// <summary>The policy's revision.</summary>
    public required long PolicyRevision { get; init; }

    /// <summary>The version of the method.</summary>
    public required int MethodVersion { get; init; }
}
