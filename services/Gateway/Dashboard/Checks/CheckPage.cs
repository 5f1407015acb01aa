namespace FleetCorrosion.Gateway;

/// <summary>One hangar check: its work, its results so far, its papers, and a planner's forms.</summary>
internal static class CheckPage
{
    public static async Task<Page> ShowAsync(HttpContext http, Form form, Caller caller, CheckReader reader)
    {
        var stored = await reader.FindAsync(form["tail"], form["check"], caller, http.RequestAborted);
        return Render(stored.Work(), form, caller, http.Units());
    }

    public static Page Render(CheckWork work, Form form, Caller caller, DisplayUnits units)
    {
        var (check, mayPlan) = (work.Check, caller.Role.May(Permission.Plan));
        Html Paper(string paper, string words) => Blocks.Button(CheckPapers.Address(check, paper).In(units), words);

        // Built first, so that a problem can name its field by its label.
        var forms = Html.If(mayPlan, CheckActions.Forms(work, form));
        return new(CheckWording.Title(check), $"""
            {form.Problems()}{Saved(work, form["saved"])}{Warnings(work)}
            <div class="card">{Summary(work)}</div>
            {(work.Stage == CheckStage.Closed ? CheckTables.Outcome(work, units) : CheckTables.Work(work, units, mayPlan))}
            {forms}
            """)
        {
            Subtitle = $"""
                {Links.ToTail(check.Tail)} · {CheckTables.Badge(work.Stage)} ·
                <a href="{Links.Packages.For(check.Tail)}">All its checks</a>
                """,
            Actions = $"""
                {Paper(CheckPapers.Cards, "Task cards")}{Paper(CheckPapers.Workbook, "Results sheet")}
                {Paper(CheckPapers.Csv, "Sheet as CSV")}
                {Html.If(
                    caller.Role.May(Permission.ReportFindings) && work.Stage != CheckStage.Closed,
                    Blocks.Button(Links.Checklist.Of(check), "Tablet checklist", "primary"))}
                """,
            Status = form.Status,
        };
    }

    // A save whose answer was lost may have been stored, and the inspector may have changed an answer since.
    private static Html Saved(CheckWork work, string? reportId)
    {
        var ofDraft = work.Items.Concat(work.AlsoReported).SelectMany(item => item.Reports).DistinctBy(report => report.ReportId)
            .Where(report => reportId is not null && ChecklistReport.AreOfOneDraft(report.ReportId, reportId));
        return Html.Each(ofDraft, report => report.ReportId == reportId
            ? Blocks.Notice("good", $"""<b>Saved.</b> <a href="{Links.ToRecord(report.Key)}">Open the report</a>""")
            : Blocks.Notice("bad", $"""
                <b>An earlier save of this checklist was stored too, and still counts.</b> If you changed an answer since,
                <a href="{Links.ToRecord(report.Key)}">withdraw the earlier report</a>.
                """));
    }

    private static Html Summary(CheckWork work) => Blocks.Facts(
        ("Work order", work.Check.WorkOrder),
        ("Done", work.Stage == CheckStage.Planned ? null : $"{work.Items.Count(item => item.IsDone)} of {work.Items.Count}"),
        ("Labour hours", $"{Show.Number(work.LabourHours)} of {Show.Number(work.Check.LabourHours)}"),
        ("Expected cycles", work.Stage == CheckStage.Planned ? $"about {Show.Count(work.ExpectedCycles)}" : null),
        ("Access", CheckWording.Opened(work.Check)),
        ("Zones", work.Check.Zones is { } zones ? string.Join(", ", zones) : "all"),
        ("Closed on", Show.Date(work.Check.ClosedOn)));

    private static Html Warnings(CheckWork work)
    {
        var (check, isAhead) = (work.Check, work.Stage is CheckStage.Planned or CheckStage.Open);
        Html Link(string element) => Links.ToElement(check.Tail, element, work.Type[element].Definition?.Name);
        Html Warn(string tone, string lead, List<string> elements) =>
            Html.If(elements is not [], Blocks.Notice(tone, $"<b>{lead}</b> {Blocks.Some(elements, 8, Link)}."));
        List<string> With(Urgency urgency) =>
            [.. work.NeedEngineer.Where(standing => standing.Urgency == urgency).Select(standing => standing.Plan.Element)];
        List<string> Ahead(IEnumerable<CheckItem> items) => isAhead ? [.. items.Select(item => item.Element.Id)] : [];
        var referred = work.Items.Concat(work.AlsoReported).Where(item => item.Plan.Referrals is [_, ..])
            .Where(item => !item.Standing.NeedsEngineer).Select(item => item.Element.Id);
        var shut = work.Items.Where(item => !item.IsDone && !HangarCheckKind.Opens(check, item.Element));

        return $"""
            {Warn("ground", "Do not fly:", With(Urgency.Ground))}
            {Warn("review", "An engineer must decide:", With(Urgency.Review))}
            {Warn("caution", "Release to service needs an engineer and approved data:", [.. referred])}
            {Warn("caution", "Due before this check begins:", Ahead(work.DueBefore(check.Date)))}
            {Warn("caution", "This check does not open the access or zone of:", Ahead(shut))}
            {Html.If(isAhead && work.LabourHours > check.LabourHours, Blocks.Notice(
                "caution", $"The work takes {Show.Number(work.LabourHours - check.LabourHours)} h more than the check has."))}
            {Html.If(work.Stage == CheckStage.Lapsed, Blocks.Notice(
                "caution", $"Nobody closed this check. It takes no report after {Show.Date(CheckSpan.LastDay(check))}."))}
            """;
    }
}
