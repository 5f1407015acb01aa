using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Domain;

/// <summary>Why the method does not cover a site.</summary>
[Flags]
internal enum ScopeBreach
{
    None = 0,
    UndefinedElement = 1,
    Kind = 2,
    HoleEdge = 4,
    Unsized = 8,
    TooDeep = 16,
    TooLarge = 32,
}

/// <summary>A site, its [f], and what puts it out of scope.</summary>
internal readonly record struct JudgedSite(Site Site, double? AdmissibleMeasure, ScopeBreach Breach);

/// <summary>The mildest reading of damage that is out of scope. What the method cannot judge is no better than this.</summary>
/// <param name="Corrosion">The sized sites, taken as plain corrosion.</param>
/// <param name="Crack">The measured cracks, taken as plain cracks.</param>
internal sealed record BestCase(Judgement? Corrosion, CrackJudgement? Crack);

/// <summary>The decision <i>assess</i>, with the values that led to it.</summary>
internal sealed record Judgement(Verdict Verdict, ElementState State, IReadOnlyList<JudgedSite> Sites)
{
    /// <summary>[f] for damage that begins at the last inspection.</summary>
    public double? AdmissibleMeasure { get; init; }

    /// <summary>The total flight cycles of condition 2, rounded down.</summary>
    public long? LimitCycles { get; init; }

    /// <summary>Whether the sites together take more than 8% of the section.</summary>
    public bool SectionExceeded { get; init; }

    /// <summary>The sites as fatigue sees them. Empty unless the element has a material and is in scope.</summary>
    public Notch[] Notches { get; init; } = [];

    /// <summary>
    /// The crack-like sites, where the element's crack data give them a life. They may have no depth or measure.
    /// </summary>
    public CrackJudgement? Crack { get; init; }

    /// <summary>The judgement of the sites that the damage measure and the growth law describe.</summary>
    public Judgement WithoutCracks => Corrosion ?? this;

    /// <summary>Beside a <see cref="Crack"/>, the judgement of the corrosion and craters.</summary>
    public Judgement? Corrosion { get; init; }

    /// <summary>Set where the verdict is out of scope.</summary>
    public BestCase? AtBest { get; init; }

    /// <summary>Whether it is clean, or admissible with every site blended out.</summary>
    public bool HasOnlyCraters => Verdict is Verdict.Clean or Verdict.Admissible && State.Sites.All(site => site.Last.Blended);

    /// <summary>Whether the damage is inadmissible, or would be even at best.</summary>
    public bool Grounds =>
        Verdict == Verdict.Inadmissible
        || AtBest is { Corrosion.Verdict: Verdict.Inadmissible } or { Crack.IsSpent: true };

    /// <summary>Whether it grounds the tail now, or will once its life is used up.</summary>
    public bool LimitsLife =>
        Grounds
        || Verdict == Verdict.LifeLimited
        || AtBest is { Corrosion.Verdict: Verdict.LifeLimited } or { Crack: not null };
}
