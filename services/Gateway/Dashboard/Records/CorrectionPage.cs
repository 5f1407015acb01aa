namespace FleetCorrosion.Gateway;

/// <summary>Corrects a record of any kind, or restores one that was withdrawn.</summary>
internal static class CorrectionPage
{
    private const string BasisField = "basis";

    public static async Task<Page> ShowAsync(HttpRequest request, Form form, Caller caller, RecordReader reader)
    {
        var record = await OpenAsync(form, caller, reader, request.HttpContext.RequestAborted);
        form.Suggest(BasisField, BasisOf(record));
        form.SuggestUnits();
        var editor = new CorrectionForm(record, form);
        Html fields = $"{editor.Fields()}{form.NoteField("reason", "Reason for the change")}";
        var (verb, save) = record.State.Withdrawn ? ("Restore", "Restore it") : ("Correct", "Save the correction");
        return new($"{verb} this record", $"""
            <form class="card stack" method="post" action="{Links.Correction.Of(record.Fact.Key)}">
            {form.Problems()}{form.Hidden(BasisField, "page")}{form.UnitsOfSizes()}{fields}
            {Html.If(!caller.Role.May(Permission.Engineer), $"""
                <p><small>A change that would lift a grounding, a review or a repair waits for an engineer.</small></p>
                """)}
            <div class="actions"><button class="primary">{save}</button>
            {Blocks.Button(record.Address, "Go back")}</div></form>
            {Html.If(HttpMethods.IsGet(request.Method), Blocks.Pager(
                request, form.PageNumber(), CorrectionForm.ItemsPerPage, editor.LongestList))}
            """)
        {
            Subtitle = $"""{Links.ToTail(record.Fact.Tail)} · <a href="{record.Address}">{record.Title}</a>""",
            Status = form.Status,
        };
    }

    public static async Task<IResult> SubmitAsync(
        HttpRequest request, Form form, Caller caller, RecordReader reader, FactIntake intake)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var record = await OpenAsync(form, caller, reader, cancellation);

        // The form names findings by their places, and keeps what it does not show. Both hold only for the version it was for.
        if (form[BasisField] != BasisOf(record))
        {
            throw new RefusedException(
                StatusCodes.Status409Conflict, "",
                "This record has changed since the form was opened, so nothing was saved. Open the record again.");
        }

        var editor = new CorrectionForm(record, form);
        if (form["reason"] is not null && editor.Removed() is [_, ..] removed
            && BeforeRemoving(removed, record).Ask(form) is { } question)
        {
            return question;
        }

        async Task<string> SaveAsync(FactChange.Correct correction)
        {
            var receipt = (await intake.SubmitAsync(new(caller, [correction]), cancellation))
                .OrThrow(refusal => editor.OnItsField(refusal.Problem));
            return receipt switch
            {
                { Waiting: not null } => record.Address,
                { Stored: 0 } => throw new BadInputException("", "Nothing is different from what was sent before."),
                _ => Links.ToRecord(await reader.StoredKeyAsync(correction.Fact, cancellation))
                    .With((RecordNotices.Corrected, "true")),
            };
        }

        FactChange.Correct Read() => new(record.Fact.Key, editor.Read(), form.Required("reason"));
        return await form.TryAsync(Read, SaveAsync) is { } next
            ? TypedResults.LocalRedirect(next)
            : await ShowAsync(request, form, caller, reader);
    }

    private static string BasisOf(OpenRecord record) => $"{StoredJson.Digest(record.State with { HeldBecause = null }):N}";

    private static Confirmation BeforeRemoving(List<string> removed, OpenRecord record) => new(
        "Remove this from the record?", $"It will no longer count in the plan. {string.Join(". ", removed)}.",
        "Remove it, and save", Links.Correction.Of(record.Fact.Key));

    private static async Task<OpenRecord> OpenAsync(
        Form form, Caller caller, RecordReader reader, CancellationToken cancellation) =>
        await reader.OpenAsync(form, caller, cancellation) is { MayChange: true } record
            ? record
            : throw new RefusedException(
                StatusCodes.Status403Forbidden, "", $"'{caller.Name}' may not change this record. Ask an engineer.");
}
