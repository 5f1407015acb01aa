using FleetCorrosion.Contracts;

namespace FleetCorrosion.Gateway;

/// <summary>A due item in plain words. None of them are a user's.</summary>
internal static class DueWording
{
    public static string Reason(DueItem item) => (item.Status, item.Driver) switch
    {
        (ElementStatus.Ground, _) => "Do not fly: the damage is inadmissible.",
        (ElementStatus.Review, _) => "An engineer must decide: the method cannot clear it.",
        (_, null) => "Reinforce or replace it: its calendar life ends.",
        (ElementStatus.Repair, { } driver) => $"Inspect, and plan its repair: {Why(driver)}.",
        (ElementStatus.RunOut, { } driver) => $"Inspect if still in service: {Why(driver)}.",
        (_, { } driver) => $"Inspect: {Why(driver)}.",
    };

    /// <summary>A word or two for a heading.</summary>
    public static string Action(DueItem item) => item.Urgency switch
    {
        Urgency.Ground => "GROUND",
        Urgency.Review => "REVIEW",
        Urgency.Overdue => item.Driver is null ? "OVERDUE repair" : "OVERDUE inspection",
        _ => item.Driver is null ? "Repair" : "Inspect",
    };

    private static string Why(DueDriver driver) => driver switch
    {
        DueDriver.NewDamage => "new corrosion could reach the admissible size",
        DueDriver.SiteGrowth => "known damage is growing towards its limit",
        DueDriver.Ceiling => "the longest interval for its access ends",
        _ => "the approved interval ends",
    };
}
