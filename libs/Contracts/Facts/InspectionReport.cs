namespace FleetCorrosion.Contracts;

/// <summary>What a shop found on one aircraft on one day.</summary>
public sealed record InspectionReport : Fact
{
    /// <summary>The sender's own id. Sending the same report again is harmless.</summary>
    public required string ReportId { get; init; }

    /// <summary>The day of the inspection.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The aircraft's total flight cycles on that day.</summary>
    public required int FlightCycles { get; init; }

    /// <summary>Its total flight hours.</summary>
    public double? FlightHours { get; init; }

    /// <summary>The shop's work order. Several reports may share one.</summary>
    public string? WorkOrder { get; init; }

    /// <summary>The name of the person who signed for the inspection.</summary>
    public string? Inspector { get; init; }

    /// <summary>That person's authorisation, such as a stamp or licence number.</summary>
    public string? Authorisation { get; init; }

    /// <summary>One entry for each damage site, and one for each element found clean.</summary>
    public required IReadOnlyList<Finding> Findings { get; init; }

    internal override FactKey Key => KeyOf(ReportId);

    internal override IEnumerable<string> Elements => Findings.Select(ElementOf).Distinct();

    internal override StatedCounters? Counters => new(Date, FlightCycles, FlightHours);

    internal override IEnumerable<(string Element, Fact Part)> ByElement() =>
        Findings.GroupBy(ElementOf).Select(group => (group.Key, (Fact)(this with { Findings = [.. group] })));

    // Findings that match no element stand in the plan under a name of their own, so that they cannot be lost.
    private string ElementOf(Finding finding) => finding.Element ?? Finding.UnmatchedPrefix + ReportId;
}
