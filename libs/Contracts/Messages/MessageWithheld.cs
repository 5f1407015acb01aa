namespace FleetCorrosion.Contracts;

/// <summary>
/// Stands in for a message, or a piece of one, that could not be cut to fit the broker's limit. Read its content over HTTP.
/// </summary>
public sealed record MessageWithheld
{
    /// <summary>The name of the message, such as InspectionScheduled.</summary>
    public required string Name { get; init; }

    /// <summary>The aircraft that it was about, if it was about one.</summary>
    public string? Tail { get; init; }

    /// <summary>The size of what was withheld.</summary>
    public required int SizeBytes { get; init; }
}
