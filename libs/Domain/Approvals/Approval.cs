namespace FleetCorrosion.Domain;

/// <summary>A reinforcement or an acceptance under approved data, with its own inspection interval.</summary>
internal sealed record Approval(Counters At, string Id, string Reference, int IntervalDays) : ElementFact(At)
{
    public int? IntervalCycles { get; init; }

    public bool Reinforced { get; init; }

    /// <summary>The detection method that a measurement must name to restart the interval.</summary>
    public string? Method { get; init; }

    public DateOnly? ExpiresOn { get; init; }

    public int? ExpiresAtCycles { get; init; }

    /// <summary>The approved sites. With none, it approves an interval for an element that has no damage.</summary>
    public IReadOnlyList<ApprovedSite> Covers { get; init; } = [];

    /// <summary>The sites that its engineer saw beside those, and left to the method.</summary>
    public IReadOnlyList<ApprovedSite> OtherSites { get; init; } = [];

    protected override int Rank => 3;

    public bool HasExpiredBy(Counters at) => at.Date > ExpiresOn || at.Cycles > ExpiresAtCycles;

    public bool IsMetBy(IEnumerable<string?> methods) =>
        Method is null || methods.Contains(Method, StringComparer.OrdinalIgnoreCase);

    // Each approval has its own place in the register.
    protected override ElementFact? Join(ElementFact other) => null;
}
