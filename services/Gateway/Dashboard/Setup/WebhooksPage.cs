namespace FleetCorrosion.Gateway;

/// <summary>An administrator adds webhooks, sees how their deliveries stand, and removes them.</summary>
internal static class WebhooksPage
{
    private const string Retry = "retry";
    private const string Skip = "skip";
    private const string Remove = "remove";

    public static async Task<Page> ShowAsync(Form form, WebhookRegistry registry, CancellationToken cancellation) =>
        Render(Blank(), await registry.ListAsync(cancellation), SetupLinks.SavedNotice(form));

    // The secret is in this answer alone, so there is no redirect.
    public static async Task<Page> AddAsync(Form form, Caller caller, WebhookRegistry registry, CancellationToken cancellation)
    {
        WebhookRequest Read() => new() { Url = form.Required("url"), Messages = form.Ticked("messages") };

        var added = await form.TryAsync(Read, request => request.Messages is []
            ? throw new BadInputException("messages", "needs at least one tick.")
            : registry.RegisterAsync(request, caller, cancellation));
        var all = await registry.ListAsync(cancellation);
        return added is null ? Render(form, all, Html.None) : Render(Blank(), all, Blocks.Notice("good", $"""
            <b>Added.</b> Its receiver checks signatures with this secret. Copy it now: it cannot be shown again.
            <p class="secret" id="secret">{added.Secret}</p>
            """));
    }

    public static async Task<IResult> ChangeAsync(Form form, WebhookRegistry registry, CancellationToken cancellation)
    {
        var webhook = (await registry.ListAsync(cancellation)).Find(known => $"{known.Id}" == form["id"])
            ?? throw new RefusedException(StatusCodes.Status404NotFound, "", "There is no such webhook.");
        (Func<Guid, CancellationToken, Task<Webhook>> Make, Confirmation? AskFirst) change = form["change"] switch
        {
            Retry => (registry.RetryAsync, null),
            Skip => (registry.SkipAsync, new(
                "Skip the failing message?", $"{webhook.Url} will never get it. Delivery goes on with the next.",
                "Skip the message", SetupLinks.Webhooks)),
            Remove => (registry.RemoveAsync, new(
                "Remove this webhook?", $"{webhook.Url} gets no more messages, not even those that are waiting.",
                "Remove the webhook", SetupLinks.Webhooks)),
            _ => throw new BadInputException("change", $"must be {Retry}, {Skip} or {Remove}."),
        };
        if (change.AskFirst?.Ask(form) is { } question)
        {
            return question;
        }

        await change.Make(webhook.Id, cancellation);
        return SetupLinks.SavedAt(SetupLinks.Webhooks);
    }

    private static Form Blank() => new([new("messages", WebhookRegistry.DefaultMessages)]);

    private static Page Render(Form form, List<Webhook> webhooks, Html news)
    {
        form.ExplainsBesideFields = true;
        Html fields = $"""
            {form.TextField("url", "Address", "Where the messages are posted, beginning with https://")}
            {form.Ticks("messages", "Messages", WebhookFeed.MessageNames.Select(name => (name, Show.Words(name))))}
            """;
        return new("Webhooks", $"""
            {news}
            {Blocks.Card("Receivers", Blocks.Table("Receivers", webhooks)
                .Markup("Address", webhook =>
                    $"<p>{webhook.Url}</p><small>{string.Join(", ", webhook.Messages.Select(Show.Words))}</small>")
                .Markup("State", State)
                .Markup("Actions", Buttons)
                .Or("None yet."))}
            <form class="card stack entry" method="post" action="{SetupLinks.Webhooks}"><h2>Add a webhook</h2>
            {form.Problems()}{fields}<div class="actions"><button class="primary">Add the webhook</button></div></form>
            """)
        { Subtitle = $"""<a href="{Links.Setup}">Set-up</a> · They tell other systems what changes.""", Status = form.Status };
    }

    private static Html State(Webhook webhook) => webhook switch
    {
        { FailingSince: { } since } => $"""
            {Badges.Of("caution", "Failing")}<small>{Show.Several(webhook.Failures, "attempt")} since {Show.Time(since)}.
            {webhook.LastError} {Html.With(webhook.NextAttemptAt, next => $"The next is at {Show.Time(next)}.")}</small>
            """,
        { LastDeliveredAt: { } last } => $"{Badges.Of("good", "Working")}<small>Last delivered {Show.Time(last)}</small>",
        _ => Badges.Of("plain", "Nothing sent yet"),
    };

    private static Html Buttons(Webhook webhook) => $"""
        <form class="actions" method="post" action="{SetupLinks.ChangeWebhook}">
        <input type="hidden" name="id" value="{webhook.Id}">
        {Html.If(webhook.Failures > 0, $"""
            <button name="change" value="{Retry}">Try now</button><button name="change" value="{Skip}">Skip</button>
            """)}
        <button name="change" value="{Remove}">Remove</button></form>
        """;
}
