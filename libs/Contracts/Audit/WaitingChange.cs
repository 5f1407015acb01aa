namespace FleetCorrosion.Contracts;

/// <summary>A correction or withdrawal that would lift a grounding or a review. It waits for an engineer.</summary>
public sealed record WaitingChange
{
    /// <summary>The aircraft on which the fact now stands.</summary>
    public required string Tail { get; init; }

    /// <summary>Its number in that tail's history, by which an engineer approves or declines it.</summary>
    public required long Number { get; init; }

    /// <summary>The fact's type.</summary>
    public required string FactType { get; init; }

    /// <summary>The fact's id.</summary>
    public required string FactId { get; init; }

    /// <summary>The content that is asked for. Null for a withdrawal.</summary>
    public Fact? Correction { get; init; }

    /// <summary>Who asks.</summary>
    public required string By { get; init; }

    /// <summary>The reason that they gave.</summary>
    public required string Reason { get; init; }

    /// <summary>Why it waits: what it would have lifted when it was asked for, in plain words.</summary>
    public required IReadOnlyList<string> Lifts { get; init; }

    /// <summary>The tails on which it adds or enlarges damage. That damage counts while it waits.</summary>
    public required IReadOnlyList<string> AddsDamageOn { get; init; }
}
