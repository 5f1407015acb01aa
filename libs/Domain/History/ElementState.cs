namespace FleetCorrosion.Domain;

/// <summary>What an element's facts add up to.</summary>
internal sealed record ElementState
{
    /// <summary>The open sites, by name.</summary>
    public required IReadOnlyList<Site> Sites { get; init; }

    /// <summary>The last look at the whole element, or its replacement. Null before the first.</summary>
    public required Counters? LastInspection { get; init; }

    /// <summary>Where intervals count from: the last inspection, or entry into service.</summary>
    public required Counters Start { get; init; }

    /// <summary>The last time that any site was looked at, which may be later than the start.</summary>
    public required Counters LastSeen { get; init; }

    /// <summary>The counters in dispositions and partial looks since the start. They count as readings.</summary>
    public required IReadOnlyList<Counters> LaterCounters { get; init; }

    /// <summary>Whether some, but not all, findings of an inspection of this part said that it was replaced.</summary>
    public required bool PartlyReplaced { get; init; }

    /// <summary>What the last inspection could have missed, if it named its method.</summary>
    public UnseenDamage? Unseen { get; init; }

    /// <summary>The last look since the start that did not take in the whole element.</summary>
    public required Counters? LastPartialLook { get; init; }

    public required RepairRegister Register { get; init; }

    /// <summary>Every inspection, of this part or an earlier one, in date order. Empty where there are no tasks.</summary>
    public required IReadOnlyList<Inspection> Inspections { get; init; }

    /// <summary>When the fitted part was new, on the tail's scales. For a used part that is before it was fitted.</summary>
    public required Moment PartOrigin { get; init; }

    /// <summary>When the part was fitted. Null if it is the one that the tail was built with.</summary>
    public Counters? PartFitted { get; init; }

    /// <summary>The onset of damage that the last inspection may have missed.</summary>
    public int UnseenOnsetCycles => Unseen?.OnsetCycles ?? Start.Cycles;

    /// <summary>The deepest damage that the last inspection may have missed. Before the first, there is none.</summary>
    public double UnseenMm(ElementModel model) => Unseen?.DepthMm ?? (LastInspection is null ? 0 : model.DetectableDepthMm);

    /// <summary>
    /// The state with its intervals counted from a later day, if it was never inspected. No onset moves with it.
    /// </summary>
    public ElementState? CountedFrom(DateOnly? from) => LastInspection is null && from is { } day && day > Start.Date
        ? this with { Start = Start with { Date = day }, LastInspection = Start }
        : null;

    /// <summary>The most cycles at which the element is known to have been in its present state.</summary>
    public int CyclesFlown => Math.Max(Start.Cycles, LastSeen.Cycles);
}
