namespace FleetCorrosion.Gateway;

/// <summary>The sites of all the tails of a type, laid over each other.</summary>
internal sealed class HotSpotsPage(ResolvedType type, int tails, Form form, HttpRequest request)
{
    private const int SpotsPerPage = 15;
    private const int Shades = 4;

    public static async Task<Page> ShowAsync(
        Form form, Caller caller, FleetFilters filters, TailFinder finder, SiteReader reader, HttpRequest request)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var types = filters.All.Tails.CountBy(tail => tail.Aircraft.Type).ToList();
        if (types is [])
        {
            return new("Hot spots", Blocks.Empty("There are no aircraft yet."));
        }

        var asked = form["type"] ?? types.MaxBy(type => type.Value).Key;
        var found = await finder.FindAsync(caller, tail: null, asked, form["base"], cancellation);
        var sites = await reader.ReadAsync(found, cancellation);
        form.Put("type", found.Type);
        var page = new HotSpotsPage(found.Catalogue.Resolve(found.Type!), found.Tails.Count, form, request);
        return new("Hot spots", sites is [] ? Blocks.Empty("No damage is on record.") : page.Body(sites))
        {
            Subtitle = $"""
                {Show.Several(sites.Count, "site")} on {Show.Several(found.Tails.Count, "tail")} of {found.Type}, those on parts
                since replaced included. Not to scale.
                """,
            Actions = FleetFilters.Bar(
                Links.HotSpots,
                $"{form.Select("type", "Type", Form.Options(types.Select(type => type.Key)), null)}{filters.Bases(form)}"),
            IsLive = true,
        };
    }

    private Html Body(List<MappedSite> sites)
    {
        var sheets = MapSheet.For(sites, type.ElementPoints);
        var spots = MostTailsFirst(sheets.SelectMany(sheet => SpotsOn(sheet, sites)));
        var unplaced = MostTailsFirst(
            sites.Where(site => site.Place.Point is null).GroupBy(site => (site.Element, site.Place.WhyNot))
                .Select(group => new Spot($"{group.Key.Element}: {group.Key.WhyNot}", group.Key.WhyNot!, [.. group])));
        var chosen = spots.Concat(unplaced).FirstOrDefault(spot => spot.Id == form["spot"]);
        return $"""
            {Html.If(unplaced.Count > 0, Blocks.Notice("caution", $"""
                <b>Not on the map: {Show.Several(unplaced.Sum(spot => spot.Sites.Count), "site")}.</b> The last table has them.
                """))}
            {MapSheet.Card(
                sheets, sheet => Draw(sheet, spots.FindAll(spot => spot.Axis == sheet.Axis), spots[0].Tails, chosen),
                "A stronger blue has had damage on more tails, and the number counts them. The shape is the worst state there.")}
            {Html.With(chosen, spot => $"""
                <div id="sites">{Blocks.Card(
                    $"Sites: {(spot.Axis is null ? SiteSymbols.NameOf(spot.Sites[0].Element, type) : spot.Where)}",
                    SiteSymbols.Table("Sites of this spot", spot.Sites, type, form, request, withTails: true))}</div>
                """)}
            {Html.If(spots.Count > 0, Blocks.Card(
                "Spots",
                Table("Spots", "Where", spots, "page"),
                "Those on the most tails come first. A spot that is inspected more often is also found more often."))}
            {Html.If(unplaced.Count > 0, Blocks.Card("Not on the map", Table("Not on the map", "Why", unplaced, "otherPage")))}
            """;
    }

    private static List<Spot> MostTailsFirst(IEnumerable<Spot> spots) =>
    [
        .. spots.OrderByDescending(spot => (spot.Tails, spot.Sites.Count)).ThenBy(spot => spot.Id, StringComparer.Ordinal),
    ];

    private static IEnumerable<Spot> SpotsOn(MapSheet sheet, List<MappedSite> sites) =>
        from site in sites
        where site.Place.Point?.Along == sheet.Axis
        group site by sheet.CellOf(site.Place.Point!) into cell
        let words = sheet.Describe([.. cell.Select(site => site.Place.Point!)])
        select new Spot($"{Show.Code(sheet.Axis)}-{cell.Key.Column}-{cell.Key.Row}", words, [.. cell])
        {
            Axis = sheet.Axis,
            Cell = cell.Key,
        };

    private Html Draw(MapSheet sheet, List<Spot> spots, int mostTails, Spot? chosen)
    {
        const double Size = MapSheet.CellSize;
        Html Square(Spot spot) => $"""
            <rect class="shade shade-{Math.Ceiling((double)Shades * spot.Tails / mostTails)}{(spot == chosen ? " chosen" : "")}"
            x="{MapSheet.CentreOf(spot.Cell).X - (Size / 2)}" y="{MapSheet.CentreOf(spot.Cell).Y - (Size / 2)}"
            width="{Size}" height="{Size}"/>
            """;
        return sheet.Draw(Html.Each(spots, Square), Html.Each(spots, spot => SiteSymbols.Mark(
            MapSheet.CentreOf(spot.Cell), spot.Worst, spot.Approximate > 0, spot.Tails, AddressOf(spot),
            $"{spot.Where}: {Show.Several(spot.Sites.Count, "site")} on {Show.Several(spot.Tails, "tail")}. "
            + $"Worst: {SiteSymbols.Words(spot.Worst)}.")));
    }

    private Html Table(string label, string firstHeading, List<Spot> spots, string pageParameter)
    {
        var page = form.PageNumber(pageParameter);
        return $"""
            {Blocks.Table(label, spots.Skip((page - 1) * SpotsPerPage).Take(SpotsPerPage))
                .Markup(firstHeading, spot => $"""
                    <a href="{AddressOf(spot)}">{spot.Where}</a>
                    {Html.If(spot.Approximate > 0, $"<small>Approximate for {Show.Several(spot.Approximate, "site")}</small>")}
                    """)
                .Markup("Elements", spot => Blocks.Some(
                    [.. spot.Sites.CountBy(site => site.Element).OrderByDescending(each => each.Value)], 2,
                    each => $"{SiteSymbols.NameOf(each.Key, type)}"))
                .Text("Tails", spot => $"{spot.Tails:N0} of {tails:N0}", "number")
                .Count("Sites", spot => spot.Sites.Count)
                .Count("Open", spot => spot.Sites.Count(site => site.State != SiteState.Closed))
                .Markup("Worst", spot => SiteSymbols.Badge(spot.Worst))
                .Or()}
            {Blocks.Pager(request, page, SpotsPerPage, spots.Count, pageParameter)}
            """;
    }

    private string AddressOf(Spot spot) =>
        Links.HotSpots.With(("type", type.Definition.Id), ("base", form["base"]), ("spot", spot.Id)) + "#sites";

    /// <summary>The sites in one cell of a sheet or, with no axis, those of one element that are on no sheet.</summary>
    private sealed record Spot(string Id, string Where, List<MappedSite> Sites)
    {
        public Axis? Axis { get; init; }

        public MapCell Cell { get; init; }

        public int Tails { get; } = Sites.DistinctBy(site => site.Tail).Count();

        public SiteState Worst { get; } = Sites.MinBy(site => site.State.Rank())!.State;

        public int Approximate { get; } = Sites.Count(site => site.Place.Point?.IsApproximate == true);
    }
}
