namespace FleetCorrosion.Gateway;

/// <summary>Takes files in, after a dry run if one is wanted.</summary>
internal static class UploadPage
{
    private const int ProblemsShown = 200;
    private const int FactsShown = 20;

    public static Page Open() =>
        Render(Blocks.Card("Result", Blocks.Empty("A check reads everything and stores nothing. Its result appears here.")));

    public static async Task<Page> SubmitAsync(
        HttpRequest request, Caller caller, FileIntake intake, CancellationToken cancellation)
    {
        var (report, status) = await intake.ImportAsync(
            await Upload.ReadAsync(request, cancellation), caller, _ => { }, cancellation);
        return Render(Result(report, request.HttpContext.Units())) with
        {
            Status = report.Outcome == ImportOutcome.Refused ? status : StatusCodes.Status200OK,
        };
    }

    private static Page Render(Html result)
    {
        var form = new Form([]);
        Html Setting(ReadSetting setting) => setting.Choices.Length == 0
            ? form.TextField(setting.Name, LabelOf(setting), setting.Description)
            : form.Select(setting.Name, LabelOf(setting), Form.Options(setting.Choices), "Automatic");
        return new("Upload files", $"""
            <div class="split trail">
            <form class="card stack" method="post" action="{Links.Upload}" enctype="{Upload.Form}" data-result="result">
            <div class="field"><label for="file">Files</label><input id="file" name="file" type="file" multiple required></div>
            {form.Tick(UploadSettings.Partial, "Store the sound rows even if others are refused")}
            {Blocks.Fold("settings", "Settings, for files that are ambiguous", $"""
                <div class="fields">{Html.Each(ReadSetting.All, Setting)}
                <div class="field wide"><label for="mapping">Mapping file</label>
                <input id="mapping" name="{Upload.MappingPart}" type="file"></div></div>
                """)}
            <div class="actions"><button name="{UploadSettings.DryRun}" value="true">Check only</button>
            <button class="primary" name="{UploadSettings.DryRun}" value="false">Import</button></div></form>
            <div id="result" class="stack" aria-live="polite">{result}</div></div>
            """)
        { Subtitle = $"Inspections, defect reports, counters, flight legs or fleet definitions, as CSV, Excel or JSON." };
    }

    private static string LabelOf(ReadSetting setting) => Show.Words(setting.Name.Replace('-', ' '));

    private static Html Result(ImportReport report, DisplayUnits units) => $"""
        {Outcome(report)}{Blocks.Held(report.Receipt?.Held.Take(ProblemsShown) ?? [])}
        {Html.Each(report.Receipt?.Waiting?.Take(ProblemsShown) ?? [], change => Blocks.Notice(
            "caution", $"<b>Waits for an engineer: {change.FactType} {change.FactId}.</b> {string.Join(' ', change.Lifts)}"))}
        {Html.If(report.Problems.Count > 0, Blocks.Card(
            "Problems",
            Blocks.Table("Problems", report.Problems.Take(ProblemsShown))
                .Text("File", problem => problem.File).Count("Row", problem => problem.Row)
                .Text("Column", problem => problem.Field)
                .Text("What is wrong, and the cure", problem => problem.Message).Or(),
            (report.Problems.Count > ProblemsShown ? $"These are the first {ProblemsShown}. " : "")
                + "Where a cure names an option, such as --columns, fill in the setting of that name and send the file again."))}
        {Blocks.Card("What was read", $"""
            {Blocks.Table("Files", report.Files).Text("File", file => file.File).Text("Recognised as", file => file.Kind)
                .Count("Rows", file => file.Rows).Or("No table was recognised.")}
            {Blocks.Table("Facts", report.Contents).Text("Facts", facts => Show.Words(facts.FactType))
                .Count("Count", facts => facts.Count)
                .Count("Findings", facts => facts.Findings).Count("Tails", facts => facts.Tails)
                .Or(report.Files.Count == 0 ? "Nothing was read." : "These files add no inspections, counters or other records.")}
            {Html.With(report.Fleet, Definitions)}{Html.If(report.Notes.Count > 0, Blocks.List(report.Notes))}
            """)}
        {Html.If(
            report.Preview.OfType<InspectionReport>().Any(),
            Blocks.Card("The first findings, as they were understood", Findings(report, units.Length)))}
        """;

    private static Html Outcome(ImportReport report)
    {
        var problems = report.Problems.Count == 0 ? "no problem" : Show.Several(report.Problems.Count, "problem");
        var (tone, lead) = report.Outcome switch
        {
            ImportOutcome.Refused => ("bad", $"Nothing was stored: {problems}."),
            ImportOutcome.Checked =>
                (report.Problems.Count == 0 ? "good" : "caution", $"Checked, with {problems}. Nothing was stored."),
            _ => (report.Problems.Count == 0 ? "good" : "caution", $"Imported, with {problems}."),
        };
        return Blocks.Notice(tone, $"""
            <b>{lead}</b> {Html.With(
                report.Receipt, receipt => $"New or changed facts: {receipt.Stored:N0}. Already known: {receipt.Duplicates:N0}.")}
            """);
    }

    private static Html Definitions(FleetReceipt fleet) => Blocks.Facts(
        ("Aircraft new or changed", Show.Count(fleet.AircraftStored)),
        ("Tails to plan again", fleet.AffectedTails is [] ? "None" : string.Join(", ", fleet.AffectedTails)),
        ("Elements removed", fleet.RemovedElements.Count == 0 ? null : string.Join(", ", fleet.RemovedElements)));

    private static Html Findings(ImportReport import, DisplayUnit unit) => Blocks.Table(
            "Findings",
            import.Preview.OfType<InspectionReport>().SelectMany(report => report.Findings.Select(finding => (report, finding)))
                .Take(FactsShown))
        .Text("Tail", row => row.report.Tail, "whole")
        .Date("Date", row => row.report.Date)
        .Count("Cycles", row => row.report.FlightCycles)
        .Text("Element", row => row.finding.Element ?? row.finding.Location)
        .Text("Kind", row => Show.Words(row.finding.Kind))
        .Quantity("Depth", unit, row => row.finding.DepthMm)
        .Quantity("Width", unit, row => row.finding.WidthMm)
        .Or();
}
