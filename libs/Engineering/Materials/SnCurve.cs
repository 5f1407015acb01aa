using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Materials;

/// <summary>A fitted fatigue curve <c>N·σ^m = C</c> with log-normal scatter. It has no fatigue limit.</summary>
/// <param name="Line">The line, with <c>x = lg σ</c> in MPa and <c>y = lg N</c>.</param>
/// <param name="Normality">Whether the broken specimens' residuals are normal. Null with fewer than eight.</param>
public sealed record SnCurve(FittedLine Line, NormalityCheck? Normality)
{
    /// <summary>The exponent <c>m</c>.</summary>
    public double Exponent => -Line.B;

    /// <summary><c>lg C</c> of the median curve.</summary>
    public double LogConstant => Line.Mean(0);

    /// <summary>Fits tests at two or more stresses. Run-outs are right-censored.</summary>
    /// <exception cref="UnusableInputException">Fewer than three broke, or all of those at one stress.</exception>
    public static SnCurve Fit(IReadOnlyList<(double StressMpa, double Cycles, bool RunOut)> tests)
    {
        var line = LifeRegression.Fit(tests, "stressMpa", "stress");
        var residuals =
            tests.Where(test => !test.RunOut).Select(test => Math.Log10(test.Cycles) - line.Mean(Math.Log10(test.StressMpa)));
        return new SnCurve(line, NormalityCheck.Of([.. residuals]));
    }
}
