using static FleetCorrosion.Application.Plain;

namespace FleetCorrosion.Documents;

/// <summary>A check in words, the same on its page, its cards and its sheet.</summary>
internal static class CheckWording
{
    public static string Title(HangarCheck check) => $"{check.Name ?? "Check"} on {Show.Date(check.Date)}";

    public static string Of(CheckStage stage) => stage switch
    {
        CheckStage.Open => "Under way",
        CheckStage.Lapsed => "Never closed",
        _ => Show.Words(stage),
    };

    public static string Of(CheckResult result) => result switch
    {
        CheckResult.Findings => "Damage reported",
        CheckResult.Held => "Held for an engineer",
        _ => Show.Words(result),
    };

    public static string Opened(HangarCheck check) => string.Join(", ", check.Access.Select(access => Words(access)));

    public static string Of(TaskDefinition task) => Joined(": ", $"Task {task.Id}", task.Name);

    /// <summary>"Pit, 0.5 mm deep, 3 mm wide, blended".</summary>
    public static string Of(KnownSite site, DisplayUnits units)
    {
        var sizes = FindingText.Sizes(site.Sizes.DepthMm, site.Sizes.WidthMm, site.Sizes.LengthMm);
        return Joined(
            ", ",
            Show.Words(site.Kind),
            site.Position == DamagePosition.Surface ? null : Words(site.Position),
            sizes is "" ? "size not recorded" : units.Say(sizes),
            site.WasBlended ? "blended" : null);
    }

    /// <summary>The start of a download's name.</summary>
    public static string FileName(HangarCheck check) =>
        $"{string.Concat(check.Tail.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'))}-{check.Date:O}";
}
