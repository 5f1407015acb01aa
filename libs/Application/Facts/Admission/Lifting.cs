namespace FleetCorrosion.Application;

/// <summary>What of an element only an engineer may set aside.</summary>
/// <param name="Status">Its plan's status. Null if it is not in the plan.</param>
/// <param name="Urgency">Its urgency today. Null if it is not on the due list.</param>
/// <param name="ReferredSites">The sites that wait for an engineer's decision.</param>
internal sealed record Restraints(ElementStatus? Status, Urgency? Urgency, IReadOnlyList<string> ReferredSites)
{
    /// <summary>The total flight cycles that its damage allows at its present size.</summary>
    public long? LimitCycles { get; init; }

    public static Restraints None { get; } = new(null, null, []);
}

/// <summary>The rule for which corrections and withdrawals wait for an engineer.</summary>
internal static class Lifting
{
    /// <summary>What a change takes from an element, in words that the element's name can follow. Null if nothing.</summary>
    public static string? Between(Restraints before, Restraints after) =>
        LiftsGrounding(before, after) ? "lift the grounding"
        : LiftsReview(before, after) ? "lift the review"
        : ClosesRepair(before, after) ? "close the repair item"
        : PutsOffRepair(before, after) ? "put off the repair"
        : ClosedReferrals(before, after) is [_, ..] sites ? $"close the finding at {string.Join(", ", sites)}"
        : null;

    public static bool HasAnythingToLift(Restraints element) => Between(element, Restraints.None) is not null;

    private static bool LiftsGrounding(Restraints before, Restraints after) =>
        (before.Status is ElementStatus.Ground && after.Status is not ElementStatus.Ground)
        || (before.Urgency is Urgency.Ground && after.Urgency is not Urgency.Ground);

    private static bool LiftsReview(Restraints before, Restraints after) =>
        (before.Status is ElementStatus.Review && after.Status is not (ElementStatus.Review or ElementStatus.Ground))
        || (before.Urgency is Urgency.Review && after.Urgency is not (Urgency.Review or Urgency.Ground));

    private static bool ClosesRepair(Restraints before, Restraints after) =>
        before.Status is ElementStatus.Repair
        && after.Status is not (ElementStatus.Repair or ElementStatus.Review or ElementStatus.Ground);

    private static bool PutsOffRepair(Restraints before, Restraints after) =>
        before.Status is ElementStatus.Repair && after.Status is ElementStatus.Repair && after.LimitCycles > before.LimitCycles;

    private static List<string> ClosedReferrals(Restraints before, Restraints after) =>
        [.. before.ReferredSites.Except(after.ReferredSites, StringComparer.OrdinalIgnoreCase)];
}
