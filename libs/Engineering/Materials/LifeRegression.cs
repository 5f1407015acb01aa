using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Materials;

/// <summary>Fits <c>lg N</c> on the logarithm of a stress or a damage size, or says why the tests do not allow it.</summary>
internal static class LifeRegression
{
    public static FittedLine Fit(IReadOnlyList<(double Value, double Cycles, bool Censored)> tests, string input, string noun)
    {
        var points = tests
            .Select(test => new LinePoint(
                Math.Log10(Require.Positive(test.Value, input)),
                Math.Log10(Require.Positive(test.Cycles, "cycles")),
                test.Censored))
            .ToList();
        var broken = tests.Where(test => !test.Censored).ToList();
        Require.That(
            broken.Count >= FittedLine.MinimumCount,
            "specimens",
            $"too few specimens: {broken.Count} of {tests.Count} broke, and a line with its scatter needs at least "
            + $"{FittedLine.MinimumCount}. Test more.");
        Require.That(
            broken.Exists(test => test.Value != broken[0].Value),
            input,
            $"every broken specimen has the same {noun}, {broken[0].Value:G6}, so there is no slope. Test at least two.");
        return FittedLine.Fit(points) ?? throw new UnusableInputException(
            "cycles", "the broken specimens lie exactly on a line, so the run-outs cannot be weighed. Test more.");
    }
}
