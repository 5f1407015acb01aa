namespace FleetCorrosion.Analysis;

/// <summary>What a task's evidence supports. The rule is this project's own, and no authority's.</summary>
/// <param name="acceptableRate">The share of inspections that may find level 2 or worse.</param>
internal sealed class AdviceRule(double acceptableRate)
{
    public const double DefaultAcceptableRate = 0.05;

    private const int FewestAircraftToLengthen = 3;
    private const int FewestRecurrencesToShorten = 2;

    // Keeping an interval asks for less proof than lengthening it.
    private const double KeepMargin = 2;

    /// <param name="evidence">The task's, in one climate or in all.</param>
    /// <param name="trend">Its trend.</param>
    /// <param name="climateAgainst">For all climates together: one whose own evidence does not allow lengthening.</param>
    public (IntervalAdvice Advice, string Reason) Of(TaskEvidence evidence, RateTrend trend, string? climateAgainst)
    {
        if (WhyShorten(evidence) is { } tooLong)
        {
            return (IntervalAdvice.Shorten, tooLong);
        }

        var full = evidence.Full.Rate();
        if (full.Upper >= KeepMargin * acceptableRate || full.Lower > acceptableRate)
        {
            return (IntervalAdvice.TooThin, WhyThin(evidence, full));
        }

        var found = $"Level 2 or worse was found at {full.Count:N0} of {full.Of:N0} inspections near the full interval";
        if (full.Upper >= acceptableRate)
        {
            return (IntervalAdvice.Keep, $"{found}, so the rate is not shown to be above or below {Acceptable}.");
        }

        var low = $"{found}, so the rate is at most {Percent(full.Upper)}, below {Acceptable}";
        return WhyNotLengthen(evidence, trend, climateAgainst) is { } obstacle
            ? (IntervalAdvice.Keep, $"{low}, but {obstacle}.")
            : (IntervalAdvice.Lengthen, $"{low}.");
    }

    private string Acceptable => $"the acceptable {Percent(acceptableRate)}";

    private static string Percent(double share) => $"{100 * share:0.#}%";

    private string? WhyNotLengthen(TaskEvidence evidence, RateTrend trend, string? climateAgainst) => evidence switch
    {
        { Findings.Level3: > 0 } => "level 3 was found",
        { Recurrences: > 0 } => "level 2 came back on an element",
        { HasOpenFollowUp: true } => "a follow-up is still open",
        { AircraftAtFull: < FewestAircraftToLengthen } => $"they were on fewer than {FewestAircraftToLengthen} aircraft",
        _ when evidence.All.Count - evidence.Full.Count > acceptableRate * (evidence.All.Of - evidence.Full.Of) =>
            "it is higher at the task's other inspections",
        _ when trend.Direction == TrendDirection.Rising => "it is rising",
        _ when climateAgainst is not null => $"the evidence in {climateAgainst} does not support a longer interval",
        _ => null,
    };

    private string? WhyShorten(TaskEvidence evidence)
    {
        string? IfTooHigh(ObservedRate rate, string which) => rate.Lower <= acceptableRate ? null
            : $"Level 2 or worse was found at {rate.Count:N0} of {rate.Of:N0} inspections{which}, "
                + $"so the rate is at least {Percent(rate.Lower)}, above {Acceptable}.";

        var tooHigh = IfTooHigh(evidence.Kept.Rate(), evidence.Kept == evidence.All ? "" : " that were not far past the interval")
            ?? IfTooHigh(evidence.Near.Rate(), " near the full interval");
        if (tooHigh is not null)
        {
            return tooHigh;
        }

        // In a large fleet it comes back now and then by chance, so it must do so more often than the acceptable rate explains.
        var recurring = evidence.Recurring.Rate();
        return recurring.Count >= FewestRecurrencesToShorten && recurring.Lower > acceptableRate
            ? $"Level 2 or worse came back on the same element at {recurring.Count:N0} of the {recurring.Of:N0} inspections "
                + "that followed such a finding, which is too often for chance."
            : null;
    }

    private string WhyThin(TaskEvidence evidence, ObservedRate full)
    {
        var all = evidence.All.Rate();
        if (Math.Max(all.Lower, full.Lower) > acceptableRate)
        {
            return $"The rate is above {Acceptable}, but it rests on intervals far longer than today's, "
                + "so keep to the approved interval and review it again.";
        }

        var needed = Math.Ceiling(Math.Log(0.025) / Math.Log(1 - (KeepMargin * acceptableRate)));
        return (all, full) switch
        {
            ({ Of: 0 }, _) => "No inspection is on record for the period.",
            (_, { Of: 0 }) => "No inspection of all its elements has yet followed another by nearly the full interval.",
            ({ Count: 0 }, _) => $"No level 2 was found, but only {full.Of:N0} of the inspections came near the full interval, "
                + $"and it takes {needed:N0} clean ones to support it.",
            _ => $"Level 2 or worse was found at {all.Count:N0} of {all.Of:N0} inspections, and with {full.Of:N0} near the "
                + $"full interval the rate there could be well above {Acceptable}, or below it.",
        };
    }
}
