namespace FleetCorrosion.Store;

/// <summary>The assessments that changed when a tail's facts were assessed up to a version.</summary>
internal sealed record TailAssessed(
    string Tail, long FactsVersion, IReadOnlyList<ElementAssessment> Elements, IReadOnlyList<string> Removed, DateTimeOffset At)
{
    /// <summary>The version of the method that made the pass.</summary>
    public int MethodVersion { get; init; }

    /// <summary>True if the pass took only new facts, and the tail's other elements still waited for a replan.</summary>
    public bool? LeftReplan { get; init; }
}

/// <summary>The plan entries that changed when a tail's facts were planned up to a version.</summary>
internal sealed record TailScheduled(
    string Tail, long FactsVersion, IReadOnlyList<ElementPlan> Elements, IReadOnlyList<string> Removed, DateTimeOffset At)
{
    /// <summary>The version that was planned before. The facts after it are what changed these entries.</summary>
    public long SinceVersion { get; init; }

    /// <summary>The version of the method that made the pass.</summary>
    public int MethodVersion { get; init; }

    /// <summary>True if the pass took only new facts, and the tail's other elements still waited for a replan.</summary>
    public bool? LeftReplan { get; init; }
}

/// <summary>The sweep announced entries as due soon or overdue.</summary>
internal sealed record DueNoticesRaised(string Tail, IReadOnlyList<DueNotice> Notices, DateTimeOffset At);

/// <summary>An announced entry, and the inspection from which its interval ran.</summary>
internal sealed record DueNotice(DueItem Item, DateOnly? LastInspectionDate);

/// <summary>The sweep announced that a tail's reporting clocks have run out.</summary>
internal sealed record ClocksRanOut(string Tail, IReadOnlyList<ReportingClock> Clocks, DateTimeOffset At);
