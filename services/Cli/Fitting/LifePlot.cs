using System.Xml.Linq;
using static FleetCorrosion.Cli.Output.Drawing;

namespace FleetCorrosion.Cli.Fitting;

/// <summary>A specimen on a plot.</summary>
internal sealed record Mark(double Cycles, double Height, bool Censored);

/// <summary>A median, its quantile and bounds, and the specimens behind them.</summary>
internal sealed record Series(
    string Name, IReadOnlyList<CurvePoint> Curve, Func<CurvePoint, double> Height, IReadOnlyList<Mark> Marks);

/// <summary>One pair of axes.</summary>
internal sealed record Panel(string Title, string HeightLabel, IReadOnlyList<Series> Series);

/// <summary>Draws panels of life on logarithmic axes, two to a row, as one SVG picture that needs nothing else.</summary>
internal static class LifePlot
{
    private const int Width = 520;
    private const int Height = 380;
    private const int Left = 66;
    private const int Right = Width - 18;
    private const int Top = 36;
    private const int Bottom = Height - 52;
    private const int LegendHeight = 52;
    private const string Dashed = "6 4";

    public static string Draw(IReadOnlyList<Panel> panels, double probability, double confidence)
    {
        var (width, height) = (Width * Math.Min(panels.Count, 2), Height * ((panels.Count + 1) / 2));
        return Svg(
            "svg",
            [("viewBox", $"0 0 {width} {height + LegendHeight}"), ("font-family", "sans-serif"), ("font-size", 13)],
            Svg("title", [], "Fitted fatigue lives"),
            Svg("rect", [("width", "100%"), ("height", "100%"), ("fill", "white")]),
            panels.Select((panel, index) => Moved(index % 2 * Width, index / 2 * Height, Draw(panel))),
            Moved(Left, height + 10, Legend(probability, confidence))) + "\n";
    }

    private static IEnumerable<XElement> Draw(Panel panel)
    {
        var marks = panel.Series.SelectMany(series => series.Marks).ToList();
        var points = panel.Series.SelectMany(
            series => series.Curve, (series, point) => (Point: point, Height: series.Height(point))).ToList();
        var lives = points.SelectMany(
            each => new[] { each.Point.MedianCycles, each.Point.LowerBoundCycles, each.Point.UpperBoundCycles });
        var x = new LogAxis([.. lives, .. marks.Select(mark => mark.Cycles)], Left, Right);
        var y = new LogAxis([.. points.Select(each => each.Height)], Bottom, Top);
        return
        [
            .. Axes(x, y, (Left, Top, Right, Bottom), "Load cycles", panel.HeightLabel),
            Svg("g", [("font-weight", "bold")], Text(Left, Top - 12, panel.Title, "start")),
            .. panel.Series.SelectMany((series, index) => Draw(series, x, y, index)),
        ];
    }

    private static IEnumerable<XElement> Draw(Series series, LogAxis x, LogAxis y, int index)
    {
        var colour = Colours[index % Colours.Length];
        IEnumerable<(double, double)> Along(Func<CurvePoint, double> cycles) =>
            series.Curve.Select(point => (x.Pixel(cycles(point)), y.Pixel(series.Height(point))));
        return
        [
            Band([.. Along(point => point.LowerBoundCycles), .. Along(point => point.UpperBoundCycles).Reverse()], colour),
            Line(Along(point => point.MedianCycles), colour, thickness: 2),
            Line(Along(point => point.QuantileCycles), colour, thickness: 1.5, Dashed),
            .. series.Marks.Select(mark => Specimen(x.Pixel(mark.Cycles), y.Pixel(mark.Height), mark.Censored)),
            Text(Right - 4, Top + 14 + (17 * index), series.Name, "end", colour),
        ];
    }

    private static IEnumerable<XElement> Legend(double probability, double confidence) =>
    [
        Line([(0, 0), (26, 0)], Colours[0], thickness: 2), Text(32, 4, "median", "start"),
        Line([(100, 0), (126, 0)], Colours[0], thickness: 1.5, Dashed),
        Text(132, 4, $"{100 * probability:G4}% crack sooner", "start"),
        Band([(280, -6), (306, -6), (306, 6), (280, 6)], Colours[0]), Text(312, 4, $"its {100 * confidence:G4}% bounds", "start"),
        Specimen(13, 22, censored: false), Text(32, 26, "broke", "start"),
        Specimen(113, 22, censored: true), Text(132, 26, "ran out, or broke elsewhere", "start"),
    ];

    private static XElement Specimen(double x, double y, bool censored) => censored
        ? Svg(
            "polygon", [("points", Points([(x - 4, y - 4.5), (x + 5, y), (x - 4, y + 4.5)])), ("fill", "white"), ("stroke", Ink)])
        : Svg("circle", [("cx", x), ("cy", y), ("r", 3), ("fill", Ink)]);
}
