namespace FleetCorrosion.Gateway;

/// <summary>The forms with which a planner changes a check, and the questions that they ask first.</summary>
internal static class CheckActions
{
    private enum Act
    {
        Add,
        Remove,
        Move,
        Close,
        Reopen,
        Cancel,
    }

    public static Html Forms(CheckWork work, Form form)
    {
        var (check, type) = (work.Check, work.Type.Definition);
        if (work.Stage == CheckStage.Closed)
        {
            return Post(check, "actions", Button(Act.Reopen, "Open this check again"));
        }

        var elements = type.Elements.Select(element => (element.Id, element.Name ?? element.Id));
        var tasks = (type.Tasks ?? []).Select(task => (task.Id, Plain.Joined(": ", task.Id, task.Name))).ToList();
        return $"""
            <div class="split unprinted">
            {Blocks.Card("Add work", Post(check, "filters", $"""
                {form.Select("element", "Element", elements, "Choose one")}
                {Html.If(tasks is not [], form.Select("task", "Task", tasks, "Most frequent"))}
                {Button(Act.Add, "Add to the check")}
                """), "It takes hours, but pushes out nothing that is due.")}
            {Blocks.Card(
                "Move the check",
                Post(check, "filters", $"{form.DateField("date", "New date")}{Button(Act.Move, "Move")}"),
                "You see what would no longer be in time before it moves.")}</div>
            {Post(check, "actions", $"""
                {Html.If(work.Stage != CheckStage.Planned, Button(Act.Close, "Close this check"))}
                {Button(Act.Cancel, "Cancel this check")}
                """)}
            """;
    }

    public static Html Removal(HangarCheck check, CheckItem item) => Post(check, "", $"""
        <input type="hidden" name="added" value="{item.Element.Id}">
        <button name="act" value="{Show.Code(Act.Remove)}" aria-label="Remove {item.Name}">Remove</button>
        """);

    public static async Task<IResult> SubmitAsync(
        HttpContext http, Form form, Caller caller, CheckReader reader, CheckPlanner planner, FactIntake intake)
    {
        var cancellation = http.RequestAborted;
        var stored = await reader.FindAsync(form["tail"], form["check"], caller, cancellation);
        var (work, check) = (stored.Work(), stored.Check);
        var act = form.Choice<Act>("act") ?? throw new BadInputException("act", "is required.");

        // Null cancels the check.
        CheckChange? Read() => act switch
        {
            Act.Add => CheckChanges.Add(work, new() { Element = form.Required("element"), Task = form["task"] }),
            Act.Remove => CheckChanges.Remove(work, form.Required("added")),
            Act.Move => CheckChanges.Move(work, form.Required("date", form.Date)),
            Act.Close => CheckChanges.Close(work),
            Act.Reopen => CheckChanges.Reopen(work),
            _ => null,
        };

        async Task<IResult> ApplyAsync(CheckChange? change)
        {
            if (Question(act, work, change, form, http.Units()) is { } question)
            {
                return question;
            }

            if (change is not null)
            {
                return TypedResults.LocalRedirect(Links.Check.Of(await planner.ApplyAsync(stored, change, caller, cancellation)));
            }

            FactChange.Withdraw withdrawal = new(check.Key, "The check was cancelled.");
            (await intake.SubmitAsync(new(caller, [withdrawal]), cancellation)).OrThrow();
            return TypedResults.LocalRedirect(Links.Packages.For(check.Tail));
        }

        return await form.TryAsync(Read, ApplyAsync) ?? CheckPage.Render(work, form, caller, http.Units());
    }

    private static Page? Question(Act act, CheckWork work, CheckChange? change, Form form, DisplayUnits units)
    {
        var (name, back) = ($"{work.Check.Tail}'s {work.Check.Name ?? "check"}", Links.Check.Of(work.Check));
        Page? Ask(string question, string consequence, string yes, Html details) =>
            new Confirmation(question, consequence, yes, back).Ask(form) is { } page
                ? page with { Body = $"{page.Body}{details}" }
                : null;

        return act switch
        {
            Act.Move => Ask(
                $"Move {name} to {Show.Date(change!.Check.Date)}?", OfMoving(work, change.Check), "Move the check",
                NoLongerInTime(work, change.Check.Date)),
            Act.Close => Ask($"Close {name}?", OfClosing(work), "Close the check", CheckTables.Outcome(work, units)),
            Act.Cancel => Ask(
                $"Cancel {name} of {Show.Date(work.Check.Date)}?",
                "What is due stays due, and goes to another check if one comes in time. Reports are kept.", "Cancel the check",
                Html.None),
            _ => null,
        };
    }

    private static string OfMoving(CheckWork work, HangarCheck moved)
    {
        var late = work.DueBefore(moved.Date).Count;
        var untied = work.Items.Count(item => item.Reports.Any(report => !CheckSpan.Covers(moved, report.Date)));
        return Plain.Joined(
            " ",
            late == 0
                ? "All that falls due in it is still in time."
                : $"{Show.Several(late, "inspection")} would no longer be in time, and must be done before the check.",
            untied == 0 ? null : $"{Show.Several(untied, "result")} will stay on record, but no longer under this check.");
    }

    private static string OfClosing(CheckWork work) => work.Items.Count(item => !item.IsDone) is > 0 and var left
        ? $"Not done: {left} of {Show.Several(work.Items.Count, "inspection")}. Closing moves no date, so what was due stays due."
        : "Every inspection on its list is reported.";

    private static Html NoLongerInTime(CheckWork work, DateOnly day) => Html.If(work.DueBefore(day) is not [], Blocks.Card(
        "No longer in time",
        Blocks.Table("No longer in time", work.DueBefore(day))
            .Markup("Element", item => Links.ToElement(work.Check.Tail, item.Element.Id, item.Name), "name")
            .Text("Zone", item => item.Element.Zone)
            .Date("Due by", item => item.DueDate)
            .Count("Days before the check", item => day.DayNumber - item.DueDate!.Value.DayNumber).Or()));

    private static Html Post(HangarCheck check, string style, Html fields) =>
        $"""<form class="{style}" method="post" action="{Links.Check.Of(check)}">{fields}</form>""";

    private static Html Button(Act act, string words) => $"""<button name="act" value="{Show.Code(act)}">{words}</button>""";
}
