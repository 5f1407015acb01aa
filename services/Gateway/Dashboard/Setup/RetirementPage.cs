namespace FleetCorrosion.Gateway;

/// <summary>Records the day on which a tail left service, or will.</summary>
internal static class RetirementPage
{
    public static async Task<Page> ShowAsync(Form form, Caller caller, PresentFactsReader reader, CancellationToken cancellation)
    {
        var facts = await reader.ReadAsync(caller, form["tail"] ?? "", elements: [], cancellation);
        var tail = facts.Aircraft.Tail;
        var recorded = facts.Inputs.TailFacts.Select(known => known.Fact).OfType<Retirement>().SingleOrDefault();
        form.ExplainsBesideFields = true;
        var body = recorded is null ? FormFor(tail, form) : Standing(recorded, form);
        return new("Retirement", $"{SetupLinks.SavedNotice(form)}{body}")
        {
            Subtitle = $"{Links.ToTail(tail)}",
            Status = form.Status,
        };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, PresentFactsReader reader, FactIntake intake, CancellationToken cancellation)
    {
        var tail = (await reader.ReadAsync(caller, form["tail"] ?? "", elements: [], cancellation)).Aircraft.Tail;
        Retirement Read() => new() { Tail = tail, Date = form.Required("date", form.Date) };

        return await form.StoreAsync(Read, caller, intake, cancellation) is not null
            ? SetupLinks.SavedAt(SetupLinks.Retirement.For(tail))
            : await ShowAsync(form, caller, reader, cancellation);
    }

    private static Html FormFor(string tail, Form form) => $"""
        <form class="card stack" method="post" action="{SetupLinks.Retirement.For(tail)}">{form.Problems()}
        <p>No inspection is planned after this day. If the aircraft flies after it, it counts as in service again.</p>
        <div class="fields">{form.DateField("date", "Day it leaves service", "Past or planned")}</div>
        <div class="actions"><button class="primary">Save</button></div></form>
        """;

    // Someone else may have recorded one while this form was open, and the sender must learn that theirs was not stored.
    private static Html Standing(Retirement recorded, Form form) => $"""
        {Html.If(form["date"] is not null, Blocks.Notice("caution", $"<b>Not saved.</b> It has a retirement already."))}
        <div class="card"><p>Its retirement is recorded for {Show.Date(recorded.Date)}.
        {Links.ToRecord(recorded.Key, "Open the record")} to correct or withdraw it.</p></div>
        """;
}
