namespace FleetCorrosion.Gateway;

/// <summary>The reporting clocks, and the record that stops one.</summary>
internal static class ClocksPage
{
    private const int PageSize = 50;

    public static async Task<Page> ShowAsync(
        HttpRequest request, Form form, Caller caller, Database database, ProgrammeReader programme, TimeProvider time,
        ElementNames names)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var clocks = await programme.ClocksAsync(await database.TailsForAsync(caller, form["tail"], cancellation), cancellation);
        var page = form.PageNumber();
        var mayFile = caller.Role.May(Permission.Engineer);
        form.Suggest("date", Show.Date(time.Today()));
        var table = Blocks.Table("Reporting clocks", clocks.Skip((page - 1) * PageSize).Take(PageSize))
            .Markup("State", clock => Badges.Of(
                clock.State switch
                {
                    ClockState.Overdue => "overdue",
                    ClockState.Running => "within30Days",
                    ClockState.Met => "good",
                    _ => "plain",
                },
                Show.Words(clock.State)))
            .Markup("Tail", clock => Links.ToTail(clock.Tail))
            .Markup("Finding", clock =>
                $"{names.Link(clock.Tail, clock.Element)}<small>Site {clock.Site}, {clock.ReportId}</small>")
            .Count("Level", clock => clock.Level)
            .Text("Duty", clock => Show.Words(clock.Duty))
            .Text("Time is up", clock => Show.Time(clock.DueAt), "whole")
            .Markup(
                "To send", clock => LevelCard.Downloads(clock.Tail, clock.ReportId, clock.Element, clock.Site, form.Units))
            .Markup("Record", clock => clock.Filing is { } filing
                ? $"{Links.ToRecord(filing.Key, filing.Reference)}<small>{Show.Date(filing.Date)}</small>"
                : Html.If(mayFile, Blocks.Button(FilingAddress(clock), "Record it")));
        return new("Reporting clocks", $"""
            {Html.If(mayFile && form["duty"] is not null, FilingForm(form, names))}
            <div class="card stack">{table.Or("No finding has started a clock.")}
            {Blocks.Pager(request, page, PageSize, clocks.Count)}
            <p><small>Nothing is submitted from here. Send the report by your own procedure, and then record it.</small></p></div>
            """)
        {
            Subtitle = $"A level 2 or 3 finding must be reported, and level 3 acted on, within the policy's time.",
            Actions = Html.If(form["tail"] is not null, Blocks.Button(Links.Clocks, "Show every aircraft")),
            Status = form.Status,
        };
    }

    public static async Task<IResult> SubmitAsync(
        HttpRequest request, Form form, Caller caller, Database database, ProgrammeReader programme, TimeProvider time,
        ElementNames names, FactIntake intake)
    {
        Filing Read() => new()
        {
            Tail = form.Required("tail"),
            ReportId = form.Required("reportId"),
            Element = form.Required("element"),
            Site = form.Required("site"),
            Duty = form.Required("duty", form.Choice<ReportingDuty>),
            Date = form.Required("date", form.Date),
            Reference = form.Required("reference"),
        };
        return await form.StoreAsync(Read, caller, intake, request.HttpContext.RequestAborted) is null
            ? await ShowAsync(request, form, caller, database, programme, time, names)
            : TypedResults.LocalRedirect(Links.Clocks);
    }

    public static string FilingAddress(ReportingClock clock) =>
        Links.Clocks.About(clock.Tail, clock.ReportId, clock.Element, clock.Site).With(("duty", Show.Code(clock.Duty)));

    private static Html FilingForm(Form form, ElementNames names) => Blocks.Card(
        $"{Show.Words(form.Choice<ReportingDuty>("duty"))} for {form["tail"]}, "
            + names.Of(form["tail"] ?? "", form["element"] ?? ""),
        $"""
        <form class="filters" method="post" action="{Links.Clocks}">{form.Hidden("tail", "reportId", "element", "site", "duty")}
        {form.TextField("reference", "Its reference")}{form.DateField("date", "Done on")}
        <button class="primary">Stop the clock</button></form>
        {form.Problems()}
        """);
}
