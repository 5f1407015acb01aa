namespace FleetCorrosion.Gateway;

/// <summary>One element's verdict and record, and then the mathematics for a stress engineer.</summary>
internal static class ElementPage
{
    public static async Task<Page> ShowAsync(
        string tail, string element, string? saved, Caller caller, ElementOverviewReader reader, HttpContext http)
    {
        var (sheet, facts) = await reader.ReadWithFactsAsync(caller, tail, element, http.RequestAborted);
        var (rule, words) = (facts.Rule, new PlanWords(sheet.Plan, http.Units()));
        var (plan, definition) = (sheet.Plan, sheet.Definition);
        var charts = new ElementCharts(sheet, rule.Of(plan), words.Units);
        string?[] place = [Prefixed("zone", definition?.Zone), Prefixed("ATA", definition?.Ata), definition?.Location];
        return new(definition?.Name ?? plan.Element, $"""
            {Html.With(sheet.Facts.FirstOrDefault(record => record.Fact.Key.Id == saved), Saved)}
            {PlanSummary.Card(plan, rule, words)}
            {PlanSummary.Referrals(plan, words)}
            {PlanSummary.Register(plan, rule, words)}
            {TaskPage.Card(plan, facts.Type.Definition, Html.If(caller.Role.May(Permission.Engineer), $"""
                <div class="actions">{Blocks.Button(Links.Task.For(plan.Tail, plan.Element), "Extend or credit a task")}</div>
                """))}
            {Blocks.Card("Record", ElementRecords.Table(sheet, words, caller.Role.May(Permission.Engineer)))}
            {DateCostCard.Of(sheet)}
            {Html.If(sheet.Growth.Count > 0, $"""<div class="card split charts">{charts.Growth()}{charts.Risk()}</div>""")}
            <div class="split">
            {Blocks.Card("The working", Steps(sheet, words))}
            <div class="stack">
            {Blocks.Card("Open sites", PlanSummary.Sites(plan, words))}
            {Html.If(plan.Comparison is not null, Blocks.Card(
                "Beside the usual rules",
                PlanSummary.Rules(plan, definition?.ThicknessMm, words),
                "The repair manual still governs release to service."))}
            {Html.With(
                plan.LifeLimits, limits => Blocks.Card("Other limits on the part's life", Blocks.Table("Life limits", limits)
                .Text("Source", limit => Show.Words(limit.Source)).Count("Flight cycles", limit => limit.Cycles).Or()))}
            {Blocks.Card(
                "Assumptions and oddities",
                plan.Flags.Count == 0 ? Blocks.Empty("None is flagged.") : Blocks.Flags(plan.Flags, words))}
            {Blocks.Card("Inputs", Inputs(plan, definition, words.Units))}
            </div></div>
            """)
        {
            Subtitle = $"{Links.ToTail(plan.Tail)}{Html.Each(place.OfType<string>(), part => $" · {part}")}",
            Actions = $"""
                {Html.If(caller.Role.May(Permission.Engineer), DispositionButton(plan))}
                {Html.If(caller.Role.May(Permission.ReportFindings) && definition is not null, Blocks.Button(
                    Links.Report.For(plan.Tail, plan.Element), "Report a finding", "primary"))}
                """,
            IsLive = true,
            IsDecidedAfresh = true,
        };
    }

    public static string AfterSaving(string tail, string element, string id) =>
        Links.Element.With(("tail", tail), ("element", element), ("saved", id));

    private static Html DispositionButton(ElementPlan plan)
    {
        var form = Links.Disposition.For(plan.Tail, plan.Element);
        return ElementRules.TakesDisposition(plan)
            ? Blocks.Button(form, "Record a disposition")
            : Blocks.Button(form.With(("kind", Show.Code(DispositionKind.Replaced))), "Fit a used part");
    }

    private static string? Prefixed(string words, string? value) => value is null ? null : $"{words} {value}";

    private static Html Saved(ElementRecord record) => record.HeldBecause is { } why
        ? Blocks.Notice("caution", $"<b>Saved {record.Fact.Key.Id}, but it is held.</b> {why}")
        : Blocks.Notice("good", $"<b>Saved {record.Fact.Key.Id}.</b> This page includes it.");

    private static Html Steps(ElementOverview sheet, PlanWords words) =>
        sheet.Steps.Count == 0 ? Blocks.Empty("The method has nothing to work on.") : $"""
        <ol class="steps">{Html.Each(sheet.Steps, step => $"""
            <li><h3>{step.Title}</h3><small>{words.Say(step.Rule)}</small>
            <ul>{Html.Each(step.Lines, line => $"<li>{words.Say(line)}</li>")}</ul></li>
            """)}</ol>
        """;

    private static Html Inputs(ElementPlan plan, ElementDefinition? element, DisplayUnits units) => $"""
        {Html.With(element, known => Blocks.Facts(
            ("Short name", known.Id),
            ("Material", known.Material ?? (known.Alloy is null ? "None" : null)),
            ("Alloy", known.Alloy),
            ("Thickness", units.Length.Of(known.ThicknessMm)),
            ("Stress", units.Stress.Of(known.StressMpa)),
            ("Section", units.Area.Of(known.SectionAreaMm2)),
            ("Access", Show.Words(known.Access ?? Access.Internal))))}
        {Html.With(plan.Inputs, inputs => $"""
            <p><small>Facts version {inputs.FactsVersion}, type revision {inputs.TypeRevision},
            material {inputs.MaterialRevision ?? 0}, growth law {inputs.GrowthRevision}, policy {inputs.PolicyRevision},
            method {inputs.MethodVersion}. A 0 is the built-in one.</small></p>
            """)}
        """;
}
