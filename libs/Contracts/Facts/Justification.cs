namespace FleetCorrosion.Contracts;

/// <summary>Why a fact is withdrawn or confirmed. It stays in the tail's history.</summary>
public sealed record Justification
{
    /// <summary>The reason, for whoever audits it years later.</summary>
    public required string Reason { get; init; }
}

/// <summary>A stored fact, and whether it stands.</summary>
public sealed record FactState
{
    /// <summary>Its present content. Earlier ones are in the tail's history.</summary>
    public required Fact Fact { get; init; }

    /// <summary>Who first sent it.</summary>
    public required string SentBy { get; init; }

    /// <summary>Whether it was withdrawn.</summary>
    public required bool Withdrawn { get; init; }

    /// <summary>What is impossible about it, while it is held.</summary>
    public string? HeldBecause { get; init; }
}

/// <summary>A refused message, as it was kept.</summary>
public sealed record KeptMessage
{
    /// <summary>Why it was refused.</summary>
    public required InspectionRejected Rejection { get; init; }

    /// <summary>Its number. The route <c>/rejections/{number}/body</c> gives its bytes.</summary>
    public required long Number { get; init; }

    /// <summary>How it came: <c>http</c> or <c>rabbitmq</c>.</summary>
    public required string Channel { get; init; }

    /// <summary>Its length.</summary>
    public required long BodyBytes { get; init; }
}
