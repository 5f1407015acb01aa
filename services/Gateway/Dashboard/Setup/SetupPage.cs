namespace FleetCorrosion.Gateway;

/// <summary>What the fleet is made of, with the forms that the caller may use.</summary>
internal sealed class SetupPage(FoundTails fleet, Caller caller)
{
    private const int TailsPerPage = 25;

    public static async Task<Page> ShowAsync(
        HttpRequest request, Form form, Caller caller, FleetFilters filters, Database database, CancellationToken cancellation)
    {
        Task<bool> HasAnyAsync(string factType) => database.ScalarAsync<bool>(
            "select exists (select from facts where type = $1 and not withdrawn)", [factType], cancellation);

        var page = new SetupPage(filters.All, caller);
        var isStarting = caller.MayDefineFleet() && !await HasAnyAsync(FactTypes.Of<InspectionReport>());
        var steps = isStarting ? new FirstSteps(filters.All, await HasAnyAsync(FactTypes.Of<TaskRecord>())).Draw() : Html.None;
        return new("Set-up", $"""
            {SetupLinks.SavedNotice(form)}{steps}{page.Aircraft(request, form.PageNumber())}
            <div class="split">{page.Types()}{page.Bases()}</div>
            {Html.If(caller.MayDefineFleet() && !isStarting, TemplateDownloads.Card())}
            """)
        {
            Subtitle = $"The aircraft, their types and their bases.",
            Actions = Html.If(
                caller.Role.May(Permission.Administer),
                $"{Blocks.Button(SetupLinks.Keys, "Logins and keys")}{Blocks.Button(SetupLinks.Webhooks, "Webhooks")}"),
        };
    }

    /// <summary>An outside shop learns of no type that its own tails do not use.</summary>
    public static IEnumerable<TypeDefinition> TypesSeen(FoundTails fleet, Caller caller) =>
        Seen(fleet.Catalogue.Types, caller, fleet.Tails.Select(tail => tail.Aircraft.Type));

    private static IEnumerable<T> Seen<T>(IReadOnlyDictionary<string, Revised<T>> all, Caller caller, IEnumerable<string> used) =>
        (caller.Tails is null ? all.Keys : used.Distinct()).Order(StringComparer.Ordinal).Select(id => all[id].Value);

    private Html Aircraft(HttpRequest request, int page)
    {
        Html Link(Permission needed, string path, string tail, string words) => Html.If(
            caller.Role.May(needed), $"""<a href="{path.For(tail)}" aria-label="{words}: {tail}">{words}</a>""");

        var table = Blocks.Table("Aircraft", fleet.Tails.Skip((page - 1) * TailsPerPage).Take(TailsPerPage))
            .Markup("Tail", tail => Links.ToTail(tail.Aircraft.Tail))
            .Text("Type", tail => tail.Aircraft.Type)
            .Text("Base", tail => tail.BaseOn(fleet.Today))
            .Date("In service", tail => tail.Aircraft.InServiceDate)
            .Text("Cycles a year", tail => Show.Count(tail.Aircraft.CyclesPerYear), "number optional");
        if (caller.Role.May(Permission.ReportFlying))
        {
            table.Markup("Record", tail => $"""
                <span class="links">{Link(Permission.ReportFlying, SetupLinks.Reading, tail.Aircraft.Tail, "Readings")}
                {Link(Permission.Plan, SetupLinks.Move, tail.Aircraft.Tail, "Moves")}
                {Link(Permission.Plan, SetupLinks.Retirement, tail.Aircraft.Tail, "Retirement")}
                {Link(Permission.Engineer, SetupLinks.LastDone, tail.Aircraft.Tail, "Last done")}</span>
                """);
        }

        var canAdd = fleet.Catalogue is { Types.Count: > 0, Bases.Count: > 0 };
        return Blocks.Card("Aircraft", $"""
            {table.Changeable(caller, SetupLinks.Aircraft, tail => tail.Aircraft.Tail).Or("None yet.")}
            {Blocks.Pager(request, page, TailsPerPage, fleet.Tails.Count)}
            {Html.If(canAdd, SetupLinks.ToAdd(caller, SetupLinks.Aircraft, "Add an aircraft"))}
            """);
    }

    private Html Types() => Blocks.Card("Types, with their elements and tasks", $"""
        {Blocks.Table("Types", TypesSeen(fleet, caller))
            .Markup("Type", type => $"""<a href="{SetupLinks.Structure.In(type)}">{type.Id}</a>""")
            .Count("Life in cycles", type => type.AssignedLifeCycles)
            .Count("Elements", type => type.Elements.Count)
            .Count("Tasks", type => type.Tasks?.Count ?? 0)
            .Changeable(caller, SetupLinks.Type, type => type.Id).Or("None yet.")}
        {SetupLinks.ToAdd(caller, SetupLinks.Type, "Add a type")}
        """);

    private Html Bases() => Blocks.Card("Bases", $"""
        {Blocks.Table("Bases", Seen(fleet.Catalogue.Bases, caller, fleet.Tails.SelectMany(TailFinder.BasesOf)))
            .Text("Base", place => place.Id)
            .Text("Stated by", place => place.Category is { } category ? $"Category {category}"
                : place.Severity is null ? "Its climate"
                : "Its severity")
            .Text("Severity", place => $"{Airframes.Severity(place):0.0#}", "number")
            .Changeable(caller, SetupLinks.Base, place => place.Id).Or("None yet.")}
        {SetupLinks.ToAdd(caller, SetupLinks.Base, "Add a base")}
        """);
}
