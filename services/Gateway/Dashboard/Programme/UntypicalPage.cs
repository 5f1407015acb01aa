namespace FleetCorrosion.Gateway;

/// <summary>An engineer's statement that a finding came from an untypical event, and is level 1.</summary>
internal static class UntypicalPage
{
    public static Page Open(Form form, ElementNames names, TimeProvider time)
    {
        form.Suggest("date", Show.Date(time.Today()));
        var (tail, element) = (form.Required("tail"), form.Required("element"));
        return new("Untypical event", Blocks.Card(
            $"Site {form["site"]} in {form["reportId"]}",
            $"""
            <form class="stack" method="post" action="{Links.Untypical}">{form.Hidden("tail", "reportId", "element", "site")}
            <p>Corrosion from an event that is not typical of the fleet's use, such as a spill, is level 1. It leaves the task's
            rate, and has no follow-up and no reporting clock, so check whether the damage must still be reported.
            Its verdict stays: damage beyond the manual limit still needs its disposition.</p>
            <div class="fields">{form.DateField("date", "Decided on")}{form.NoteField("reason", "What happened")}</div>
            {form.Problems()}<div><button class="primary">Set level 1</button></div></form>
            """))
        {
            Subtitle = $"{Links.ToTail(tail)} · {names.Link(tail, element)}",
            Status = form.Status,
        };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, ElementNames names, TimeProvider time, FactIntake intake, CancellationToken cancellation)
    {
        LevelDetermination Read() => new()
        {
            Tail = form.Required("tail"),
            ReportId = form.Required("reportId"),
            Element = form.Required("element"),
            Site = form.Required("site"),
            Level = 1,
            Untypical = true,
            Date = form.Required("date", form.Date),
            Reason = form.Required("reason"),
        };
        return await form.StoreAsync(Read, caller, intake, cancellation) is { } set
            ? TypedResults.LocalRedirect(Links.Element.For(set.Tail, set.Element))
            : Open(form, names, time);
    }
}
