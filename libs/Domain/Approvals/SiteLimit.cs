using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Domain;

/// <summary>The most that an engineer saw, or allowed, at a site.</summary>
internal sealed record SiteLimit(string Site, DamageKind Kind, Placement Placement, SiteSizes Sizes)
{
    /// <summary>The damage measure. It also rises when the element is revised to a thinner section.</summary>
    public double? Measure { get; init; }

    /// <summary>Whether the engineer knew that the site's latest finding had no size.</summary>
    public bool Unsized { get; init; }

    /// <summary>Whether the engineer named the site, so that this takes the place of its earlier approvals.</summary>
    public bool Named { get; init; }

    public static SiteLimit AsItIs(Site site) =>
        new(site.Id, site.Kind, site.Placement, site.Sizes) { Measure = site.Measure, Unsized = !site.IsSized };

    public bool Holds(Site site)
    {
        var sizes = site.Sizes;
        var isNoWorseInKind = !site.Kind.IsWorseThan(Kind) && !site.Placement.IsWorseThan(Placement);
        var isNoLarger = Within(sizes.DepthMm, Sizes.DepthMm)
            && Within(sizes.WidthMm, Sizes.WidthMm)
            && Within(sizes.LengthMm, Sizes.LengthMm)
            && Within(sizes.AreaMm2, Sizes.AreaMm2)
            && !Limits.Exceeds(site.Measure, Measure);
        var canBeCompared = site.IsSized || Unsized;
        return site.Id == Site && isNoWorseInKind && isNoLarger && canBeCompared;
    }

    // A size that the engineer did not have cannot be shown not to have grown.
    private static bool Within(double? size, double? limit) =>
        size is null || (limit is not null && !Limits.Exceeds(size, limit));
}
