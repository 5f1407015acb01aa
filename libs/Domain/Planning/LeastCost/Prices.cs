namespace FleetCorrosion.Domain;

/// <summary>The labour hours of one inspection of an element, and of one repair beyond a blend-out.</summary>
internal readonly record struct Prices(double InspectionHours, double HeavyRepairHours)
{
    public const double DefaultInspectionHours = 1;
    public const double DefaultHeavyRepairHours = 100;
}
