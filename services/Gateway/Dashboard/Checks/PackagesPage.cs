namespace FleetCorrosion.Gateway;

/// <summary>One tail's checks and the work that each takes, with the form that plans another.</summary>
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
        var checks = await request.HttpContext.RequestServices.GetRequiredService<CheckReader>()
            .ListAsync([tail.Tail], request.HttpContext.RequestAborted);
        return new("Checks", Details(tail, checks, filters.All.Today, form, caller.Role.May(Permission.Plan)))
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
        FactChange Read() => new FactChange.Send(new HangarCheck
        {
            Tail = tail,
            Date = form.Required("date", form.Date),
            Name = form["name"],
            WorkOrder = form["workOrder"],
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

    private static Html Details(TailPackages tail, List<HangarCheck> checks, DateOnly today, Form form, bool mayPlan)
    {
        const string NoCheck = "Work that fits no check";
        var isUnderWay = checks.Exists(check => CheckSpan.StageOf(check, today) == CheckStage.Open);
        return $"""
            {Html.If(checks is not [], Blocks.Card("This tail's checks", List(checks, today)))}
            {Html.If(tail.OpenItems.Count > 0, Blocks.Card(
                "Needs an engineer or a repair",
                Blocks.Table("Open items", tail.OpenItems)
                    .Markup("Element", item => Links.ToElement(tail.Tail, item.Element, item.ElementName))
                    .Markup("Status", item => Badges.Of(item.Status))
                    .Text("By", item => item.DueDate is null ? "Now" : Show.Date(item.DueDate))
                    .Count("At cycles", item => item.DueCycles).Or(),
                "No check's list covers this."))}
            {Blocks.Card(
                NoCheck,
                Inspections(tail.Tail, NoCheck, tail.OwnVisits)
                    .Date("Do it by", inspection => inspection.Date)
                    .Text("Why", inspection => Why(inspection.Reason)).Or("Every inspection fits a check."),
                isUnderWay ? "Work of the check that is under way may be listed here too, until it is reported." : null)}
            {Html.Each(tail.Packages.Where(package => package.Check.Date > today), Package)}
            {Html.If(mayPlan, Blocks.Card("Plan a hangar check", CheckForm(form)))}
            """;
    }

    // What is under way or ahead comes first, and then the past, the latest first.
    private static Html List(List<HangarCheck> checks, DateOnly today)
    {
        var isAhead = checks.ToLookup(check => CheckSpan.StageOf(check, today) is CheckStage.Open or CheckStage.Planned);
        return Blocks.Table("Checks", isAhead[true].Concat(isAhead[false].Reverse()))
            .Markup("Check", CheckTables.Link, "name")
            .Markup("State", check => CheckTables.Badge(CheckSpan.StageOf(check, today)))
            .Text("Work order", check => check.WorkOrder)
            .Number("Labour hours", check => check.LabourHours).Or();
    }

    private static string Why(OwnVisitReason? reason) => reason switch
    {
        OwnVisitReason.NoAccess => "No check in time opens it",
        OwnVisitReason.NoHours => "Too few hours are left",
        OwnVisitReason.TooEarly => "The checks come too early",
        _ => Show.Words(reason),
    };

    private static Html Package(WorkPackage package)
    {
        var check = package.Check;
        var added = check.AddedWork is null ? "" : ", added work included";
        var opened = CheckWording.Opened(check);
        return Blocks.Card(
            CheckWording.Title(check),
            $"""
            {Inspections(check.Tail, $"Check on {Show.Date(check.Date)}", package.Inspections)
                .Text("Interval given up", inspection =>
                    $"{inspection.DaysGivenUp:N0} d, {100 * inspection.ShareGivenUp:0}%", "number")
                .Or("Nothing needs this check.")}
            <div class="actions">{Blocks.Button(Links.Check.Of(check), "Open this check")}</div>
            """,
            $"{Show.Number(package.UsedHours)} of {Show.Number(check.LabourHours)} labour hours used{added}. Access: {opened}."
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
        {form.TextField("workOrder", "Work order")}{form.NumberField("labourHours", "Labour hours")}
        {form.TextField("zones", "Only these zones")}</div>
        <fieldset><legend>Access that it opens</legend>
        {Html.Each(Form.Options<Access>(), access => form.Tick("access", access.Words, access.Value))}</fieldset>
        {form.Problems()}<div class="actions"><button class="primary">Add the check</button></div></form>
        """;
}
