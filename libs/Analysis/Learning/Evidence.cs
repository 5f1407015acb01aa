namespace FleetCorrosion.Analysis;

/// <summary>An interval, and where in the fleet it was.</summary>
/// <param name="Interval">What was seen.</param>
/// <param name="Place">Whose it is.</param>
/// <param name="Base">The base at which it was wholly spent, if there is one.</param>
internal sealed record Evidence(GrowthInterval Interval, EvidencePlace Place, string? Base = null);

/// <summary>One element of one tail, and the curves in force for it.</summary>
internal sealed record EvidencePlace(string Tail, string Element, string? Material, string? Zone, GrowthForecasts InForce);
