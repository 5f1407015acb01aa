namespace FleetCorrosion.Gateway;

/// <summary>A type's elements and approved tasks.</summary>
internal static class StructurePage
{
    public static Page Open(Form form, Caller caller, FleetFilters filters)
    {
        var type = SetupPage.TypesSeen(filters.All, caller).FirstOrDefault(seen => seen.Id == form["type"])
            ?? throw new RefusedException(
                StatusCodes.Status404NotFound, "type", $"There is no type '{Names.Printable(form["type"] ?? "")}'.");
        var isUnused = filters.All.Tails.All(tail => tail.Aircraft.Type != type.Id);
        return new(type.Id, $"""
            {SetupLinks.SavedNotice(form)}
            {Html.If(isUnused && caller.MayDefineFleet(), Blocks.Notice("pending", $"""
                No aircraft is of this type yet. When its elements and tasks are in,
                <a href="{Links.Setup}">go on with the set-up</a>.
                """))}
            {Blocks.Card("Elements", $"""
                {Elements(type, filters.All.Catalogue, caller, form.Units)}
                {SetupLinks.ToAdd(caller, SetupLinks.Element.In(type), "Add an element")}
                """)}
            {Blocks.Card("Approved tasks", $"""
                {Tasks(type, caller)}{SetupLinks.ToAdd(caller, SetupLinks.Task.In(type), "Add a task")}
                """)}
            """)
        {
            Subtitle = $"""
                <a href="{Links.Setup}">Set-up</a> · A life of {type.AssignedLifeCycles:N0} cycles or
                {Show.Number(type.ServiceLifeYears)} years
                """,
            Actions = Html.If(
                caller.MayDefineFleet(), Blocks.Button(SetupLinks.Type.With((SetupLinks.Edit, type.Id)), "Change the type")),
        };
    }

    private static Html Elements(TypeDefinition type, Catalogue catalogue, Caller caller, DisplayUnits units) =>
        Blocks.Table("Elements", type.Elements)
            .Markup("Element", element => $"{element.Name ?? element.Id}{Html.If(element.Name is not null, Small(element.Id))}")
            .Text("Location", element => element.Location)
            .Text("Material", element => element.Material ?? element.Alloy, "whole")
            .Quantity("Thickness", units.Length, element => element.ThicknessMm)
            .Quantity("Allowed loss", units.Length, element => catalogue.Resolve(type.Id)[element.Id].Model.Section.ManualLimitMm)
            .Changeable(caller, SetupLinks.Element.In(type), element => element.Id)
            .Or();

    private static Html Tasks(TypeDefinition type, Caller caller)
    {
        var names = type.Elements.ToDictionary(element => element.Id, element => element.Name ?? element.Id);
        return Blocks.Table("Approved tasks", type.Tasks ?? [])
            .Markup("Task", task => $"{task.Id}{Html.With(task.Name, Small)}")
            .Markup("Covers", task => Blocks.Some(task.Elements, 3, element => $"{names[element]}"))
            .Text("First due", task => Limits(task.ThresholdYears, task.ThresholdCycles, task.ThresholdHours))
            .Text("Then every", task => Limits(task.RepeatYears, task.RepeatCycles, task.RepeatHours))
            .Changeable(caller, SetupLinks.Task.In(type), task => task.Id)
            .Or("None. The growth forecast sets every date.");
    }

    private static Html Small(string words) => $"<small>{words}</small>";

    private static string? Limits(double? years, int? cycles, double? hours)
    {
        (double? Amount, string Unit)[] limits = [(years, "year"), (cycles, "cycle"), (hours, "hour")];
        var stated = limits.Where(limit => limit.Amount is not null)
            .Select(limit => $"{limit.Amount:#,0.##} {limit.Unit}{(limit.Amount == 1 ? "" : "s")}").ToList();
        return stated is [] ? null : string.Join(" or ", stated);
    }
}
