using System.Diagnostics;

namespace FleetCorrosion.Application;

/// <summary>A standing in plain words. None of them are a user's.</summary>
internal static class StandingWording
{
    public const string NotInspected = "Not inspected";

    /// <summary>The verdict <c>clean</c> only says that no damage is on record, which is no comfort if nobody looked.</summary>
    public static bool IsUninspected(Verdict? verdict, DateOnly? lastInspection) =>
        verdict == Verdict.Clean && lastInspection is null;

    /// <summary>Whether it is grounded or in review today for a reason that its plan's status does not give.</summary>
    public static bool OverrulesStatus(DueItem item) => item
        is { Urgency: Urgency.Ground, Status: not ElementStatus.Ground }
        or { Urgency: Urgency.Review, Status: not ElementStatus.Review };

    /// <summary>What to do, and why. Null where nothing is due.</summary>
    public static string? Reason(Standing standing) => (standing.Urgency, standing.Limit) switch
    {
        (null, _) => null,
        (Urgency.Ground, _) => $"Do not fly: {WhyNow(standing)}.",
        (Urgency.Review, _) => $"An engineer must decide: {WhyNow(standing)}.{LastDay(standing.GroundAfter)}",
        (_, { Cause: DeadlineCause.ApprovalExpiry }) => "Repair it or renew its approval: the approval expires.",
        (_, { Cause: DeadlineCause.PartLife }) => "Replace it: the part reaches its life limit.",
        (_, { Cause: DeadlineCause.CrackLife }) => "Reinforce or replace it: the crack reaches its critical length.",
        (_, { Driver: { } driver }) => $"{Inspect(standing)}: {Why(driver)}.",
        _ => "Reinforce or replace it: its calendar life ends.",
    };

    /// <summary>A word or two for a heading.</summary>
    public static string Heading(DueItem item) => (item.Urgency, item.Cause) switch
    {
        (Urgency.Ground, _) => "GROUND",
        (Urgency.Review, _) => "REVIEW",
        (Urgency.Overdue, _) => "OVERDUE inspection",
        (_, null) => "Inspect",
        (_, DeadlineCause.ApprovalExpiry) => "Approval expires",
        _ => "Repair",
    };

    /// <summary>A few words for a table's column.</summary>
    public static string Action(DueItem item) => item switch
    {
        { Urgency: Urgency.Ground } => "do not fly",
        { Urgency: Urgency.Review } => "decide now",
        { Cause: DeadlineCause.ApprovalExpiry } => "repair or renew approval",
        { Cause: not null, Status: ElementStatus.RunOut } => "replace if in service",
        { Cause: not null } => "repair",
        { Status: ElementStatus.Repair } => "inspect, then repair",
        { Status: ElementStatus.RunOut } => "inspect if in service",
        _ => "inspect",
    };

    /// <summary>Null where no life is known.</summary>
    public static string? Of(RemainingLife life) => life switch
    {
        { Days: 0, Cycles: 0 } => "None left",
        { Days: { } days, Cycles: { } cycles } => $"{days:N0} days or {cycles:N0} cycles",
        { Days: { } days } => $"{days:N0} days",
        _ => null,
    };

    /// <summary>Why an element is grounded or in review.</summary>
    public static string WhyNow(Standing standing) =>
        standing.Limit?.Cause is { } cause ? Passed(cause)
        : standing.Plan.Status == ElementStatus.Ground ? "the damage is inadmissible"
        : standing.Plan.Status == ElementStatus.Review ? "the method cannot clear it"
        : standing.Tail.RetiredOn is null ? "the tail is past its life, with no retirement recorded"
        : standing.Tail.HasFlownSinceRetirement ? "no inspection is planned, and the tail has flown since its recorded retirement"
        : "no inspection is planned, and the tail has not yet left service";

    private static string LastDay(ExpectedLimit? groundAfter) =>
        groundAfter is null ? "" : $" Its life ends on {groundAfter.Date:O}.";

    private static string Inspect(Standing standing) => standing.Plan.Status switch
    {
        ElementStatus.Repair => "Inspect, and plan its repair",
        ElementStatus.RunOut when standing.Tail.IsSeenPastLife => "Inspect, since the tail flies on past its life",
        ElementStatus.RunOut => "Inspect if still in service",
        _ => "Inspect",
    };

    private static string Passed(DeadlineCause cause) => cause switch
    {
        DeadlineCause.DamageLife => "the damage is past its calendar life",
        DeadlineCause.CrackLife => "the crack may have reached its critical length",
        DeadlineCause.PartLife => "the part is past its life limit",
        DeadlineCause.ApprovalExpiry => "its approval has expired",
        DeadlineCause.MissedMeasurement => "accepted damage has missed its measurement, and has no life left by the method",
        _ => throw new UnreachableException(),
    };

    private static string Why(DueDriver driver) => driver switch
    {
        DueDriver.NewDamage => "new corrosion could reach the admissible size",
        DueDriver.SiteGrowth => "known damage is growing towards its limit",
        DueDriver.Ceiling => "the longest interval for its access ends",
        DueDriver.Task => "its approved task falls due",
        DueDriver.LeastCost => "its least-cost interval ends",
        DueDriver.Approval => "the approved interval ends",
        DueDriver.CrackGrowth => "a crack is growing towards its critical length",
        _ => throw new UnreachableException(),
    };
}
