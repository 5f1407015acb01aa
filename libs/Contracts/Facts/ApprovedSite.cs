namespace FleetCorrosion.Contracts;

/// <summary>A damage site, and the largest sizes that an approval allows there. A size that is null allows none.</summary>
public sealed record ApprovedSite
{
    /// <summary>The site's name.</summary>
    public required string Site { get; init; }

    /// <summary>Its kind. Left out, it is the kind on record.</summary>
    public FindingKind Kind { get; init; }

    /// <summary>Where on the element it lies.</summary>
    public DamagePosition? Position { get; init; }

    /// <summary>Its depth, blend-outs included.</summary>
    public double? DepthMm { get; init; }

    /// <summary>Its width across the load, which for a crack is the crack's length.</summary>
    public double? WidthMm { get; init; }

    /// <summary>Its length along the load.</summary>
    public double? LengthMm { get; init; }

    /// <summary>Its cross-section across the load.</summary>
    public double? AreaMm2 { get; init; }

    /// <summary>Its damage measure.</summary>
    public double? Measure { get; init; }

    /// <summary>True if the engineer knew that its latest finding had no size.</summary>
    public bool? Unsized { get; init; }

    /// <summary>
    /// Filled in when it is stored: whether the engineer named this site. Only then does the approval take the place of
    /// an earlier one that still covers it.
    /// </summary>
    public bool? Named { get; init; }
}
