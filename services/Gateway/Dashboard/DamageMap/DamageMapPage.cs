namespace FleetCorrosion.Gateway;

/// <summary>Where one tail has, and has had, damage.</summary>
internal static class DamageMapPage
{
    public static async Task<Page> ShowAsync(
        string tail, Form form, Caller caller, TailFinder finder, SiteReader reader, HttpRequest request)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var found = await finder.FindAsync(caller, tail, type: null, place: null, cancellation);
        if (string.IsNullOrWhiteSpace(tail) || found.Tails is not [{ Aircraft: var aircraft }])
        {
            throw new RefusedException(StatusCodes.Status404NotFound, "tail", "Open the map from the page of a registered tail.");
        }

        var type = found.Catalogue.Resolve(aircraft.Type);
        var sites = await reader.ReadAsync(found, cancellation);
        var unplaced = sites.Count(site => site.Place.Point is null);
        return new($"Damage on {aircraft.Tail}", sites is [] ? Blocks.Empty("No damage is on record.") : $"""
            {Html.If(unplaced > 0, Blocks.Notice(
                "caution", $"<b>Not on the map: {Show.Several(unplaced, "site")}.</b> The table has every site, and says why."))}
            {MapSheet.Card(
                MapSheet.For(sites, type.ElementPoints), sheet => sheet.Draw(Html.None, Marks(sheet, sites, type)),
                "Each symbol opens its element. A number counts sites that lie together.")}
            {Blocks.Card(
                "Sites",
                SiteSymbols.Table("Sites", sites, type, form, request, withTails: false),
                "An element's open sites are judged together, so they share its state.")}
            """)
        {
            Subtitle = $"{Links.ToTail(aircraft.Tail)} · {aircraft.Type} · {Show.Several(sites.Count, "site")}. Not to scale.",
            Actions = Blocks.Button(Links.HotSpots.With(("type", aircraft.Type)), "Hot spots of its type"),
            IsLive = true,
        };
    }

    // An element's sites in one cell are one mark. The worst take their places first, and are drawn last, on top.
    private static Html Marks(MapSheet sheet, List<MappedSite> sites, ResolvedType type)
    {
        List<(double X, double Y)> taken = [];
        var marks = sites.Where(site => site.Place.Point?.Along == sheet.Axis)
            .OrderBy(site => site.State.Rank()).ThenBy(site => site.Element, StringComparer.Ordinal)
            .GroupBy(site => (site.Element, site.State, site.Place.Point!.IsApproximate, sheet.CellOf(site.Place.Point)))
            .Select(together =>
            {
                var (first, names) = (together.First(), string.Join(", ", together.Select(site => site.Site)));
                var place = sheet.PositionOf(first.Place.Point!);
                var at = FreePlaceNear(place, taken);
                taken.Add(at);
                var title = $"{SiteSymbols.NameOf(first.Element, type)}, site {names}: {SiteSymbols.Words(first.State)}. "
                    + $"{sheet.Describe([.. together.Select(site => site.Place.Point!)])}"
                    + (together.Key.IsApproximate ? ", approximately." : ".");
                return (place, at, Symbol: SiteSymbols.Mark(
                    at, first.State, together.Key.IsApproximate, together.Count(), Links.Element.For(first.Tail, first.Element),
                    title));
            })
            .Reverse().ToList();
        return $"""
            {Html.Each(marks.Where(mark => mark.at != mark.place), mark =>
                $"""<path class="axis" d="M{mark.place.X:0.#} {mark.place.Y:0.#}L{mark.at.X:0.#} {mark.at.Y:0.#}"/>""")}
            {Html.Each(marks, mark => mark.Symbol)}
            """;
    }

    // A mark that would hide under another steps aside, and a line leads back to its place.
    private static (double X, double Y) FreePlaceNear((double X, double Y) place, List<(double X, double Y)> taken)
    {
        const double Apart = 22;
        int[] steps = [0, 1, -1, 2, -2];
        return steps.Select(step => (X: place.X + (step * MapSheet.CellSize), place.Y)).FirstOrDefault(
            near => !taken.Exists(other => Math.Abs(other.X - near.X) < Apart && Math.Abs(other.Y - near.Y) < Apart), place);
    }
}
