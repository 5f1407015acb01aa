using FleetCorrosion.Engineering;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Analysis;

/// <summary>Draws a fitted line's median, quantile and bounds at a request's probability and confidence.</summary>
internal sealed class FitCurves
{
    public const string CensoredNote = "With run-outs the bounds are approximate, and the checks use the broken specimens only.";

    private const int Steps = 8;

    public FitCurves(FitRequest request)
    {
        Probability = Require.Probability(request.Probability ?? 0.01, "probability");
        Confidence = request.Confidence ?? 0.95;
        Require.That(
            Confidence is >= 0.5 and <= 0.9999, "confidence", $"must be from 0.5 to 0.9999, such as 0.95, but is {Confidence}.");
    }

    public double Probability { get; }

    public double Confidence { get; }

    /// <summary>Values from one end to the other, evenly spaced on a logarithmic axis.</summary>
    public static IEnumerable<double> Between(double from, double to, int steps = Steps) =>
        Enumerable.Range(0, steps)
            .Select(step => Math.Pow(from, 1 - (step / (double)steps)) * Math.Pow(to, step / (double)steps))
            .Append(to);

    /// <summary>The lives on a line against the measure or, with no measure, against the stress.</summary>
    public CurvePoint At(FittedLine line, double stressMpa, double? measure)
    {
        var x = Math.Log10(measure ?? stressMpa);

        // Three specimens can put a bound beyond what a double holds.
        static double Cycles(double lg) => Math.Pow(10, Math.Clamp(lg, -300, 300));
        return new CurvePoint
        {
            StressMpa = stressMpa,
            Measure = measure,
            MedianCycles = Cycles(line.Mean(x)),
            QuantileCycles = Cycles(line.Quantile(x, Probability)),
            LowerBoundCycles = Cycles(line.LowerBound(x, Probability, Confidence)),
            UpperBoundCycles = Cycles(line.UpperBound(x, Probability, Confidence)),
        };
    }
}
