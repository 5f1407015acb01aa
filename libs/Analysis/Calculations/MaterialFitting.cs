using FleetCorrosion.Engineering;
using FleetCorrosion.Engineering.Materials;
using static FleetCorrosion.Application.Refusals;

namespace FleetCorrosion.Analysis;

/// <summary>Fits an operator's tests of corroded specimens, level by level.</summary>
internal static class MaterialFitting
{
    private const int MaxLevels = 50;

    public static MaterialFit Fit(MaterialFitRequest request)
    {
        var curves = new FitCurves(request);
        var groups = request.Tests
            .GroupBy(EnvironmentOf, StringComparer.OrdinalIgnoreCase)
            .SelectMany(tests => tests.GroupBy(test => test.StressMpa).OrderBy(level => level.Key), (tests, level) =>
                (Environment: tests.Key, StressMpa: Require.Positive(level.Key, "stressMpa"), Tests: level.ToList()))
            .ToList();
        Require.That(groups.Count > 0, "tests", "too few specimens: there are none.");
        Require.That(
            groups.Count <= MaxLevels,
            "stressMpa",
            $"there are {groups.Count} levels. Round each test's stress to its nominal level.");

        var fits = groups.ConvertAll(group => Fit(group.Environment, group.StressMpa, group.Tests, curves));
        var levels = fits.ConvertAll(each => each.Level);
        return new MaterialFit
        {
            Probability = curves.Probability,
            Confidence = curves.Confidence,
            Levels = levels,
            FatigueCurves = [.. fits.GroupBy(each => each.Level.Environment).SelectMany(
                same => FatigueCurves([.. same], curves))],
            Material = request.Id is null ? null : FittedMaterial.Of(request, levels),
            Notes = [.. fits.SelectMany(each => NotesOn(each.Level, each.Fit)), .. Notes(
                (levels.Exists(level => level.Censored > 0), FitCurves.CensoredNote),
                (request.Id is not null, "The material's scope is the range of measures that every one of its levels covers."))],
        };
    }

    public static string EnvironmentOf(CorrodedTest test) =>
        string.IsNullOrWhiteSpace(test.Environment) ? "air" : test.Environment.Trim();

    /// <summary>The cycles to crack initiation.</summary>
    public static double InitiationCycles(CorrodedTest test)
    {
        var growth = IsCensored(test) ? 0 : test.GrowthCycles ?? 0;
        Require.That(
            growth >= 0 && growth < Require.Positive(test.Cycles, "cycles"),
            "growthCycles",
            $"{growth:G6} must be from 0 to below the test's {test.Cycles:G6} cycles.");
        return test.Cycles - growth;
    }

    public static bool IsCensored(CorrodedTest test) => test.RunOut == true || test.BrokeAway == true;

    private static (FittedLevel Level, LevelFit Fit) Fit(
        string environment, double stressMpa, List<CorrodedTest> tests, FitCurves curves)
    {
        var fit = FitLevel(tests, $"At {stressMpa:G6} MPa in {environment}");
        var level = new FittedLevel
        {
            StressMpa = stressMpa,
            Environment = environment,
            A = fit.Line.A,
            B = fit.Line.B,
            Centre = fit.Line.Centre,
            LogSd = fit.Line.Sd,
            Specimens = fit.Line.Count,
            Censored = tests.Count - fit.Line.Count,
            Sxx = fit.Line.Sxx,
            MinMeasure = fit.MinMeasure,
            MaxMeasure = fit.MaxMeasure,
            NormalityPValue = fit.Normality?.PValue,
            Correlations = new()
            {
                Measure = fit.MeasureCorrelation,
                DepthRatio = fit.DepthCorrelation,
                WidthRatio = fit.WidthCorrelation,
            },
            Scatter = [.. fit.Scatter.Select(each => new ScatterInterval
            {
                FromMeasure = each.FromMeasure,
                ToMeasure = each.ToMeasure,
                Specimens = each.Specimens,
                LogSd = each.LogSd,
            })],
            Curve = [.. FitCurves.Between(fit.MinMeasure, fit.MaxMeasure).Select(
                measure => curves.At(fit.Line, stressMpa, measure))],
        };
        return (level, fit);
    }

    private static LevelFit FitLevel(List<CorrodedTest> tests, string where)
    {
        try
        {
            return LevelFit.Of(tests.ConvertAll(test => new Specimen(test.Measure, InitiationCycles(test), IsCensored(test))
            {
                DepthRatio = test.DepthMm / test.ThicknessMm,
                WidthRatio = test.WidthMm / test.ThicknessMm,
            }));
        }
        catch (UnusableInputException refusal)
        {
            throw new UnusableInputException(refusal.ParamName!, $"{where}: {refusal.Reason}");
        }
    }

    private static IEnumerable<QuantileCurve> FatigueCurves(List<(FittedLevel Level, LevelFit Fit)> levels, FitCurves curves)
    {
        var (from, to) = (levels.Max(each => each.Level.MinMeasure), levels.Min(each => each.Level.MaxMeasure));
        return levels.Count < 2 || from >= to ? [] : FitCurves.Between(from, to, steps: 2).Select(measure => new QuantileCurve
        {
            Environment = levels[0].Level.Environment,
            Measure = measure,
            Points = levels.ConvertAll(each => curves.At(each.Fit.Line, each.Level.StressMpa, measure)),
        });
    }

    private static IEnumerable<string> NotesOn(FittedLevel level, LevelFit fit) =>
        Notes(
            (level.B >= 0, "the life does not fall as the damage grows, so this line cannot be part of a material."),
            (fit.Normality is null, "normality cannot be checked, for want of eight broken specimens with some scatter."),
            (fit.Normality is { Passes: false }, "the residuals are not normal at the 5% level, so distrust the far quantiles."))
        .Select(note => $"At {level.StressMpa:G6} MPa in {level.Environment} {note}");
}
