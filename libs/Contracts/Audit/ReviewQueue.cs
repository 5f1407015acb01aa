using System.Diagnostics.CodeAnalysis;

namespace FleetCorrosion.Contracts;

/// <summary>What waits for an engineer, and what has left the queue.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "The review queue is what its users call it.")]
public sealed record ReviewQueue
{
    /// <summary>The number of tails with accepted facts that are not yet in the queue.</summary>
    public required int Pending { get; init; }

    /// <summary>Every open item: the most pressing kind first, and then the oldest.</summary>
    public required IReadOnlyList<ReviewItem> Open { get; init; }

    /// <summary>One page of the closed items, the latest first.</summary>
    public required IReadOnlyList<ReviewItem> Closed { get; init; }

    /// <summary>The number of closed items on all pages.</summary>
    public required int ClosedCount { get; init; }
}

/// <summary>An element, a held fact or a waiting change, from when it entered the queue until it left.</summary>
public sealed record ReviewItem
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>What it is, or last was.</summary>
    public required ReviewKind Kind { get; init; }

    /// <summary>The element's id. Null for a held fact and a waiting change.</summary>
    public string? Element { get; init; }

    /// <summary>The type of the fact that is held, or is to be changed.</summary>
    public string? FactType { get; init; }

    /// <summary>That fact's id.</summary>
    public string? FactId { get; init; }

    /// <summary>For a waiting change: what is asked, by whom and why.</summary>
    public WaitingChange? Change { get; init; }

    /// <summary>Why it needs an engineer, in plain words.</summary>
    public required string Why { get; init; }

    /// <summary>When it entered the queue.</summary>
    public required DateTimeOffset Since { get; init; }

    /// <summary>What could resolve it. Empty once it is closed.</summary>
    public required IReadOnlyList<Resolution> Resolutions { get; init; }

    /// <summary>The held facts about an open element. A disposition among them closes nothing yet.</summary>
    public required IReadOnlyList<HeldFact> HeldFacts { get; init; }

    /// <summary>How it left the queue. Null while it is open.</summary>
    public ReviewClosure? Closure { get; init; }
}

/// <summary>How an item left the queue.</summary>
public sealed record ReviewClosure
{
    /// <summary>When.</summary>
    public required DateTimeOffset At { get; init; }

    /// <summary>What closed it, and who, in plain words.</summary>
    public required string Summary { get; init; }

    /// <summary>The element's status from then on. Null if it is no element, or one that left the plan.</summary>
    public ElementStatus? Status { get; init; }

    /// <summary>The steps in the tail's history that closed it, at most ten. A report's content is left out.</summary>
    public required IReadOnlyList<HistoryEntry> Causes { get; init; }
}

/// <summary>Why an item is in the queue.</summary>
public enum ReviewKind
{
    /// <summary>The element's status is <c>ground</c>.</summary>
    Ground,

    /// <summary>The element's status is <c>review</c>.</summary>
    Review,

    /// <summary>A fact's date or counters are impossible.</summary>
    HeldFact,

    /// <summary>The element's status is <c>repair</c>.</summary>
    Repair,

    /// <summary>The element has damage that only an engineer may leave in service. See its <c>referrals</c>.</summary>
    Finding,

    /// <summary>A correction or withdrawal would lift a grounding or a review, and waits for an engineer.</summary>
    Change,
}

/// <summary>A way to resolve an item.</summary>
public enum Resolution
{
    /// <summary>A disposition of the kind <c>remeasured</c>.</summary>
    Remeasured,

    /// <summary>A disposition of the kind <c>replaced</c>.</summary>
    Replaced,

    /// <summary>A disposition of the kind <c>reinforced</c>.</summary>
    Reinforced,

    /// <summary>A disposition of the kind <c>accepted</c>.</summary>
    Accepted,

    /// <summary>Confirming the held fact.</summary>
    Confirm,

    /// <summary>Correcting the fact.</summary>
    Correct,

    /// <summary>Withdrawing the fact.</summary>
    Withdraw,

    /// <summary>Approving the waiting change.</summary>
    Approve,

    /// <summary>Declining the waiting change.</summary>
    Decline,
}
