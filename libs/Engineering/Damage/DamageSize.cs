namespace FleetCorrosion.Engineering.Damage;

/// <summary>The shape of a damage's cross-section.</summary>
internal enum Profile
{
    Ellipse,
    Parabola,
    Rectangle,
}

/// <summary>Damage as it was measured across the load. An inspector may have left any size out.</summary>
/// <param name="DepthMm">From the original surface.</param>
/// <param name="WidthMm">At an edge, the reach from the edge.</param>
/// <param name="AreaMm2">The measured cross-section, which takes the place of the profile's.</param>
/// <param name="Profile">The shape that gives the area from depth and width.</param>
internal readonly record struct DamageSize(
    double? DepthMm, double? WidthMm, double? AreaMm2 = null, Profile Profile = Profile.Ellipse)
{
    /// <summary>The smallest credible share of depth × width that a measured area fills.</summary>
    public const double MinFill = 0.3;

    public const double EllipseFill = Math.PI / 4;

    /// <summary>F of Timofeev (1.1). Null without a depth and either a width or an area.</summary>
    public double? CrossSectionMm2 => DepthMm is null ? null : AreaMm2 ?? (Fill * DepthMm * WidthMm);

    /// <summary>Whether a measured area lies between 0.3 and 1 times depth × width, where all three are known.</summary>
    public bool AreaIsCredible =>
        AreaMm2 / (DepthMm * WidthMm) is not { } fill || !(Limits.Exceeds(MinFill, fill) || Limits.Exceeds(fill, 1));

    private double Fill => Profile switch
    {
        Profile.Parabola => 2.0 / 3,
        Profile.Rectangle => 1,
        _ => EllipseFill,
    };
}

/// <summary>Compares sizes that people wrote in decimals with limits that were computed in binary.</summary>
internal static class Limits
{
    /// <summary>Whether a value is over a positive limit by more than rounding: 1.8 mm is not over 0.6 × 3 mm.</summary>
    public static bool Exceeds(double? value, double? limit) => value > limit * (1 + 1e-12);
}
