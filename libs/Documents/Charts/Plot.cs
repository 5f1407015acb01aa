namespace FleetCorrosion.Documents;

/// <summary>A chart in SVG, with axes and a legend. Series differ by dash or shape as well as by colour.</summary>
/// <remarks>A style is a class of chart.css. A series with no name stays out of the legend.</remarks>
internal sealed class Plot(Scale x, Scale y, double width = 620, double height = 310)
{
    public const double LetterWidth = 6.6;

    private const double Left = 56;
    private const double LineHeight = 14;

    private readonly List<Func<Html>> marks = [];
    private readonly List<(Html Sample, string Name)> legend = [];
    private readonly List<(double Value, string Label, string Style)> levels = [];
    private readonly List<(double Value, string Label, string Style)> moments = [];

    public double Width => width;

    public double Height => height + Top - 10;

    public IReadOnlyList<(Html Sample, string Name)> Legend => legend;

    private double Right =>
        width - Math.Max(22, levels.Select(level => 10 + (level.Label.Length * LetterWidth)).DefaultIfEmpty().Max());

    private double Top => 10 + (LineHeight * moments.Count);

    private double Bottom => height + Top - (x.Title.Length > 0 ? 52 : 36);

    public static Html Dot(double atX, double atY, string style = "") =>
        $"""<circle class="point {style}" cx="{atX:0.#}" cy="{atY:0.#}" r="4.5"/>""";

    public static Html Diamond(double atX, double atY, string style) =>
        $"""<path class="point {style}" d="M{atX:0.#} {atY - 6:0.#}l6 6l-6 6l-6 -6z"/>""";

    public static Html Arrow(double atX, double atY) =>
        $"""<path class="point hollow" d="M{atX + 5:0.#} {atY:0.#}l-9 4.5v-9z"/>""";

    public static Html Key(Html sample, string words) =>
        $"""<li><svg width="22" height="14" aria-hidden="true">{sample}</svg>{words}</li>""";

    public Plot Curve(string? name, string style, IEnumerable<(double X, double Y)> points) =>
        Add(name, $"""<path class="curve {style}" d="M0 7H22"/>""", () =>
            $"""<polyline class="curve {style}" points="{Path(points)}"/>""");

    public Plot Band(string? name, IEnumerable<(double X, double Y)> outline, string style = "") =>
        Add(name, $"""<rect class="band {style}" y="2" width="22" height="10"/>""", () =>
            $"""<polygon class="band {style}" points="{Path(outline)}"/>""");

    public Plot Points(string? name, Func<double, double, Html> shape, IReadOnlyList<(double X, double Y)> points) =>
        points.Count == 0 ? this : Add(name, shape(11, 7), () => Html.Each(points, point => shape(X(point.X), Y(point.Y))));

    /// <summary>A bar in each slot, between two offsets from the slot's centre.</summary>
    public Plot Bars(string? name, string style, IEnumerable<double> values, double from, double to, bool labelled) => Add(
        name, $"""<rect class="bar {style}" x="6" y="2" width="10" height="10"/>""",
        () => Html.Each(values.Index(), bar => $"""
            <rect class="bar {style}" x="{X(bar.Index + from):0.#}" y="{Y(bar.Item):0.#}"
                width="{X(to) - X(from):0.#}" height="{Bottom - Y(bar.Item):0.#}"/>
            {Html.If(
                labelled, Label(X(bar.Index + ((from + to) / 2)), Y(bar.Item) - 4, Show.Count(bar.Item), "middle", "strong"))}
            """));

    /// <summary>A labelled horizontal line. One outside the range is left out.</summary>
    public Plot Level(double? value, string label, string style = "") => Rule(levels, y, value, label, style);

    /// <summary>The same, but vertical.</summary>
    public Plot Moment(double? value, string label, string style = "") => Rule(moments, x, value, label, style);

    /// <summary>A figure for a page. <see cref="ChartFile"/> makes a file.</summary>
    public Html Draw(string description, string? caption = null) => $"""
        <figure>{Html.With(caption, words => $"<figcaption><b>{words}</b></figcaption>")}
        <svg class="chart" viewBox="0 0 {width} {Height}" role="img" aria-label="{description}">{Drawing()}</svg>
        {Html.If(legend.Count > 0, $"""<ul class="legend">{Html.Each(legend, key => Key(key.Sample, key.Name))}</ul>""")}</figure>
        """;

    public Html Drawing() => $"""
        {Axes()}<svg x="{Left}" y="{Top}" width="{Right - Left:0.#}" height="{Bottom - Top}"
            viewBox="{Left} {Top} {Right - Left:0.#} {Bottom - Top}">
        {Html.Each(marks, mark => mark())}</svg>{Levels()}{Moments()}
        """;

    public static Html Label(double atX, double atY, string words, string anchor = "start", string style = "") =>
        $"""<text class="{style}" x="{atX:0.#}" y="{atY:0.#}" text-anchor="{anchor}">{Show.OneLine(words)}</text>""";

    private double X(double value) => Left + (x.Share(value) * (Right - Left));

    private double Y(double value) => Bottom - (y.Share(value) * (Bottom - Top));

    private string Path(IEnumerable<(double X, double Y)> points) =>
        string.Join(' ', points.Select(point => $"{X(point.X):0.#},{Y(point.Y):0.#}"));

    private Plot Add(string? name, Html sample, Func<Html> mark)
    {
        marks.Add(mark);
        legend.AddRange(name is null ? [] : [(sample, name)]);
        return this;
    }

    private Plot Rule(List<(double, string, string)> rules, Scale scale, double? value, string label, string style)
    {
        rules.AddRange(value is { } at && scale.Holds(at) ? [(at, label, style)] : []);
        return this;
    }

    private Html Axes() => $"""
        {Html.Each(y.Ticks, tick => $"""
            <path class="gridline" d="M{Left} {Y(tick.Value):0.#}H{Right:0.#}"/>
            {Label(Left - 7, Y(tick.Value) + 4, tick.Label, "end")}
            """)}
        {Html.Each(x.Ticks, tick => $"""
            {Html.If(x.IsLog, $"""<path class="gridline" d="M{X(tick.Value):0.#} {Top}V{Bottom}"/>""")}
            <path class="axis" d="M{X(tick.Value):0.#} {Bottom}v4"/>{Label(X(tick.Value), Bottom + 18, tick.Label, "middle")}
            """)}
        <path class="axis" d="M{Left} {Top}V{Bottom}H{Right:0.#}"/>{Label((Left + Right) / 2, Bottom + 37, x.Title, "middle")}
        <g transform="rotate(-90)">{Label(-(Top + Bottom) / 2, 12, y.Title, "middle")}</g>
        """;

    // From the bottom up, each label stays a line above the one before.
    private Html Levels()
    {
        var ceiling = double.MaxValue;
        return Html.Each(levels.OrderBy(level => level.Value), level =>
        {
            ceiling = Math.Min(Y(level.Value) + 4, ceiling - LineHeight);
            return $"""
                <path class="rule {level.Style}" d="M{Left} {Y(level.Value):0.#}H{Right:0.#}"/>
                {Label(Right + 6, ceiling, level.Label, style: level.Style)}
                """;
        });
    }

    // Each label has a row of its own and points away from the taller lines, so that no line crosses a label.
    private Html Moments()
    {
        var sides = moments.ToLookup(moment => X(moment.Value) + (moment.Label.Length * LetterWidth) < width);
        Html Flag((double Value, string Label, string Style) moment, int row, bool toRight) => $"""
            <path class="rule {moment.Style}" d="M{X(moment.Value):0.#} {Bottom}V{(row * LineHeight) + 3}"/>
            {Label(
                X(moment.Value) + (toRight ? 4 : -4), (row * LineHeight) + 13, moment.Label, toRight ? "start" : "end",
                moment.Style)}
            """;
        var toRight = sides[false].Any() ? null : moments.OrderBy(moment => moment.Value);
        return Html.Each(
            (toRight ?? moments.OrderByDescending(moment => moment.Value)).Index(), flag =>
                Flag(flag.Item, flag.Index, toRight is not null));
    }
}
