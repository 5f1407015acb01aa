using System.Text.Json;
using System.Text.Json.Nodes;

namespace FleetCorrosion.Gateway;

/// <summary>The page that adds or changes one kind of definition. It saves through the same registry as a fleet file.</summary>
/// <param name="path">Its address.</param>
/// <param name="noun">"base", as a sentence has it.</param>
/// <param name="idField">The control that names a new one.</param>
internal abstract class Editor<T>(string path, string noun, string idField)
    where T : class
{
    private const string AddAnother = "another";

    protected static FleetFile Nothing { get; } = new() { Bases = [], Types = [], Aircraft = [] };

    public void Map(RouteGroupBuilder routes)
    {
        routes.MapGet(path, OpenAsync);
        routes.MapPost(path, SubmitAsync);
    }

    /// <summary>The fields. The one that names the definition is there only for a new one, since others refer to it.</summary>
    protected abstract IReadOnlyList<FieldGroup> Groups(FleetView fleet, Form form, bool isNew);

    /// <summary>The one of that name, in any spelling that a file could mean it by.</summary>
    protected abstract T? Find(FleetView fleet, Form form, string id);

    /// <summary>The fleet file that adds or replaces it, and changes nothing else.</summary>
    protected abstract FleetFile FileWith(FleetView fleet, Form form, T definition);

    /// <summary>The parameter that says what it is a part of, if it is.</summary>
    protected virtual (string Name, string? Value)[] Whole(Form form) => [];

    /// <summary>The page that lists it.</summary>
    protected virtual string Listing(Form form) => Links.Setup;

    protected virtual T Create(JsonObject typed) => typed.Deserialize<T>(ContractJson.Compact)!;

    protected virtual void SuggestForNew(FleetView fleet, Form form)
    {
    }

    /// <summary>Points a problem in the fleet file at this form's control.</summary>
    protected virtual InputProblem Locate(InputProblem problem, FleetView fleet, Form form) => problem;

    protected static TItem? Named<TItem>(IEnumerable<TItem> items, Func<TItem, string> idOf, string id)
        where TItem : class
    {
        var all = items.ToList();
        var meant = new Spellings(all.Select(idOf)).Of(id);
        return all.Find(item => idOf(item) == meant);
    }

    private async Task<Page> OpenAsync(Form form, Caller caller, FileIntake files, CancellationToken cancellation)
    {
        var fleet = await files.FleetSeenByAsync(caller, cancellation);
        if (form[SetupLinks.Edit] is { } id)
        {
            Fields(fleet, form).Open(Require(fleet, form, id));
        }
        else
        {
            SuggestForNew(fleet, form);
        }

        return Render(fleet, form);
    }

    private async Task<IResult> SubmitAsync(
        Form form, Caller caller, FileIntake files, FleetRegistry registry, CancellationToken cancellation)
    {
        var seen = await files.FleetSeenByAsync(caller, cancellation);
        var fields = Fields(seen, form);
        FleetFile Revise(FleetView fleet, JsonObject typed) => FileWith(
            fleet,
            form,
            form[SetupLinks.Edit] is { } id ? fields.Merge(typed, Require(fleet, form, id)) : New(fleet, form, typed));

        if (await form.TryAsync(fields.Read, typed => registry.ReviseAsync(fleet => Revise(fleet, typed), caller, cancellation))
            is null)
        {
            form.Reword(problem => Locate(problem, seen, form));
            return Render(seen, form);
        }

        return SetupLinks.SavedAt(form[AddAnother] is null ? Listing(form) : path.With(Whole(form)));
    }

    private T New(FleetView fleet, Form form, JsonObject typed) => Find(fleet, form, form[idField]!) is null
        ? Create(typed)
        : throw new RefusedException(
            StatusCodes.Status409Conflict, idField, $"is already in use. Choose another, or change that {noun} instead.");

    private T Require(FleetView fleet, Form form, string id) => Find(fleet, form, id)
        ?? throw new RefusedException(StatusCodes.Status404NotFound, "", $"There is no {noun} '{Names.Printable(id)}'.");

    private DefinitionForm Fields(FleetView fleet, Form form) => new(form, Groups(fleet, form, form[SetupLinks.Edit] is null));

    private Page Render(FleetView fleet, Form form)
    {
        var edited = form[SetupLinks.Edit];
        var fields = Fields(fleet, form).Draw();
        var title = edited is null ? $"Add {("aeiou".Contains(noun[0]) ? "an" : "a")} {noun}" : $"Change {noun} {edited}";
        return new(title, $"""
            {SetupLinks.SavedNotice(form)}
            <form class="card stack entry" method="post" action="{path.With([.. Whole(form), (SetupLinks.Edit, edited)])}">
            {form.Problems()}{fields}
            <div class="actions"><button class="primary">Save</button>
            {Html.If(edited is null, $"""<button name="{AddAnother}" value="true">Save and add another</button>""")}
            {Blocks.Button(edited is null && Whole(form) is [] ? Links.Setup : Listing(form), "Cancel")}</div></form>
            """)
        {
            Subtitle = $"""
                <a href="{Links.Setup}">Set-up</a>
                {Html.Each(Whole(form), whole => $""" · <a href="{Listing(form)}">{whole.Value}</a>""")}
                {Html.If(edited is not null, $" · Every aircraft that it affects is planned again.")}
                """,
            Status = form.Status,
        };
    }
}

/// <summary>The editor of something that is stored as a part of its type.</summary>
internal abstract class TypePartEditor<T>(string path, string noun) : Editor<T>(path, noun, "id")
    where T : class
{
    protected static TypeDefinition TypeOf(FleetView fleet, Form form) =>
        fleet.Catalogue.Types.GetValueOrDefault(form["type"] ?? "")?.Value ?? throw new RefusedException(
            StatusCodes.Status404NotFound, "type", $"There is no type '{Names.Printable(form["type"] ?? "")}'.");

    /// <summary>The list with an item in the place of its namesake, or else at the end.</summary>
    protected static List<T> Put(IReadOnlyList<T> items, T item, Func<T, string> idOf) =>
        items.Any(other => idOf(other) == idOf(item))
            ? [.. items.Select(other => idOf(other) == idOf(item) ? item : other)]
            : [.. items, item];

    protected override (string Name, string? Value)[] Whole(Form form) => [("type", form["type"])];

    protected override string Listing(Form form) => SetupLinks.Structure.With(Whole(form));
}
