namespace FleetCorrosion.Store;

/// <summary>The planner proposed growth laws. Its version in the proposals stream is the proposal's number.</summary>
/// <remarks><c>Corrections</c> is what <see cref="LearningRecords.CorrectionsAsync"/> gave before the fit.</remarks>
internal sealed record GrowthProposed(GrowthFit Fit, long CatalogueRevision, DateTimeOffset At, long? Corrections = null);

/// <summary>An engineer approved, rejected or rolled back a proposal. A change of laws is also a catalogue revision.</summary>
internal sealed record ProposalDecided(long Number, ProposalDecision Decision);

/// <summary>The planner raised an alert.</summary>
internal sealed record FleetAlerted(FleetAlert Alert);

/// <summary>An engineer dealt with an alert.</summary>
internal sealed record AlertAcknowledged(string AlertId, AlertAcknowledgement Acknowledgement);
