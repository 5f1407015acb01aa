using System.Xml.Linq;
using FleetCorrosion.Cli.Fitting;

namespace FleetCorrosion.Cli.Output;

/// <summary>The pieces of the commands' SVG charts.</summary>
internal static class Drawing
{
    public const string Ink = "#222";

    /// <summary>From Okabe and Ito's palette, which colour-blind readers can tell apart.</summary>
    public static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73"];

    public static IEnumerable<XElement> Axes(
        LogAxis x, LogAxis y, (int Left, int Top, int Right, int Bottom) box, string xLabel, string yLabel) =>
    [
        .. x.Ticks().Select(tick => Line([(x.Pixel(tick), box.Top), (x.Pixel(tick), box.Bottom)], "#e4e4e4")),
        .. y.Ticks().Select(tick => Line([(box.Left, y.Pixel(tick)), (box.Right, y.Pixel(tick))], "#e4e4e4")),
        .. x.Ticks().Select(tick => Text(x.Pixel(tick), box.Bottom + 18, LogAxis.Label(tick))),
        .. y.Ticks().Select(tick => Text(box.Left - 6, y.Pixel(tick) + 4, LogAxis.Label(tick), "end")),
        Line([(box.Left, box.Top), (box.Left, box.Bottom), (box.Right, box.Bottom)], Ink),
        Text((box.Left + box.Right) / 2.0, box.Bottom + 38, xLabel),
        Svg("g", [("transform", "rotate(-90)")], Text(-(box.Top + box.Bottom) / 2.0, 20, yLabel)),
    ];

    public static XElement Band(IEnumerable<(double, double)> outline, string colour) =>
        Svg("polygon", [("points", Points(outline)), ("fill", colour), ("opacity", "0.16")]);

    public static XElement Line(
        IEnumerable<(double, double)> points, string colour, double thickness = 1, string dashes = "none") =>
        Svg(
            "polyline",
            [
                ("points", Points(points)), ("fill", "none"),
                ("stroke", colour), ("stroke-width", thickness), ("stroke-dasharray", dashes),
            ]);

    // An environment's name is the user's text, and XML cannot hold a control character even escaped.
    public static XElement Text(double x, double y, string text, string anchor = "middle", string colour = Ink) =>
        Svg(
            "text",
            [("x", x), ("y", y), ("text-anchor", anchor), ("fill", colour)],
            string.Concat(text.Where(c => c is >= ' ' and < '\uFFFE')));

    public static XElement Moved(int x, int y, IEnumerable<XElement> content) =>
        Svg("g", [("transform", $"translate({x} {y})")], content);

    public static string Points(IEnumerable<(double X, double Y)> points) =>
        string.Join(' ', points.Select(point => $"{point.X:F1},{point.Y:F1}"));

    public static XElement Svg(string name, (string Name, object Value)[] attributes, params object[] content) => new(
        XName.Get(name, "http://www.w3.org/2000/svg"),
        attributes.Select(each => new XAttribute(each.Name, each.Value is double number ? Math.Round(number, 1) : each.Value)),
        content);
}
