using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Domain;

/// <summary>What is odd about a site's record. A mark changes no result.</summary>
[Flags]
internal enum SiteMarks
{
    None = 0,
    Shrank = 1,
    TenTimesOff = 2,
    InchesOff = 4,
    BlendTooShallow = 8,
    NotMeasuredAgain = 16,
    MissedEarlier = 32,
    OnsetReset = 64,
    Remeasured = 128,
    Held = 256,
    NotCleared = 512,
}

/// <summary>An open damage site: everything that its findings so far add up to.</summary>
internal sealed record Site(string Id, FindingKind Kind, int OnsetCycles)
{
    /// <summary>The largest depth, blend craters included.</summary>
    public double? DepthMm { get; init; }

    /// <summary>The largest measure, blend craters included.</summary>
    public double? Measure { get; init; }

    /// <summary>The worst place at which it was ever reported.</summary>
    public DamagePosition Position { get; init; }

    public bool EverBlended { get; init; }

    /// <summary>The day of its last finding, if that finding had no size.</summary>
    public DateOnly? UnsizedOn { get; init; }

    /// <summary>When its growth clock last started.</summary>
    public Counters ClockStart { get; init; }

    /// <summary>The element's exposure at that moment.</summary>
    public double ClockExposure { get; init; }

    /// <summary>The element's exposure when its depth was last read, which may have been without a width.</summary>
    public double DepthExposure { get; init; }

    /// <summary>How many times faster than the forecast it has been seen to grow; at least 1.</summary>
    public double Pace { get; init; } = 1;

    public SiteMarks Marks { get; init; }

    /// <summary>Its last finding.</summary>
    public required SiteReading Last { get; init; }

    /// <summary>The site before that finding. The chain of these is its measured history.</summary>
    public Site? Before { get; init; }

    /// <summary>The site as it is, and then as it was after each earlier finding.</summary>
    public IEnumerable<Site> History
    {
        get
        {
            for (var site = this; site is not null; site = site.Before)
            {
                yield return site;
            }
        }
    }

    /// <summary>At a crack-like site, the corrosion and craters there, as a site of their own.</summary>
    public Site? LostMetal { get; init; }

    /// <summary>The largest of each size in all its findings, craters included.</summary>
    public SiteSizes Sizes => SiteSizes.Largest(History.Select(then => SiteSizes.WithCraters(then.Last.Findings)));

    /// <summary>Whether its last finding says how large it is. A pit's size says nothing of a crack in it.</summary>
    public bool IsSized => Kind.IsCrackLike() ? Last is { MeasuresCrack: true, UnsizedCrack: false } : UnsizedOn is null;

    /// <summary>How many inspections of this part came before its first finding.</summary>
    public int LooksBeforeFound { get; init; }

    /// <summary>Its start for a forecast. Only a site that is in scope is sure to have one.</summary>
    public GrowingSite Growing => new(DepthMm!.Value, Measure!.Value, EverBlended);
}
