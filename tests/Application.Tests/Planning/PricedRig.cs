namespace FleetCorrosion.Application.Tests;

/// <summary>A 4 mm skin whose synthetic law can be worked by hand: no coating, no recurrence, nothing overlooked.</summary>
internal static class PricedRig
{
    public const double Rate = 0.1;
    public const double DepthAtOneYearMm = 0.1;
    public const double PaceLogSd = 0.2;
    public const double InspectionHours = 2;
    public const double HeavyRepairHours = 100;

    /// <summary>The manual limit of a tenth of the thickness, less the 0.05 mm that a blend-out goes below the damage.</summary>
    public const double RoomMm = 0.35;

    public static OnsetDefinition Law { get; } = new()
    {
        RatePerExposure = Rate,
        DepthAtOneYearMm = DepthAtOneYearMm,
        Exponent = 1,
        PaceLogSd = PaceLogSd,
        WidthToDepth = 5,
        RecurrenceShare = 0,
        RecurrenceMeanExposure = 1,
        LongestExposure = 50,
    };

    public static Rig Skin { get; } = new()
    {
        Element = new() { Id = Rig.Cap, ThicknessMm = 4, DetectableDepthMm = 0.005, InspectionHours = InspectionHours },
        GrowthLaws = [new() { Kind = FindingKind.Pit, Onset = Law }],
    };

    public static Rig Every(double years) =>
        Skin with { Tasks = [new() { Id = "53-100", Elements = [Rig.Cap], RepeatYears = years }] };

    /// <summary>One interval at severity 1, drawn site by site: how many sites there are, and whether one is too deep.</summary>
    public static (int Sites, bool IsHeavy) Draw(Random random, double years)
    {
        double Wait() => -Math.Log(1 - random.NextDouble());
        var (sites, isHeavy) = (0, false);
        for (var onset = Wait() / Rate; onset < years; onset += Wait() / Rate)
        {
            var z = Math.Sqrt(2 * Wait()) * Math.Cos(2 * Math.PI * random.NextDouble());
            isHeavy |= Math.Pow(10, PaceLogSd * z) * DepthAtOneYearMm * (years - onset) > RoomMm;
            sites++;
        }

        return (sites, isHeavy);
    }
}
