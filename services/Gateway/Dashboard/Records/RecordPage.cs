namespace FleetCorrosion.Gateway;

/// <summary>One record of any kind: what it says, its attachments, and all that has happened to it.</summary>
internal sealed class RecordPage(
    RecordReader reader, Database database, ProgrammeReader programme, FactIntake intake, AttachmentDesk desk)
{
    public async Task<Page> ShowAsync(HttpRequest request, Form form, Caller caller)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var record = await reader.OpenAsync(form, caller, cancellation);
        var (fact, wording) = (record.Fact, record.Wording(form.Units));
        var events = await RecordEvents.ReadAsync(database, fact.Tail, fact.Key, cancellation);
        var fileEvents = await FileEventsAsync(record, cancellation);
        var waiting = (await ChangeRows.WaitingAsync(database, [fact.Tail], cancellation))
            .Find(change => change.Request.Key == fact.Key);
        var files = record.Kind.TakesAttachments
            ? AttachmentCard.Of(record, await AttachmentRows.OfAsync(database, fact, cancellation), form, caller)
            : Html.None;
        var withdrawal = Html.If(record is { MayChange: true, State.Withdrawn: false }, Withdrawal(record, form));
        var correction = Links.Correction.Of(fact.Key).With(("page", form["page"]));
        return new(record.Title, $"""
            {form.Problems()}{RecordNotices.Of(record, waiting, form, caller)}
            {Blocks.Card("What it says", Content(record, form, request))}
            {LevelCard.Of(record, await LevelsAsync(record, cancellation), caller, form.Units)}
            {files}
            {Blocks.Card("History", RecordHistory.Table(events, fileEvents, wording))}
            {withdrawal}
            """)
        {
            Subtitle = $"{Links.ToTail(fact.Tail)} · sent by {record.State.SentBy}",
            Actions = Html.If(
                record.MayChange, Blocks.Button(correction, record.State.Withdrawn ? "Restore" : "Correct", "primary")),
            Status = form.Status,
        };
    }

    public async Task<IResult> WithdrawAsync(HttpRequest request, Form form, Caller caller)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var record = await reader.OpenAsync(form, caller, cancellation);
        if (form["reason"] is not null && BeforeWithdrawing(record.Fact, record.Address).Ask(form) is { } question)
        {
            return question;
        }

        FactChange Read() => new FactChange.Withdraw(record.Fact.Key, form.Required("reason"));
        return await form.ChangeAsync(Read, caller, intake, cancellation)
            ? TypedResults.LocalRedirect(record.Address)
            : await ShowAsync(request, form, caller);
    }

    public async Task<IResult> AttachAsync(HttpRequest request, Form form, Caller caller)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var record = await reader.OpenAsync(form, caller, cancellation);
        var attached = await form.TryAsync(() => AttachmentCard.Read(record, form), async entered =>
        {
            foreach (var file in entered.Files)
            {
                await desk.AttachOrRestoreAsync(record.Fact.Key, file, entered.Label, caller, cancellation);
            }

            return entered.Files;
        });
        return attached is null ? await ShowAsync(request, form, caller) : TypedResults.LocalRedirect(record.Address);
    }

    public static Confirmation BeforeWithdrawing(Fact fact, string back) => new(
        $"Withdraw this record from {fact.Tail}?",
        $"{RecordWording.Title(fact)} will no longer count in the plan"
            + (fact is InspectionReport ? ", and nor will any damage that it reports" : "")
            + ". It stays in the aircraft's history.",
        "Withdraw it",
        back);

    private static Html Content(OpenRecord record, Form form, HttpRequest request)
    {
        var (fact, wording) = (record.Fact, record.Wording(form.Units));
        var fields = RecordField.Of(fact.GetType())
            .Where(field => field.Name is not ("tail" or "findings") && field.Name != record.Kind.Resend.IdField);
        var facts = Blocks.Facts([.. fields.Select(field => (field.Label, wording.Value(field, fact)))]);
        if (fact is not InspectionReport report)
        {
            var names = UsersWords.In(fact);
            return $"""
                {Html.Each(FactText.Of(fact).Lines, line => $"<p><b>{Plain.Capital(form.Units.Say(line.Text, names))}</b></p>")}
                {facts}{Html.Each(fact.Elements, id => $"<p>See {Links.ToElement(fact.Tail, id, record.NameOf(id))}.</p>")}
                """;
        }

        var (page, size) = (form.PageNumber(), CorrectionForm.ItemsPerPage);
        var shown = report with { Findings = [.. report.Findings.Skip((page - 1) * size).Take(size)] };
        return $"""
            {facts}
            {Blocks.Table("Findings", shown.ByElement())
                .Markup("Element", part => Links.ToElement(fact.Tail, part.Element, record.NameOf(part.Element)), "name")
                .Markup("Found", part => ElementRecords.Describe(part.Part, form.Units)).Or()}
            {Html.If(HttpMethods.IsGet(request.Method), Blocks.Pager(request, page, size, report.Findings.Count))}
            """;
    }

    private static Html Withdrawal(OpenRecord record, Form form) => $"""
        <form class="card filters unprinted" method="post" action="{Links.Withdrawal.Of(record.Fact.Key)}">
        {form.TextField("reason", "Reason to withdraw it")}<button>Withdraw</button></form>
        """;

    private async Task<List<AttachmentEvent>> FileEventsAsync(OpenRecord record, CancellationToken cancellation)
    {
        var stream = Streams.Attachments(record.Fact.Tail);
        var all = record.Kind.TakesAttachments ? await database.ReadStreamAsync(stream, fromVersion: 1, cancellation) : [];
        return [.. all.Select(stored => (AttachmentEvent)stored.Data).Where(change => change.IsAbout(record.Fact.Key))];
    }

    private async Task<List<ProgrammeLevel>> LevelsAsync(OpenRecord record, CancellationToken cancellation)
    {
        var fact = record.Fact;
        List<string> damaged = [.. AttachmentLabel.PlacesIn(fact).Where(place => place.Site is not null)
            .Select(place => place.Element!).Distinct()];
        return damaged is [] || record.State.Withdrawn
            ? []
            : (await programme.LevelsAsync(record.Tail, damaged is [var only] ? only : null, cancellation))
                .FindAll(level => level.ReportId == fact.Key.Id);
    }
}
