namespace FleetCorrosion.Documents;

/// <summary>Plots of one size, two to a row and over one legend, as an SVG file that needs nothing else.</summary>
internal static class ChartFile
{
    private const double Margin = 16;
    private const double Line = 22;
    private const double SampleWidth = 28;

    /// <summary>The pages add it to their own stylesheet.</summary>
    public static string Style { get; } = ReadStyle();

    public static string Of(string title, IReadOnlyList<(string Caption, Plot Plot)> panels, string note = "")
    {
        var (across, down) = (panels[0].Plot.Width, panels[0].Plot.Height + Line + Margin);
        var width = across * Math.Min(panels.Count, 2);
        var (left, top) = (Margin, down * ((panels.Count + 1) / 2));
        var keys = panels.SelectMany(panel => panel.Plot.Legend).DistinctBy(key => key.Name);
        var legend = Html.Each(keys, key =>
        {
            var room = SampleWidth + (key.Name.Length * Plot.LetterWidth) + Margin;
            (left, top) = left + room > width ? (Margin + room, top + Line) : (left + room, top);
            return Moved(left - room, top, $"{key.Sample}{Plot.Label(SampleWidth, 11, key.Name)}");
        });
        var style = Html.None;
        style.AppendLiteral(Style);
        Html file = $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {top + Line + (note is "" ? 0 : Line):0}"
                font-family="sans-serif" font-size="12"><title>{title}</title><style>{style}</style>
            <rect width="100%" height="100%" fill="white"/>
            {Html.Each(panels.Index(), panel => Moved(
                panel.Index % 2 * across, (panel.Index / 2 * down) + Line + 6,
                $"{Plot.Label(Margin, -6, panel.Item.Caption, style: "strong")}{panel.Item.Plot.Drawing()}"))}
            {legend}{Plot.Label(Margin, top + Line + 11, note)}</svg>
            """;
        return file.ToString();
    }

    private static Html Moved(double x, double y, Html content) => $"""<g transform="translate({x:0.#} {y:0.#})">{content}</g>""";

    private static string ReadStyle()
    {
        using var css = new StreamReader(typeof(ChartFile).Assembly.GetManifestResourceStream("chart.css")!);
        return css.ReadToEnd();
    }
}
