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
    public bool IsLive => Sample.Stratum == GrowthSample.Running;

    public bool EverBlended { get; init; }

    /// <summary>Null where nothing new was seen.</summary>
    public double? FoundMm { get; init; }

    /// <summary>The width of the half ellipse with the finding's depth and area, over that depth.</summary>
    public double? WidthToDepth { get; init; }

    /// <summary>The factor on a curve's depths with which it would just have forecast the finding.</summary>
    public double Shortfall(GrowthCurve curve) =>
        Math.Pow(curve.ExposureBetween(FromMm, FoundMm ?? 0, EverBlended) / Exposure, curve.Exponent);

    /// <summary>The depth that some curves allow at its end.</summary>
    public double AllowedMm(GrowthForecasts curves) => Stage == GrowthStage.NewDamage
        ? curves.NewDamageMm(FromMm, Exposure)
        : curves.OfSite(Kind!.Value, !IsLive).Deepen(FromMm, Exposure, EverBlended);
}
