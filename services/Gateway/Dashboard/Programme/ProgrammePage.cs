namespace FleetCorrosion.Gateway;

/// <summary>The programme review: the tasks that are too long, the open follow-ups, and the evidence on each task.</summary>
internal static class ProgrammePage
{
    private const int TasksPerPage = 25;
    private const int FollowUpsShown = 5;

    public static async Task<Page> ShowAsync(
        HttpRequest request, Form form, Caller caller, FleetFilters filters, ProgrammeReviewReader reader)
    {
        var review = await reader.ReadAsync(caller, form["type"], form["from"], form["to"], request.HttpContext.RequestAborted);
        var tasks = review.Tasks.GroupBy(row => (row.Type, row.Task.Id)).ToList();
        var page = form.PageNumber();
        string Download(string extension) => $"{GatewayModule.ApiPrefix}/programme-review{extension}"
            .With(("type", form["type"]), ("from", form["from"]), ("to", form["to"]));

        return new("Programme review", $"""
            {Blocks.Card("Tasks that are too long", TooLong(review))}
            {Blocks.Card("Open follow-ups", FollowUps(review.OpenFollowUps, caller, new(filters.All)))}
            {Html.Each(tasks.Skip((page - 1) * TasksPerPage).Take(TasksPerPage), rows => Evidence(review, [.. rows]))}
            {Blocks.Pager(request, page, TasksPerPage, tasks.Count)}
            {Blocks.Card("How to read it", Blocks.List(ReviewWording.Notes(review)))}
            """)
        {
            Subtitle = $"{ReviewWording.Scope(review)}",
            Actions = $"{Blocks.Button(Download(".pdf"), "PDF")}{Blocks.Button(Download(""), "JSON")}",
            Filters = FleetFilters.Bar(
                Links.Programme, $"{filters.Types(form)}{form.DateField("from", "From")}{form.DateField("to", "To")}"),
        };
    }

    private static Html TooLong(ProgrammeReview review) => Blocks.Table("Tasks that are too long", review.TooLong)
        .Markup("Task", row => $"<b>{row.Task.Id}</b> {row.Task.Name}<small>{row.Type}</small>")
        .Text("Climate", ReviewWording.Climate)
        .Text("Approved", row => ReviewWording.Repeat(row.Task))
        .Text("Why", row => row.Reason)
        .Or(ReviewWording.NoneTooLong(review));

    private static Html FollowUps(IReadOnlyList<FollowUp> open, Caller caller, ElementNames names) => $"""
        {FollowUpsPage.Table(open.Take(FollowUpsShown), caller, names).Or("No follow-up is open.")}
        <p><a href="{Links.FollowUps}">All follow-ups ({open.Count:N0} open)</a></p>
        """;

    private static Html Evidence(ProgrammeReview review, List<TaskReview> rows)
    {
        var title = ReviewWording.Title(rows[0]);
        var table = Blocks.Table(title, rows).Text("Climate", ReviewWording.Climate);
        foreach (var column in ReviewWording.Columns)
        {
            table.Markup(column.Title, row => $"{column.Text(row)}<small>{column.Detail(row)}</small>", "figure");
        }

        table.Markup(
            "Advice", row => $"{Badges.Of(Tone(row.Advice), ReviewWording.Advice(row))}<small>{row.Reason}</small>", "advice");
        var leastCost = LeastCost(title, CostAdviceWording.For(review, rows[0]));
        return Blocks.Card(title, $"""<div class="stack">{table.Or()}{leastCost}</div>""", ReviewWording.Approved(rows[0].Task));
    }

    private static Html LeastCost(string title, List<TaskCostAdvice> rows)
    {
        var table = CostAdviceWording.Columns.Aggregate(
            Blocks.Table($"Least cost for {title}", rows).Text("Climate", row => row.Climate),
            (grown, column) => grown.Text(column.Title, column.Text, "number"));
        return Html.If(rows.Count > 0, $"<h3>{CostAdviceWording.Heading}</h3>{table.Text("Why", row => row.Reason).Or()}");
    }

    private static string Tone(IntervalAdvice advice) => advice switch
    {
        IntervalAdvice.Shorten => "overdue",
        IntervalAdvice.Keep or IntervalAdvice.Lengthen => "good",
        _ => "plain",
    };
}
