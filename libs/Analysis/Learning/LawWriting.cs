using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Analysis;

/// <summary>Writes fitted laws as a fleet file states them: in short numbers, which are easier to review.</summary>
internal static class LawWriting
{
    public static GrowthLawDefinition Definition(GroupLaw group) => new()
    {
        Material = group.Material,
        Kind = group.Kind,
        Zone = group.Zone,
        NewDamage = group.Stage == GrowthStage.NewDamage ? Curve(group) : null,
        KnownSites = group.Stage == GrowthStage.KnownSites ? Curve(group) : null,
        Onset = group.AllKinds is { } fit ? Onset(fit.Onset) : null,
    };

    // The margin is rounded up by more than the others can lose.
    public static CalibratedLaw Curve(GroupLaw group) => new()
    {
        DepthAtOneYearMm = Up(Math.Pow(10, group.Best.LgDepth), 5),
        Exponent = Math.Round(group.Best.Exponent, 4),
        LogSd = Math.Round(group.Best.LogSd, 4),
        OnsetLateness = group.Best.Lateness,
        WidthToDepth = Up(group.WidthToDepth, 2),
        LogMargin = Math.Min(10, (Math.Ceiling(1000 * group.LogMargin) + 1) / 1000),
        MeasurementSdMm = group.Error is { Mm: var errorMm } ? Up(errorMm, 4) : null,
        MeasurementLogSd = group.Error is { Lg: var errorLg } ? Up(errorLg, 4) : null,
    };

    private static OnsetDefinition Onset(OnsetLaw law) => new()
    {
        RatePerExposure = Up(law.RatePerExposure, 6),
        CoatingYears = Math.Round(law.CoatingYears, 2),
        CoatingLogSd = Math.Round(law.CoatingLogSd, 3),
        DepthAtOneYearMm = Up(law.DepthAtOneYearMm, 5),
        Exponent = Math.Round(law.Exponent, 4),
        PaceLogSd = Math.Round(law.PaceLogSd, 4),
        WidthToDepth = Math.Min(1000, Up(law.WidthToDepth, 2)),
        RecurrenceShare = Up(law.RecurrenceShare, 3),
        RecurrenceMeanExposure = Math.Round(law.RecurrenceMeanExposure, 2),
        OverlookedShare = Up(law.OverlookedShare, 3),
        MeasurementLogSd = Up(law.MeasurementLogSd, 4),
        MeasurementSdMm = Up(law.MeasurementSdMm, 4),
        LongestExposure = Math.Clamp(Math.Round(law.LongestExposure, 2), 0.01, 1e6),
        Findings = law.Findings,
        RateLogError = Math.Min(2, Up(law.RateLogError, 3)),
        DepthLogError = Math.Min(2, Up(law.DepthLogError, 3)),
    };

    private static double Up(double value, int decimals) => Math.Ceiling(value * Math.Pow(10, decimals)) / Math.Pow(10, decimals);
}
