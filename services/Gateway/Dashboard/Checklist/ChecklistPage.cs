namespace FleetCorrosion.Gateway;

/// <summary>A whole check's results in one form. Its buttons also work without the script.</summary>
internal sealed class ChecklistPage(
    CheckReader checks, PresentFactsReader facts, ReportPreviewer previewer, FactIntake intake, AttachmentDesk attachments)
{
    /// <summary>A check of a thousand elements sends more fields than a form usually may.</summary>
    public const int MostFields = 50_000;

    public static Task<IResult> AnswerAsync(Form form, Caller caller, ChecklistPage page, HttpContext http) =>
        page.RunAsync(form, caller, HttpMethods.IsPost(http.Request.Method) ? form["intent"] : null, http.RequestAborted);

    private async Task<IResult> RunAsync(Form form, Caller caller, string? intent, CancellationToken cancellation)
    {
        var day = form.Date("check") ?? throw new BadInputException("check", "must be the check's date, as YYYY-MM-DD.");
        var work = await checks.ReadAsync(form["tail"] ?? "", day, caller, cancellation);
        var rows = ChecklistRow.Of(work, form);
        Edit(form, rows, intent);
        if (intent == "save" && await SaveAsync(form, work, rows, caller, cancellation) is { } saved)
        {
            return TypedResults.LocalRedirect(Links.Check.Of(work.Check).With(("saved", saved.ReportId)));
        }

        var tail = await facts.ReadAsync(caller, work.Check.Tail, [], cancellation);
        var verdicts = new Dictionary<string, Func<Html>>();
        var shown = form["only"] is { } only ? rows.FindAll(row => row.Key == only) : rows;
        foreach (var row in shown.Where(row => intent == "verdicts" && row.Findings is not []))
        {
            verdicts[row.Key] = await VerdictAsync(row, work, tail.Rule, caller, cancellation);
        }

        form.Suggest("date", Show.Date(work.Today));
        form.Suggest("workOrder", work.Check.WorkOrder ?? "");
        form.Suggest(ChecklistReport.DraftField, FindingFields.NewId("R", work.Today));
        var view = new ChecklistView(form, work, tail.Inputs.Catalogue, verdicts);
        return new Page("Checklist", view.Of(shown, caller, await facts.LatestCounterAsync(tail.Row, cancellation)))
        {
            Subtitle = $"""
                {Links.ToTail(work.Check.Tail)} · <a href="{Links.Check.Of(work.Check)}">{work.Check.Name ?? "Hangar check"} of
                {Show.Date(work.Check.Date)}</a>
                """,
            Status = form.Status,
        };
    }

    private static void Edit(Form form, List<ChecklistRow> rows, string? intent)
    {
        var seen = form.Ticked(ChecklistRow.ElementsField).ToHashSet();
        foreach (var row in rows)
        {
            if (form["add"]?.Split(':', 2) is [var key, var site] && key == row.Key)
            {
                row.AddFinding(site);
            }

            row.SetFindings(row.Findings.Where(number => row.PrefixOf($"{number}") != form["remove"]));
            if (intent == "sweep" && row is { MayBeSwept: true, IsTouched: false } && seen.Contains(row.Element))
            {
                form.Set(row.Field("answer"), Show.Code(RowAnswer.Clean));
            }
        }
    }

    private Task<InspectionReport?> SaveAsync(
        Form form, CheckWork work, List<ChecklistRow> rows, Caller caller, CancellationToken cancellation)
    {
        return form.TryAsync(Read, async entered =>
        {
            var photographs = entered.Entered
                .SelectMany(one => form.Files(one.Prefix + ChecklistReport.PhotographField).Select(file => (file, one.Finding)))
                .ToList();
            (await intake.SubmitAsync(Submission.Of(caller, [entered.Report]), cancellation)).OrThrow(entered.Locate);
            foreach (var (file, finding) in photographs)
            {
                await attachments.AttachAsync(entered.Report.Key, file, new(finding.Element, finding.Site), caller, cancellation);
            }

            return entered.Report;
        });

        ChecklistReport Read()
        {
            form.Required("inspector");
            form.Required("authorisation");
            return rows.Exists(row => row.IsTouched)
                ? ChecklistReport.Read(form, work, rows)
                : throw new BadInputException("", "No element has a result yet.");
        }
    }

    // Each row is tried on a form of its own, so that one unfinished finding withholds only its own verdict.
    // It is drawn later, once the fields that it may point to have their labels.
    private async Task<Func<Html>> VerdictAsync(
        ChecklistRow row, CheckWork work, StandingRule rule, Caller caller, CancellationToken cancellation)
    {
        var form = row.Form.Copy();
        var preview = await form.TryAsync(
            () => ChecklistReport.Read(form, work, [row with { Form = form }]),
            entered => previewer.PreviewAsync(entered.Report, caller, cancellation, entered.Locate));
        return () => ChecklistView.Verdict(preview, form, rule);
    }
}
