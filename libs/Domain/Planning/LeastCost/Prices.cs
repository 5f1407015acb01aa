namespace FleetCorrosion.Domain;

/// <summary>The labour hours of one inspection of an element, and of one repair beyond a blend-out.</summary>
internal readonly record struct Prices(double InspectionHours, double HeavyRepairHours)
{
    public static Prices Default { get; } = new(InspectionHours: 1, HeavyRepairHours: 100);
}
