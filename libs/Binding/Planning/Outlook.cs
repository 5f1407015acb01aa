using FleetCorrosion.Contracts;
using FleetCorrosion.Fleet;

namespace FleetCorrosion.Binding;

/// <summary>
/// An element's plan, rolled forward by the product's own decisions. A supposed inspection finds nothing new, and finds
/// known damage no larger than it was.
/// </summary>
internal sealed class Outlook
{
    public const double DefaultInspectionHours = 1;

    private readonly TailFacts tail;
    private readonly Replacement? renewal;
    private readonly IReadOnlyList<Observation>? damage;

    // With no new damage, only the latest look and the latest new part can matter. So a step costs the same however late.
    private Outlook(TailFacts tail, string element, Replacement? renewal, Inspection? look)
    {
        (this.tail, Element, this.renewal, damage) = (tail, element, renewal, look?.Damage);
        Working = tail.Decisions.Working(element, tail.Of(element), new ElementFact?[] { renewal, look }.OfType<ElementFact>());
    }

    public string Element { get; }

    public ElementWorking Working { get; }

    public Schedule Schedule => Working.Schedule;

    /// <summary>Null where findings name an element that the type does not define.</summary>
    public ElementDefinition? Definition => Working.Element.Definition;

    public double LabourHours => Definition?.InspectionHours ?? DefaultInspectionHours;

    public bool NeedsDecision => Schedule.Status is PlanStatus.Review or PlanStatus.Ground;

    /// <summary>When the part's life ends, if that is before retirement.</summary>
    public Moment? RepairBy => Schedule.Status == PlanStatus.Repair ? Schedule.SafeUntil : null;

    /// <summary>The next inspection, or the repair if that comes first.</summary>
    public Moment? FirstLimit => Schedule.Next?.At is { } next && !(RepairBy?.Day < next.Day) ? next : RepairBy;

    /// <summary>Every element that the tail's plan lists, as it stands.</summary>
    public static List<Outlook> Of(TailFacts tail) =>
    [
        .. tail.ElementIds.Select(element => Of(tail, element))
            .Where(outlook => outlook.Definition is not null || outlook.Working.Judgement.Verdict != VerdictKind.Clean),
    ];

    public static Outlook Of(TailFacts tail, string element) => new(tail, element, renewal: null, look: null);

    public long CyclesOn(DateOnly day) => Schedule.Forecast.At(day.DayNumber).WholeCycles;

    public Outlook Inspected(DateOnly day, long cycles) =>
        new(tail, Element, renewal, new Inspection(At(day, cycles))
        {
            Damage = damage ?? SupposedFindings.Unchanged(Working.Judgement.State, tail.Of(Element)),
        });

    public Outlook Replaced(DateOnly day, long cycles) => new(tail, Element, new Replacement(At(day, cycles)), look: null);

    private static Counters At(DateOnly day, long cycles) => new(day, (int)Math.Min(cycles, int.MaxValue));
}
