namespace FleetCorrosion.Domain;

/// <summary>A site's sizes as a gauge gives them. Any may be unknown.</summary>
/// <param name="DepthMm">From the original surface.</param>
/// <param name="WidthMm">Across the load.</param>
/// <param name="LengthMm">Along the load.</param>
/// <param name="AreaMm2">The cross-section across the load.</param>
internal readonly record struct SiteSizes(double? DepthMm, double? WidthMm, double? LengthMm, double? AreaMm2)
{
    /// <summary>The damage as it was found, before any blend-out.</summary>
    public static SiteSizes AsFound(IEnumerable<Observation> findings) => Largest(findings.Select(
        found => new SiteSizes(found.Size.DepthMm, found.Size.WidthMm, found.LengthMm, found.Size.CrossSectionMm2)));

    public static SiteSizes WithCraters(IReadOnlyList<Observation> findings) => Largest(findings
        .Select(found => new SiteSizes(found.Crater?.DepthMm, found.Crater?.WidthMm, null, found.Crater?.CrossSectionMm2))
        .Append(AsFound(findings)));

    public static SiteSizes Largest(IEnumerable<SiteSizes> all) => all.Aggregate(default(SiteSizes), (most, next) => new(
        SiteReading.Larger(most.DepthMm, next.DepthMm),
        SiteReading.Larger(most.WidthMm, next.WidthMm),
        SiteReading.Larger(most.LengthMm, next.LengthMm),
        SiteReading.Larger(most.AreaMm2, next.AreaMm2)));

    /// <summary>Whether any size that both have is larger here.</summary>
    public bool ExceedsAnyOf(SiteSizes other) =>
        DepthMm > other.DepthMm || WidthMm > other.WidthMm || LengthMm > other.LengthMm || AreaMm2 > other.AreaMm2;
}
