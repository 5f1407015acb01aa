namespace FleetCorrosion.Contracts;

/// <summary>An inspection report, or a correction of one, was stored.</summary>
public sealed record InspectionReported
{
    /// <summary>The report as it was stored.</summary>
    public required InspectionReport Report { get; init; }

    /// <summary>The version of the tail's facts that this report made.</summary>
    public required long FactsVersion { get; init; }

    /// <summary>When it was stored.</summary>
    public required DateTimeOffset At { get; init; }

    /// <summary>Who sent it.</summary>
    public required string By { get; init; }

    /// <summary>Why it replaces the earlier report of the same id. Null for a new report.</summary>
    public string? CorrectionReason { get; init; }
}

/// <summary>Something other than a new or corrected inspection report changed a tail's facts.</summary>
public sealed record TailChanged
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>The version of the tail's facts that includes the change.</summary>
    public required long FactsVersion { get; init; }

    /// <summary>The change, as the tail's history shows it. Null when a revised type, base or policy is the cause.</summary>
    public HistoryEntry? Change { get; init; }
}

/// <summary>A type, base, material or the policy was registered or revised.</summary>
public sealed record FleetRevised
{
    /// <summary>The new revision.</summary>
    public required long Revision { get; init; }

    /// <summary>The tails that will be planned again.</summary>
    public required IReadOnlyList<string> AffectedTails { get; init; }
}

/// <summary>A message was refused. It is kept, and nothing in it was stored as a fact.</summary>
public sealed record InspectionRejected
{
    /// <summary>The id under which the message is kept.</summary>
    public required Guid RejectionId { get; init; }

    /// <summary>The report's id, if one could be read.</summary>
    public string? ReportId { get; init; }

    /// <summary>The sender's correlation id or message id, if it set one.</summary>
    public string? SenderReference { get; init; }

    /// <summary>What is wrong, field by field.</summary>
    public required IReadOnlyList<InputProblem> Problems { get; init; }

    /// <summary>When it was refused.</summary>
    public required DateTimeOffset At { get; init; }

    /// <summary>Who sent it.</summary>
    public required string By { get; init; }
}
