namespace FleetCorrosion.Application;

/// <summary>Checks that a disposition has what its kind needs, and nothing that would be ignored.</summary>
internal sealed class DispositionFactKind()
    : FactKind<Disposition>("dispositions", "Reviews", Permission.Engineer, new(IdField: "dispositionId"), IndexScope.Element)
{
    public override IReadOnlyList<string> NotTyped => ["located"];

    public override IReadOnlyList<string> FilledIn => ["covers", "otherSites"];

    public override bool TakesAttachments => true;

    // The gateway fills in an approval's sites, and a resend comes without them.
    protected override Fact AsCompared(Fact fact) => (Disposition)fact with { Covers = null, OtherSites = null };

    protected override DateOnly? Day(Disposition disposition) => disposition.Date;

    protected override FactText Text(Disposition decided) => new(
        decided.Date,
        [
            (Plain.Capital(Plain.Words(decided.Kind)) + Terms(decided), decided.Reason),
            .. (decided.Findings ?? []).Select(finding => (FindingText.Of(finding), finding.Note)),
        ]);

    protected override Disposition Canonical(Disposition disposition, FactSetting on, Checker check)
    {
        var element = Element(check.Text("element", disposition.Element) ?? "", on.Catalogue, on.Type, check);
        var reason = check.Text("reason", disposition.Reason);
        check.Require(reason is not null, "reason", "is required: say why the item may be closed.");
        check.Defined<DispositionKind>("kind", disposition.Kind);

        var reference = check.Text("approvalReference", disposition.ApprovalReference);
        var approves = disposition.IsApproval;
        if (approves)
        {
            check.Require(reference is not null, "approvalReference", "is required: name the approved data.");
            check.Require(disposition.IntervalDays is not null, "intervalDays", "is required: give the approved interval.");
            check.Range("intervalDays", disposition.IntervalDays, 1, 36_525);
            check.Range("intervalCycles", disposition.IntervalCycles, 1, 1e8);
            check.Require(!(disposition.ExpiresOn < disposition.Date), "expiresOn", "is before the approval's own date.");
            check.Require(
                !(disposition.ExpiresAtCycles < disposition.FlightCycles),
                "expiresAtCycles",
                "is below the approval's own flightCycles; give the aircraft's total, not the cycles from now.");
        }
        else
        {
            const string Cure = "goes only with the kinds 'reinforced' and 'accepted'; leave it out.";
            check.Require(disposition.IntervalDays is null, "intervalDays", Cure);
            check.Require(disposition.IntervalCycles is null, "intervalCycles", Cure);
            check.Require(disposition.Covers is null or [], "covers", Cure);
            check.Require(string.IsNullOrWhiteSpace(disposition.Method), "method", Cure);
            check.Require(disposition.ExpiresOn is null, "expiresOn", Cure);
            check.Require(disposition.ExpiresAtCycles is null, "expiresAtCycles", Cure);
        }

        check.Range("partAgeYears", disposition.PartAgeYears, 0, 200);
        check.Range("partCycles", disposition.PartCycles, 0, 1e8);
        check.Require(
            disposition is { Kind: DispositionKind.Replaced, PartAgeYears: not null, PartCycles: not null }
                or { PartAgeYears: null, PartCycles: null },
            disposition.PartCycles is null ? "partCycles" : "partAgeYears",
            "A used part needs both partAgeYears and partCycles, and the kind 'replaced'.");

        var remeasures = disposition.Kind == DispositionKind.Remeasured;
        check.Require(
            remeasures == disposition.Findings?.Count > 0,
            "findings",
            remeasures ? "is required: give each re-measured site's kind and size." : "goes only with the kind 'remeasured'.");

        return disposition with
        {
            DispositionId = check.TrimmedId("dispositionId", disposition.DispositionId),
            Element = element,
            Reason = reason ?? "",
            ApprovalReference = reference,
            Findings = remeasures ? Remeasured(disposition.Findings ?? [], element, check) : null,
            Covers = approves && disposition.Covers is { } covers ? Covered("covers", covers, check) : null,
            OtherSites = !remeasures && disposition.OtherSites is { } others ? Covered("otherSites", others, check) : null,
            Method = string.IsNullOrWhiteSpace(disposition.Method) ? null : check.TrimmedId("method", disposition.Method),
        };
    }

    private static string Terms(Disposition decided) =>
        (decided.PartCycles is { } used ? $" by a used part of {decided.PartAgeYears:0.#} years and {used:N0} cycles" : "")
        + (decided.ApprovalReference is { } reference ? $" under {reference}" : "")
        + (decided.IntervalDays is { } days ? $", inspect every {days:N0} days" : "")
        + (decided.IntervalCycles is { } cycles ? $" or {cycles:N0} cycles" : "");

    // Unmatched findings, and damage on elements that a revision removed, are closed by dispositions too.
    private static string Element(string name, Catalogue catalogue, ResolvedType type, Checker check)
    {
        var known = type.Spelling(name);
        if (known is null
            && !catalogue.EverDefined(name)
            && !name.StartsWith(Finding.UnmatchedPrefix, StringComparison.Ordinal)
            && check.Id("element", name))
        {
            check.Unknown("element", "element", name, type.ElementIds, "a name that the review queue shows");
        }

        return known ?? name;
    }

    private static List<Finding> Remeasured(IReadOnlyList<Finding> sent, string element, Checker check)
    {
        var before = check.Count;
        List<Finding> findings = [];
        foreach (var (item, itemCheck) in check.Each("findings", sent))
        {
            // The site keeps the name under which the plan shows it, which for unmatched damage includes its location.
            var finding = FindingChecks.AdmitDamage(item with { Site = null }, itemCheck) with
            {
                Element = element,
                Site = itemCheck.Text("site", item.Site),
            };
            itemCheck.Require(
                string.IsNullOrWhiteSpace(item.Element)
                    || element.Equals(item.Element.Trim(), StringComparison.OrdinalIgnoreCase),
                "element",
                "must be the disposition's element, or left out.");
            itemCheck.Require(finding.Site is not null, "site", "is required: name the site that was measured again.");
            itemCheck.Require(finding.Action != RepairAction.Replaced, "action", "needs a disposition of the kind 'replaced'.");
            RequireSize(finding, itemCheck);
            findings.Add(finding);
        }

        return check.Count > before ? findings : FindingOrder.Canonical(findings);
    }

    private static void RequireSize(Finding finding, Checker check)
    {
        var sized = finding.Kind == FindingKind.None || ElementFacts.Size(finding).CrossSectionMm2 is not null;
        if (finding.Kind is FindingKind.Crack or FindingKind.Intergranular or FindingKind.StressCorrosion)
        {
            var lengthMm = ElementFacts.Size(finding).WidthMm;
            check.Require(sized || lengthMm is not null, "widthMm", "is required: give its length across the load.");
        }
        else
        {
            check.Require(
                sized,
                finding.DepthMm is null ? "depthMm" : "widthMm",
                "is required: a re-measurement needs a depth, and a width or an area.");
        }
    }

    private static List<ApprovedSite> Covered(string field, IReadOnlyList<ApprovedSite> sent, Checker check)
    {
        var sites = new SortedList<string, ApprovedSite>(StringComparer.OrdinalIgnoreCase);
        foreach (var (site, siteCheck) in check.Each(field, sent))
        {
            var name = siteCheck.Text("site", site.Site) ?? "";
            siteCheck.Require(name.Length > 0, "site", "is required, and must not be blank.");
            siteCheck.Require(sites.TryAdd(name, site with { Site = name }), "site", "is listed twice; keep one entry.");
            siteCheck.Defined<FindingKind>("kind", site.Kind);
            siteCheck.Defined("position", site.Position);
            siteCheck.Positive("widthMm", site.WidthMm, max: 1e12);
            siteCheck.Positive("lengthMm", site.LengthMm);
            siteCheck.Positive("areaMm2", site.AreaMm2, max: 1e12, min: 1e-13);
            siteCheck.Positive("depthMm", site.DepthMm);
            siteCheck.Positive("measure", site.Measure, max: double.MaxValue, min: 0);
        }

        return [.. sites.Values];
    }
}
