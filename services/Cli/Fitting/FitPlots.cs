namespace FleetCorrosion.Cli.Fitting;

/// <summary>What the plot of a fit shows. Life runs along the bottom, as is usual for fatigue.</summary>
internal sealed class FitPlots(double probability, double confidence)
{
    private const string Title = "Fitted fatigue lives";

    private static readonly string[] Colours = ["blue", "orange", "green"];

    public static string Of(SnFit fit, IReadOnlyList<FatigueTest> tests, DisplayUnit stress)
    {
        var plot = new FitPlots(fit.Probability, fit.Confidence).Lives(
            stress.Heading("Stress"), point => stress.From(point.StressMpa), [("", fit.Curve)],
            [.. tests.Select(test => new Specimen(test.Cycles, stress.From(test.StressMpa), test.RunOut == true))]);
        return ChartFile.Of(Title, [($"Fatigue curve, m = {fit.Exponent:G4}", plot)]);
    }

    public static string Of(MaterialFit fit, IReadOnlyList<CorrodedTest> tests, DisplayUnit stress)
    {
        var plots = new FitPlots(fit.Probability, fit.Confidence);
        var byMeasure = fit.Levels.Select(level => (
            $"{stress.Of(level.StressMpa)}, {level.Environment}",
            plots.Lives("Damage measure f", point => point.Measure!.Value, [("", level.Curve)], [.. TestedAt(level, tests)])));
        var byStress = fit.FatigueCurves.GroupBy(curve => curve.Environment).Select(curves => (
            $"Fatigue curves, {curves.Key}",
            plots.Lives(
                stress.Heading("Stress"), point => stress.From(point.StressMpa),
                [.. curves.Select(one => ($"f = {one.Measure:G2}", one.Points))], [])));
        return ChartFile.Of(Title, [.. byMeasure, .. byStress]);
    }

    private static IEnumerable<Specimen> TestedAt(FittedLevel level, IReadOnlyList<CorrodedTest> tests) => tests
        .Where(test => test.StressMpa == level.StressMpa)
        .Where(test => MaterialFitting.EnvironmentOf(test).Equals(level.Environment, StringComparison.OrdinalIgnoreCase))
        .Select(test => new Specimen(MaterialFitting.InitiationCycles(test), test.Measure, MaterialFitting.IsCensored(test)));

    private Plot Lives(
        string axis, Func<CurvePoint, double> height, List<(string Name, IReadOnlyList<CurvePoint> Points)> curves,
        List<Specimen> specimens)
    {
        var all = curves.SelectMany(curve => curve.Points).ToList();
        var lives = all.SelectMany(point => new[] { point.MedianCycles, point.LowerBoundCycles, point.UpperBoundCycles });
        var x = Scale.Logarithmic("Load cycles", [.. lives, .. specimens.Select(specimen => specimen.Cycles)]);
        var y = Scale.Logarithmic(axis, [.. all.Select(height)]);
        var plot = new Plot(x, y, width: 520, height: 350);
        foreach (var (index, (name, points)) in curves.Index())
        {
            var colour = Colours[index % Colours.Length];
            IEnumerable<(double, double)> Along(Func<CurvePoint, double> cycles) =>
                points.Select(point => (cycles(point), height(point)));
            var bounds = Along(point => point.LowerBoundCycles).Concat(Along(point => point.UpperBoundCycles).Reverse());
            Html Name(double right, double top) =>
                Plot.Label(right - 4, top + 14 + (17 * index), name, "end", $"series {colour}");
            plot.Curve("median", colour, Along(point => point.MedianCycles))
                .Curve($"{100 * probability:G4}% crack sooner", $"dashed {colour}", Along(point => point.QuantileCycles))
                .Band($"its {100 * confidence:G4}% bounds", bounds, colour)
                .Points(null, Name, [(x.Max, y.Max)]);
        }

        var byCensoring = specimens.ToLookup(specimen => specimen.Censored, specimen => (specimen.Cycles, specimen.Height));
        return plot.Points("broke", (atX, atY) => Plot.Dot(atX, atY), [.. byCensoring[false]])
            .Points("ran out, or broke elsewhere", Plot.Arrow, [.. byCensoring[true]]);
    }

    private sealed record Specimen(double Cycles, double Height, bool Censored);
}
