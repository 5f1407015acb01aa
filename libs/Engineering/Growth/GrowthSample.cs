namespace FleetCorrosion.Engineering.Growth;

/// <summary>What corrosion did between two inspections. In a crater, depths count from its floor.</summary>
/// <param name="FromMm">The depth at the start: measured, or the most that can have been unseen.</param>
/// <param name="Exposure">ΔE, which is positive.</param>
/// <param name="ToMm">The depth found, or the depth that it is known not to have passed.</param>
/// <param name="Censored">Whether it is the latter. A depth that was found is beyond <paramref name="FromMm"/>.</param>
/// <param name="Stratum">
/// Samples of one stratum start to corrode at one unknown rate. <see cref="Running"/> marks damage that had already started.
/// </param>
internal readonly record struct GrowthSample(double FromMm, double Exposure, double ToMm, bool Censored, int Stratum)
{
    public const int Running = -1;
}
