namespace FleetCorrosion.Gateway;

/// <summary>How both maps show sites: each state has a shape as well as a colour, and the tables have its words.</summary>
internal static class SiteSymbols
{
    private static readonly Dictionary<SiteState, (string Words, string Tone, string Outline)> Looks = new()
    {
        [SiteState.Ground] = ("Ground", "ground", "m-8-8h16v16h-16z"),
        [SiteState.Review] = ("Review", "review", "m0-11l11 11l-11 11l-11-11z"),
        [SiteState.LifeLimited] = ("Life limited", "caution", "m0-12l11 19h-22z"),
        [SiteState.Approved] = ("Approved repair", "within365Days", "m-5-9h10l5 9l-5 9h-10l-5-9z"),
        [SiteState.Admissible] = ("Admissible", "good", "m-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0z"),
        [SiteState.Closed] = ("Replaced or cleared", "plain", "m-10-7h20l-10 18z"),
    };

    public static Html Badge(SiteState state) => Badges.Of(Looks[state].Tone, Looks[state].Words);

    public static string Words(SiteState state) => Looks[state].Words;

    /// <summary>A symbol that is a link, with a count in it if that is not 1.</summary>
    public static Html Mark(
        (double X, double Y) at, SiteState state, bool isApproximate, int count, string address, string title) => $"""
        <a class="site {Looks[state].Tone}" href="{address}"><title>{title}</title>{Ring(at, isApproximate)}{Shape(at, state)}
        {Html.If(count > 1, Plot.Label(at.X, at.Y + 3.5, $"{count}", "middle"))}</a>
        """;

    public static Html Legend()
    {
        static Html Key(string tone, Html symbol, string words) => $"""
            <li><svg class="site {tone}" width="26" height="26" viewBox="-14 -14 28 28" aria-hidden="true">
            {symbol}</svg>{words}</li>
            """;
        return $"""
            <ul class="legend">{Html.Each(Looks, look => Key(look.Value.Tone, Shape((0, 0), look.Key), look.Value.Words))}
            {Key("plain", Ring((0, 0), isApproximate: true), "Approximate place")}</ul>
            """;
    }

    /// <summary>Sites as a table. The worst and then the newest come first.</summary>
    public static Html Table(
        string label, IReadOnlyList<MappedSite> sites, ResolvedType type, Form form, HttpRequest request, bool withTails)
    {
        const int SitesPerPage = 50;
        const string PageParameter = "sitesPage";
        var page = form.PageNumber(PageParameter);
        var shown = sites.OrderBy(site => site.State.Rank()).ThenByDescending(site => site.LastSeen)
            .ThenBy(site => site.Tail, StringComparer.Ordinal).ThenBy(site => site.Element, StringComparer.Ordinal);
        var table = Blocks.Table(label, shown.Skip((page - 1) * SitesPerPage).Take(SitesPerPage));
        return $"""
            {(withTails ? table.Markup("Tail", site => Links.ToTail(site.Tail)) : table)
                .Markup("Element", site =>
                    $"{Links.ToElement(site.Tail, site.Element, NameOf(site.Element, type))}<small>Site {site.Site}</small>")
                .Markup("State", site => Badge(site.State))
                .Text("Damage", site => Show.Words(site.Kind))
                .Quantity("Depth", form.Units.Length, site => site.DepthMm)
                .Date("Last seen", site => site.LastSeen)
                .Markup("Location", site => $"""
                    {site.Location ?? type[site.Element].Definition?.Location ?? Show.Nothing}
                    {Html.With(NoteOnPlace(site), note => $"<small>{note}</small>")}
                    """)
                .Or()}
            {Blocks.Pager(request, page, SitesPerPage, sites.Count, PageParameter)}
            """;
    }

    public static string NameOf(string element, ResolvedType type) =>
        element.StartsWith(Finding.UnmatchedPrefix, StringComparison.Ordinal)
            ? $"No element, in {element[Finding.UnmatchedPrefix.Length..]}"
            : type[element].Definition?.Name ?? element;

    private static string? NoteOnPlace(MappedSite site) => site switch
    {
        { Place.WhyNot: { } why } => $"Not on the map. {why}.",
        { Location: null } => "Approximate: this is the element's location.",
        { Place.Point.IsApproximate: true } => "Approximate on the map.",
        _ => null,
    };

    private static Html Shape((double X, double Y) at, SiteState state) =>
        $"""<path d="M{at.X:0.#} {at.Y:0.#}{Looks[state].Outline}"/>""";

    private static Html Ring((double X, double Y) at, bool isApproximate) =>
        Html.If(isApproximate, $"""<circle cx="{at.X:0.#}" cy="{at.Y:0.#}" r="13"/>""");
}
