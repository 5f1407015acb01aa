using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Domain;

/// <summary>The most that an engineer saw, or allowed, at a site.</summary>
internal static class ApprovedSites
{
    public static ApprovedSite AsItIs(Site site)
    {
        var (depthMm, widthMm, lengthMm, areaMm2) = site.Sizes;
        return new()
        {
            Site = site.Id,
            Kind = site.Kind,
            Position = site.Position,
            DepthMm = depthMm,
            WidthMm = widthMm,
            LengthMm = lengthMm,
            AreaMm2 = areaMm2,
            Measure = site.Measure,
            Unsized = site.IsSized ? null : true,
        };
    }

    public static bool Holds(this ApprovedSite limit, Site site)
    {
        // A size that the engineer did not have cannot be shown not to have grown.
        static bool Within(double? size, double? most) => size is null || (most is not null && !Limits.Exceeds(size, most));

        var sizes = site.Sizes;
        var isNoWorseInKind =
            !site.Kind.IsWorseThan(limit.Kind) && !site.Position.IsWorseThan(limit.Position ?? DamagePosition.Surface);
        var isNoLarger = Within(sizes.DepthMm, limit.DepthMm)
            && Within(sizes.WidthMm, limit.WidthMm)
            && Within(sizes.LengthMm, limit.LengthMm)
            && Within(sizes.AreaMm2, limit.AreaMm2)
            && !Limits.Exceeds(site.Measure, limit.Measure);
        var canBeCompared = site.IsSized || limit.Unsized is true;
        return site.Id == limit.Site && isNoWorseInKind && isNoLarger && canBeCompared;
    }

    /// <summary>The entry for a site. Names match in any letter case, the exact one first.</summary>
    public static ApprovedSite? Find(this IEnumerable<ApprovedSite> sites, string name) => sites
        .Where(site => site.Site.Equals(name, StringComparison.OrdinalIgnoreCase))
        .OrderBy(site => site.Site != name)
        .FirstOrDefault();

    /// <summary>What the engineer stated, and for the rest what they saw.</summary>
    public static ApprovedSite Completed(ApprovedSite stated, ApprovedSite seen)
    {
        var kind = stated.Kind == FindingKind.None ? seen.Kind : stated.Kind;
        var isCrack = kind.IsCrackLike();
        var statedWidthMm = isCrack ? SiteReading.Larger(stated.WidthMm, stated.LengthMm) : stated.WidthMm;

        // Room that is stated in one size carries over to those that follow from it. None lets a crack grow longer.
        var statedRoom = (stated.Measure / seen.Measure) ?? (stated.AreaMm2 / seen.AreaMm2);
        var room = statedRoom ?? ((stated.DepthMm / seen.DepthMm) ?? 1) * ((statedWidthMm / seen.WidthMm) ?? 1);
        var depthMm = stated.DepthMm ?? seen.DepthMm;
        var widthMm = statedWidthMm ?? (seen.WidthMm * (isCrack ? 1 : statedRoom ?? 1));
        return new()
        {
            Site = seen.Site,
            Kind = kind,
            Position = stated.Position ?? seen.Position,
            DepthMm = depthMm,
            WidthMm = widthMm,
            LengthMm = (isCrack ? null : stated.LengthMm) ?? seen.LengthMm,
            AreaMm2 = stated.AreaMm2 ?? (seen.AreaMm2 * room) ?? (DamageSize.EllipseFill * depthMm * widthMm),
            Measure = stated.Measure ?? (seen.Measure * room),
            Unsized = stated.Unsized ?? seen.Unsized,
            Named = stated.Named ?? true,
        };
    }

    /// <summary>Whether a stated entry says nothing that a stored one does not.</summary>
    public static bool Repeats(ApprovedSite stated, ApprovedSite stored) =>
        Completed(stated, stored) with { Named = null } == Completed(new() { Site = stored.Site }, stored) with { Named = null }
        && (stated.Named ?? stored.Named) == stored.Named;
}
