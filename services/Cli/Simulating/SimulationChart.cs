using System.Xml.Linq;
using FleetCorrosion.Cli.Fitting;
using static FleetCorrosion.Cli.Output.Drawing;

namespace FleetCorrosion.Cli.Simulating;

/// <summary>Heavy repairs against inspections for every policy, as one SVG picture. Lower and further left is better.</summary>
internal static class SimulationChart
{
    private const int Width = 820;
    private const int Height = 520;
    private const int Left = 70;
    private const int Right = Width - 24;
    private const int Top = 64;
    private const int Bottom = Height - 88;
    private const string Heading = "The plan and fixed intervals, on the same simulated damage";
    private const string Grey = "#777";

    private static readonly string[] Labelled = ["0.5y", "1y", "2y", "4y", "8y"];

    public static string Draw(SimulationReport report)
    {
        // A logarithmic axis has no zero, so nothing is drawn below half an event.
        double Percent(double rate) => 100 * Math.Max(rate, 0.5 / report.ElementLives);
        double Count(PolicyResult policy) => Math.Max(policy.InspectionsPerElement, 0.1);
        var policies = report.Policies;
        var x = new LogAxis([.. policies.Select(Count)], Left, Right);
        var y = new LogAxis(
            [.. policies.SelectMany(policy => new[] { Percent(policy.HeavyRepairs.Lower), Percent(policy.HeavyRepairs.Upper) })],
            Bottom, Top);
        (double X, double Y) At(PolicyResult policy, double rate) => (x.Pixel(Count(policy)), y.Pixel(Percent(rate)));

        IEnumerable<XElement> Curve(List<PolicyResult> series, string colour, string dashes) =>
        [
            Band(
                [
                    .. series.Select(policy => At(policy, policy.HeavyRepairs.Lower)),
                    .. series.Select(policy => At(policy, policy.HeavyRepairs.Upper)).Reverse(),
                ],
                colour),
            Line(series.Select(policy => At(policy, policy.HeavyRepairRate)), colour, thickness: 2, dashes),
            .. from policy in series
               let label = policy.Name.Split('-')[^1]
               let at = At(policy, policy.HeavyRepairRate)
               where Labelled.Contains(label)
               select Svg("g", [], Dot(at, 3, colour), Text(at.X + 6, at.Y - 8, label.Replace("y", " y"), "start", colour)),
        ];

        XElement Point(PolicyResult policy, string colour) => Svg(
            "g",
            [],
            Line([At(policy, policy.HeavyRepairs.Lower), At(policy, policy.HeavyRepairs.Upper)], colour, thickness: 2),
            Dot(At(policy, policy.HeavyRepairRate), 6, colour));

        var run = $"{report.ElementLives:N0} element lives, seed {report.Seed}";
        return Svg(
            "svg",
            [("viewBox", $"0 0 {Width} {Height}"), ("font-family", "sans-serif"), ("font-size", 13)],
            Svg("title", [], "Heavy repairs against inspections, for the plan and its rivals"),
            Svg("rect", [("width", "100%"), ("height", "100%"), ("fill", "white")]),
            Svg("g", [("font-weight", "bold"), ("font-size", 16)], Text(Left, 26, Heading, "start")),
            Text(Left, 46, $"{run}, 95% intervals. Lower and further left is better.", "start", Grey),
            Axes(x, y, (Left, Top, Right, Bottom), "Inspections in an element's life", "Heavy repairs per 100 element lives"),
            Curve([.. policies.Where(SimulationText.IsFleetWide)], Ink, "none"),
            Curve([.. policies.Where(policy => policy.Name.StartsWith("manual-", StringComparison.Ordinal))], Grey, "6 4"),
            policies.Where(policy => policy.IntervalYearsByBase is not null).Select(policy => Point(policy, Colours[2])),
            policies.Where(policy => policy.Forecasts is not null).Select((policy, index) => Point(policy, Colours[index])),
            Moved(Left, Height - 22, Legend())).ToString();
    }

    private static IEnumerable<XElement> Legend() =>
    [
        Dot((6, 0), 6, Colours[0]), Text(18, 4, "plan", "start"),
        Dot((72, 0), 6, Colours[1]), Text(84, 4, "plan with learning", "start"),
        Dot((222, 0), 6, Colours[2]), Text(234, 4, "best fixed per climate", "start"),
        Line([(394, 0), (420, 0)], Ink, thickness: 2), Text(426, 4, "fixed, fleet-wide", "start"),
        Line([(554, 0), (580, 0)], Grey, thickness: 2, "6 4"), Text(586, 4, "fixed, 10% rule", "start"),
    ];

    private static XElement Dot((double X, double Y) at, int radius, string colour) =>
        Svg("circle", [("cx", at.X), ("cy", at.Y), ("r", radius), ("fill", colour)]);
}
