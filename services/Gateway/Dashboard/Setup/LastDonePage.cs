namespace FleetCorrosion.Gateway;

/// <summary>When each of a tail's tasks was last done, by earlier records, in one form.</summary>
internal static class LastDonePage
{
    private static readonly string[] Entries = ["date", "flightCycles", "flightHours"];

    public static async Task<Page> ShowAsync(Form form, Caller caller, PresentFactsReader reader, CancellationToken cancellation)
    {
        var facts = await reader.ReadAsync(caller, form["tail"] ?? "", elements: [], cancellation);
        var tail = facts.Aircraft.Tail;
        var onRecord = facts.Inputs.TailFacts.Where(known => known.Fact is TaskRecord)
            .ToLookup(known => ((TaskRecord)known.Fact).Task);
        var tasks = facts.Type.Definition.Tasks ?? [];
        form.ExplainsBesideFields = true;
        var rows = Html.Each(tasks, task => Row(form, task, onRecord[task.Id]));
        return new("Last-done dates", tasks is [] ? Blocks.Card("No tasks", $"<p>Its type has no approved task.</p>") : $"""
            {SetupLinks.SavedNotice(form, $"""See <a href="{Links.Due.For(tail)}">what is due on {tail}</a>.""")}
            <form class="card stack entry" method="post" action="{SetupLinks.LastDone.For(tail)}">{form.Problems()}
            <p>Fill in the tasks that earlier records show as done, and leave the rest empty. This credits a task, and says
            nothing of what was found. Report your own inspections as findings.</p>
            {rows}<div class="actions"><button class="primary">Save</button></div></form>
            """)
        { Subtitle = $"{Links.ToTail(tail)} · {facts.Aircraft.Type}", Status = form.Status };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, PresentFactsReader reader, FactIntake intake, CancellationToken cancellation)
    {
        var facts = await reader.ReadAsync(caller, form["tail"] ?? "", elements: [], cancellation);
        var tail = facts.Aircraft.Tail;
        List<TaskRecord> Read() =>
        [
            .. from task in facts.Type.Definition.Tasks ?? []
               where Entries.Any(entry => form[NameOf(entry, task.Id)] is not null)
               select new TaskRecord
               {
                   Tail = tail,
                   Task = task.Id,
                   Date = form.Required(NameOf("date", task.Id), form.Date),
                   FlightCycles = form.Whole(NameOf("flightCycles", task.Id)),
                   FlightHours = form.Number(NameOf("flightHours", task.Id)),
               },
        ];
        async Task<Receipt> StoreAsync(List<TaskRecord> records) => records is []
            ? throw new BadInputException("", "Enter a date for at least one task.")
            : (await intake.SubmitAsync(Submission.Of(caller, records), cancellation)).OrThrow(refusal => refusal.Problem with
            {
                Field = NameOf(
                    Entries.FirstOrDefault(entry => entry == refusal.Problem.Field, "date"), records[refusal.Index].Task),
            });

        return await form.TryAsync(Read, StoreAsync) is not null
            ? SetupLinks.SavedAt(SetupLinks.LastDone.For(tail))
            : await ShowAsync(form, caller, reader, cancellation);
    }

    // By the task's id and not its row, which a revision may move. A dot would read as a path.
    private static string NameOf(string entry, string task) =>
        $"{entry}-{Uri.EscapeDataString(task).Replace(".", "%2E", StringComparison.Ordinal)}";

    private static Html Row(Form form, TaskDefinition task, IEnumerable<KnownFact> onRecord) => $"""
        <fieldset class="group"><legend>{task.Id} {task.Name}</legend>
        {Html.Each(onRecord.OrderBy(known => ((TaskRecord)known.Fact).Date), known => $"""
            <p><small>On record: <a href="{Links.ToRecord(known.Fact.Key)}">done on {((TaskRecord)known.Fact).Date:O}</a></small>
            {Badges.Held(known.HeldBecause)}</p>
            """)}
        <div class="fields">{form.DateField(NameOf("date", task.Id), "Last done")}
        {form.NumberField(NameOf("flightCycles", task.Id), "Flight cycles then")}
        {form.NumberField(NameOf("flightHours", task.Id), "Flight hours then")}</div></fieldset>
        """;
}
