using System.Collections.ObjectModel;
using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Domain;

/// <summary>An element's planning curves, where new damage and each kind of known site may have their own.</summary>
/// <param name="NewDamage">One for each kind, the fastest first. Nobody knows which kind will come, so the worst counts.</param>
/// <param name="Sites">The kinds of known site that have a curve, as left in place and as blended out.</param>
/// <param name="OtherSites">The curve for any other known site.</param>
internal sealed record GrowthForecasts(
    IReadOnlyList<GrowthCurve> NewDamage,
    IReadOnlyDictionary<FindingKind, (GrowthCurve Live, GrowthCurve Blended)> Sites,
    GrowthCurve OtherSites)
{
    /// <summary>How far a site's next reading may pass its curve by measurement error alone. No plan uses it.</summary>
    public IReadOnlyDictionary<FindingKind, ReadingError> Tolerances { get; init; } =
        ReadOnlyDictionary<FindingKind, ReadingError>.Empty;

    public static GrowthForecasts Of(GrowthCurve only) =>
        new([only], new Dictionary<FindingKind, (GrowthCurve, GrowthCurve)>(), only);

    /// <summary>The yardstick by which curves are compared: the exposure from 0.1 to 1 mm.</summary>
    public static double YearsToOneMm(GrowthCurve curve) => curve.ExposureBetween(0.1, 1, everBlended: false);

    public GrowthCurve OfSite(FindingKind kind, bool blended) =>
        !Sites.TryGetValue(kind, out var curves) ? OtherSites : blended ? curves.Blended : curves.Live;

    public GrowthCurve OfSite(Site site) => OfSite(site.Kind, site.Last.Blended);

    public double NewDamageMm(double unseenMm, double exposure) =>
        NewDamage.Max(curve => curve.Deepen(unseenMm, exposure, everBlended: false));

    /// <summary>The least ΔE in which new damage goes from one depth to another.</summary>
    public double ExposureToReach(double fromMm, double toMm) =>
        NewDamage.Min(curve => curve.ExposureBetween(fromMm, toMm, everBlended: false));
}
