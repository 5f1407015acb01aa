namespace FleetCorrosion.Cli.Fitting;

/// <summary>What the plot of a fit shows. Life runs along the bottom, as is usual for fatigue.</summary>
internal static class FitPlots
{
    private const string Stress = "Stress, MPa";

    public static string Of(SnFit fit, IReadOnlyList<FatigueTest> tests) => LifePlot.Draw(
        [new Panel($"Fatigue curve, m = {fit.Exponent:G4}", Stress,
            [new Series(
                "",
                fit.Curve,
                point => point.StressMpa,
                [.. tests.Select(test => new Mark(test.Cycles, test.StressMpa, test.RunOut == true))])])],
        fit.Probability,
        fit.Confidence);

    public static string Of(MaterialFit fit, IReadOnlyList<CorrodedTest> tests)
    {
        var byMeasure = fit.Levels.Select(level => new Panel(
            $"{level.StressMpa:G6} MPa, {level.Environment}",
            "Damage measure f",
            [new Series("", level.Curve, point => point.Measure!.Value, [.. MarksOf(level, tests)])]));
        var byStress = fit.FatigueCurves.GroupBy(curve => curve.Environment).Select(curves => new Panel(
            $"Fatigue curves, {curves.Key}",
            Stress,
            [.. curves.Select(curve => new Series($"f = {curve.Measure:G2}", curve.Points, point => point.StressMpa, []))]));
        return LifePlot.Draw([.. byMeasure, .. byStress], fit.Probability, fit.Confidence);
    }

    private static IEnumerable<Mark> MarksOf(FittedLevel level, IReadOnlyList<CorrodedTest> tests) => tests
        .Where(test => test.StressMpa == level.StressMpa)
        .Where(test => MaterialFitting.EnvironmentOf(test).Equals(level.Environment, StringComparison.OrdinalIgnoreCase))
        .Select(test => new Mark(MaterialFitting.InitiationCycles(test), test.Measure, MaterialFitting.IsCensored(test)));
}
