namespace FleetCorrosion.Gateway;

/// <summary>A generic airframe from above and from the left, with a tail's elements called out at their major zones.</summary>
internal static class Schematic
{
    private const int MostMarkers = 4;

    private const string FuselageFromAbove = "M20 165C30 148 60 144 95 144H430L540 160V170L430 186H95C60 186 30 182 20 165Z";

    // In the order of drawing: the zone, its outline, where its label stands, and the leader from there.
    private static readonly (string Zone, string Outline, double X, double Y, string Leader)[] Parts =
    [
        ("400", "M196 92h58v20h-58a6 10 0 0 1 0-20zM196 218h58v20h-58a6 10 0 0 1 0-20z", 20, 40, "M120 62L205 100"),
        ("600", "M208 144L334 14H360L316 102V144Z", 400, 18, "M394 30H338"),
        ("500", "M208 186L334 316H360L316 228V186Z", 400, 262, "M394 274L330 284"),
        ("300", "M466 149L522 102H542L526 158ZM466 181L522 228H542L526 172ZM440 432L512 352H540L526 434L544 438V448L440 482Z",
            330, 350, "M430 372L500 400"),
        ("700", "M84 490h4v12a7 7 0 1 1-4 0zM286 490h4v10a9 9 0 1 1-4 0z", 130, 536, "M230 544L283 514"),
        ("200", "M20 466C32 442 62 432 100 432H440V466Z", 170, 350, "M200 408V446"),
        ("100", "M20 466H440V482L404 492H90C50 492 26 480 20 466Z", 400, 536, "M394 544L360 480"),
        ("800", "M92 439h15v23h-15zM408 439h15v23h-15z", 20, 350, "M70 408L98 446"),
    ];

    public static Html Draw(string tail, IEnumerable<NumberedElement> elements)
    {
        var zones = elements.ToLookup(element => element.Zone);
        Pressure WorstIn(string zone) => Pressure.Worst(zones[zone].Select(element => element.Line.Pressure));
        string ToneOf(string zone) => zones.Contains(zone) ? Badges.Tone(WorstIn(zone).Band) : "";
        var undrawn = zones.Where(zone => !Zones.IsMajor(zone.Key)).Sum(zone => zone.Count());
        return $"""
            <svg class="chart airframe" viewBox="0 0 560 596" role="group" aria-label="Schematic airframe">
            <path class="hull" d="{FuselageFromAbove}"/>
            {Html.Each(Parts, part => $"""<path class="hull {ToneOf(part.Zone)}" d="{part.Outline}"/>""")}
            {Html.Each(Parts.Where(part => zones.Contains(part.Zone)), part => $"""
                <path class="axis" d="{part.Leader}"/>
                {Plot.Label(part.X, part.Y, $"{part.Zone} {Zones.NameOf(part.Zone)}", style: "strong")}
                {Plot.Label(part.X, part.Y + 16, Describe(WorstIn(part.Zone)))}
                {Markers(tail, [.. zones[part.Zone]], part.X + 12, part.Y + 37)}
                """)}
            </svg>
            {Html.If(undrawn > 0, Blocks.Empty($"Not drawn: {Show.Several(undrawn, "element")} with no three-digit ATA zone."))}
            """;
    }

    private static string Describe(Pressure pressure) =>
        pressure.Days is null ? Badges.Words(pressure) : $"Due in {Badges.Words(pressure)}";

    private static Html Markers(string tail, List<NumberedElement> elements, double x, double y) => $"""
        {Html.Each(elements.Take(MostMarkers).Index(), each => $"""
            <a class="marker {Badges.Tone(each.Item.Line.Pressure.Band)}"
                href="{Links.Element.For(tail, each.Item.Line.Element)}">
            <title>{each.Item.Line.Name ?? each.Item.Line.Element}: {Describe(each.Item.Line.Pressure)}</title>
            <circle cx="{x + (27 * each.Index)}" cy="{y}" r="12"/>
            {Plot.Label(x + (27 * each.Index), y + 4, $"{each.Item.Number}", "middle")}</a>
            """)}
        {Html.If(
            elements.Count > MostMarkers, Plot.Label(x + (27 * MostMarkers) - 10, y + 4, $"+{elements.Count - MostMarkers}"))}
        """;
}
