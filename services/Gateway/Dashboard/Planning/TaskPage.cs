namespace FleetCorrosion.Gateway;

/// <summary>An engineer extends an approved task once, or says when earlier records show that it was last done.</summary>
internal static class TaskPage
{
    private const string Extension = "extension";
    private const string LastDone = "lastDone";

    private static readonly (string, string)[] Entries =
        [(Extension, "A one-off extension"), (LastDone, "When it was last done, by earlier records")];

    public static Html Card(ElementPlan plan, TypeDefinition type, Html action) => Html.With(plan.Tasks, tasks => Blocks.Card(
        "Approved tasks",
        $"""
        {TaskColumns.Of(type).Aggregate(
            Blocks.Table("Approved tasks", tasks), (table, column) => table.Text(column.Title, column.Text)).Or()}
        {action}
        """,
        "The first limit to be reached binds. No inspection is planned later than a task."));

    public static async Task<Page> ShowAsync(Form form, Caller caller, PresentFactsReader reader, CancellationToken cancellation)
    {
        var element = form["element"] ?? "";
        var facts = await reader.ReadAsync(caller, form["tail"] ?? "", [element], cancellation);
        if (facts.Decisions.Plan(element, facts.Of(element)) is not { Tasks: { } tasks } plan)
        {
            throw new RefusedException(StatusCodes.Status404NotFound, "element", $"No approved task covers '{element}'.");
        }

        Html fields = $"""
            {form.Hidden("tail", "element")}
            <div class="fields">{form.Select("task", "Task", Form.Options(tasks.Select(task => task.Task)), null)}
            {form.Select("entry", "What to record", Entries, "Choose…", "double")}
            {form.DateField("date", "Date", "When it was granted, or done")}</div>
            <div data-for="{Extension}"><div class="fields">{form.TextField("reference", "Approval")}
            {form.DateField("untilDate", "New last day")}{form.NumberField("untilCycles", "New last cycles", "A total")}
            {form.NumberField("untilHours", "New last hours", "A total")}</div>
            <p><small>A limit that you leave empty stays as it is. The extension ends when the task is
            next done.</small></p></div>
            <div data-for="{LastDone}"><div class="fields">
            {form.NumberField("flightCycles", "Flight cycles", "If it repeats by cycles or hours")}
            {form.NumberField("flightHours", "Flight hours", "If it repeats by hours")}</div>
            <p><small>This credits the task, and says nothing of what was found. Report your own inspections as
            findings.</small></p></div>
            """;
        return new("Extend or credit a task", $"""
            <form class="card stack" method="post" action="{Links.Task}">{form.Problems()}{fields}
            <p><small>It applies to every element that the task covers on this aircraft.</small></p>
            <div class="actions"><button class="primary">Save</button></div></form>
            {Card(plan, facts.Type.Definition, Html.None)}
            """)
        {
            Subtitle = $"{Links.ToTail(plan.Tail)} · {Links.ToElement(plan.Tail, element, facts.Type[element].Definition?.Name)}",
            Status = form.Status,
        };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, PresentFactsReader reader, FactIntake intake, CancellationToken cancellation) =>
        await form.StoreAsync(() => Read(form), caller, intake, cancellation) is { } saved
            ? TypedResults.LocalRedirect(Links.Element.For(saved.Tail, form["element"]))
            : await ShowAsync(form, caller, reader, cancellation);

    private static Fact Read(Form form) => form["entry"] switch
    {
        Extension => new TaskExtension
        {
            Tail = form.Required("tail"),
            Task = form.Required("task"),
            Date = form.Required("date", form.Date),
            Reference = form.Required("reference"),
            UntilDate = form.Date("untilDate"),
            UntilCycles = form.Whole("untilCycles"),
            UntilHours = form.Number("untilHours"),
        },
        LastDone => new TaskRecord
        {
            Tail = form.Required("tail"),
            Task = form.Required("task"),
            Date = form.Required("date", form.Date),
            FlightCycles = form.Whole("flightCycles"),
            FlightHours = form.Number("flightHours"),
        },
        _ => throw new BadInputException("entry", "is required."),
    };
}
