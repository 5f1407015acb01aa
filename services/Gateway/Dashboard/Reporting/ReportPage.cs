namespace FleetCorrosion.Gateway;

/// <summary>Reports one finding, and shows its verdict before it is saved.</summary>
internal static class ReportPage
{
    private const string Title = "Report a finding";

    public static async Task<Page> ShowAsync(Form form, Caller caller, HttpContext http, PresentFactsReader reader) =>
        form["tail"] is null
            ? ChooseTail(form, (await FleetFilters.BindAsync(http))!)
            : await RenderAsync(form, preview: null, caller, reader, http.RequestAborted);

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, PresentFactsReader reader, ReportPreviewer previewer, FactIntake intake,
        CancellationToken cancellation)
    {
        if (form["intent"] != "save")
        {
            var preview = await form.TryAsync(() => Read(form), report => previewer.PreviewAsync(report, caller, cancellation));
            return await RenderAsync(form, preview, caller, reader, cancellation);
        }

        return await form.StoreAsync(() => Read(form), caller, intake, cancellation) is { } saved
            ? TypedResults.LocalRedirect(ElementPage.AfterSaving(saved.Tail, saved.Findings[0].Element!, saved.ReportId))
            : await RenderAsync(form, preview: null, caller, reader, cancellation);
    }

    private static Page ChooseTail(Form form, FleetFilters filters) => new(
        Title,
        $"""<div class="card narrow">{FleetFilters.Bar(Links.Report, filters.Tails(form, "Choose…"), "Continue")}</div>""");

    private static InspectionReport Read(Form form) => new()
    {
        ReportId = form.Required("reportId"),
        Tail = form.Required("tail"),
        Date = form.Required("date", form.Date),
        FlightCycles = form.Required("flightCycles", form.Whole),
        WorkOrder = form["workOrder"],
        Inspector = form["inspector"],
        Authorisation = form["authorisation"],
        Findings =
        [
            FindingFields.Read(form, "kind") with
            {
                Coverage = form.Choice<Coverage>("coverage"),
                Method = form["method"],
                Task = form["task"],
            },
        ],
    };

    private static async Task<Page> RenderAsync(
        Form form, ReportPreview? preview, Caller caller, PresentFactsReader reader, CancellationToken cancellation)
    {
        var facts = await reader.ReadAsync(caller, form["tail"] ?? "", form["element"] is { } named ? [named] : [], cancellation);
        var before = form["element"] is { } element ? facts.Decisions.Plan(element, facts.Of(element)) : null;
        form.Suggest("date", Show.Date(facts.Today));
        form.Suggest("reportId", FindingFields.NewId("R", facts.Today));
        var fields = Fields(form, facts, await reader.LatestCounterAsync(facts.Row, cancellation));
        var result = preview is null ? Waiting(form, before) : Result(preview, facts.Type, facts.Rule, form.Units);
        return new(
            Title, $"""<div class="split">{fields}<div id="preview" class="stack" aria-live="polite">{result}</div></div>""")
        {
            Subtitle = $"{Links.ToTail(facts.Row.Tail)} · {facts.Aircraft.Type}",
            Status = form.Status,
        };
    }

    // Preview is the first button, so that Enter never saves.
    private static Html Fields(Form form, PresentFacts facts, LatestCounter? counter) => $"""
        <form class="card stack" method="post" action="{Links.Report.In(form.Units)}" data-result="preview">
        {form.Hidden("tail", "reportId")}
        <div class="fields">{FindingFields.When(form, counter)}{form.TextField("workOrder", "Work order")}
        {form.Select("element", "Element", facts.Type.Definition.Elements.Select(
            element => (element.Id, element.Name ?? element.Id)), "Choose…", "double")}
        {Tasks(form, facts.Type.Definition)}{form.TextField("site", "Site", "Known damage keeps its name")}
        {form.Select(
            "coverage", "Inspected", [("part", "A part of it"), ("notAccessed", "Not accessed")], "The whole element")}
        {FindingFields.Damage(form, "kind", "Nothing new")}
        {FindingFields.Repair(form, mayReplace: true)}
        {FindingFields.Methods(form, facts.Inputs.Catalogue)}{form.NoteField("note", "Note")}
        {form.TextField("inspector", "Inspector")}{form.TextField("authorisation", "Authorisation")}</div>
        {FindingFields.Widespread(form)}
        <p><small>Only a look at the whole element restarts its intervals. Report any other site with the same date.
        A size may be typed with its own unit, such as 12 thou.</small></p>
        <div class="actions"><button name="intent" value="preview" data-on-input>Preview</button>
        <button class="primary" name="intent" value="save">Save the report</button></div></form>
        """;

    private static Html Tasks(Form form, TypeDefinition type) => Html.With(
        type.Tasks, tasks => form.Select("task", "Task done", Form.Options(tasks.Select(task => task.Id)), "Its most frequent"));

    private static Html Waiting(Form form, ElementPlan? before) => $"""
        {Blocks.Card("Preview", form.Status == StatusCodes.Status200OK || form["intent"] == "save"
            ? $"{form.Problems()}{Blocks.Empty("The verdict appears here as you fill in the form, before anything is saved.")}"
            : form.Problems("pending", "To give a verdict, this is still needed:"))}
        {Html.With(before, plan => Blocks.Card(
            "Known sites on this element", PlanSummary.Sites(plan, new(plan, form.Units))))}
        """;

    private static Html Result(ReportPreview preview, ResolvedType type, StandingRule rule, DisplayUnits units) => $"""
        {Blocks.Held(preview.Held)}
        {Html.Each(preview.Elements, element => Html.With(element.After, plan =>
            Result(element, plan, type[element.Element].Definition?.ThicknessMm, rule, new(plan, units))))}
        """;

    private static Html Result(
        ElementPreview element, ElementPlan plan, double? thicknessMm, StandingRule rule, PlanWords words) => $"""
        <h2>Preview: not saved yet</h2>{PlanSummary.Card(plan, rule.After(plan), words)}
        {Html.Each(element.BlendOuts, room => Blocks.Card(
            "Largest admissible blend-out", BlendOutTable.Of(room, words.Units.Length)))}
        {Blocks.Card("Sites, with this finding",
            $"{PlanSummary.Sites(plan, words)}{PlanSummary.Rules(plan, thicknessMm, words)}",
            element.Before is { } before ? Before(before) : null)}
        {Html.If(plan.Flags.Count > 0, Blocks.Card("Assumptions and oddities", Blocks.Flags(plan.Flags, words)))}
        """;

    private static string Before(ElementPlan plan) =>
        $"Without it: {Show.Words(plan.Verdict, plan.LastInspectionDate).ToLowerInvariant()}"
        + (plan.NextInspection is { } next ? $", and due by {Show.Limit(next)}." : ".");
}
