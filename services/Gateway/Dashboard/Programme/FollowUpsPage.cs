namespace FleetCorrosion.Gateway;

/// <summary>The follow-ups of level 2 and 3 findings, and the record that closes one.</summary>
internal static class FollowUpsPage
{
    private const int PageSize = 50;

    public static async Task<Page> ShowAsync(
        HttpRequest request, Form form, Caller caller, Database database, ProgrammeReader programme, TimeProvider time,
        ElementNames names)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var tails = await database.TailsForAsync(caller, form["tail"], cancellation);
        var (_, all) = await programme.DutiesAsync(tails, cancellation);
        var page = form.PageNumber();
        var shown = all.OrderBy(followUp => followUp.Closure is not null).Skip((page - 1) * PageSize).Take(PageSize);
        form.Suggest("date", Show.Date(time.Today()));
        var isClosing = caller.Role.May(Permission.Engineer) && (form["reportId"] is not null || request.HasFormContentType);
        return new("Follow-ups", $"""
            {Html.If(isClosing, ClosureForm(form, names))}
            <div class="card stack">{Table(shown, caller, names).Or("No finding has opened a follow-up.")}
            {Blocks.Pager(request, page, PageSize, all.Count)}</div>
            """)
        {
            Subtitle = $"Each level 2 or 3 finding needs a change to the programme, or a reason why none is needed.",
            Status = form.Status,
        };
    }

    public static async Task<IResult> SubmitAsync(
        HttpRequest request, Form form, Caller caller, Database database, ProgrammeReader programme, TimeProvider time,
        ElementNames names, FactIntake intake)
    {
        FollowUpClosure Read() => new()
        {
            Tail = form.Required("tail"),
            ReportId = form.Required("reportId"),
            Element = form.Required("element"),
            Site = form.Required("site"),
            Level = form.Required("level", form.Whole),
            Outcome = form.Required("outcome", form.Choice<FollowUpOutcome>),
            Date = form.Required("date", form.Date),
            Reason = form.Required("reason"),
            Reference = form["reference"],
        };
        return await form.StoreAsync(Read, caller, intake, request.HttpContext.RequestAborted) is null
            ? await ShowAsync(request, form, caller, database, programme, time, names)
            : TypedResults.LocalRedirect(Links.FollowUps);
    }

    public static Grid<FollowUp> Table(IEnumerable<FollowUp> followUps, Caller caller, ElementNames names) => Blocks
        .Table("Follow-ups", followUps)
        .Markup("State", each => each.Closure is null ? Badges.Of("caution", "Open") : Badges.Of("good", "Closed"))
        .Date("Opened", each => each.OpenedOn)
        .Markup("Tail", each => Links.ToTail(each.Tail))
        .Markup("Finding", each => $"{names.Link(each.Tail, each.Element)}<small>Site {each.Site}, {each.ReportId}</small>")
        .Count("Level", each => each.Level)
        .Markup("Decision", each => each.Closure is { } closure
            ? Decision(closure)
            : Html.If(caller.Role.May(Permission.Engineer), Choices(each)));

    private static Html Decision(FollowUpClosure closure) => $"""
        {Plain.Joined(", ", Show.Words(closure.Outcome), closure.Reference, Show.Date(closure.Date))}
        <small>{closure.Reason}</small>
        """;

    private static Html Choices(FollowUp open)
    {
        string At(string path) => path.About(open.Tail, open.ReportId, open.Element, open.Site);
        return $"""
            {Blocks.Button(At(Links.FollowUps).With(("level", $"{open.Level}")), "Record it")}
            {Blocks.Button(At(Links.Untypical), "Untypical event")}
            """;
    }

    private static Html ClosureForm(Form form, ElementNames names) => Blocks.Card(
        $"Level {form["level"]} on {form["tail"]}, {names.Of(form["tail"] ?? "", form["element"] ?? "")}, site {form["site"]}",
        $"""
        <form class="stack" method="post" action="{Links.FollowUps}">{form.Hidden("tail", "reportId", "element", "site", "level")}
        <div class="fields">{form.Select("outcome", "Decision", Form.Options<FollowUpOutcome>(), "Choose")}
        {form.TextField("reference", "Reference", "Required for a change")}{form.DateField("date", "Decided on")}
        {form.NoteField("reason", "What was changed, or why nothing need be")}</div>
        {form.Problems()}<div><button class="primary">Close the follow-up</button></div></form>
        """,
        "This records the decision. To move an interval, change the task in its type.");
}
