using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>The unknowns of <see cref="OnsetLikelihood"/>, and what is assumed of them before any finding.</summary>
/// <param name="Law">Its pace scatter is that of readings, so it holds their error too.</param>
/// <param name="DetectionFactor">The depth that is found half of the time, over that of <see cref="DetectionCurve.Of"/>.</param>
/// <param name="DetectionLogSd">The spread of the detection curve.</param>
internal sealed record OnsetParameters(OnsetLaw Law, double DetectionFactor, double DetectionLogSd)
{
    // In the order of At: a first guess, how far its natural log may be out, and how far that of a group is from its parent's.
    private static readonly (double Guess, double Doubt, double BetweenGroups)[] Assumed =
    [
        (0.02, 2.5, 0.7), // rate
        (4, 1.2, 0.2), // coating years
        (0.25, 0.4, 0.1), // coating scatter
        (GrowthLaw.Starter.DepthAtOneYearMm, 0.7, 0.23),
        (GrowthLaw.Starter.Exponent, 0.3, 0.1),
        (GrowthLaw.Starter.LogSd, 0.4, 0.2),
        (0.5, 1.2, 0.3), // odds of recurrence
        (3, 1, 0.2), // mean exposure to recur
        (0.03, 0.6, 0.1), // odds of being overlooked
        (1, 0.5, 0.1), // detection factor
        (DetectionCurve.Of(1).LogSd, 0.6, 0.1),
    ];

    public static NormalBelief Prior { get; } =
        new([.. Assumed.Select(each => Math.Log(each.Guess))], [.. Assumed.Select(each => each.Doubt)]);

    public static double[] BetweenGroups { get; } = [.. Assumed.Select(each => each.BetweenGroups)];

    /// <summary>New damage as the quantile rule takes it: a Poisson onset is at any time in an interval alike.</summary>
    public GrowthParameters Growth => new(Math.Log10(Law.DepthAtOneYearMm), Law.Exponent, Law.PaceLogSd, Lateness: 1);

    // Data with no scatter would otherwise drive σ to nothing. The bounds lie within those that a fleet file may state.
    public static OnsetParameters At(double[] point)
    {
        double Value(int index, double least, double most) => Math.Clamp(Math.Exp(point[index]), least, most);
        double Share(int index, double mostOdds) => 1 - (1 / (1 + Value(index, 1e-4, mostOdds)));

        var law = new OnsetLaw
        {
            RatePerExposure = Value(0, 1e-8, 1000),
            CoatingYears = Value(1, 0.01, 100),
            CoatingLogSd = Value(2, 0.05, 1),
            DepthAtOneYearMm = Value(3, 1e-4, 30),
            Exponent = Value(4, 0.15, 4),
            PaceLogSd = Value(5, 0.04, 1.5),
            RecurrenceShare = Share(6, mostOdds: 1000),
            RecurrenceMeanExposure = Value(7, 0.01, 1000),
            OverlookedShare = Share(8, mostOdds: 1),
            WidthToDepth = GrowthLaw.Starter.WidthToDepth,
            LongestExposure = 0,
        };

        // A shop may record nothing under a fixed depth. A curve that cannot be so sharp would bias the exponent.
        return new(law, Value(9, 0.01, 100), Value(10, 0.01, 1));
    }
}
