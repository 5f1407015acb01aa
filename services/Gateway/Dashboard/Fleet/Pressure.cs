namespace FleetCorrosion.Gateway;

/// <summary>How soon an element needs work, the most pressing first.</summary>
internal enum Band
{
    Ground,
    Review,
    Overdue,
    Within30Days,
    Within90Days,
    Within365Days,
    Later,
    NothingDue,
}

/// <param name="Band">How soon.</param>
/// <param name="Days">Until its expected date. Null where it needs action now, or nothing is due.</param>
internal readonly record struct Pressure(Band Band, int? Days)
{
    public static Pressure None => new(Band.NothingDue, null);

    /// <summary>It agrees with the due list's <c>daysAhead</c>, so that a count and the list behind it are the same.</summary>
    public static Pressure Of(Standing? standing) => (standing?.Urgency, standing?.Limit?.DaysLeft) switch
    {
        (null, _) => None,
        (Urgency.Ground, _) => new(Band.Ground, null),
        (Urgency.Review, _) => new(Band.Review, null),
        (Urgency.Overdue, _) => new(Band.Overdue, null),
        (_, <= 30 and var days) => new(Band.Within30Days, days),
        (_, <= 90 and var days) => new(Band.Within90Days, days),
        (_, <= 365 and var days) => new(Band.Within365Days, days),
        (_, var days) => new(Band.Later, days),
    };

    public static Pressure Worst(IEnumerable<Pressure> all) => all.DefaultIfEmpty(None).MinBy(one => (one.Band, one.Days));
}

/// <summary>Gathers elements' zones into the major zones of ATA 100. Any other name is a group of its own.</summary>
internal static class Zones
{
    public const string Unstated = "";

    private static readonly Dictionary<string, string> Major = new()
    {
        ["100"] = "Lower fuselage",
        ["200"] = "Upper fuselage",
        ["300"] = "Empennage",
        ["400"] = "Powerplants",
        ["500"] = "Left wing",
        ["600"] = "Right wing",
        ["700"] = "Landing gear",
        ["800"] = "Doors",
    };

    public static string GroupOf(string? zone) =>
        zone?.Trim() is [>= '1' and <= '8' and var major, >= '0' and <= '9', >= '0' and <= '9']
            ? $"{major}00"
            : zone?.Trim() ?? Unstated;

    public static bool IsMajor(string group) => Major.ContainsKey(group);

    public static string NameOf(string group) => group == Unstated ? "No zone stated" : Major.GetValueOrDefault(group, group);

    public static List<string> InOrder(IEnumerable<string> groups) =>
        [.. groups.Distinct().OrderBy(group => (!IsMajor(group), group == Unstated))
            .ThenBy(group => group, StringComparer.Ordinal)];
}
