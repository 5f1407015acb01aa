namespace FleetCorrosion.Contracts;

/// <summary>What became of the facts in one request. It is sent only once they are stored.</summary>
public sealed record Receipt
{
    /// <summary>The number of facts that were new or changed.</summary>
    public required int Stored { get; init; }

    /// <summary>The number that were already known.</summary>
    public required int Duplicates { get; init; }

    /// <summary>Facts that are now held. They are kept, but extend no date until someone confirms or corrects them.</summary>
    public required IReadOnlyList<HeldFact> Held { get; init; }

    /// <summary>The corrections and withdrawals that have not taken effect, but wait for an engineer. Null if none.</summary>
    public IReadOnlyList<WaitingChange>? Waiting { get; init; }

    /// <summary>The stored facts that were sent again with other values, and so replaced. Null if none.</summary>
    public IReadOnlyList<ReplacedFact>? Replaced { get; init; }
}

/// <summary>A stored fact whose place another took. The aircraft's history keeps both.</summary>
public sealed record ReplacedFact
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>The fact's type.</summary>
    public required string FactType { get; init; }

    /// <summary>Its id.</summary>
    public required string FactId { get; init; }
}

/// <summary>A fact whose date or counters are impossible.</summary>
public sealed record HeldFact
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>The fact's type.</summary>
    public required string FactType { get; init; }

    /// <summary>Its id.</summary>
    public required string FactId { get; init; }

    /// <summary>What is impossible about it.</summary>
    public required string Reason { get; init; }
}

/// <summary>What a fleet file changed.</summary>
public sealed record FleetReceipt
{
    /// <summary>The revision of types, bases, materials and policy that now applies.</summary>
    public required long Revision { get; init; }

    /// <summary>The number of aircraft that were new or changed.</summary>
    public required int AircraftStored { get; init; }

    /// <summary>The tails that will be planned again because a definition changed, their own included.</summary>
    public required IReadOnlyList<string> AffectedTails { get; init; }

    /// <summary>The elements, as <c>type/element</c>, that a revised type no longer has.</summary>
    public required IReadOnlyList<string> RemovedElements { get; init; }

    /// <summary>The registered definitions that were given other values, such as <c>base 'MIA'</c>. Null if none.</summary>
    public IReadOnlyList<string>? Replaced { get; init; }
}

/// <summary>Whether the plan is up to date.</summary>
public sealed record PendingWork
{
    /// <summary>The number of tails with accepted facts that are not yet in the plan.</summary>
    public required int Pending { get; init; }
}
