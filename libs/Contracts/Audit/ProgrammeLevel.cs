namespace FleetCorrosion.Contracts;

/// <summary>A damage finding's corrosion-programme level.</summary>
public sealed record ProgrammeLevel
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>The id of the finding's report, or of the disposition that re-measured it.</summary>
    public required string ReportId { get; init; }

    /// <summary>The finding's element.</summary>
    public required string Element { get; init; }

    /// <summary>The finding's site.</summary>
    public required string Site { get; init; }

    /// <summary>The date that its report states, or its determination's if the finding no longer stands.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The level that applies, 1 to 3: an engineer's, or else the suggested one.</summary>
    public required int Level { get; init; }

    /// <summary>Why that level applies.</summary>
    public required string Reason { get; init; }

    /// <summary>The level that follows from the finding alone. It is 3 only where that states so, and 1 if it is gone.</summary>
    public required int SuggestedLevel { get; init; }

    /// <summary>The id of the engineer's determination that applies, if one does.</summary>
    public string? DeterminationId { get; init; }

    /// <summary>The clocks that it started.</summary>
    public required IReadOnlyList<ReportingClock> Clocks { get; init; }

    /// <summary>True if an engineer stated that it came from an untypical event.</summary>
    public bool? Untypical { get; init; }

    /// <summary>The follow-up that it opened, if it opened one.</summary>
    public FollowUp? FollowUp { get; init; }
}

/// <summary>The question that a level 2 or 3 finding puts to an engineer: must the programme change?</summary>
public sealed record FollowUp
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>The id of the finding's report, or of the disposition that re-measured it.</summary>
    public required string ReportId { get; init; }

    /// <summary>The finding's element.</summary>
    public required string Element { get; init; }

    /// <summary>The finding's site.</summary>
    public required string Site { get; init; }

    /// <summary>The finding's level, 2 or 3.</summary>
    public required int Level { get; init; }

    /// <summary>The day from which the finding was known to have that level.</summary>
    public required DateOnly OpenedOn { get; init; }

    /// <summary>The record that closed it. Null while it is open.</summary>
    public FollowUpClosure? Closure { get; init; }

    /// <summary>That record's id, by which it is corrected or withdrawn.</summary>
    public string? ClosureId { get; init; }
}

/// <summary>The time allowed for one duty on one finding.</summary>
public sealed record ReportingClock
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>The id of the finding's report, or of the disposition that re-measured it.</summary>
    public required string ReportId { get; init; }

    /// <summary>The finding's element.</summary>
    public required string Element { get; init; }

    /// <summary>The finding's site.</summary>
    public required string Site { get; init; }

    /// <summary>The finding's level, 2 or 3.</summary>
    public required int Level { get; init; }

    /// <summary>What must be done.</summary>
    public required ReportingDuty Duty { get; init; }

    /// <summary>Where it stands now.</summary>
    public required ClockState State { get; init; }

    /// <summary>The day from whose first moment, in UTC, it runs.</summary>
    public required DateOnly StartedOn { get; init; }

    /// <summary>When the time is up.</summary>
    public required DateTimeOffset DueAt { get; init; }

    /// <summary>The record that stopped it.</summary>
    public Filing? Filing { get; init; }

    /// <summary>That record's id, by which it is corrected or withdrawn.</summary>
    public string? FilingId { get; init; }
}

/// <summary>Where a clock stands, most pressing first.</summary>
public enum ClockState
{
    /// <summary>The time is up, and nothing is recorded.</summary>
    Overdue,

    /// <summary>There is time.</summary>
    Running,

    /// <summary>The duty was done after the time was up.</summary>
    MetLate,

    /// <summary>The duty was done in time.</summary>
    Met,
}
