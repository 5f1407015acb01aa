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
        var tradeOff = policies.Where(policy => policy.Price is not null && policy.Name != "least-cost-learning")
            .OrderBy(policy => policy.Price).ToList();
        plot.Curve("least cost, by price", "blue", tradeOff.Select(Middle));
        foreach (var policy in tradeOff)
        {
            plot.Curve(null, "blue", [Lower(policy), Upper(policy)]).Points(
                null,
                (x, y) => $"{Plot.Dot(x, y, "blue")}{Plot.Label(x - 8, y + 12, $"{policy.Price:N0}", anchor: "end")}",
                [Middle(policy)]);
        }

        void AddPolicies(string name, string colour, bool learns, Func<PolicyResult, bool> which)
        {
            List<PolicyResult> chosen = [.. policies.Where(which)];
            chosen.ForEach(policy => plot.Curve(null, colour, [Lower(policy), Upper(policy)]));
            plot.Points(name, (x, y) => learns ? Plot.Diamond(x, y, colour) : Plot.Dot(x, y, colour), [.. chosen.Select(Middle)]);
        }

        AddPolicies("least cost, learning", "blue", learns: true, policy => policy.Name == "least-cost-learning");
        AddPolicies("quantile", "orange", learns: false, policy => policy.Name == "planned");
        AddPolicies("quantile, learning", "orange", learns: true, policy => policy.Name == "planned-learning");
        AddPolicies("best fixed per climate", "green", learns: false, policy => policy.IntervalYearsByBase is not null);

        return ChartFile.Of(
            "Heavy repairs against inspections, for the plans and their rivals",
            [("The plans and fixed intervals, on the same simulated damage", plot)],
            $"{report.ElementLives:N0} element lives, seed {report.Seed}, 95% intervals. Lower and further left is better.");
    }
}
