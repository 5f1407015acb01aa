namespace FleetCorrosion.Gateway;

/// <summary>The morning's page: what waits, the most urgent first, each with its action.</summary>
internal static class InboxPage
{
    public static async Task<Page> ShowAsync(HttpRequest request, Form form, Caller caller, InboxReader reader)
    {
        var query = InboxQuery.Of(form["group"], form["page"]);
        var inbox = await reader.ReadAsync(caller, query, form.Units, request.HttpContext.RequestAborted);
        var total = inbox.Groups.Sum(group => group.Count);
        var shown = inbox.Groups.Where(group => query.Group is null ? group.Count > 0 : group.Kind == query.Group);
        Html More(InboxGroup group) => query.Group is null
            ? Html.If(
                group.Count > group.Items.Count,
                $"""<p><a href="{InboxWording.WholeList(group.Kind)}">See all {group.Count:N0}</a></p>""")
            : Blocks.Pager(request, query.Page, query.PageSize, group.Count);
        return new("Inbox", $"""
            <div class="tiles counts">{Html.Each(inbox.Groups, Tile)}</div>
            {Html.Each(shown, group => Blocks.Card(
                InboxWording.Title(group.Kind), $"{Rows(group)}{More(group)}", InboxWording.Meaning(group.Kind)))}
            {Html.If(total == 0 && inbox.Pending == 0, Blocks.Notice(
                "good", $"""{InboxWording.NothingWaits} The <a href="{Links.Due}">due list</a> has what comes next."""))}
            """)
        {
            Subtitle = $"{Show.Several(total, "item")} on {Show.Date(inbox.Today)}, the most urgent first.",
            Actions = Html.If(query.Group is not null, Blocks.Button(Links.Inbox, "Show every group")),
            IsLive = true,
        };
    }

    private static Html Tile(InboxGroup group) => $"""
        <a class="card tile" href="{InboxWording.WholeList(group.Kind)}">
        {Badges.Of(group.Count == 0 ? "plain" : Tone(group.Kind), InboxWording.Title(group.Kind))}<b>{group.Count:N0}</b></a>
        """;

    private static string Tone(InboxKind kind) => kind switch
    {
        InboxKind.Ground => Badges.Tone(Urgency.Ground),
        InboxKind.Review => Badges.Tone(Urgency.Review),
        InboxKind.Overdue => Badges.Tone(Urgency.Overdue),
        InboxKind.Clock => Badges.Tone(Urgency.DueSoon),
        _ => "caution",
    };

    private static Html Rows(InboxGroup group) => group.Items.Count == 0 ? Blocks.Empty("There is nothing here.") : $"""
        <ul class="inbox">{Html.Each(group.Items, item => $"""
            <li><div>{Html.With(item.Tail, Links.ToTail)} <a href="{item.Link}">{item.Subject}</a><small>{item.When}</small></div>
            <p>{item.Why}</p>
            <div class="actions">{Html.Each(item.Actions, action => Blocks.Button(action.Link, action.Name))}</div></li>
            """)}</ul>
        """;
}
