namespace FleetCorrosion.Contracts;

/// <summary>Asks for messages to be posted to an address, from now on.</summary>
public sealed record WebhookRequest
{
    /// <summary>An http or https address.</summary>
    public required string Url { get; init; }

    /// <summary>
    /// The names of the messages wanted. Default: InspectionScheduled, InspectionDueSoon and InspectionOverdue.
    /// </summary>
    public IReadOnlyList<string>? Messages { get; init; }
}

/// <summary>A registered webhook, and how its deliveries stand.</summary>
public sealed record Webhook
{
    /// <summary>Its id.</summary>
    public required Guid Id { get; init; }

    /// <summary>Where its messages are posted.</summary>
    public required string Url { get; init; }

    /// <summary>The names of the messages that it gets.</summary>
    public required IReadOnlyList<string> Messages { get; init; }

    /// <summary>The key to its signatures. Only the answer to its registration has it.</summary>
    public string? Secret { get; init; }

    /// <summary>When it was registered.</summary>
    public required DateTimeOffset CreatedAt { get; init; }

    /// <summary>Who registered it.</summary>
    public required string CreatedBy { get; init; }

    /// <summary>When its receiver last accepted a message.</summary>
    public DateTimeOffset? LastDeliveredAt { get; init; }

    /// <summary>The failed attempts at the message that is waiting. It is 0 when all is well.</summary>
    public required int Failures { get; init; }

    /// <summary>When the first of them failed.</summary>
    public DateTimeOffset? FailingSince { get; init; }

    /// <summary>The id of that delivery.</summary>
    public string? FailingDelivery { get; init; }

    /// <summary>Why the latest attempt failed.</summary>
    public string? LastError { get; init; }

    /// <summary>When it is tried again.</summary>
    public DateTimeOffset? NextAttemptAt { get; init; }
}
