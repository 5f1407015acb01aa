namespace FleetCorrosion.Application;

/// <summary>An event in a tail's facts stream, which the gateway alone writes.</summary>
internal abstract record FactEvent(string Tail, DateTimeOffset At);

/// <summary>An event with its place in its tail's facts stream.</summary>
internal readonly record struct VersionedFactEvent(long Version, FactEvent Event);

/// <summary>An event that states a fact's content.</summary>
internal abstract record FactStated(Fact Fact, DateTimeOffset At, string By) : FactEvent(Fact.Tail, At);

internal sealed record FactRecorded(Fact Fact, DateTimeOffset At, string By) : FactStated(Fact, At, By);

/// <summary>Replaces the fact of the same key, and ends its hold or confirmation.</summary>
internal sealed record FactCorrected(Fact Fact, string Reason, DateTimeOffset At, string By) : FactStated(Fact, At, By)
{
    /// <summary>The engineer, if it had to wait for one.</summary>
    public string? ApprovedBy { get; init; }
}

internal sealed record FactWithdrawn(string Tail, FactKey Key, string Reason, DateTimeOffset At, string By) : FactEvent(Tail, At)
{
    /// <summary>The engineer, if it had to wait for one.</summary>
    public string? ApprovedBy { get; init; }
}

/// <summary>A person vouched for a held fact's date and counters.</summary>
internal sealed record FactConfirmed(string Tail, FactKey Key, string Reason, DateTimeOffset At, string By) : FactEvent(Tail, At);

/// <summary>A fact's date or counters are impossible, alone or beside the tail's other facts.</summary>
internal sealed record FactHeld(string Tail, FactKey Key, string Reason, DateTimeOffset At) : FactEvent(Tail, At);

/// <summary>Later facts or corrections made a held fact plausible.</summary>
internal sealed record FactReleased(string Tail, FactKey Key, DateTimeOffset At) : FactEvent(Tail, At);

/// <summary>
/// From here on the tail is judged by this catalogue revision. So a facts version alone fixes a result's inputs.
/// </summary>
internal sealed record CatalogueAdopted(string Tail, long Revision, DateTimeOffset At, string? By = null) : FactEvent(Tail, At);
