using System.Text.Json.Nodes;

namespace FleetCorrosion.Gateway;

/// <summary>Confirms, corrects or withdraws a fact whose date or counters are impossible.</summary>
internal static class HeldFactPage
{
    private static readonly (string, string)[] Decisions =
    [
        ("confirm", "Confirm: its date and counters are right"), ("correct", "Correct its date or cycles"),
        ("withdraw", "Withdraw it, with any damage that it reports"),
    ];

    public static async Task<Page> ShowAsync(
        Form form, Caller caller, ElementNames names, Database database, CancellationToken cancellation)
    {
        var state = await ReadAsync(form, caller, database, cancellation);
        var fact = state.Fact;
        form.Suggest("date", Show.Date(fact.Counters?.Date));
        form.Suggest("flightCycles", $"{fact.Counters?.FlightCycles}");
        Html fields = $"""
            {form.Hidden("factType", "factId")}{form.Select("decision", "Decision", Decisions, "Choose…")}
            <div data-for="correct"><div class="fields">{FindingFields.When(form, counter: null)}</div></div>
            {form.NoteField("reason", "Reason")}
            """;
        return new("Resolve a held record", $"""
            <div class="split">
            <form class="card stack" method="post" action="{Links.HeldFact}">{form.Problems()}{fields}
            <div class="actions"><button class="primary">Save the decision</button></div></form>
            {Blocks.Card("Why it is held", $"""
                <p>{state.HeldBecause ?? "It is no longer held."}</p>
                {Blocks.Facts(
                    ("Date", Show.Date(fact.Counters?.Date)), ("Flight cycles", Show.Count(fact.Counters?.FlightCycles)),
                    ("Flight hours", Show.Number(fact.Counters?.FlightHours)), ("Sent by", state.SentBy))}
                <p>{Html.Each(fact.Elements, element => names.Link(fact.Tail, element), ", ")}</p>
                """)}</div>
            """)
        { Subtitle = $"{Links.ToTail(fact.Tail)} · {Links.ToRecord(fact.Key, RecordWording.Title(fact))}", Status = form.Status };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, ElementNames names, Database database, FactIntake intake, CancellationToken cancellation)
    {
        var fact = (await ReadAsync(form, caller, database, cancellation)).Fact;
        var back = Links.HeldFact.With(("tail", fact.Tail), ("factType", fact.Key.Type), ("factId", fact.Key.Id));
        if (form["decision"] == "withdraw" && form["reason"] is not null
            && RecordPage.BeforeWithdrawing(fact, back).Ask(form) is { } question)
        {
            return question;
        }

        FactChange Read() => form.Required("decision") switch
        {
            "withdraw" => new FactChange.Withdraw(fact.Key, form.Required("reason")),
            "correct" => new FactChange.Correct(
                fact.Key,
                Recounted(fact, form.Required("date", form.Date), form.Required("flightCycles", form.Whole)),
                form.Required("reason")),
            "confirm" or "" => new FactChange.Confirm(fact.Key, form.Required("reason")),
            _ => throw new BadInputException("decision", "must be confirm, correct or withdraw."),
        };
        return !await form.ChangeAsync(Read, caller, intake, cancellation)
            ? await ShowAsync(form, caller, names, database, cancellation)
            : TypedResults.LocalRedirect(Links.Reviews);
    }

    private static Task<FactState> ReadAsync(Form form, Caller caller, Database database, CancellationToken cancellation) =>
        FactRoutes.ReadAsync(new(form["factType"] ?? "", form["factId"] ?? ""), caller, database, cancellation);

    // Every kind of fact that has counters gives them the same names.
    private static Fact Recounted(Fact fact, DateOnly date, int cycles)
    {
        var json = JsonNode.Parse(StoredJson.Write(fact))!;
        (json["date"], json["flightCycles"]) = ($"{date:O}", cycles);
        return fact.Counters is null
            ? throw new BadInputException("decision", "This kind of fact has no counters to correct.")
            : StoredJson.Read<Fact>(json.ToJsonString());
    }
}
