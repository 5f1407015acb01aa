namespace FleetCorrosion.Application;

/// <summary>A tail's facts, and the day on which it was registered, which tells its history from its open duties.</summary>
internal sealed record RegisteredTail(TailFacts Facts, DateOnly RegisteredOn);
