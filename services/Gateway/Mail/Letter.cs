using System.Text;

namespace FleetCorrosion.Gateway;

/// <summary>An e-mail of inbox items, as plain text and as HTML. Its subject has only fixed words, counts and a date.</summary>
internal sealed class Letter
{
    private const string Footer = "Decision support, not approved data: nothing here releases an aircraft to service.";

    private readonly string opening;
    private readonly IReadOnlyList<InboxGroup> groups;

    private Letter(string subject, string opening, IReadOnlyList<InboxGroup> groups) =>
        (Subject, this.opening, this.groups) = (subject, opening, groups);

    public string Subject { get; }

    /// <summary>It is sent on a quiet day too, so that silence always means a fault.</summary>
    public static Letter Digest(Inbox inbox)
    {
        List<InboxGroup> waiting = [.. inbox.Groups.Where(group => group.Count > 0)];
        var counts = string.Join(", ", waiting.Select(group => $"{InboxWording.Title(group.Kind)} {group.Count:N0}"));
        var pending = inbox.Pending == 0
            ? null
            : $"Results are pending for {Show.Several(inbox.Pending, "tail")}, so the latest records are not counted yet.";
        var total = $"The inbox has {Show.Several(waiting.Sum(group => group.Count), "item")}, the most urgent first.";
        return new(
            $"FleetCorrosion {Show.Date(inbox.Today)}: "
                + (waiting is not [] ? counts : pending is null ? "nothing needs attention" : "results are pending"),
            waiting is [] ? pending ?? InboxWording.NothingWaits : Plain.Joined(" ", total, pending),
            waiting);
    }

    public static Letter ClocksRanOut(IReadOnlyList<InboxItem> clocks) => new(
        $"FleetCorrosion: {Show.Several(clocks.Count, "reporting clock")} ran out",
        "The time is up, and nothing is recorded. If the duty has been done, record it to stop the clock.",
        [new(InboxKind.Clock, clocks.Count, clocks)]);

    public string Text(Uri? pages)
    {
        var text = new StringBuilder(opening).Append('\n');
        void Line(params string?[] parts) => text.Append(Show.OneLine(Plain.Joined(" ", parts))).Append('\n');
        foreach (var group in groups)
        {
            Line();
            Line(Heading(group).ToUpperInvariant());
            foreach (var item in group.Items)
            {
                Line();
                Line("*", item.Tail, item.Subject, $"({item.When})");
                Line(" ", item.Why);
                if (pages is not null)
                {
                    var (name, link) = item.Actions is [var first, ..] ? first : new("Open", item.Link);
                    Line(" ", $"{name}:", Address(pages, link));
                }
            }

            if (More(group) is { } more)
            {
                Line();
                Line(more, pages is null ? null : Address(pages, InboxWording.WholeList(group.Kind)));
            }
        }

        Line();
        Line(Footer);
        return text.ToString();
    }

    public Html Markup(Uri? pages)
    {
        Html Link(string link, string words) =>
            pages is null ? (Html)$"{words}" : $"""<a href="{Address(pages, link)}">{words}</a>""";
        Html Item(InboxItem item) => $"""
            <p style="margin: 0; padding: 8px 0; border-top: 1px solid silver">
            <b>{item.Tail}</b> {Link(item.Link, item.Subject)} · {item.When}<br>{item.Why}
            {Html.If(pages is not null, Html.Each(item.Actions, action => Link(action.Link, action.Name), " · "))}</p>
            """;
        Html Group(InboxGroup group) => $"""
            <h2 style="margin: 24px 0 0; font-size: 17px">{Heading(group)}</h2>
            <p style="margin: 0 0 8px">{InboxWording.Meaning(group.Kind)}</p>
            {Html.Each(group.Items, Item)}{Html.With(More(group), more => Link(InboxWording.WholeList(group.Kind), more))}
            """;
        return $"""
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8"><title>{Subject}</title></head>
            <body style="max-width: 720px; font: 14px/1.45 system-ui, sans-serif">
            <p>{opening} {Html.If(pages is not null, Link(Links.Inbox, "Open the inbox"))}</p>
            {Html.Each(groups, Group)}<p style="margin-top: 24px"><small>{Footer}</small></p></body></html>
            """;
    }

    private static string Heading(InboxGroup group) => $"{InboxWording.Title(group.Kind)} ({group.Count:N0})";

    private static string? More(InboxGroup group) =>
        group.Count > group.Items.Count ? $"The inbox has {group.Count - group.Items.Count:N0} more." : null;

    private static string Address(Uri pages, string link) => pages.GetLeftPart(UriPartial.Authority) + link;
}
