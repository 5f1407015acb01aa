using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Application;

/// <summary>Turns the parts of reports and dispositions that concern one element into the domain's facts.</summary>
internal static class ElementFacts
{
    public static List<ElementFact> Of(IReadOnlyList<KnownFact> parts, ResolvedType type)
    {
        var facts = new List<ElementFact>(parts.Count);
        foreach (var known in parts)
        {
            var fact = known.Fact switch
            {
                InspectionReport report => Of(report, type),
                Disposition disposition => Of(disposition),
                _ => null,
            };
            if (fact is not null && known.HeldBecause is null)
            {
                facts.Add(fact);
            }
            else if (fact is { Damage.Count: > 0 })
            {
                facts.Add(new Sighting(fact.At, known.ReceivedOn) { Damage = fact.Damage });
            }
        }

        return SiteNames.SpeltOneWay(facts);
    }

    /// <summary>The damage findings among one element's findings in one report, each with the name of its site.</summary>
    /// <remarks>
    /// Nothing shows that unnamed damage is the same as any other, so each such finding is a site of its own, named
    /// <c>reportId#1</c> and so on in the canonical order. A later report continues it by using that name.
    /// </remarks>
    public static IEnumerable<(string Site, Finding Finding)> Sites(string source, IReadOnlyList<Finding> findings)
    {
        var damage = findings.Where(finding => finding.Kind != FindingKind.None).ToList();
        if (damage.TrueForAll(finding => finding.Site is not null))
        {
            return damage.Select(finding => (Name(finding), finding));
        }

        var taken = damage.Select(finding => finding.Site).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var free = Enumerable.Range(1, damage.Count).Select(number => $"{source}#{number}").Where(name => !taken.Contains(name));
        return damage.Where(finding => finding.Site is not null).Select(finding => (Name(finding), finding))
            .Concat(free.Zip(FindingOrder.Sort(damage.Where(finding => finding.Site is null))));
    }

    public static DamageSize Size(Finding finding) => new(
        finding.DepthMm,
        WidthMm(finding),
        finding.AreaMm2,
        finding.Shape switch
        {
            DamageShape.Parabola => Profile.Parabola,
            DamageShape.Rectangle => Profile.Rectangle,
            _ => Profile.Ellipse,
        });

    // A crack's length belongs in its width. Given as both, the larger is the crack and the other its opening.
    public static double? WidthMm(Finding finding) =>
        finding.Kind.IsCrackLike() ? SiteReading.Larger(finding.WidthMm, finding.LengthMm) : finding.WidthMm;

    // Unmatched findings may lie anywhere on the aircraft, so one name at two locations is two sites.
    private static string Name(Finding finding) =>
        finding is { Element: null, Location: { } location } ? $"{finding.Site} at {location}" : finding.Site!;

    private static Inspection Of(InspectionReport report, ResolvedType type)
    {
        // Nobody knows which part an unmatched finding is on, so it takes an engineer to close it.
        var replaced = report.Findings.Count(finding => finding is { Action: RepairAction.Replaced, Element: not null });
        var tasksDone = ReportCoverage.TasksDone(report.Findings, type);
        var isWhole = tasksDone.Count > 0;
        var isAllReplaced = isWhole && replaced > 0 && replaced == report.Findings.Count;
        return new Inspection(new Counters(report.Date, report.FlightCycles))
        {
            IsWhole = isWhole,
            TasksDone = tasksDone,
            Hours = report.FlightHours,
            Damage = Damage(report.ReportId, report.Findings),
            Searches = isWhole && report.Findings.Any(static finding => finding.Method is not null)
                ? [.. from finding in report.Findings
                      where finding.Method is not null
                      select new Search(finding.Method!, ReportCoverage.ClearsAllOf(finding, type))]
                : [],
            Replaced = isAllReplaced,
            PartlyReplaced = replaced > 0 && !isAllReplaced,
        };
    }

    private static ElementFact Of(Disposition disposition)
    {
        var at = new Counters(disposition.Date, disposition.FlightCycles);
        var findings = disposition.Findings ?? [];
        return disposition.Kind switch
        {
            DispositionKind.Replaced => new Replacement(at)
            {
                PartAgeYears = disposition.PartAgeYears ?? 0,
                PartCycles = disposition.PartCycles ?? 0,
                KnownSites = disposition.OtherSites?.Select(site => site.Site).ToList(),
            },
            DispositionKind.Remeasured => new Remeasurement(at)
            {
                Damage = Damage(disposition.DispositionId, findings),
                Cleared = [.. findings.Where(finding => finding.Kind == FindingKind.None).Select(finding => finding.Site!)],
            },
            _ => new Approval(at, disposition.DispositionId, disposition.ApprovalReference!, disposition.IntervalDays!.Value)
            {
                IntervalCycles = disposition.IntervalCycles,
                Reinforced = disposition.Kind == DispositionKind.Reinforced,
                Method = disposition.Method,
                ExpiresOn = disposition.ExpiresOn,
                ExpiresAtCycles = disposition.ExpiresAtCycles,
                Covers = disposition.Covers ?? [],
                OtherSites = disposition.OtherSites ?? [],
            },
        };
    }

    private static Observation[] Damage(string source, IReadOnlyList<Finding> findings) =>
        findings is [{ Kind: FindingKind.None }]
            ? []
            : [.. Sites(source, findings).Select(site => Observe(source, site.Site, site.Finding))];

    private static Observation Observe(string source, string site, Finding found) => new(site, found.Kind, Size(found))
    {
        Position = found.Position ?? DamagePosition.Surface,
        LengthMm = found.Kind.IsCrackLike() ? null : found.LengthMm,
        Method = found.Method,
        Crater = found.Action == RepairAction.Blended ? new DamageSize(found.BlendDepthMm, found.BlendWidthMm) : null,
        Widespread = found.Widespread ?? false,
        StatedLevel = found.Level,
        Source = source,
    };
}
