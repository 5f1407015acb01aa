using static FleetCorrosion.Application.Plain;

namespace FleetCorrosion.Application;

/// <summary>A finding in words, the same wherever people read it. The inspector's note is left to the caller.</summary>
internal static class FindingText
{
    /// <summary>"Pit at A, 0.5 mm deep, 3 mm wide, by eddy current, blended, 0.65 mm deep, 12 mm wide".</summary>
    public static string Of(Finding finding) => Capital(Joined(
        ", ", Joined(" at ", Words(finding.Kind), finding.Site), finding.Location, Details(finding), Done(finding)));

    /// <summary>What was found and how, for a table that has the place and the action in columns of their own.</summary>
    public static string Found(Finding finding) => Joined(", ", Words(finding.Kind), Details(finding));

    /// <summary>What the shop did. Empty if it did nothing.</summary>
    public static string Done(Finding finding) =>
        Joined(", ", Words(finding.Action), Sizes(finding.BlendDepthMm, finding.BlendWidthMm));

    /// <summary>The sizes that are known. Empty if none is.</summary>
    public static string Sizes(double? depthMm, double? widthMm, double? lengthMm = null, double? areaMm2 = null) => Joined(
        ", ", Size(depthMm, "mm deep"), Size(widthMm, "mm wide"), Size(lengthMm, "mm long"), Size(areaMm2, "mm² in section"));

    private static string? Size(double? value, string unit) => value is { } known ? $"{Figures.Of(known)} {unit}" : null;

    private static string Details(Finding finding) => Joined(
        ", ",
        Words(finding.Position),
        Sizes(finding.DepthMm, finding.WidthMm, finding.LengthMm, finding.AreaMm2),
        finding.Method is { } method ? $"by {method}" : null,
        finding.Coverage == Coverage.Part ? "only a part inspected" : null,
        finding.Coverage == Coverage.NotAccessed ? "not accessed" : null,
        finding.Widespread is true ? "widespread" : null,
        finding.Level is { } level ? $"level {level}" : null);
}
