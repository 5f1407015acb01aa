namespace FleetCorrosion.Application;

/// <summary>A fact that stands: neither withdrawn nor superseded by a correction.</summary>
/// <param name="Fact">The fact, or the part of it that concerns one element.</param>
/// <param name="ReceivedOn">The day on which this version of it arrived.</param>
/// <param name="HeldBecause">Why its date or counters are impossible, until someone confirms or corrects them.</param>
internal sealed record KnownFact(Fact Fact, DateOnly ReceivedOn, string? HeldBecause = null)
{
    /// <summary>The version of the tail's facts that stated it. It is 0 for a fact from a file.</summary>
    public long Version { get; init; }

    /// <summary>For an approval of stored format 1, which lacks sizes: its element's facts when it was first stored.</summary>
    public IReadOnlyList<KnownFact>? KnownWhenStored { get; init; }
}
