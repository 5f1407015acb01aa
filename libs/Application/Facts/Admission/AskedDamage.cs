namespace FleetCorrosion.Application;

/// <summary>Finds the damage that a correction adds or enlarges, which must not wait with it.</summary>
internal static class AskedDamage
{
    /// <param name="standing">The report as it stands, or null if it was withdrawn.</param>
    /// <param name="asked">What it is to become.</param>
    public static List<Finding> In(InspectionReport? standing, InspectionReport asked)
    {
        // On another tail or at another time, even the same finding is damage that does not count yet.
        var known = (standing is not null && standing.Tail == asked.Tail
            && (standing.Date, standing.FlightCycles) == (asked.Date, asked.FlightCycles) ? NamedDamage(standing) : [])
            .ToLookup(finding => (finding.Element, finding.Site));
        return [.. NamedDamage(asked).Where(finding => !known[(finding.Element, finding.Site)].Any(old => Covers(old, finding)))];
    }

    // Unnamed damage gets the name that its own report gives it, so that it is not counted as a further site.
    private static IEnumerable<Finding> NamedDamage(InspectionReport report) =>
        from findings in report.Findings.GroupBy(finding => finding.Element)
        from site in ElementFacts.Sites(report.ReportId, [.. findings])
        select site.Finding with { Site = site.Finding.Site ?? site.Site };

    private static bool Covers(Finding known, Finding asked) =>
        (known.Kind, known.Position, known.Shape, known.Location, known.Widespread, known.Level)
            == (asked.Kind, asked.Position, asked.Shape, asked.Location, asked.Widespread, asked.Level)
        && (known.Action is not RepairAction.Replaced || asked.Action is RepairAction.Replaced)
        && SizesOf(known).Zip(SizesOf(asked)).All(size => size.First == size.Second || size.First > size.Second);

    private static double?[] SizesOf(Finding finding) =>
        [finding.DepthMm, finding.WidthMm, finding.LengthMm, finding.AreaMm2, finding.BlendDepthMm, finding.BlendWidthMm];
}
