namespace FleetCorrosion.Gateway;

/// <summary>The box on every page, and what it finds.</summary>
internal static class SearchPage
{
    private const string Parameter = "q";
    private const int TailsNamed = 12;

    public static Html Box(HttpRequest request) => $"""
        <form class="search" role="search" action="{Links.Search}">
        <input type="search" name="{Parameter}" aria-label="Search" placeholder="Tail, element, order"
        value="{(request.Path == Links.Search ? request.Query[Parameter].FirstOrDefault() : "")}"
        maxlength="{Checker.MaxIdLength}"><button>Find</button></form>
        """;

    public static async Task<IResult> ShowAsync(Form form, Caller caller, SearchReader reader, CancellationToken cancellation)
    {
        var found = await reader.FindAsync(form[Parameter], caller, cancellation);
        if (ExactAddresses(found).Take(2).ToList() is [var only])
        {
            return TypedResults.LocalRedirect(only);
        }

        var isNothing = form[Parameter] is not null && found is { Tails: [], Elements: [], Reports: [] };
        return new Page("Search", $"""
            {Html.If(isNothing, Blocks.Notice("plain", $"Nothing matches."))}
            {Card("Tails", found.Tails, Tails)}{Card("Elements", found.Elements, Elements)}
            {Card("Reports", found.Reports, Reports)}
            <p class="soft">Type any part of a registration, a serial or an element's name, or the start of a work order or a
            report's id. For an element of one aircraft, type the registration first.</p>
            """)
        { Subtitle = Html.With(form[Parameter], words => $"For “{Show.OneLine(words)}”") };
    }

    private static IEnumerable<string> ExactAddresses(SearchResults found) =>
        found.Tails.Where(hit => hit.IsExact).Select(hit => Links.Aircraft.For(hit.Tail))
            .Concat(found.Elements.Where(hit => hit.IsExact).SelectMany(
                hit => hit.Tails, (hit, tail) => Links.Element.For(tail, hit.Element)))
            .Concat(found.Reports.Where(hit => hit.IsExact).Select(AddressOf));

    private static string AddressOf(ReportHit hit) => Links.ToRecord(new(FactTypes.Of<InspectionReport>(), hit.ReportId));

    private static Html Card<T>(string title, IReadOnlyList<T> hits, Func<IEnumerable<T>, Grid<T>> table) => Html.If(
        hits.Count > 0,
        Blocks.Card(
            title,
            table(hits.Take(SearchReader.MostOfAKind)).Or(),
            hits.Count > SearchReader.MostOfAKind ? $"The first {SearchReader.MostOfAKind}. Type more to see fewer." : null));

    private static Grid<TailHit> Tails(IEnumerable<TailHit> hits) => Blocks.Table("Tails found", hits)
        .Markup("Tail", hit => Links.ToTail(hit.Tail))
        .Text("Type", hit => hit.Type)
        .Text("Serial", hit => hit.Serial)
        .Text("Base", hit => hit.Base);

    private static Grid<ElementHit> Elements(IEnumerable<ElementHit> hits) => Blocks.Table("Elements found", hits)
        .Markup("Element", hit => $"{hit.Name ?? hit.Element}{Html.With(hit.Name, _ => $"<small>{hit.Element}</small>")}", "name")
        .Text("Type", hit => hit.Type, "whole")
        .Markup("Open it on", hit => Blocks.Some(
            hit.Tails, TailsNamed, tail => $"""<a class="tail" href="{Links.Element.For(tail, hit.Element)}">{tail}</a>"""));

    private static Grid<ReportHit> Reports(IEnumerable<ReportHit> hits) => Blocks.Table("Reports found", hits)
        .Markup("Report", hit => $"""
            <a href="{AddressOf(hit)}">{hit.ReportId}</a> {Html.If(hit.IsWithdrawn, Badges.Of("plain", "Withdrawn"))}
            """)
        .Text("Work order", hit => hit.WorkOrder)
        .Markup("Tail", hit => Links.ToTail(hit.Tail))
        .Date("Inspected", hit => hit.Date);
}
