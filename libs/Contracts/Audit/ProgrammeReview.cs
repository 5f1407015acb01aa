namespace FleetCorrosion.Contracts;

/// <summary>What the fleet's findings say about the approved tasks. It is advice, and moves no date.</summary>
public sealed record ProgrammeReview
{
    /// <summary>The rows that advise shortening, the strongest evidence first.</summary>
    public required IReadOnlyList<TaskReview> TooLong { get; init; }

    /// <summary>The day on which it was made.</summary>
    public required DateOnly Today { get; init; }

    /// <summary>The type that it covers. Null for all.</summary>
    public string? Type { get; init; }

    /// <summary>The first day of its period. Null for the start of the records.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last day of its period. Null for the end of the records.</summary>
    public DateOnly? To { get; init; }

    /// <summary>How many aircraft it covers.</summary>
    public required int Aircraft { get; init; }

    /// <summary>The share of a task's inspections that may find level 2 or worse, from the policy.</summary>
    public required double AcceptableRate { get; init; }

    /// <summary>By type and task: a row for all climates together, and then one for each climate with evidence.</summary>
    public required IReadOnlyList<TaskReview> Tasks { get; init; }

    /// <summary>The least-cost threshold and repeat, by type, task and climate. Empty with no onset law.</summary>
    public IReadOnlyList<TaskCostAdvice> LeastCost { get; init; } = [];

    /// <summary>The period's findings on elements that no task covers.</summary>
    public required FindingCounts OutsideTasks { get; init; }

    /// <summary>The follow-ups that are open today, whatever the period, the oldest first.</summary>
    public required IReadOnlyList<FollowUp> OpenFollowUps { get; init; }
}

/// <summary>The evidence on one task in one climate.</summary>
public sealed record TaskReview
{
    /// <summary>The aircraft type.</summary>
    public required string Type { get; init; }

    /// <summary>The task as it is approved today.</summary>
    public required TaskDefinition Task { get; init; }

    /// <summary>The ISO 9223 category of the aircraft's mean severity over the interval. Null for all climates.</summary>
    public string? Climate { get; init; }

    /// <summary>What the evidence supports.</summary>
    public required IntervalAdvice Advice { get; init; }

    /// <summary>Why, in a sentence.</summary>
    public required string Reason { get; init; }

    /// <summary>How often the task was done. Its elements on one aircraft, within 30 days, count as one.</summary>
    public required int Inspections { get; init; }

    /// <summary>How many aircraft the evidence comes from.</summary>
    public required int Aircraft { get; init; }

    /// <summary>The new findings, those made between inspections included.</summary>
    public required FindingCounts Findings { get; init; }

    /// <summary>The inspections with level 2 or worse. An unfinished interval that has already shown it counts as one.</summary>
    public required ObservedRate Rate { get; init; }

    /// <summary>How often level 2 or worse came back on the same element of an aircraft, in the very next interval.</summary>
    public required int Recurrences { get; init; }

    /// <summary>Whether the rate is changing.</summary>
    public required RateTrend Trend { get; init; }

    /// <summary>The inspections that were done after the task's limit.</summary>
    public required int Overruns { get; init; }

    /// <summary>The time between inspections. Null until the task has been repeated.</summary>
    public FlownInterval? Flown { get; init; }
}

/// <summary>Findings by level. Damage that was left in place and measured again counts once.</summary>
public sealed record FindingCounts
{
    /// <summary>Level 1, without those from untypical events.</summary>
    public int Level1 { get; init; }

    /// <summary>Level 2.</summary>
    public int Level2 { get; init; }

    /// <summary>Level 3.</summary>
    public int Level3 { get; init; }

    /// <summary>Those that an engineer put down to an untypical event.</summary>
    public int Untypical { get; init; }
}

/// <summary>A share of inspections, with its exact (Clopper–Pearson) two-sided 95% confidence interval.</summary>
public sealed record ObservedRate
{
    /// <summary>The inspections with level 2 or worse.</summary>
    public required int Count { get; init; }

    /// <summary>Out of how many.</summary>
    public required int Of { get; init; }

    /// <summary>The share, from 0 to 1. Null with no inspection.</summary>
    public double? Value { get; init; }

    /// <summary>The lower bound.</summary>
    public required double Lower { get; init; }

    /// <summary>The upper bound.</summary>
    public required double Upper { get; init; }
}

/// <summary>The later years' rate against the earlier years', by Fisher's exact test.</summary>
public sealed record RateTrend
{
    /// <summary>What the test shows at the 5% level.</summary>
    public required TrendDirection Direction { get; init; }

    /// <summary>The first of the later years. Null, like the rest, if there are too few findings to test.</summary>
    public int? LaterFromYear { get; init; }

    /// <summary>The rate before that year.</summary>
    public ObservedRate? Earlier { get; init; }

    /// <summary>The rate from that year on.</summary>
    public ObservedRate? Later { get; init; }

    /// <summary>The two-sided p-value.</summary>
    public double? PValue { get; init; }
}

/// <summary>The intervals that aircraft really flew between two inspections.</summary>
public sealed record FlownInterval
{
    /// <summary>How many there were.</summary>
    public required int Count { get; init; }

    /// <summary>The mean.</summary>
    public required double MeanYears { get; init; }

    /// <summary>The shortest.</summary>
    public required double ShortestYears { get; init; }

    /// <summary>The longest.</summary>
    public required double LongestYears { get; init; }

    /// <summary>The mean share of the approved repeat, by whichever of its limits was most used. Null with no repeat.</summary>
    public double? MeanShareOfApproved { get; init; }
}

/// <summary>What the evidence supports for a task's interval.</summary>
public enum IntervalAdvice
{
    /// <summary>It supports no conclusion yet.</summary>
    TooThin,

    /// <summary>The interval is too long.</summary>
    Shorten,

    /// <summary>The interval should stay.</summary>
    Keep,

    /// <summary>A longer interval could be proposed.</summary>
    Lengthen,
}

/// <summary>Where a rate is going.</summary>
public enum TrendDirection
{
    /// <summary>There are too few findings, or years, for a test.</summary>
    TooFewToTell,

    /// <summary>The difference could be chance.</summary>
    NoClearChange,

    /// <summary>The later rate is higher.</summary>
    Rising,

    /// <summary>The later rate is lower.</summary>
    Falling,
}
