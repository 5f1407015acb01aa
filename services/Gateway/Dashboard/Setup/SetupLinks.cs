namespace FleetCorrosion.Gateway;

/// <summary>The addresses under <see cref="Links.Setup"/>.</summary>
internal static class SetupLinks
{
    public const string Base = Links.Setup + "/base";
    public const string Type = Links.Setup + "/type";
    public const string Structure = Links.Setup + "/structure";
    public const string Element = Links.Setup + "/element";
    public const string Task = Links.Setup + "/task";
    public const string Aircraft = Links.Setup + "/aircraft";
    public const string Reading = Links.Setup + "/reading";
    public const string Move = Links.Setup + "/move";
    public const string Retirement = Links.Setup + "/retirement";
    public const string LastDone = Links.Setup + "/last-done";
    public const string Keys = Links.Setup + "/keys";
    public const string RevokeKey = Keys + "/revoke";
    public const string Webhooks = Links.Setup + "/webhooks";
    public const string ChangeWebhook = Webhooks + "/change";
    public const string Template = Links.Setup + "/template.csv";
    public const string Workbook = Links.Setup + "/templates.xlsx";

    /// <summary>The parameter that names what a form changes. Without it the form adds.</summary>
    public const string Edit = "edit";

    private const string SavedParameter = "saved";

    public static bool MayDefineFleet(this Caller caller) => caller.Role.May(Permission.Engineer) && caller.Tails is null;

    public static string In(this string path, TypeDefinition type) => path.With(("type", type.Id));

    /// <summary>Sends the browser on to a page that says that the form was saved.</summary>
    public static IResult SavedAt(string address) => TypedResults.LocalRedirect(address.With((SavedParameter, "true")));

    public static Html SavedNotice(Form form, Html? next = null) => Html.If(
        form[SavedParameter] is not null, $"""<div class="notice good" role="status"><b>Saved.</b> {next ?? Html.None}</div>""");

    public static Html ToAdd(Caller caller, string address, string words) =>
        Html.If(caller.MayDefineFleet(), $"""<div class="actions">{Blocks.Button(address, words)}</div>""");

    /// <summary>The table with a link from each row to its form, for those who may use it.</summary>
    public static Grid<T> Changeable<T>(this Grid<T> table, Caller caller, string address, Func<T, string> idOf) =>
        !caller.MayDefineFleet() ? table : table.Markup("Definition", row =>
            $"""<a href="{address.With((Edit, idOf(row)))}" aria-label="Change {idOf(row)}">Change</a>""");

    /// <summary>What the caller may record about a tail, apart from findings.</summary>
    public static Html ButtonsFor(string tail, Caller caller) => $"""
        {Html.If(caller.Role.May(Permission.ReportFlying), Blocks.Button(Reading.For(tail), "Add a reading"))}
        {Html.If(caller.Role.May(Permission.Plan), Blocks.Button(Move.For(tail), "Add a move"))}
        {Html.If(caller.Role.May(Permission.Engineer), Blocks.Button(LastDone.For(tail), "Last-done dates"))}
        {Html.If(caller.MayDefineFleet(), Blocks.Button(Aircraft.With((Edit, tail)), "Change the aircraft"))}
        """;
}
