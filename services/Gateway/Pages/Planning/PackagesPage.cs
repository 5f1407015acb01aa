using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;
using FleetCorrosion.Records;

namespace FleetCorrosion.Gateway.Pages;

/// <summary>Work packages: the fleet's tails a few at a time, or one tail's in full with the form that plans a check.</summary>
internal static class PackagesPage
{
    private const int TailsPerPage = 12;

    public static async Task<Page> ShowAsync(
        HttpRequest request, Form form, Caller caller, FleetFilters filters, WorkPackageReader reader)
    {
        async Task<TailPackages> ReadAsync(string tail) =>
            (await reader.ReadAsync(new(tail), caller, request.HttpContext.RequestAborted)).Tails.SingleOrDefault()
                ?? throw new RefusedException(
                    StatusCodes.Status404NotFound, "tail", $"The registration of '{tail}' was withdrawn.");
        var choice = FleetFilters.Bar(Links.Packages, filters.Tails(form), "Show");
        if (form["tail"] is { } named)
        {
            var tail = await ReadAsync(named);
            return new("Work packages", Details(tail, form, caller.Role.May(Permission.Plan)))
            {
                Subtitle = $"{Links.ToTail(tail.Tail)} · Every inspection that falls due by {Show.Date(tail.Horizon)}",
                Actions = choice,
                Status = form.Status,
            };
        }

        var page = form.PageNumber();
        var shown = filters.All.Tails.Skip((page - 1) * TailsPerPage).Take(TailsPerPage);
        var tails = await Task.WhenAll(shown.Select(tail => ReadAsync(tail.Aircraft.Tail)));
        var pager = Blocks.Pager(request, page, TailsPerPage, filters.All.Tails.Count);
        return new("Work packages", $"""<div class="card stack">{Overview(tails)}{pager}</div>""")
        {
            Subtitle = $"Each inspection goes into the last suitable hangar check before it is due. Choose a tail for more.",
            Actions = choice,
        };
    }

    public static async Task<IResult> SubmitAsync(
        HttpRequest request, Form form, Caller caller, FleetFilters filters, WorkPackageReader reader, FactIntake intake,
        Database database)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var tail = (await database.RequireTailAsync(caller, form["tail"] ?? "", cancellation)).Tail;
        FactChange Read() => form["cancel"] is { } id
            ? new FactChange.Withdraw(new(FactTypes.Check, id), "The check was cancelled.")
            : new FactChange.Send(new HangarCheck
            {
                Tail = tail,
                Date = form.Required("date", form.Date),
                Name = form["name"],
                LabourHours = form.Required("labourHours", form.Number),
                Access = form.Choices<Access>("access"),
                Zones = form.List("zones"),
            });
        return !await form.ChangeAsync(Read, caller, intake, cancellation)
            ? await ShowAsync(request, form, caller, filters, reader)
            : TypedResults.LocalRedirect(Links.Packages.For(tail));
    }

    private static Html Overview(IEnumerable<TailPackages> tails) => Blocks.Table("Tails", tails)
        .Markup("Tail", tail => $"""<a class="tail" href="{Links.Packages.For(tail.Tail)}">{tail.Tail}</a>""")
        .Text("Next check", tail =>
            tail.Packages is [var next, ..] ? $"{Show.Date(next.Check.Date)} {next.Check.Name}" : "None planned")
        .Count("Checks", tail => tail.Packages.Count)
        .Count("Inspections in them", tail => tail.Packages.Sum(package => package.Inspections.Count))
        .Number("Labour hours", tail => tail.Packages.Sum(package => package.UsedHours))
        .Count("Need their own visit", tail => tail.OwnVisits.Count)
        .Date("The first by", tail => tail.OwnVisits is [var first, ..] ? first.Date : null)
        .Markup("Not covered", tail => Html.Each(tail.OpenItems.Select(item => item.Status).Distinct(), Show.Badge, " "))
        .Or("There is no tail.");

    private static Html Details(TailPackages tail, Form form, bool mayPlan) => $"""
        {Html.If(tail.OpenItems.Count > 0, Blocks.Card("No package covers these", Blocks.Table("Open items", tail.OpenItems)
            .Markup("Element", item => Links.ToElement(tail.Tail, item.Element, item.ElementName))
            .Markup("Status", item => Show.Badge(item.Status))
            .Text("By", item => item.DueDate is null ? "Now" : Show.Date(item.DueDate))
            .Count("At cycles", item => item.DueCycles).Or()))}
        {Blocks.Card("Own visits", Inspections(tail.Tail, "Own visits", tail.OwnVisits)
            .Date("Visit by", inspection => inspection.Date)
            .Text("Why it fits no check", inspection => Show.Words(inspection.Reason)).Or("Every inspection fits a check."))}
        {Html.Each(tail.Packages, package => Package(package, mayPlan))}
        {Html.If(mayPlan, Blocks.Card("Plan a hangar check", CheckForm(form)))}
        """;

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
