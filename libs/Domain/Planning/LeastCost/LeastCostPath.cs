using FleetCorrosion.Engineering.Economics;
using static FleetCorrosion.Domain.RepairRisk;

namespace FleetCorrosion.Domain;

/// <summary>A date for the next inspection, and what follows from it.</summary>
/// <param name="DaysAfter">The days from the last inspection.</param>
/// <param name="ChanceOfFinding">The chance that it finds new corrosion.</param>
/// <param name="ChanceOfHeavyRepair">The chance that it finds more than a blend-out can save.</param>
/// <param name="Hours">The labour of inspections and heavy repairs to retirement, with the best path after it.</param>
/// <param name="IsAllowed">Whether it keeps every limit.</param>
internal readonly record struct PricedDate(
    double DaysAfter, double ChanceOfFinding, double ChanceOfHeavyRepair, double Hours, bool IsAllowed);

/// <summary>The cheapest date that is allowed, what holds it there, and its neighbours a quarter of the interval away.</summary>
internal sealed record DateChoice(PricedDate Best, DateBound BoundBy, PricedDate? Sooner, PricedDate? Later);

/// <summary>The path of inspections to retirement that minimises Σ (inspectionHours + heavyRepairHours · R).</summary>
internal sealed class LeastCostPath
{
    private const double NeighbourShare = 0.25;

    private readonly RepairRisk risk;
    private readonly Prices prices;
    private readonly StepLimit limit;
    private readonly Look[] looks;
    private readonly int lastAllowed;
    private readonly CheapestPath path;

    public LeastCostPath(RepairRisk risk, DayGrid grid, StepLimits limits, Prices prices)
    {
        (this.risk, this.prices, limit) = (risk, prices, limits.First);
        looks = risk.LooksOn(grid.With(limit.Day));
        var furthest = limits.Furthest(looks, limit.Day, limits.RepeatDays);
        (lastAllowed, path) = (furthest[0], new CheapestPath(furthest, prices.InspectionHours, Loss));
    }

    /// <summary>The days of its inspections. The free look at retirement is not among them.</summary>
    public IEnumerable<double> Days()
    {
        for (var look = path.After(0); look < path.Last; look = path.After(look))
        {
            yield return looks[look].Day;
        }
    }

    /// <summary>Every date that the next inspection could have. The last stands for none before retirement.</summary>
    public IEnumerable<PricedDate> Dates() => Enumerable.Range(1, path.Last).Select(Priced);

    public DateChoice Choice()
    {
        var best = path.After(0);
        var shift = Math.Max(1, (int)Math.Round(NeighbourShare * best));
        return new(
            Priced(best),
            best == path.Last ? DateBound.Retirement : best == lastAllowed ? limit.Bound : DateBound.Cost,
            Sooner: best > shift ? Priced(best - shift) : null,
            Later: best < lastAllowed ? Priced(Math.Min(best + shift, lastAllowed)) : null);
    }

    private PricedDate Priced(int look) => new(
        looks[look].Day - looks[0].Day,
        risk.OfFinding(looks[0], looks[look]),
        risk.OfHeavyRepair(looks[0], looks[look]),
        Loss(0, look) + path.FromLookAt(look),
        IsAllowed: look <= lastAllowed);

    private double Loss(int from, int to) => prices.HeavyRepairHours * risk.OfHeavyRepair(looks[from], looks[to]);
}
