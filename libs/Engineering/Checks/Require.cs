using System.Runtime.CompilerServices;

namespace FleetCorrosion.Engineering;

/// <summary>Guards that refuse an input by name. NaN fails every one.</summary>
internal static class Require
{
    public static void That(bool holds, string input, string reason)
    {
        if (!holds)
        {
            throw new UnusableInputException(input, reason);
        }
    }

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string input = "") =>
        double.IsFinite(value) && value > 0
            ? value
            : throw new UnusableInputException(input, $"must be a positive number, but is {value}.");

    public static double Probability(double value, [CallerArgumentExpression(nameof(value))] string input = "") =>
        value is > 0 and < 1
            ? value
            : throw new UnusableInputException(input, $"must lie strictly between 0 and 1, but is {value}.");

    public static double Tested(
        double value, double from, double to, string what, [CallerArgumentExpression(nameof(value))] string input = "") =>
        value >= from && value <= to
            ? value
            : throw new UnusableInputException(
                input, $"{value:G6} is outside the tested range of {what}, {from:G6} to {to:G6}, so the method gives no result.");
}
