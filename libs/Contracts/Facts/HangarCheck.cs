namespace FleetCorrosion.Contracts;

/// <summary>A planned hangar check. There is one for a tail and date. It moves no due date: only a report does.</summary>
public sealed record HangarCheck : Fact
{
    /// <summary>The day on which it begins, and for which its inspections are planned.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The kinds of access that it opens.</summary>
    public required IReadOnlyList<Access> Access { get; init; }

    /// <summary>The labour hours that it has for corrosion inspections.</summary>
    public required double LabourHours { get; init; }

    /// <summary>The only zones that it opens. Default: all.</summary>
    public IReadOnlyList<string>? Zones { get; init; }

    /// <summary>What people call it, such as <c>C check</c>.</summary>
    public string? Name { get; init; }

    /// <summary>The shop's work order, for its task cards and results sheet.</summary>
    public string? WorkOrder { get; init; }

    /// <summary>Work that a planner added to what falls due. It takes hours, and displaces nothing.</summary>
    public IReadOnlyList<CheckJob>? AddedWork { get; init; }

    /// <summary>The day on which it was closed. A closed check takes no more work, and no report of a later day.</summary>
    public DateOnly? ClosedOn { get; init; }

    /// <summary>The work that it listed when it was closed, which later planning then cannot change.</summary>
    public IReadOnlyList<CheckJob>? WorkAtClosing { get; init; }

    internal override FactKey Key => KeyOf(Tail, Date);

    internal static FactKey KeyOf(string tail, DateOnly date) => new(FactTypes.Of<HangarCheck>(), $"{tail}@{date:O}");
}

/// <summary>An element to inspect in a hangar check.</summary>
public sealed record CheckJob
{
    /// <summary>The element's id.</summary>
    public required string Element { get; init; }

    /// <summary>The approved task to do on it, if any.</summary>
    public string? Task { get; init; }
}
