namespace FleetCorrosion.Application;

/// <summary>The head of a tail's facts stream.</summary>
/// <param name="Tail">The registered spelling.</param>
/// <param name="Aircraft">Its definition, or null if that was withdrawn.</param>
/// <param name="FactsVersion">The number of events in the stream.</param>
/// <param name="CatalogueRevision">The revision that it has adopted.</param>
/// <param name="CountersAgree">Whether all of its counters are known to be consistent.</param>
internal sealed record TailRow(
    string Tail, AircraftDefinition? Aircraft, long FactsVersion, long CatalogueRevision, bool CountersAgree);

/// <summary>The present state of a stored fact.</summary>
/// <param name="Key">Its identity.</param>
/// <param name="Tail">The tail that it is about.</param>
/// <param name="Version">The event, in the tail's facts stream, that holds its content.</param>
/// <param name="Digests">Those of every content that it has had, the present one last.</param>
/// <param name="SentBy">Who first sent it.</param>
/// <param name="Withdrawn">Whether it no longer stands.</param>
/// <param name="HeldBecause">Why it is held, if it is.</param>
internal sealed record FactRow(
    FactKey Key, string Tail, long Version, IReadOnlyList<Guid> Digests, string SentBy, bool Withdrawn, string? HeldBecause);
