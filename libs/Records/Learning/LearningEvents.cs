using FleetCorrosion.Contracts;

namespace FleetCorrosion.Records;

/// <summary>The planner proposed growth laws. Its version in the proposals stream is the proposal's number.</summary>
internal sealed record GrowthProposed(GrowthFit Fit, long CatalogueRevision, DateTimeOffset At);

/// <summary>An engineer approved, rejected or rolled back a proposal. A change of laws is also a catalogue revision.</summary>
internal sealed record ProposalDecided(long Number, ProposalDecision Decision);

/// <summary>The planner raised an alert.</summary>
internal sealed record FleetAlerted(FleetAlert Alert);
