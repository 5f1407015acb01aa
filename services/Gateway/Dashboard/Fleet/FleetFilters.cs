namespace FleetCorrosion.Gateway;

/// <summary>The lists of tails, types and bases to choose from. They name only what the caller's own tails have.</summary>
internal sealed record FleetFilters(FoundTails All)
{
    public static async ValueTask<FleetFilters?> BindAsync(HttpContext http) => new(await http.RequestServices
        .GetRequiredService<TailFinder>()
        .FindAsync(Caller.Of(http.User)!, tail: null, type: null, place: null, http.RequestAborted));

    public Html Tails(Form form, string blank = "All tails") =>
        form.Select("tail", "Tail", Form.Options(All.Tails.Select(tail => tail.Aircraft.Tail)), blank);

    public Html Types(Form form) =>
        form.Select("type", "Type", Form.Options(All.Tails.Select(tail => tail.Aircraft.Type)), "All types");

    public Html Bases(Form form, string name = "base") =>
        form.Select(name, "Base", Form.Options(All.Tails.Select(tail => tail.BaseOn(All.Today))), "All bases");

    public static Html Bar(string path, Html fields, string words = "Apply") =>
        $"""<form class="filters" action="{path}">{fields}<button>{words}</button></form>""";
}
