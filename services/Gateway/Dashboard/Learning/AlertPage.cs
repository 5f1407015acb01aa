namespace FleetCorrosion.Gateway;

/// <summary>One alert with every tail that it names, and the acknowledgement that takes it out of the inbox.</summary>
internal static class AlertPage
{
    public static bool MayAcknowledge(Caller caller) => caller.Tails is null && caller.Role.May(Permission.Engineer);

    public static string TitleOf(FleetAlert alert) =>
        alert.Kind == AlertKind.SisterTails ? "Look at the sister tails" : "Corrosion is outgrowing the forecast";

    public static async Task<Page> ShowAsync(
        Form form, Caller caller, ElementNames names, AlertReader reader, CancellationToken cancellation)
    {
        var alert = await reader.FindAsync(form["id"] ?? "", caller, cancellation);
        var findings = Blocks.Table("Findings", alert.Findings)
            .Markup("Tail", found => Links.ToTail(found.Tail))
            .Markup("Element", found => names.Link(found.Tail, found.Element))
            .Date("Found", found => found.Date)
            .Quantity("Depth", form.Units.Length, found => found.DepthMm);
        if (alert.Kind == AlertKind.ForecastExceeded)
        {
            findings.Quantity("Forecast", form.Units.Length, found => found.ForecastMm);
        }

        var sisters = Blocks.Table("Sister tails", alert.SisterTails)
            .Markup("Tail", sister => Links.ToTail(sister.Tail))
            .Text("Exposure, against the damaged part", sister => $"{100 * sister.ExposureRatio:N0}%", "number")
            .Date("Last inspected", sister => sister.LastInspectionDate)
            .Date("Next inspection", sister => sister.DueDate);
        return new(TitleOf(alert), $"""
            <div class="split">
            {Blocks.Card("What was seen", $"<p>{alert.Message}</p>{findings.Or("The finding is on another tail.")}")}
            {Blocks.Card("Acknowledgement", Acknowledgement(alert, form, caller))}</div>
            {Html.If(alert.SisterTails.Count > 0, Blocks.Card(
                "Tails to look at", sisters.Or(), "As they stood when the alert was raised. The most exposed is first."))}
            """)
        { Subtitle = $"An alert, raised {Show.Time(alert.RaisedAt)}", Status = form.Status };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, ElementNames names, AlertReader reader, AlertDesk desk, CancellationToken cancellation)
    {
        var acknowledged = await form.TryAsync(
            () => form.Required("reason"), reason => desk.AcknowledgeAsync(form["id"] ?? "", reason, caller, cancellation));
        return acknowledged is null
            ? await ShowAsync(form, caller, names, reader, cancellation)
            : TypedResults.LocalRedirect(Links.Inbox);
    }

    private static Html Acknowledgement(FleetAlert alert, Form form, Caller caller)
    {
        if (alert.Acknowledgement is { } given)
        {
            var facts = Blocks.Facts(("By", given.By), ("When", Show.Time(given.At)), ("Decision", given.Reason));
            return $"{form.Problems()}{facts}";
        }

        var reason = form.NoteField("reason", "What you decided, and why");
        return !MayAcknowledge(caller) ? Blocks.Empty("It waits for an engineer with a key for the whole fleet.") : $"""
            <form class="stack" method="post" action="{Links.Alert}">{form.Problems()}{form.Hidden("id")}{reason}
            <div class="actions"><button class="primary">Acknowledge</button></div></form>
            """;
    }
}
