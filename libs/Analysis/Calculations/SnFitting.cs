using FleetCorrosion.Engineering.Materials;
using static FleetCorrosion.Application.Refusals;

namespace FleetCorrosion.Analysis;

/// <summary>A plain fatigue curve in the contracts' terms.</summary>
internal static class SnFitting
{
    public static SnFit Fit(SnFitRequest request)
    {
        var (curves, tests) = (new FitCurves(request), request.Tests);
        var fit = SnCurve.Fit([.. tests.Select(test => (test.StressMpa, test.Cycles, test.RunOut == true))]);
        var stresses = FitCurves.Between(tests.Min(test => test.StressMpa), tests.Max(test => test.StressMpa));
        return new SnFit
        {
            Exponent = fit.Exponent,
            LogConstant = fit.LogConstant,
            LogSd = fit.Line.Sd,
            Specimens = fit.Line.Count,
            Censored = tests.Count - fit.Line.Count,
            NormalityPValue = fit.Normality?.PValue,
            Probability = curves.Probability,
            Confidence = curves.Confidence,
            Curve = [.. stresses.Select(stressMpa => curves.At(fit.Line, stressMpa, measure: null))],
            Notes = Notes(
                (true, "The curve has no fatigue limit, and holds only between the tested stresses."),
                (fit.Exponent <= 0, "The life does not fall as the stress rises. Check the data."),
                (fit.Normality is { Passes: false },
                    "The residuals are not normal at the 5% level, so distrust the far quantiles."),
                (tests.Count > fit.Line.Count, FitCurves.CensoredNote)),
        };
    }
}
