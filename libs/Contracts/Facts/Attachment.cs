namespace FleetCorrosion.Contracts;

/// <summary>A file that backs a report or a disposition: a photograph, an NDT record or an approval.</summary>
public sealed record Attachment
{
    /// <summary>Its id. The route <c>/attachments/{id}</c> gives its bytes.</summary>
    public required string Id { get; init; }

    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>The type of the fact that it backs.</summary>
    public required string FactType { get; init; }

    /// <summary>That fact's id.</summary>
    public required string FactId { get; init; }

    /// <summary>The name that it was sent under, without any folder.</summary>
    public required string FileName { get; init; }

    /// <summary>What its first bytes show it to be, whatever the sender called it.</summary>
    public required string MediaType { get; init; }

    /// <summary>Its length.</summary>
    public required long SizeBytes { get; init; }

    /// <summary>The digest of its bytes, in hexadecimal.</summary>
    public required string Sha256 { get; init; }

    /// <summary>The element that it shows.</summary>
    public string? Element { get; init; }

    /// <summary>The damage site that it shows.</summary>
    public string? Site { get; init; }

    /// <summary>The sender's own words.</summary>
    public string? Caption { get; init; }

    /// <summary>Who sent it.</summary>
    public required string By { get; init; }

    /// <summary>When it was stored.</summary>
    public required DateTimeOffset At { get; init; }

    /// <summary>Why it was withdrawn. Null while it stands.</summary>
    public string? WithdrawnBecause { get; init; }

    internal FactKey Record => new(FactType, FactId);
}
