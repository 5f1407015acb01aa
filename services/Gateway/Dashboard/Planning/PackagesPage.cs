namespace FleetCorrosion.Gateway;

/// <summary>One tail's work packages, with the form that plans a check.</summary>
internal static class PackagesPage
{
    public static async Task<Page> ShowAsync(
        HttpRequest request, Form form, Caller caller, FleetFilters filters, WorkPackageReader reader)
    {
        if (form["tail"] is not { } named)
        {
            return await ChecksOverview.ShowAsync(request, form, filters);
        }

        var tail = (await reader.ReadAsync(new(named), caller, request.HttpContext.RequestAborted)).Tails.SingleOrDefault()
            ?? throw new RefusedException(StatusCodes.Status404NotFound, "tail", $"The registration of '{named}' was withdrawn.");
        return new("Work packages", Details(tail, form, caller.Role.May(Permission.Plan)))
        {
            Subtitle = $"{Links.ToTail(tail.Tail)} · Every inspection that falls due by {Show.Date(tail.Horizon)}",
            Actions = FleetFilters.Bar(Links.Packages, filters.Tails(form), "Show"),
            Status = form.Status,
        };
    }

    public static async Task<IResult> SubmitAsync(
        HttpRequest request, Form form, Caller caller, FleetFilters filters, WorkPackageReader reader, FactIntake intake,
        Database database)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var tail = (await database.RequireTailAsync(caller, form["tail"] ?? "", cancellation)).Tail;
        FactChange Read() => form["cancel"] is { } id
            ? new FactChange.Withdraw(new(FactTypes.Of<HangarCheck>(), id), "The check was cancelled.")
            : new FactChange.Send(new HangarCheck
            {
                Tail = tail,
                Date = form.Required("date", form.Date),
                Name = form["name"],
                LabourHours = form.Required("labourHours", form.Number),
                Access = form.Choices<Access>("access"),
                Zones = form.List("zones"),
            });

        // A person who enters a cancelled check again means it, so it is restored.
        async Task<Receipt> ApplyAsync(FactChange change)
        {
            if (change.Content is { } check
                && (await FactRows.FindAsync(database, [check.Key], cancellation)).Values.Any(known => known.Withdrawn))
            {
                change = new FactChange.Correct(check.Key, check, "The check was planned again.");
            }

            return (await intake.SubmitAsync(new(caller, [change]), cancellation)).OrThrow();
        }

        return await form.TryAsync(Read, ApplyAsync) is null
            ? await ShowAsync(request, form, caller, filters, reader)
            : TypedResults.LocalRedirect(Links.Packages.For(tail));
    }

    private static Html Details(TailPackages tail, Form form, bool mayPlan) => $"""
        {Html.If(tail.OpenItems.Count > 0, Blocks.Card("No package covers these", Blocks.Table("Open items", tail.OpenItems)
            .Markup("Element", item => Links.ToElement(tail.Tail, item.Element, item.ElementName))
            .Markup("Status", item => Badges.Of(item.Status))
            .Text("By", item => item.DueDate is null ? "Now" : Show.Date(item.DueDate))
            .Count("At cycles", item => item.DueCycles).Or()))}
        {Blocks.Card("Own visits", Inspections(tail.Tail, "Own visits", tail.OwnVisits)
            .Date("Visit by", inspection => inspection.Date)
            .Text("Why it fits no check", inspection => Why(inspection.Reason)).Or("Every inspection fits a check."))}
        {Html.Each(tail.Packages, package => Package(package, mayPlan))}
        {Html.If(mayPlan, Blocks.Card("Plan a hangar check", CheckForm(form)))}
        """;

    private static string Why(OwnVisitReason? reason) => reason switch
    {
        OwnVisitReason.NoAccess => "No check in time opens it",
        OwnVisitReason.NoHours => "Too few hours are left",
        OwnVisitReason.TooEarly => "The checks come too early",
        _ => Show.Words(reason),
    };

    private static Html Package(WorkPackage package, bool mayPlan)
    {
        var check = package.Check;
        var opened = string.Join(", ", check.Access.Select(access => Show.Words(access).ToLowerInvariant()));
        return Blocks.Card(
            $"{check.Name ?? "Check"} on {Show.Date(check.Date)}",
            $"""
            {Inspections(check.Tail, $"Check on {Show.Date(check.Date)}", package.Inspections)
                .Text("Interval given up", inspection =>
                    $"{inspection.DaysGivenUp:N0} d, {100 * inspection.ShareGivenUp:0}%", "number")
                .Or("Nothing needs this check.")}
            {Html.If(mayPlan, $"""
                <form method="post" action="{Links.Packages.For(check.Tail)}">
                <button name="cancel" value="{check.Key.Id}">Cancel this check</button></form>
                """)}
            """,
            $"{Show.Number(package.UsedHours)} of {Show.Number(check.LabourHours)} labour hours used. Access: {opened}."
                + (check.Zones is { } zones ? $" Zones: {string.Join(", ", zones)}." : ""));
    }

    private static Grid<PlannedInspection> Inspections(string tail, string label, IEnumerable<PlannedInspection> inspections) =>
        Blocks.Table(label, inspections)
            .Markup("Element", inspection => $"""
                {Links.ToElement(tail, inspection.Element, inspection.ElementName)}
                {Html.If(inspection.Occurrence > 1, $" <span class=\"soft\">(forecast repeat)</span>")}
                {Html.With(inspection.Tasks, tasks => $"<small>Task {string.Join(", ", tasks)}</small>")}
                """, "name")
            .Text("Zone", inspection => inspection.Zone)
            .Date("Due", inspection => inspection.DueDate)
            .Count("At cycles", inspection => inspection.DueCycles)
            .Text("Labour hours", inspection =>
                Show.Number(inspection.LabourHours) + (inspection.HoursAssumed ? " (assumed)" : ""), "number");

    private static Html CheckForm(Form form) => $"""
        <form class="stack" method="post" action="{Links.Packages}">{form.Hidden("tail")}
        <div class="filters">{form.DateField("date", "Date")}{form.TextField("name", "Name")}
        {form.NumberField("labourHours", "Labour hours")}
        {form.TextField("zones", "Only these zones")}</div>
        <fieldset><legend>Access that it opens</legend>
        {Html.Each(Form.Options<Access>(), access => form.Tick("access", access.Words, access.Value))}</fieldset>
        {form.Problems()}<div class="actions"><button class="primary">Add the check</button></div></form>
        """;
}
