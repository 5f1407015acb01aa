namespace FleetCorrosion.Gateway;

/// <summary>An administrator makes and revokes keys, with which people sign in and programs call the API.</summary>
internal static class KeysPage
{
    private static readonly (Role Role, string May)[] Roles =
    [
        (Role.Viewer, "reads plans and histories"),
        (Role.Reporter, "also reports findings and counters"),
        (Role.Planner, "reads, and records flying, moves and checks"),
        (Role.Engineer, "does all that, defines the fleet and closes reviews"),
        (Role.Admin, "also manages keys and webhooks"),
    ];

    public static async Task<Page> ShowAsync(Form form, KeyStore keys, CancellationToken cancellation) =>
        Render(form, await keys.ListAsync(cancellation), SetupLinks.SavedNotice(form));

    // The secret is in this answer alone, so there is no redirect.
    public static async Task<Page> IssueAsync(
        Form form, Caller caller, KeyStore keys, Database database, CancellationToken cancellation)
    {
        KeyHolder Read() =>
            new() { Name = form.Required("name"), Role = form.Required("role", form.Choice<Role>), Tails = form.List("tails") };

        var issued = await form.TryAsync(Read, holder => KeyRoutes.IssueAsync(holder, caller, keys, database, cancellation));
        form.Reword(problem => problem with { Field = problem.Field.Split('[')[0] });
        var all = await keys.ListAsync(cancellation);
        return issued is null ? Render(form, all, Html.None) : Render(new Form([]), all, Blocks.Notice("good", $"""
            <b>The key for {issued.Key.Name}.</b> Copy it now: it cannot be shown again. It signs in here, and opens the API.
            <p class="secret" id="secret">{issued.Secret}</p>
            """));
    }

    public static async Task<IResult> RevokeAsync(Form form, Caller caller, KeyStore keys, CancellationToken cancellation)
    {
        var key = (await keys.ListAsync(cancellation)).Find(known => $"{known.Id}" == form["id"])
            ?? throw new RefusedException(StatusCodes.Status404NotFound, "", "There is no such key.");
        var confirmation = new Confirmation(
            $"Revoke the key of {key.Name}?",
            "It stops working at once, and whoever signed in with it is signed out. This cannot be undone.",
            "Revoke the key",
            SetupLinks.Keys);
        if (confirmation.Ask(form) is { } question)
        {
            return question;
        }

        await keys.RevokeAsync(key.Id, caller.Name, cancellation);
        return SetupLinks.SavedAt(SetupLinks.Keys);
    }

    private static Page Render(Form form, List<AccessKey> keys, Html news)
    {
        form.ExplainsBesideFields = true;
        var roles = Roles.Select(each => (Show.Code(each.Role), $"{each.Role}: {each.May}"));
        Html fields = $"""
            <div class="fields">{form.TextField("name", "Name", "Recorded as the sender. Keys of one name are one sender.")}
            {form.Select("role", "Role", roles, "Choose…", "double")}
            {form.TextField("tails", "Only these tails", "With commas. Empty means the whole fleet.")}</div>
            """;
        var revoked = keys.FindAll(key => key.RevokedAt is not null);
        return new("Logins and keys", $"""
            {news}
            {Blocks.Card("Keys in use", $"""
                {Table("Keys in use", keys.Except(revoked)).Markup("Action", key => $"""
                    <form method="post" action="{SetupLinks.RevokeKey}">
                    <button name="id" value="{key.Id}" aria-label="Revoke the key of {key.Name}">Revoke</button></form>
                    """).Or()}
                {Html.If(revoked.Count > 0, Blocks.Fold(
                    "revoked",
                    Show.Several(revoked.Count, "revoked key"),
                    Table("Revoked keys", revoked)
                        .Text("Revoked", key => $"{Show.Date(key.RevokedAt!.Value)} by {key.RevokedBy}").Or()))}
                """)}
            <form class="card stack entry" method="post" action="{SetupLinks.Keys}"><h2>Add a login</h2>{form.Problems()}{fields}
            <div class="actions"><button class="primary">Make the key</button></div></form>
            """)
        { Subtitle = $"""<a href="{Links.Setup}">Set-up</a> · Give each person and program its own.""", Status = form.Status };
    }

    private static Grid<AccessKey> Table(string label, IEnumerable<AccessKey> keys) => Blocks.Table(label, keys)
        .Text("Name", key => key.Name)
        .Text("Role", key => Show.Words(key.Role))
        .Text("Tails", key => key.Tails is null ? "All" : string.Join(", ", key.Tails))
        .Text("Made", key => $"{Show.Date(key.CreatedAt)} by {key.CreatedBy}");
}
