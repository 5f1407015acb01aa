namespace FleetCorrosion.Analysis;

/// <summary>What some element lives came to under one policy.</summary>
internal readonly record struct Tally(
    long Lives, long Inspections, long Blends, long HeavyRepairs, long Cracks, long CorrosionCracks, double LifeAchieved)
{
    public static Tally operator +(Tally a, Tally b) => new(
        a.Lives + b.Lives,
        a.Inspections + b.Inspections,
        a.Blends + b.Blends,
        a.HeavyRepairs + b.HeavyRepairs,
        a.Cracks + b.Cracks,
        a.CorrosionCracks + b.CorrosionCracks,
        a.LifeAchieved + b.LifeAchieved);

    public static Tally Sum(IEnumerable<Tally> tallies) => tallies.Aggregate(default(Tally), (sum, each) => sum + each);
}
