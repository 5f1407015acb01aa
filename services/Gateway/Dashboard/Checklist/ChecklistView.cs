namespace FleetCorrosion.Gateway;

/// <summary>Draws a checklist. checklist.js finds its parts by their data attributes.</summary>
internal sealed class ChecklistView(
    Form form, CheckWork work, Catalogue catalogue, IReadOnlyDictionary<string, Func<Html>> verdicts)
{
    private const string PrefixPlaceholder = "PREFIX-";

    private static readonly (string, string)[] Answers =
    [
        ("", "No result"),
        (Show.Code(RowAnswer.Clean), "Nothing new"),
        (Show.Code(RowAnswer.Damage), "Damage found"),
        (Show.Code(RowAnswer.NotAccessed), "Not accessed"),
    ];

    public static Html Verdict(ReportPreview? preview, Form form, StandingRule rule) =>
        preview is not { Elements: [{ After: { } plan } element] }
            ? form.Problems("pending", "To give a verdict, this is still needed:")
            : $"""
                {Blocks.Held(preview.Held)}{PlanSummary.Short(plan, rule.After(plan), new(plan, form.Units))}
                {Blocks.Fold($"why-{Guid.NewGuid():N}", "Why", $"<p>{new PlanWords(plan, form.Units).Explanation}</p>")}
                {Html.Each(element.BlendOuts, room => Blocks.Fold(
                    $"blend-{Guid.NewGuid():N}", "How far it may be blended out", BlendOutTable.Of(room, form.Units.Length)))}
                """;

    // Verdicts is the first button, so that Enter never saves. The draft is the tail's, so it follows a check that is moved.
    public Html Of(IReadOnlyList<ChecklistRow> rows, Caller caller, LatestCounter? counter) => $"""
        <form id="checklist" class="stack" method="post" action="{Links.Checklist.Of(work.Check).In(form.Units)}"
        enctype="{Upload.Form}" data-draft="{caller.Name} {work.Check.Tail}">
        <button name="intent" value="verdicts" hidden></button>{form.Hidden(ChecklistReport.DraftField)}{form.UnitsOfSizes()}
        <div class="card fields" data-header>{FindingFields.When(form, counter)}{form.NumberField("flightHours", "Flight hours")}
        {form.TextField("workOrder", "Work order")}{form.TextField("inspector", "Inspector", "Your name")}
        {form.TextField("authorisation", "Authorisation", "Your stamp or licence number")}</div>
        {Html.If(rows is [], Blocks.Empty("This check has no work. A planner can add some."))}{Html.Each(rows, Row)}
        <p><small>An element with no result stays due. For one that is not listed,
        <a href="{Links.Report.For(work.Check.Tail)}">report a finding</a>.</small></p>
        <div id="outcome">{form.Problems()}</div>
        <div class="card actions foot"><button name="intent" value="sweep">Mark the rest clean</button>
        <button name="intent" value="verdicts" data-unscripted>Show the verdicts</button>
        <span id="progress" role="status"></span><button class="primary" name="intent" value="save">Sign and save</button></div>
        <template>{Finding(PrefixPlaceholder, "", "")}</template></form>
        <script type="module" src="{Asset.Checklist.Address}"></script>
        """;

    private static string Place(ElementDefinition? element) => Plain.Joined(
        " · ", element?.Zone is { } zone ? $"Zone {zone}" : null, element?.Location);

    private static Html Earlier(CheckResult? result) => result is null or CheckResult.NoResult
        ? Html.None
        : Badges.Of(
            result is CheckResult.NothingNew or CheckResult.Findings ? "good" : "caution",
            $"Already reported: {Plain.Words(result)}");

    private Html Row(ChecklistRow row)
    {
        form.Section(row.Field(""), row.Name);
        var tasks = row.Tasks is [] ? null : $"{(row.Tasks.Count == 1 ? "Task" : "Tasks")} {string.Join(", ", row.Tasks)}";
        var findings = Html.Each(row.Findings, number => Finding(row.PrefixOf($"{number}"), row.Field("findings"), $"{number}"));
        return $"""
            <section class="card row" data-row="{row.Key}"{Html.If(row.MayBeSwept, $" data-sweep")} aria-label="{row.Name}">
            <input type="hidden" name="{ChecklistRow.ElementsField}" value="{row.Element}">
            {Html.Each(row.Tasks, task => $"""<input type="hidden" name="{row.Field("tasks")}" value="{task}">""")}
            <header><div><h2>{row.Name}</h2><p>{Plain.Joined(" · ", tasks, Place(row.Item?.Element))}
            {Earlier(row.Item?.Result)}</p></div>{form.Radios(row.Field("answer"), "Result", Answers)}</header>
            <div class="actions known">{Html.Each(row.Item?.Sites ?? [], site => KnownSite(row, site))}</div>
            <div data-findings>{findings}</div>
            <div data-verdict aria-live="polite">{verdicts.GetValueOrDefault(row.Key)?.Invoke() ?? Html.None}</div>
            <div class="actions more"><button name="add" value="{row.Key}:">Add a finding</button></div>
            {Exceptions(row)}</section>
            """;
    }

    private Html KnownSite(ChecklistRow row, KnownSite site)
    {
        var size = site.Kind == FindingKind.Crack
            ? $"{form.Units.Length.Of(site.Sizes.WidthMm)} long"
            : $"{form.Units.Length.Of(site.Sizes.DepthMm)} deep";
        return $"""
            <button name="add" value="{row.Key}:{site.Id}" data-kind="{Show.Code(site.Kind)}"
            data-position="{Show.Code(site.Position)}">Measure site {site.Id}:
            {Plain.Words(site.Kind)}, {size} on {Show.Date(site.MeasuredOn)}</button>
            """;
    }

    private Html Exceptions(ChecklistRow row) => Blocks.Fold(
        row.Field("exceptions"),
        catalogue.DetectionMethods.Count > 0 ? "Not all done, another method, or a remark" : "Not all done, or a remark",
        $"""
        <div>{form.Tick(row.Field("part"), "Only a part of it could be seen")}
        {Html.Each(row.Tasks.Count > 1 ? row.Tasks : [], task => form.Tick(row.Field("omitted"), $"{task} was not done", task))}
        </div><div class="fields">{FindingFields.Methods(form, catalogue, row.Field(""))}
        {form.NoteField(row.Field("note"), "Remark")}</div>
        """,
        open: row.HasRemarks);

    private Html Finding(string prefix, string listField, string number) => $"""
        <fieldset class="finding" data-prefix="{prefix}"><legend>Finding</legend>
        <input type="hidden" name="{listField}" value="{number}" data-number><div class="fields">
        {FindingFields.Damage(form, "kind", wordsForNone: null, prefix)}
        {form.TextField(prefix + "site", "Site", "Empty for new damage")}
        {form.TextField(prefix + "location", "Place", "Such as STA 540, S-24L")}
        {FindingFields.Repair(form, mayReplace: true, prefix)}
        {form.PhotographField(prefix + ChecklistReport.PhotographField, "Photograph")}</div>
        <div class="actions">{FindingFields.Widespread(form, prefix)}
        <button name="remove" value="{prefix}">Remove this finding</button></div></fieldset>
        """;
}
