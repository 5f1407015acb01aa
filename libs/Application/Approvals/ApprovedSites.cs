using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Application;

/// <summary>The sizes in an approval, in contract terms.</summary>
internal static class ApprovedSites
{
    public static ApprovedSite AsItIs(Site site) => ToContract(SiteLimit.AsItIs(site));

    public static SiteLimit ToModel(ApprovedSite site) =>
        new(site.Site, site.Kind.ToModel(), site.Position.ToModel(), new(site.DepthMm, site.WidthMm, site.LengthMm, site.AreaMm2))
        {
            Measure = site.Measure,
            Unsized = site.Unsized ?? false,
            Named = site.Named ?? false,
        };

    public static ApprovedSite ToContract(SiteLimit limit) => new()
    {
        Site = limit.Site,
        Kind = limit.Kind.ToContract(),
        Position = limit.Placement.ToContract(),
        DepthMm = limit.Sizes.DepthMm,
        WidthMm = limit.Sizes.WidthMm,
        LengthMm = limit.Sizes.LengthMm,
        AreaMm2 = limit.Sizes.AreaMm2,
        Measure = limit.Measure,
        Unsized = limit.Unsized ? true : null,
    };

    /// <summary>The entry for a site. Names match in any letter case, the exact one first.</summary>
    public static ApprovedSite? Find(this IEnumerable<ApprovedSite> sites, string name) => sites
        .Where(site => site.Site.Equals(name, StringComparison.OrdinalIgnoreCase))
        .OrderBy(site => site.Site != name)
        .FirstOrDefault();

    /// <summary>What the engineer stated, and for the rest what they saw.</summary>
    public static ApprovedSite Completed(ApprovedSite stated, ApprovedSite seen)
    {
        var kind = stated.Kind == FindingKind.None ? seen.Kind : stated.Kind;
        var isCrack = kind.ToModel().IsCrackLike();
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
