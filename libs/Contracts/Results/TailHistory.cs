namespace FleetCorrosion.Contracts;

/// <summary>Everything that was stated and decided about one aircraft.</summary>
public sealed record TailHistory
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>Facts, assessments and schedules, in the order in which they were stored.</summary>
    public required IReadOnlyList<HistoryEntry> Entries { get; init; }
}

/// <summary>One step in a tail's history. Only the fields that its type uses are set.</summary>
public sealed record HistoryEntry
{
    /// <summary>What happened, such as <c>inspectionReported</c>, <c>factWithdrawn</c> or <c>inspectionScheduled</c>.</summary>
    public required string Type { get; init; }

    /// <summary>When it was stored.</summary>
    public required DateTimeOffset At { get; init; }

    /// <summary>The version of the tail's facts that a fact made, or that a result rests on.</summary>
    public long? FactsVersion { get; init; }

    /// <summary>Who sent it. Null for what the product decided.</summary>
    public string? By { get; init; }

    /// <summary>The engineer who approved a correction or withdrawal that had to wait.</summary>
    public string? ApprovedBy { get; init; }

    /// <summary>The number of the waiting change that was asked for, approved or declined, or that lapsed.</summary>
    public long? ChangeNumber { get; init; }

    /// <summary>What a change that was asked for would have lifted.</summary>
    public IReadOnlyList<string>? Lifts { get; init; }

    /// <summary>Why a fact was corrected, withdrawn, held or confirmed, or a change approved or declined.</summary>
    public string? Reason { get; init; }

    /// <summary>The type of the fact concerned.</summary>
    public string? FactType { get; init; }

    /// <summary>Its id.</summary>
    public string? FactId { get; init; }

    /// <summary>The fact, as it was sent or corrected, or as a waiting correction would have it.</summary>
    public Fact? Fact { get; init; }

    /// <summary>The file that was attached to that fact.</summary>
    public Attachment? Attachment { get; init; }

    /// <summary>The id of the attachment that was added or withdrawn.</summary>
    public string? AttachmentId { get; init; }

    /// <summary>The revision of types, bases and policy that applies from here on.</summary>
    public long? FleetRevision { get; init; }

    /// <summary>The assessments that changed.</summary>
    public IReadOnlyList<ElementAssessment>? Assessments { get; init; }

    /// <summary>The plan entries that changed.</summary>
    public IReadOnlyList<ElementPlan>? Schedules { get; init; }

    /// <summary>The elements that the tail no longer has.</summary>
    public IReadOnlyList<string>? RemovedElements { get; init; }

    /// <summary>The entries that were announced as due soon or overdue.</summary>
    public IReadOnlyList<DueItem>? Notices { get; init; }
}
