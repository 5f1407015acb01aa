namespace FleetCorrosion.Contracts;

/// <summary>An engineer's decision on an element that has damage, or an open review item.</summary>
public sealed record Disposition : Fact
{
    /// <summary>The sender's own id. Sending the same disposition again is harmless.</summary>
    public required string DispositionId { get; init; }

    /// <summary>The element's id.</summary>
    public required string Element { get; init; }

    /// <summary>The day on which the decision took effect.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The aircraft's total flight cycles on that day.</summary>
    public required int FlightCycles { get; init; }

    /// <summary>What was decided.</summary>
    public required DispositionKind Kind { get; init; }

    /// <summary>Why.</summary>
    public required string Reason { get; init; }

    /// <summary>For a re-measurement: the sites' kinds and sizes as the engineer found them.</summary>
    public IReadOnlyList<Finding>? Findings { get; init; }

    /// <summary>For a replacement by a used part: its years in service.</summary>
    public double? PartAgeYears { get; init; }

    /// <summary>For a replacement by a used part: the flight cycles that it has flown.</summary>
    public int? PartCycles { get; init; }

    /// <summary>For a reinforcement or acceptance: the approved data that allows it.</summary>
    public string? ApprovalReference { get; init; }

    /// <summary>For a reinforcement or acceptance: the approved inspection interval.</summary>
    public int? IntervalDays { get; init; }

    /// <summary>The approved interval in flight cycles, if it has one. Whichever comes first applies.</summary>
    public int? IntervalCycles { get; init; }

    /// <summary>The detection method that the approval calls for. A measurement by another restarts no interval.</summary>
    public string? Method { get; init; }

    /// <summary>The last day of a time-limited approval.</summary>
    public DateOnly? ExpiresOn { get; init; }

    /// <summary>The aircraft's last total of flight cycles under a time-limited approval.</summary>
    public int? ExpiresAtCycles { get; init; }

    /// <summary>
    /// For a reinforcement or acceptance: the sites that are approved. A name is enough, since what is left out is filled in
    /// with the damage as it is known when the approval is stored. By default they are the sites that still need an approval.
    /// </summary>
    public IReadOnlyList<ApprovedSite>? Covers { get; init; }

    /// <summary>Filled in when it is stored: the sites seen on a replaced part, or beside the approved ones.</summary>
    public IReadOnlyList<ApprovedSite>? OtherSites { get; init; }

    internal bool IsApproval => Kind is DispositionKind.Reinforced or DispositionKind.Accepted;

    internal override FactKey Key => KeyOf(DispositionId);

    internal override IEnumerable<string> Elements => [Element];

    internal override StatedCounters? Counters => new(Date, FlightCycles, null);
}

/// <summary>How an engineer closed an item.</summary>
public enum DispositionKind
{
    /// <summary>The damage was measured again, and the method judges the new sizes.</summary>
    Remeasured,

    /// <summary>The part was replaced.</summary>
    Replaced,

    /// <summary>The part was reinforced under approved data.</summary>
    Reinforced,

    /// <summary>The damage was accepted as it is under approved data.</summary>
    Accepted,
}
