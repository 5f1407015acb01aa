using FleetCorrosion.Engineering.Numerics;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>The unknowns of <see cref="RepeatLikelihood"/>, and what is assumed of them before any reading.</summary>
/// <param name="Growth">The true growth of a site that was left in place.</param>
/// <param name="Ordinary">The standard deviation of an ordinary reading.</param>
/// <param name="GrossShare">The share of pairs whose error is <see cref="GrossFactor"/> times as large.</param>
internal sealed record RepeatParameters(GrowthParameters Growth, ReadingError Ordinary, double GrossShare)
{
    public const double GrossFactor = 4;

    private const double Tail = 0.01;

    // In the order of At: a first guess, how far its natural log may be out, and how far that of a group is from its parent's.
    private static readonly (double Guess, double Doubt, double BetweenGroups)[] Assumed =
    [
        (GrowthLaw.Starter.DepthAtOneYearMm, 0.7, 0.23),
        (GrowthLaw.Starter.Exponent, 0.3, 0.1),
        (GrowthLaw.Starter.LogSd, 0.4, 0.2),
        (0.02, 1.5, 0.2), // error in mm
        (0.02, 1, 0.2), // error of lg depth
        (0.005, 1.2, 0.2), // share of gross errors
    ];

    public static NormalBelief Prior { get; } =
        new([.. Assumed.Select(each => Math.Log(each.Guess))], [.. Assumed.Select(each => each.Doubt)]);

    public static double[] BetweenGroups { get; } = [.. Assumed.Select(each => each.BetweenGroups)];

    /// <summary>The normal error that one reading in a hundred exceeds by as much as with the gross errors counted.</summary>
    public ReadingError Error => Ordinary.Times(
        Root.OfRising(z => Tail - double.Lerp(Gauss.Phi(-z), Gauss.Phi(-z / GrossFactor), GrossShare), 0, 20) / -Gauss.Z(Tail));

    public static RepeatParameters At(double[] point)
    {
        double Value(int index, double least, double most) => Math.Clamp(Math.Exp(point[index]), least, most);

        return new(
            new(Math.Log10(Value(0, 1e-4, 30)), Value(1, 0.15, 4), Value(2, 0.04, 1.5), Lateness: 0),
            new(Value(3, 0.002, 20), Value(4, 0.001, 0.5)),
            Value(5, 1e-5, 0.3));
    }
}
