using System.Globalization;

namespace FleetCorrosion.Intake;

/// <summary>A finding's depths, given as lengths, as percentages of the thickness, or by the thickness that remains.</summary>
internal static class DepthColumns
{
    public static readonly Field Depth = Field.Number(
        "depthMm",
        Quantity.Depth,
        "depth,damage depth,pit depth,corrosion depth,max depth,thickness loss,material loss,loss,"
        + "глубина,глубина повреждения,глубина коррозии,утонение,потеря толщины")
        .Like("depth,deep,loss,penetration,глубин").Holding("the damage's depth");

    private static readonly Field Remaining = Field.Number(
        "remainingThicknessMm", Quantity.Depth,
        "remaining thickness,thickness remaining,residual thickness,remaining,остаточная толщина")
        .Like("remaining thick,remaining wall,remaining material,residual,measured thick,actual thick,min thick,thick reading")
        .Holding("the thickness that remains");

    private static readonly Field BlendDepth = Field.Number(
        "blendDepthMm", Quantity.Depth, "blend depth,blend out depth,глубина зачистки")
        .Like("blend depth,rework depth,grind depth,repair depth,material removed").Holding("the depth of the blend");

    private static readonly Field BlendRemaining = Field.Number(
        "blendRemainingThicknessMm",
        Quantity.Depth,
        "blend remaining thickness,thickness after blend,remaining after blend,remaining thickness after blend,"
        + "толщина после зачистки")
        .Like("thick after blend,thick after rework,thick after repair").Holding("the thickness that remains after blending");

    // A bare "thickness" is not among these: it could be the one that was measured.
    private static readonly Field Original = Field.Number(
        "originalThicknessMm", Quantity.Length, "original thickness,nominal thickness,исходная толщина,номинальная толщина");

    // Two readings of one depth, each rounded to a thousandth of an inch, may differ by this much.
    private const double RoundingMm = 0.03;

    // Sheet and plate are rolled to a tolerance, so sound metal may gauge this share over its nominal thickness.
    private const double OverNominal = 0.1;

    public static IReadOnlyList<Field> Fields { get; } = [Depth, Remaining, BlendDepth, BlendRemaining, Original];

    public static Finding AddTo(Finding finding, TableRow row, string? tail, FleetLookup fleet)
    {
        double? Thickness() => row.Number(Original) ?? (tail is null ? null : fleet.ThicknessMm(tail, finding));

        var (depth, blendDepth) = (Read(row, Depth, Remaining, Thickness), Read(row, BlendDepth, BlendRemaining, Thickness));

        // A gauge that reads about the full thickness of a clean element shows no damage.
        if (finding.Kind == FindingKind.None
            && (depth < 0 ? -depth <= OverNominal * Thickness() : depth <= RoundingMm && row.Value(Depth) is null))
        {
            depth = null;
        }

        return depth is null && blendDepth is null ? finding : finding with { DepthMm = depth, BlendDepthMm = blendDepth };
    }

    private static double? Read(TableRow row, Field lost, Field left, Func<double?> thickness)
    {
        var depth = row.Measure(lost) is { } stated ? Millimetres(row, lost, stated, thickness) : null;
        if (row.Measure(left) is not { } measured
            || Needed(row, left, thickness) is not { } sound
            || Millimetres(row, left, measured, () => sound) is not { } remaining)
        {
            return depth;
        }

        var implied = Math.Round(sound - remaining, 12);
        if (remaining < 0 || implied < -Math.Max(RoundingMm, OverNominal * sound))
        {
            return row.Refuse<double>(
                left, Invariant($"{remaining} mm cannot remain of {sound} mm. Check the value and its unit."));
        }

        if (implied - depth > RoundingMm || depth - Math.Max(implied, 0) > Math.Max(RoundingMm, OverNominal / 2 * sound))
        {
            return row.Refuse<double>(
                left, Invariant($"This leaves a depth of {implied} mm, but the row also states {depth} mm. Make them agree."));
        }

        // The full thickness on a clean element is no depth at all.
        return implied > 0 ? Math.Max(implied, depth ?? 0) : depth;
    }

    private static double? Millimetres(TableRow row, Field field, (double Value, Unit Unit) measure, Func<double?> thickness) =>
        measure.Unit != Quantity.Percent ? measure.Unit.ToBase(measure.Value)
        : Needed(row, field, thickness) is { } sound ? Math.Round(sound * measure.Value / 100, 12)
        : null;

    private static double? Needed(TableRow row, Field field, Func<double?> thickness) => thickness() ?? row.Refuse<double>(
        field, $"This needs the element's thickness. Name a tail and element of the fleet, or add the column '{Original.Name}'.");

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
