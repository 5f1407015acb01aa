namespace FleetCorrosion.Contracts;

/// <summary>Why a least-cost date is what it is. Chances run from 0 to 1, and are those of the next inspection.</summary>
public sealed record DateCost
{
    /// <summary>The chance of finding new corrosion.</summary>
    public required double ChanceOfFinding { get; init; }

    /// <summary>The chance of finding more than a blend-out can save.</summary>
    public required double ChanceOfHeavyRepair { get; init; }

    /// <summary>The expected labour of inspections and heavy repairs from the last inspection to retirement.</summary>
    public required double HoursToRetirement { get; init; }

    /// <summary>What holds the date where it is.</summary>
    public required DateBound BoundBy { get; init; }

    /// <summary>The same inspection about a quarter of the interval sooner.</summary>
    public OtherDate? Sooner { get; init; }

    /// <summary>The same, later, as far as the limits allow. Null where a limit sets the date.</summary>
    public OtherDate? Later { get; init; }
}

/// <summary>Another date for an inspection, and what it would cost.</summary>
/// <param name="Date">The date.</param>
/// <param name="ChanceOfHeavyRepair">The chance of a heavy repair then.</param>
/// <param name="ExtraHours">What it adds to the expected labour to retirement, with the later inspections planned afresh.</param>
public sealed record OtherDate(DateOnly Date, double ChanceOfHeavyRepair, double ExtraHours);

/// <summary>What holds a least-cost date where it is.</summary>
public enum DateBound
{
    /// <summary>Nothing but cost: a sooner or a later date would take more labour.</summary>
    Cost,

    /// <summary>An approved task.</summary>
    Task,

    /// <summary>The longest interval for the element's access.</summary>
    Ceiling,

    /// <summary>The safety bound, which no price moves.</summary>
    Safety,

    /// <summary>Twice the exposure of the intervals that the law was fitted to.</summary>
    Evidence,

    /// <summary>No inspection pays before retirement. The chances are those of a look on that day.</summary>
    Retirement,
}
