namespace FleetCorrosion.Gateway;

/// <summary>The due list. Its address takes the same parameters as the API's, and the downloads keep them.</summary>
internal static class DuePage
{
    public const string NotYetDue = "dueSoon,later";

    private static readonly (string, string)[] Horizons = [("30", "30 days"), ("90", "90 days"), ("365", "365 days")];

    public static async Task<Page> ShowAsync(
        [AsParameters] DueParameters asked, HttpRequest request, Form form, Caller caller, FleetFilters filters,
        DueListReader reader)
    {
        var query = asked.ToQuery();
        query = query with { PageSize = query.PageSize ?? DueQuery.DefaultPageSize };
        var list = await reader.ReadAsync(query, caller, request.HttpContext.RequestAborted);
        Html Download(string extension, string words) => Blocks.Button(
            $"{GatewayModule.ApiPrefix}/due.{extension}".With(request, ("page", null), ("pageSize", null)), words);
        return new("Due list", $"""
            <div class="card stack">{Table(list, query, request)}
            {Blocks.Pager(request, query.Page, query.PageSize.Value, list.Total)}</div>
            """)
        {
            Subtitle =
                $"{Show.Several(list.Total, "element")} on {Show.Date(list.Today)}. Dates allow for the cycles flown.",
            Actions = $"""{Download("csv", "CSV")}{Download("xlsx", "Excel")}{Download("ics", "Calendar")}""",
            Filters = FleetFilters.Bar(Links.Due, $"""
                {filters.Tails(form)}{filters.Types(form)}{filters.Bases(form)}
                {form.Select("status", "Status", Form.Options<ElementStatus>(), "Any status")}
                {form.Select("urgency", "Urgency", [.. Form.Options<Urgency>(), (NotYetDue, "Not yet due")], "Any urgency")}
                {form.Select("daysAhead", "Due within", Horizons, "Any time")}{form.Hidden("sort")}
                """),
            IsLive = true,
        };
    }

    private static Html Table(DueList list, DueQuery query, HttpRequest request)
    {
        TableColumn<DueItem> By(DueSort sort, string heading, Func<DueItem, Html> cell, string style = "")
        {
            var next = (query.Sort == sort && !query.Descending ? "-" : "") + Show.Code(sort);
            return new($"""<a href="{Links.Due.With(request, ("sort", next), ("page", null))}">{heading}</a>""", cell, style)
            {
                Sorted = query.Sort != sort ? null : query.Descending ? "descending" : "ascending",
            };
        }

        return Blocks.Table("Due list", list.Items)
            .Add(By(DueSort.Urgency, "Urgency", item => Badges.Of(item.Urgency)))
            .Add(By(DueSort.Tail, "Tail", item => Links.ToTail(item.Tail)))
            .Add(By(DueSort.Element, "Element", item => Links.ToElement(item.Tail, item.Element, item.ElementName)))
            .Add(By(DueSort.Type, "Type", item => $"{item.Type}", "soft whole optional"))
            .Add(By(DueSort.Base, "Base", item => $"{item.Base}", "soft whole optional"))
            .Add(By(DueSort.DueDate, "Due", item => $"{(item.DueDate is null ? "Now" : Show.Date(item.DueDate))}", "whole"))
            .Count("Days left", item => item.DaysLeft)
            .Text("At cycles", item => Show.Count(item.DueCycles), "number optional")
            .Add(By(DueSort.CyclesLeft, "Cycles left", item => $"{Show.Count(item.CyclesLeft)}", "number"))
            .Add(By(DueSort.Status, "What to do, and why", item => $"""
                {item.Reason}{Html.With(item.Task, task => $" <span class=\"soft whole\">Task {task}</span>")}
                """))
            .Or("Nothing matches these filters.");
    }
}
