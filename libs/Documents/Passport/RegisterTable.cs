using static FleetCorrosion.Application.Plain;

namespace FleetCorrosion.Documents;

/// <summary>A column of the repair register, with its share of a printed table's width.</summary>
internal sealed record RegisterColumn(string Title, double Width, Func<RegisterEntry, StandingRule, string?> Text);

/// <summary>An element's approvals, as its page and the passport both show them.</summary>
internal static class RegisterTable
{
    public static IReadOnlyList<RegisterColumn> Columns(DisplayUnits units) =>
    [
        new("Approved site", 11, (entry, _) => entry.Site?.Site ?? "whole element"),
        new("Approved sizes", 20, (entry, _) => entry.Site is { } site ? units.Say(Sizes(site)) : null),
        new("Reference", 16, (entry, _) => $"{entry.ApprovalReference}, {Words(entry.Kind)} {entry.Date:O}"),
        new("Interval", 12, (entry, _) => Joined(" or ", $"{entry.IntervalDays:N0} days", Cycles(entry.IntervalCycles))),
        new("Running from", 11, (entry, _) => $"{entry.IntervalFrom:O}"),
        new("Method", 11, (entry, _) => entry.Method),
        new("Expiry", 12, (entry, _) => entry is { ExpiresOn: null, ExpiresAtCycles: null }
            ? "none"
            : Joined(" or ", $"{entry.ExpiresOn:O}", Cycles(entry.ExpiresAtCycles))),
        new("State", 11, (entry, rule) => Words(StateToday(entry, rule))),
    ];

    // The plan knows only of an expiry that a later record has passed.
    private static ApprovalState StateToday(RegisterEntry entry, StandingRule rule) =>
        entry.State == ApprovalState.Standing && rule.HasExpired(entry) ? ApprovalState.Expired : entry.State;

    private static string? Cycles(int? count) => count is null ? null : $"{count:N0} cycles";

    private static string Sizes(ApprovedSite site)
    {
        var sizes = FindingText.Sizes(site.DepthMm, site.WidthMm, site.LengthMm, site.AreaMm2);
        return Joined(", ", site.Kind == FindingKind.None ? null : Words(site.Kind), sizes is "" ? "not sized" : sizes);
    }
}
