using FleetCorrosion.Contracts;
using FleetCorrosion.Fleet;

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
/// <param name="Days">Until the date, or until the cycle limit at the planned rate if that comes first.</param>
internal readonly record struct Pressure(Band Band, int? Days)
{
    public static Pressure None => new(Band.NothingDue, null);

    /// <summary>It agrees with the due list's <c>daysAhead</c>, so that a count and the list behind it are the same.</summary>
    public static Pressure Of(DueItem? item, double cyclesPerYear)
    {
        if (item is not { Urgency: > Urgency.Overdue, DaysLeft: { } byDate })
        {
            return item is null ? None : new((Band)item.Urgency, null);
        }

        var days = (int)Math.Min(byDate, Math.Ceiling(item.CyclesLeft * Moment.DaysPerYear / cyclesPerYear ?? byDate));
        var band = days switch
        {
            <= 30 => Band.Within30Days,
            <= 90 => Band.Within90Days,
            <= 365 => Band.Within365Days,
            _ => Band.Later,
        };
        return new(band, days);
    }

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
