namespace FleetCorrosion.Gateway;

/// <summary>A square of a sheet's grid.</summary>
internal readonly record struct MapCell(int Column, int Row);

/// <summary>
/// One drawing and its scales. The fuselage is cut along the crown and laid flat with the keel in the middle, since most
/// corrosion is there. The wing is seen from above, and a site is placed along its span only.
/// </summary>
internal sealed class MapSheet
{
    public const double CellSize = 28;

    private const double Left = 84;
    private const double Top = 14;
    private const int Columns = 29;
    private const double Width = Columns * CellSize;
    private const double Middle = Left + (Width / 2);
    private const int RowsOnASide = 5;
    private const int FewestStringers = 25;

    // Beneath the fuselage and a gap lies a strip for sites whose stringer is not known.
    private const int KeelRow = RowsOnASide;
    private const int StripRow = (2 * RowsOnASide) + 2;
    private const int WingRows = 5;

    private readonly Scale along;
    private readonly int stringersInARow;

    private MapSheet(Axis axis, List<MapPoint> points)
    {
        (Axis, IsWing) = (axis, MapPlacing.WingAxes.Contains(axis));
        var farthest = points.Select(point => point.At).Append(axis is Axis.Frame or Axis.Rib ? 10 : 100).Max();
        along = Scale.FromZero(NameOf(axis), farthest * 1.04, leastStep: 1);
        var highest = points.Select(point => point.Stringer ?? 0).Where(double.IsFinite).Append(FewestStringers).Max();
        stringersInARow = (int)Math.Ceiling(highest / RowsOnASide);
    }

    public Axis Axis { get; }

    public bool IsWing { get; }

    public string Title => $"{(IsWing ? "Wing" : "Fuselage, unrolled")}, by {along.Title}";

    private double Bottom => Y(IsWing ? WingRows : StripRow + 1);

    /// <summary>A sheet for each axis that a site is placed on. It spans the type's elements too.</summary>
    public static List<MapSheet> For(IEnumerable<MappedSite> sites, IEnumerable<MapPoint> elements)
    {
        // Wing stations and butt lines both run out from the centre. On one scale, a gear beam is not drawn at the tip.
        static Axis ScaleOf(Axis axis) => axis == Axis.WingButtLine ? Axis.WingStation : axis;

        var points = sites.Select(site => site.Place.Point).OfType<MapPoint>().ToList();
        var spanned = points.Concat(elements).ToLookup(point => ScaleOf(point.Along));
        return
        [
            .. points.Select(point => point.Along).Distinct().Select(axis => new MapSheet(axis, [.. spanned[ScaleOf(axis)]]))
                .OrderBy(sheet => sheet.Title, StringComparer.Ordinal),
        ];
    }

    /// <summary>The sheets, one under another, with one key to their symbols.</summary>
    public static Html Card(List<MapSheet> sheets, Func<MapSheet, Html> draw, string note) => Html.If(
        sheets.Count > 0,
        Blocks.Card(
            "Map", $"{SiteSymbols.Legend()}{Html.Each(sheets, sheet => $"<h3>{sheet.Title}</h3>{draw(sheet)}")}", note));

    public static (double X, double Y) CentreOf(MapCell cell) => (Left + ((cell.Column + 0.5) * CellSize), Y(cell.Row + 0.5));

    public (double X, double Y) PositionOf(MapPoint point) => (X(point), Y(RowsDown(point)));

    public MapCell CellOf(MapPoint point) =>
        new(Math.Clamp((int)((X(point) - Left) / CellSize), 0, Columns - 1), (int)RowsDown(point));

    /// <summary>Where some sites of one cell lie, in the trade's words.</summary>
    public string Describe(IReadOnlyList<MapPoint> points)
    {
        static string Span(IEnumerable<double> values) => (Math.Round(values.Min()), Math.Round(values.Max())) switch
        {
            var (from, to) when from == to => $"{from}",
            var (from, to) => $"{from} to {to}",
        };

        var first = points[0];
        var side = points.Any(point => point.Side != first.Side) || first.Side == Sides.Both ? "" : Show.Code(first.Side);
        var across = (IsWing, first.Stringer) switch
        {
            (true, _) => side is "" ? "centre wing" : $"{side} wing",
            (_, null) => "stringer not known",
            (_, MapPoint.Keel) => "keel",
            _ when points.All(point => point.Stringer == MapPoint.Crown) => "crown",
            _ => $"stringer {Span(points.Select(point => point.Stringer ?? 0))} {side}".TrimEnd(),
        };
        return $"{Plain.Capital(along.Title)} {Span(points.Select(point => point.At))}, {across}";
    }

    /// <param name="shading">What lies under the grid.</param>
    /// <param name="marks">What lies over it.</param>
    public Html Draw(Html shading, Html marks) => $"""
        <svg class="chart map" viewBox="0 0 {Left + Width + 22} {Bottom + 42}" role="group" aria-label="{Title}">
        {(IsWing ? Wing() : Fuselage())}{shading}
        {Plot.Label(Middle, Bottom + 36, $"{Plain.Capital(along.Title)}, from the {(IsWing ? "centre line" : "nose")}", "middle")}
        {marks}</svg>
        """;

    private static string NameOf(Axis axis) => axis == Axis.WingButtLine ? "butt line" : Plain.Words(axis);

    private static double Y(double rowsDown) => Top + (rowsDown * CellSize);

    private double X(MapPoint point) => X(point.At, point.Side);

    private double X(double at, Sides side) => !IsWing
        ? Left + (along.Share(at) * Width)
        : Middle + ((side == Sides.Left ? -1 : 1) * along.Share(at) * Width / 2);

    private double RowsDown(MapPoint point)
    {
        const double JustInside = 1e-6;
        if (IsWing)
        {
            return WingRows / 2.0;
        }

        var fromCrown = Math.Clamp(((point.Stringer ?? 0) - 0.5) / stringersInARow, JustInside, RowsOnASide - JustInside);
        return point switch
        {
            { Stringer: null } => StripRow + 0.5,
            { Stringer: MapPoint.Keel } => KeelRow + 0.5,
            { Side: Sides.Left } => (2 * RowsOnASide) + 1 - fromCrown,
            _ => fromCrown,
        };
    }

    private Html Ticks(Sides side, double top, double bottom) => Html.Each(along.Ticks, tick => $"""
        <path class="gridline" d="M{X(tick.Value, side):0.#} {top}V{bottom}"/>
        {Html.If(tick.Value > 0 || side != Sides.Left, Plot.Label(X(tick.Value, side), Bottom + 17, tick.Label, "middle"))}
        """);

    private Html Fuselage()
    {
        const int SkinRows = (2 * RowsOnASide) + 1;
        Html Row(int fromCrown, int row, char side) => $"""
            <path class="gridline" d="M{Left} {Y(side == 'R' ? row + 1 : row)}h{Width}"/>
            {Plot.Label(
                Left - 8, Y(row + 0.5) + 4, $"S-{(fromCrown * stringersInARow) + 1}–{(fromCrown + 1) * stringersInARow}{side}",
                "end")}
            """;
        return $"""
            <rect class="skin" x="{Left}" y="{Top}" width="{Width}" height="{SkinRows * CellSize}" rx="4"/>
            <rect class="skin strip" x="{Left}" y="{Y(StripRow)}" width="{Width}" height="{CellSize}" rx="4"/>
            {Ticks(Sides.Both, Top, Bottom)}
            {Html.Each(Enumerable.Range(0, RowsOnASide), row => $"{Row(row, row, 'R')}{Row(row, SkinRows - 1 - row, 'L')}")}
            <path class="rule" d="M{Left} {Y(KeelRow + 0.5)}h{Width}"/>
            {Plot.Label(Left - 8, Y(KeelRow + 0.5) + 4, "Keel", "end", "strong")}
            {Plot.Label(Left - 8, Top - 1, "Crown", "end", "strong")}
            {Plot.Label(Left - 8, Y(SkinRows) + 10, "Crown", "end", "strong")}
            {Plot.Label(Left - 8, Y(StripRow + 0.5) + 4, "No stringer", "end")}
            """;
    }

    // The span is not known, so the wing is drawn without tips.
    private Html Wing() => $"""
        <path class="skin open" d="M{Left} {Y(1.5)}L{Middle} {Y(0.4)}L{Left + Width} {Y(1.5)}V{Y(3.7)}L{Middle} {Y(4.4)}
            L{Left} {Y(3.7)}Z"/>
        <path class="axis" d="M{Left} {Y(1.5)}L{Middle} {Y(0.4)}L{Left + Width} {Y(1.5)}
            M{Left} {Y(3.7)}L{Middle} {Y(4.4)}L{Left + Width} {Y(3.7)}"/>
        <rect class="skin strip" x="{Middle - 22}" y="{Top}" width="44" height="{WingRows * CellSize}" rx="4"/>
        {Ticks(Sides.Left, Top, Bottom)}{Ticks(Sides.Right, Top, Bottom)}
        {Plot.Label(Left + 6, Y(1), "Left", style: "strong")}{Plot.Label(Left + Width - 6, Y(1), "Right", "end", "strong")}
        """;
}
