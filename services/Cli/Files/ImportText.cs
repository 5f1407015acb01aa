using static FleetCorrosion.Cli.Output.TerminalText;
using static FleetCorrosion.Documents.Show;

namespace FleetCorrosion.Cli.Files;

/// <summary>An import's report for people.</summary>
internal static class ImportText
{
    private const int FindingsShown = 50;
    private const int OtherFactsShown = 10;

    public static string Of(ImportReport report, DisplayUnits? units = null) =>
        string.Join('\n', Lines(report, (units ?? DisplayUnits.Metric).Length).Select(Safe));

    private static IEnumerable<string> Lines(ImportReport report, DisplayUnit unit) =>
    [
        .. Findings(report, unit),
        .. OtherFacts(report),
        .. report.Files.Select(
            file => $"{file.File}: {file.Kind}{(file.Kind == "fleet" ? "" : $", {Several(file.Rows, "row")}")}"),
        .. report.Contents.Select(Describe),
        .. (report.Receipt?.Held ?? []).Select(held => $"Held: {held.Tail} {held.FactType} '{held.FactId}'. {held.Reason}"),
        .. (report.Receipt?.Waiting ?? []).Select(change =>
            $"Waits for an engineer: {change.Tail} {change.FactType} '{change.FactId}'. {string.Join(' ', change.Lifts)}"),
        .. Affected(report.Fleet?.AffectedTails ?? []),
        .. (report.Fleet?.RemovedElements ?? []).Select(element => $"The fleet file removes the element {element}."),
        Conclusion(report),
    ];

    private static IEnumerable<string> Affected(IReadOnlyList<string> tails) =>
        tails is [] ? [] : [$"The revised definitions affect {Several(tails.Count, "tail")}: {string.Join(", ", tails)}."];

    private static string Describe(ImportedFacts facts) =>
        facts.FactType == FactTypes.Of<AircraftDefinition>() ? $"{facts.Count:N0} aircraft"
        : facts.FactType == FactTypes.Of<InspectionReport>()
            ? $"{Several(facts.Count, "report")} with {Several(facts.Findings, "finding")} on {Several(facts.Tails, "tail")}"
        : $"{Several(facts.Count, Plain.Words(facts.FactType))} on {Several(facts.Tails, "tail")}";

    private static string Conclusion(ImportReport report)
    {
        var problems = Several(report.Problems.Count, "problem");
        var counts = $"{Several((report.Receipt?.Stored ?? 0) + (report.Fleet?.AircraftStored ?? 0), "fact")} new or changed, "
            + $"{report.Receipt?.Duplicates:N0} already "
            + $"known{(report.Fleet is { } fleet ? $", fleet revision {fleet.Revision}" : "")}";
        return report.Outcome switch
        {
            ImportOutcome.Refused => $"Nothing was stored: {problems}.",
            ImportOutcome.Stored =>
                $"Stored: {counts}.{(report.Problems.Count > 0 ? $" The rest was refused: {problems}." : "")}",
            _ when report.Receipt is null => $"Dry run of the files alone: {problems}. Nothing was stored.",
            _ => $"Dry run: {counts}, {problems}. Nothing was stored.",
        };
    }

    private static IEnumerable<string> Findings(ImportReport report, DisplayUnit unit)
    {
        string Size(double? mm) => mm is null ? "" : unit.Number(mm);
        var rows =
            from inspection in report.Preview.OfType<InspectionReport>()
            from finding in inspection.Findings
            select new[]
            {
                inspection.ReportId, inspection.Tail, $"{inspection.Date:O}", $"{inspection.FlightCycles:N0}",
                Intake.Names.Of(finding.Kind),
                Size(finding.DepthMm), Size(finding.WidthMm), $"{finding.Ata}", $"{finding.Level}", finding.Element
                    ?? $"at {finding.Location}",
            };
        return Sample(
            ["Report", "Tail", "Date", "Cycles", "Kind", unit.Heading("Depth"), unit.Heading("Width"), "ATA", "Level", "Element"],
            [.. rows.Take(FindingsShown)],
            report.Contents.Sum(facts => facts.Findings));
    }

    private static IEnumerable<string> OtherFacts(ImportReport report)
    {
        var rows =
            from fact in report.Preview
            where FactKind.Of(fact).Scope == IndexScope.Flying
            let text = FactText.Of(fact)
            select new[] { fact.Tail, $"{text.Date:O}", text.Summary, $"{text.FlightHours:0.00}" };
        return Sample(
            ["Tail", "Date", "Flown", "Hours"],
            [.. rows.Take(OtherFactsShown)],
            report.Contents.Where(facts => FactKind.Named(facts.FactType)?.Scope == IndexScope.Flying).Sum(facts => facts.Count));
    }

    private static IEnumerable<string> Sample(string[] header, List<string[]> rows, int total) =>
        rows.Count == 0
            ? []
            : Columns([header, .. rows]).Concat(total > rows.Count ? [$"… and {total - rows.Count:N0} more.", ""] : [""]);
}
