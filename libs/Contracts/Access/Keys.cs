namespace FleetCorrosion.Contracts;

/// <summary>Who holds a key, and what they may do.</summary>
public record KeyHolder
{
    /// <summary>What is recorded as the sender. Keys of one name are one sender, so a key can be exchanged.</summary>
    public required string Name { get; init; }

    /// <summary>What the holder may do.</summary>
    public required Role Role { get; init; }

    /// <summary>The only tails that the holder may see or touch. Null is the whole fleet.</summary>
    public IReadOnlyList<string>? Tails { get; init; }
}

/// <summary>An access key, without its secret.</summary>
public sealed record AccessKey : KeyHolder
{
    /// <summary>The id by which it is revoked.</summary>
    public required Guid Id { get; init; }

    /// <summary>When it was made.</summary>
    public required DateTimeOffset CreatedAt { get; init; }

    /// <summary>Who made it.</summary>
    public required string CreatedBy { get; init; }

    /// <summary>When it was revoked. Null while it works.</summary>
    public DateTimeOffset? RevokedAt { get; init; }

    /// <summary>Who revoked it.</summary>
    public string? RevokedBy { get; init; }
}

/// <summary>A new key.</summary>
public sealed record IssuedKey
{
    /// <summary>The key, as it is listed from now on.</summary>
    public required AccessKey Key { get; init; }

    /// <summary>What to send as the bearer token. Only its digest is stored, so it cannot be read again.</summary>
    public required string Secret { get; init; }
}
