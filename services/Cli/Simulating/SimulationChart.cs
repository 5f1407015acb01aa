namespace FleetCorrosion.Cli.Simulating;

/// <summary>Heavy repairs against inspections for every policy, as one SVG picture. Lower and further left is better.</summary>
internal static class SimulationChart
{
    private static readonly string[] Labelled = ["0.5y", "1y", "2y", "4y", "8y"];

    public static string Draw(SimulationReport report)
    {
        // A logarithmic axis has no zero, so nothing is drawn below half an event.
        (double X, double Y) At(PolicyResult policy, double rate) =>
            (Math.Max(policy.InspectionsPerElement, 0.1), 100 * Math.Max(rate, 0.5 / report.ElementLives));
        (double X, double Y) Lower(PolicyResult policy) => At(policy, policy.HeavyRepairs.Lower);
        (double X, double Y) Middle(PolicyResult policy) => At(policy, policy.HeavyRepairRate);
        (double X, double Y) Upper(PolicyResult policy) => At(policy, policy.HeavyRepairs.Upper);

        var policies = report.Policies;
        List<(double X, double Y)> bounds = [.. policies.Select(Lower), .. policies.Select(Upper)];
        var plot = new Plot(
            Scale.Logarithmic("Inspections in an element's life", [.. bounds.Select(point => point.X)]),
            Scale.Logarithmic("Heavy repairs per 100 element lives", [.. bounds.Select(point => point.Y)]),
            width: 820, height: 440);

        void AddIntervals(string name, string style, IEnumerable<PolicyResult> series)
        {
            plot.Band(null, series.Select(Lower).Concat(series.Select(Upper).Reverse()), style)
                .Curve(name, style, series.Select(Middle));
            foreach (var label in Labelled)
            {
                plot.Points(
                    null,
                    (x, y) => $"{Plot.Dot(x, y, style)}{Plot.Label(x + 6, y - 8, label.Replace("y", " y"))}",
                    [.. series.Where(policy => policy.Name.Split('-')[^1] == label).Select(Middle)]);
            }
        }

        AddIntervals("fixed, fleet-wide", "black", policies.Where(SimulationText.IsFleetWide));
        AddIntervals(
            "fixed, 10% rule", "grey dashed", policies.Where(each => each.Name.StartsWith("manual-", StringComparison.Ordinal)));
        var byClimate = policies.Where(policy => policy.IntervalYearsByBase is not null)
            .Select(policy => (policy, ("best fixed per climate", "green")));
        var plans = policies.Where(policy => policy.Forecasts is not null)
            .Zip([("plan", "blue"), ("plan with learning", "orange")]);
        foreach (var (policy, (name, colour)) in byClimate.Concat(plans))
        {
            plot.Curve(null, colour, [Lower(policy), Upper(policy)])
                .Points(name, (x, y) => Plot.Dot(x, y, colour), [Middle(policy)]);
        }

        return ChartFile.Of(
            "Heavy repairs against inspections, for the plan and its rivals",
            [("The plan and fixed intervals, on the same simulated damage", plot)],
            $"{report.ElementLives:N0} element lives, seed {report.Seed}, 95% intervals. Lower and further left is better.");
    }
}
