using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Cracks;

/// <summary>The growth rates in a test record, and the Paris law through them.</summary>
/// <param name="Rates">The smoothed length and its rate, leaving out a twentieth of the record at each end.</param>
/// <param name="ParisC">The law's constant, in metres a cycle and MPa√m.</param>
/// <param name="ParisM">The law's exponent.</param>
public sealed record CrackRecord(IReadOnlyList<(double LengthMm, CrackRate Rate)> Rates, double ParisC, double ParisM)
{
    private const int MinPoints = 6;
    private const int MaxPoints = 200;

    /// <summary>Differentiates six or more readings of the length <c>l</c> against cycles, by a smoothing spline.</summary>
    /// <exception cref="UnusableInputException">There are too few readings, or the crack does not grow.</exception>
    public static CrackRecord Of(CrackedStrip strip, IReadOnlyList<(double Cycles, double LengthMm)> record)
    {
        Require.That(record.Count >= MinPoints, nameof(record), $"too few readings: rates need at least {MinPoints}.");
        Require.That(
            record.All(point => point.Cycles >= 0) && record.DistinctBy(point => point.Cycles).Count() == record.Count,
            nameof(record),
            "every reading needs a cycle count of its own, 0 or more.");

        // A logger's dense record is averaged in blocks. The logarithm straightens the curve, so that the spline bends less.
        var blocks = record.OrderBy(point => point.Cycles).Chunk(((record.Count - 1) / MaxPoints) + 1).ToList();
        var cycles = blocks.Select(block => block.Average(point => point.Cycles)).ToArray();
        var spline = SmoothingSpline.Fit(
            cycles, [.. blocks.Select(block => block.Average(point => Math.Log(strip.Covered(point.LengthMm, nameof(record)))))]);

        // A natural spline has no curvature at its ends, which biases the slope there.
        var trimmed = Math.Max(1, cycles.Length / 20);
        var rates = cycles[trimmed..^trimmed]
            .Select(at =>
                (LengthMm: Math.Min(Math.Exp(spline.Interpolate(at)), strip.LongestMm), Slope: spline.Differentiate(at)))
            .Where(point => point.Slope * (cycles[^1] - cycles[0]) > 1e-9)
            .Select(point =>
                (point.LengthMm, Rate: new CrackRate(strip.StressIntensity(point.LengthMm), point.Slope * point.LengthMm / 1000)))
            .ToList();
        var line = FittedLine.Fit([.. rates.Select(point =>
                new LinePoint(Math.Log10(point.Rate.StressIntensity), Math.Log10(point.Rate.MetresPerCycle)))])
            ?? throw new UnusableInputException(
                nameof(record), "the crack does not grow in these readings, so there is no rate.");
        return new CrackRecord(rates, Math.Pow(10, line.Mean(0)), line.B);
    }
}
