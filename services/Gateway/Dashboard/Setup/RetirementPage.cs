namespace FleetCorrosion.Gateway;

/// <summary>
/// Records the day on which a tail left service, or will. A change to that needs a reason and may wait for an engineer, so it is
/// left to the record's own page.
/// </summary>
internal static class RetirementPage
{
    public static async Task<Page> ShowAsync(Form form, Caller caller, Database database, CancellationToken cancellation)
    {
        var tail = (await database.RequireTailAsync(caller, form["tail"] ?? "", cancellation)).Tail;
        form.ExplainsBesideFields = true;
        var body = await OnRecordAsync(database, tail, cancellation) is { } record ? LinkTo(record, form) : FormFor(tail, form);
        return new("Retirement", body) { Subtitle = $"{Links.ToTail(tail)}", Status = form.Status };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, Database database, FactIntake intake, CancellationToken cancellation)
    {
        var tail = (await database.RequireTailAsync(caller, form["tail"] ?? "", cancellation)).Tail;
        var isFirst = await OnRecordAsync(database, tail, cancellation) is null;
        Retirement Read() => isFirst
            ? new() { Tail = tail, Date = form.Required("date", form.Date) }
            : throw new RefusedException(StatusCodes.Status409Conflict, "", "A retirement is on record already.");

        return await form.StoreAsync(Read, caller, intake, cancellation) is { } stored
            ? TypedResults.LocalRedirect(Links.ToRecord(stored.Key))
            : await ShowAsync(form, caller, database, cancellation);
    }

    private static async Task<FactRow?> OnRecordAsync(Database database, string tail, CancellationToken cancellation) =>
        (await FactRows.FindAsync(database, [new(FactTypes.Of<Retirement>(), tail)], cancellation)).Values.SingleOrDefault();

    private static Html FormFor(string tail, Form form) => $"""
        <form class="card stack" method="post" action="{SetupLinks.Retirement.For(tail)}">{form.Problems()}
        <p>After this day the aircraft's inspections and deadlines leave the due list. They come back if a flight, reading,
        report or disposition is dated later.</p>
        <div class="fields">{form.DateField("date", "Day it leaves service", "Past or planned")}</div>
        <div class="actions"><button class="primary">Save</button></div></form>
        """;

    private static Html LinkTo(FactRow record, Form form) => $"""
        <div class="card stack">{form.Problems()}
        <p>{(record.Withdrawn ? "Its retirement was withdrawn." : "Its retirement is recorded.")}
        {Links.ToRecord(record.Key, "Open the record")} to {(record.Withdrawn ? "restore" : "correct or withdraw")} it.</p></div>
        """;
}
