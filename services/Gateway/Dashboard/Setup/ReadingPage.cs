namespace FleetCorrosion.Gateway;

/// <summary>Adds a tail's counter reading, beside its latest ones.</summary>
internal static class ReadingPage
{
    private const int ReadingsShown = 10;

    public static async Task<Page> ShowAsync(
        Form form, Caller caller, Database database, TimeProvider clock, CancellationToken cancellation)
    {
        var tail = (await database.RequireTailAsync(caller, form["tail"] ?? "", cancellation)).Tail;
        var latest = await LatestAsync(database, tail, cancellation);
        form.ExplainsBesideFields = true;
        form.Suggest("date", Show.Date(clock.Today()));
        Html fields = $"""
            <div class="fields">{form.DateField("date", "Date")}{form.NumberField("flightCycles", "Flight cycles", "Since new")}
            {form.NumberField("flightHours", "Flight hours", "Since new, if known")}</div>
            """;
        return new("Add a counter reading", $"""
            {SetupLinks.SavedNotice(form)}
            <div class="split">
            <form class="card stack" method="post" action="{SetupLinks.Reading.For(tail)}">{form.Problems()}{fields}
            <div class="actions"><button class="primary">Save</button></div></form>
            {Blocks.Card(
                "Latest readings",
                Blocks.Table("Latest readings", latest)
                    .Markup("Date", row =>
                        $"""<a href="{Links.ToRecord(row.Reading.Key)}">{row.Reading.Date:O}</a>{Badges.Held(row.HeldBecause)}""")
                    .Count("Cycles", row => row.Reading.FlightCycles)
                    .Count("Hours", row => row.Reading.FlightHours)
                    .Or("None yet."),
                "Open one to correct or withdraw it.")}</div>
            """)
        { Subtitle = Links.ToTail(tail), Status = form.Status };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, Database database, TimeProvider clock, FactIntake intake, CancellationToken cancellation)
    {
        CounterReading Read() => new()
        {
            Tail = form.Required("tail"),
            Date = form.Required("date", form.Date),
            FlightCycles = form.Required("flightCycles", form.Whole),
            FlightHours = form.Number("flightHours"),
        };
        return await form.StoreAsync(Read, caller, intake, cancellation) is { } saved
            ? SetupLinks.SavedAt(SetupLinks.Reading.For(saved.Tail))
            : await ShowAsync(form, caller, database, clock, cancellation);
    }

    // A mistyped year would put a held reading out of sight, so those come first.
    private static Task<List<(CounterReading Reading, string? HeldBecause)>> LatestAsync(
        Database database, string tail, CancellationToken cancellation) => database.QueryAsync(
        """
        select day, cycles, hours, held_because from facts
        where tail = $1 and type = $2 and cycles is not null and not withdrawn order by held_because is null, day desc limit $3
        """,
        [tail, FactTypes.Of<CounterReading>(), ReadingsShown],
        row => (
            new CounterReading
            {
                Tail = tail,
                Date = row.Get<DateOnly>("day"),
                FlightCycles = row.Get<int>("cycles"),
                FlightHours = row.Get<double?>("hours"),
            },
            row.TextOrNull("held_because")),
        cancellation);
}
