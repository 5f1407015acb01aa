using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Analysis;

/// <summary>One forecast that an inspection put to the test.</summary>
/// <param name="Stage">The law that made it.</param>
/// <param name="Start">When it was made.</param>
/// <param name="End">The day of the inspection.</param>
/// <param name="FromMm">The depth that it started from.</param>
/// <param name="Exposure">ΔE.</param>
/// <param name="Sample">The same as the fit sees it.</param>
internal sealed record GrowthInterval(
    GrowthStage Stage, DateOnly Start, DateOnly End, double FromMm, double Exposure, GrowthSample Sample)
{
    /// <summary>Null where an element was clean.</summary>
    public FindingKind? Kind { get; init; }

    /// <summary>Whether corrosion had been left in place, so that it needed no onset.</summary>
    public bool IsLive => Sample is RepeatSample;

    public bool EverBlended { get; init; }

    /// <summary>Null where nothing new was seen.</summary>
    public DepthReading? Found { get; init; }

    /// <summary>The depth found, or the limit of a part that was scrapped with no size.</summary>
    public double? FoundMm => Found?.Mm;

    /// <summary>Whether it found new damage beyond the detectable depth, or a known site deeper than before.</summary>
    public bool IsTelling { get; init; }

    /// <summary>The width of the half ellipse with the finding's depth and area, over that depth.</summary>
    public double? WidthToDepth { get; init; }

    /// <summary>The same look at a part, had it found nothing.</summary>
    public GrowthInterval AsClean() => new(Stage, Start, End, FromMm, Exposure, (PartSample)Sample with { Sightings = [] });

    /// <summary>The factor on a curve's depths with which it would just have forecast the finding.</summary>
    public double Shortfall(GrowthCurve curve, ReadingError tolerance) =>
        Math.Pow(curve.ExposureBetween(FromMm, SureMm(tolerance), EverBlended) / Exposure, curve.Exponent);

    /// <summary>Whether the finding is deeper than some curves allow.</summary>
    public bool Beats(GrowthForecasts curves) =>
        Found is not null && Limits.Exceeds(SureMm(curves.Tolerances.GetValueOrDefault(Kind!.Value)), AllowedMm(curves));

    /// <summary>The depth that some curves allow at its end.</summary>
    public double AllowedMm(GrowthForecasts curves) => Stage == GrowthStage.NewDamage
        ? curves.NewDamageMm(FromMm, Exposure)
        : curves.OfSite(Kind!.Value, !IsLive).Deepen(FromMm, Exposure, EverBlended);

    // A site that is read again has surely grown only by what the error of its two readings cannot explain.
    private double SureMm(ReadingError tolerance) => Found is { IsLowerBound: false, Mm: var readMm } && IsLive
        ? readMm - tolerance.AtDepthMm(FromMm)
        : FoundMm ?? 0;
}
