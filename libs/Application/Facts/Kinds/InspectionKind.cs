namespace FleetCorrosion.Application;

internal sealed class InspectionKind() : FactKind<InspectionReport>(
    "inspections", "Inspections", Permission.ReportFindings, new(IdField: "reportId"), IndexScope.Element)
{
    public override IReadOnlyList<string> NotTyped => ["located"];

    public override bool TakesAttachments => true;

    // The same file gave less in earlier stored formats: no sign-off before 3, and no mark on located findings before 2.
    public override bool IsRepeat(Fact fact, FactRow stored)
    {
        var unsigned = (InspectionReport)fact with { WorkOrder = null, Inspector = null, Authorisation = null };
        return base.IsRepeat(fact, stored) || base.IsRepeat(unsigned, stored) || base.IsRepeat(Unlocated(unsigned), stored);
    }

    protected override InspectionReport Canonical(InspectionReport report, FactSetting on, Checker check)
    {
        var reportId = check.TrimmedId("reportId", report.ReportId);
        check.Require(report.Findings is not [], "findings", "is empty; report a clean element with the kind 'none'.");
        var (before, type) = (check.Count, on.Type);
        var findings = check.Each("findings", report.Findings)
            .ConvertAll(entry => SentIfEqual(entry.Item, FindingChecks.Admit(entry.Item, type, entry.Check)));
        return report with
        {
            ReportId = reportId,
            Findings = check.Count > before ? findings : FindingOrder.Canonical(findings),
            WorkOrder = check.Text("workOrder", report.WorkOrder),
            Inspector = check.Text("inspector", report.Inspector),
            Authorisation = check.Text("authorisation", report.Authorisation),
        };
    }

    protected override DateOnly? Day(InspectionReport report) => report.Date;

    protected override FactText Text(InspectionReport report) =>
        new(report.Date, [.. report.Findings.Select(finding => (FindingText.Of(finding), finding.Note))], report.FlightHours);

    // A load of history would otherwise hold each of its findings twice.
    private static Finding SentIfEqual(Finding sent, Finding canonical) => canonical == sent ? sent : canonical;

    private static InspectionReport Unlocated(InspectionReport report) =>
        report with { Findings = FindingOrder.Canonical(report.Findings.Select(finding => finding with { Located = null })) };
}
