using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Fleet;

/// <summary>The verdicts, from the worst.</summary>
internal enum VerdictKind
{
    OutOfScope,
    Inadmissible,
    LifeLimited,
    Admissible,
    Clean,
}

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

/// <summary>The decision <i>assess</i>, with the values that led to it.</summary>
internal sealed record Judgement(VerdictKind Verdict, ElementState State, IReadOnlyList<JudgedSite> Sites)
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
    public Judgement WithoutCracks => Crack?.Rest ?? this;
}
