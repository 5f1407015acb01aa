namespace FleetCorrosion.Gateway;

/// <summary>Approves or declines a correction or withdrawal that waits for an engineer.</summary>
internal static class ChangePage
{
    private static readonly (string, string)[] Decisions =
        [("approve", "Approve: make the change"), ("decline", "Decline: the record stays as it is")];

    public static async Task<Page> ShowAsync(
        Form form, Caller caller, ElementNames names, Database database, CancellationToken cancellation)
    {
        var (number, request) = await FindAsync(form, caller, database, cancellation);
        var state = await FactRoutes.ReadAsync(request.Key, caller, database, cancellation);
        var waits = (await ChangeRows.WaitingAsync(database, [request.Tail], cancellation)).Exists(open => open.Number == number);
        Html fields = $"""
            {form.Hidden("tail", "number")}{form.Select("decision", "Decision", Decisions, "Choose…")}
            {form.NoteField("reason", "Reason")}
            """;
        var damaged = request.Damage.Select(damage => damage.Tail).Distinct().ToList();
        return new("Decide on a change", $"""
            {Html.If(!waits, Blocks.Notice("caution", $"This change no longer waits. The review queue says what closed it."))}
            <div class="split">
            {Blocks.Card("What is asked", $"""
                <p><b>{request.By}</b> asked on {Show.Date(request.At)} to {(request.Correction is null ? "withdraw" : "correct")}
                this record: {request.Reason}</p>{Blocks.List(request.Lifts)}
                {Html.If(damaged.Count > 0, $"""
                    <p>The damage that it adds on {Html.Each(damaged, Links.ToTail, ", ")} counts while it waits.
                    If you decline it, that damage counts no longer.</p>
                    """)}
                """)}
            <form class="card stack" method="post" action="{Links.Change}">{form.Problems()}{fields}
            <div class="actions"><button class="primary">Save the decision</button></div></form></div>
            {Blocks.Card("On record", state.Withdrawn ? Blocks.Empty("It is withdrawn.") : Content(state.Fact, form, names))}
            {Html.With(request.Correction, correction => Blocks.Card("As corrected", Content(correction, form, names)))}
            """)
        {
            Subtitle = $"{Links.ToTail(request.Tail)} · {Links.ToRecord(request.Key, RecordWording.Title(state.Fact))}",
            Status = form.Status,
        };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, ElementNames names, Database database, FactIntake intake, CancellationToken cancellation)
    {
        var change = await FindAsync(form, caller, database, cancellation);
        FactChange Read() => form.Required("decision") is var decision and ("approve" or "decline" or "")
            ? new FactChange.Answer(change, Approves: decision == "approve", form.Required("reason"))
            : throw new BadInputException("decision", "must be approve or decline.");
        return await form.ChangeAsync(Read, caller, intake, cancellation)
            ? TypedResults.LocalRedirect(Links.Reviews)
            : await ShowAsync(form, caller, names, database, cancellation);
    }

    private static Task<NumberedChange> FindAsync(Form form, Caller caller, Database database, CancellationToken cancellation) =>
        ChangeRoutes.FindAsync(form["tail"] ?? "", form.Whole("number") ?? 0, caller, database, cancellation);

    private static Html Content(Fact fact, Form form, ElementNames names) => $"""
        {Blocks.Facts(
            ("Tail", fact.Tail),
            ("Date", Show.Date(FactText.Of(fact).Date)),
            ("Flight cycles", Show.Count(fact.Counters?.FlightCycles)),
            ("Flight hours", Show.Number(FactText.Of(fact).FlightHours)),
            ("What it says", fact.Elements.Any() ? null : FactText.Of(fact).Summary))}
        {Html.If(fact.Elements.Any(), Blocks.Table("Findings", fact.ByElement())
            .Markup("Element", part => names.Link(fact.Tail, part.Element))
            .Markup("What it says", part => ElementRecords.Describe(part.Part, form.Units)).Or())}
        """;
}
